//! Workbooks, xz and bzip2. The fixtures were written by openpyxl and odfpy.

use std::io::{Cursor, Write};

use ivscsp::formats::archive::{unpack, write_xlsx};
use ivscsp::formats::sheet::Choose;
use ivscsp::formats::workbook::{self, Address, Entry, Sheet};

use crate::sheets::{chosen, outline};
use crate::{opened, problem, refused, totals};

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(format!("tests/fixtures/{name}")).unwrap()
}

fn zipped(name: &str, content: &[u8]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file(name, zip::write::SimpleFileOptions::default()).unwrap();
    zip.write_all(content).unwrap();
    zip.finish().unwrap().into_inner()
}

fn bzipped(bytes: &[u8], level: u32) -> Vec<u8> {
    let mut encoder = bzip2::write::BzEncoder::new(Vec::new(), bzip2::Compression::new(level));
    encoder.write_all(bytes).unwrap();
    encoder.finish().unwrap()
}

#[test]
fn workbooks_read_as_they_look() {
    for (name, expected) in [
        // Formulas' values, percentages, a title, notes, a total and a hidden sheet.
        (
            "quotes.xlsx",
            "weighted | Acme [1080, 1320]; Bolt [1254, 1386]; Côté & fils [0.617, 1.851]",
        ),
        // Repeated cells, a comment, and a million empty rows.
        ("stall.ods", "gains | Kites & string [-200.5, 900]; Balls 300"),
        ("own.xlsx", "weighted | a [0.5, 2]; b [1, 1.234]"),
    ] {
        assert_eq!(outline(&problem("", fixture(&format!("workbooks/{name}")))), expected);
    }
    let merged = chosen(fixture("workbooks/merged.xlsx"), Choose::Each, None).problem;
    assert!(outline(&merged).ends_with("| Cooking [4, 6]; Cleaning [5, 8]"));
}

#[test]
fn sheets_that_name_the_same_things_share_variables() {
    let trip = opened("trip.xlsx", fixture("workbooks/trip.xlsx"));
    let names: Vec<&str> = trip.problem.variables.iter().map(|it| &*it.name).collect();
    assert_eq!(names, ["Transport", "Hotel"]);
    assert_eq!(totals(&trip.problem), ["160", "115", "210", "120"]);
    assert!(trip.remarks.concat().contains("Not used: the table “Assumptions”"));
}

#[test]
fn what_a_spreadsheet_spoilt_is_named() {
    refused("", fixture("workbooks/dates.xlsx"), &["cell B2", "is a date", "3 to 5"]);
    refused("", fixture("workbooks/uncomputed.xlsx"), &["cell C2", "saved without its value"]);
    refused("", &fixture("workbooks/trip.xlsx")[..2000], &["damaged"]);
    refused("", zipped("notes.txt", b"hello"), &["another kind of zip archive"]);
}

#[test]
fn xz_and_every_bzip2_block_size_are_unpacked() {
    let xz = fixture("everyday/packed.wcsp.xz");
    let plain = unpack(&xz, 1 << 20).unwrap();
    for level in 1..=9 {
        assert_eq!(problem("p.wcsp.bz2", bzipped(&plain, level)), problem("", &xz));
    }
    refused("", &xz[..60], &["xz file is cut off"]);
    refused("", &bzipped(&plain, 9)[..30], &["bzip2 file is cut off"]);
}

#[test]
fn limits_hold_for_what_is_unpacked() {
    let spaces = vec![b' '; (1 << 20) + 1];
    for packed in [bzipped(&spaces, 1), zipped("xl/workbook.xml", &spaces)] {
        assert!(unpack(&packed, 1 << 20).unwrap_err().contains("limit of 1 MB"));
    }
    assert!(unpack(&fixture("everyday/packed.wcsp.xz"), 10).unwrap_err().contains("limit"));
    let repeated = r#"<table:table><table:table-row table:number-rows-repeated="1000000">
        <table:table-cell table:number-columns-repeated="16000"><text:p>1</text:p></table:table-cell>
        </table:table-row></table:table>"#;
    refused("", zipped("content.xml", repeated.as_bytes()), &["limit of 2000000 cells"]);
    let announced = br#"<sst uniqueCount="900000000000000">"#;
    refused("", zipped("xl/sharedStrings.xml", announced), &["limit of 2000000 cells"]);
}

#[test]
fn a_written_workbook_keeps_text_as_text_and_long_numbers_whole() {
    let text = |text: &str| Entry::Text(text.to_owned());
    let number = |text: &str| Entry::Number(text.to_owned());
    let sheet = |entries: Vec<Entry>| Sheet {
        name: "Results".to_owned(),
        cells: (0..).map(|row| Address { row, column: 0 }).zip(entries).collect(),
        ..Sheet::default()
    };
    let same = [text("=1+1"), text("007"), text("<a & b>"), number("-0.25")];
    let long = "0.1234567890123456789";
    let written = write_xlsx(&[sheet([&same[..], &[number(long)]].concat())]).unwrap();
    let back = String::from_utf8(unpack(&written, 1 << 20).unwrap()).unwrap();
    assert_eq!(workbook::from_text(&back).unwrap(), [sheet([&same[..], &[text(long)]].concat())]);
}
