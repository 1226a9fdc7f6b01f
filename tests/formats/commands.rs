//! `convert`, `widen` and `results`, run as a user runs them.
#![cfg(feature = "cli")]

use std::io::Write;
use std::process::{Command, Stdio};

use crate::{problem, totals};

const COSTS: &str = "semiring,weighted\nvariable,X,\"x,y\",=1+1\n\
    constraint,X\nname,rent\n,\"x,y\",1,4\n,=1+1,2,3\nconstraint\n,10";

/// Standard output if the command succeeds, and standard error if it fails.
pub fn run(arguments: &[&str], input: &str) -> Result<String, String> {
    let mut command = Command::new(env!("CARGO_BIN_EXE_ivscsp"));
    command.args(arguments).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    if output.status.success() { Ok(text(output.stdout)) } else { Err(text(output.stderr)) }
}

#[test]
fn convert_writes_the_chosen_scenario() {
    for (choice, expected) in [
        (&[][..], ["14", "13"]),
        (&["--scenario", "best"], ["11", "12"]),
        (&["--favour", "\"x,y\""], ["11", "13"]),
        (&["--against", "X==1+1"], ["11", "13"]),
    ] {
        let text = run(&[&["convert", "-", "--to", "wcsp"], choice].concat(), COSTS).unwrap();
        assert_eq!(totals(&problem("", text)), expected, "{choice:?}");
    }
}

#[test]
fn convert_follows_the_extension() {
    let path = format!("{}/converted.csv.gz", env!("CARGO_TARGET_TMPDIR"));
    run(&["convert", "-", &path], COSTS).unwrap();
    let bytes = std::fs::read(&path).unwrap();
    assert_eq!((&bytes[..2], problem(&path, &bytes)), (&[0x1F, 0x8B][..], problem("", COSTS)));
    assert!(run(&["convert", "-", "out.xlsx"], COSTS).unwrap_err().contains("unknown format"));
}

#[test]
fn convert_takes_a_meeting_instance_out_of_its_file() {
    let instances = include_str!("../meetings/csplib-sample.md");
    assert!(run(&["convert", "-"], instances).unwrap_err().contains("--instance N"));
    let plain = run(&["convert", "-", "--instance", "1"], instances).unwrap();
    assert_eq!(problem("", plain).semiring.name(), "classical");
    let drawn = run(&["convert", "-", "--instance", "1", "--preferences", "fuzzy"], instances);
    assert_eq!(problem("", drawn.unwrap()).semiring.name(), "fuzzy");
}

#[test]
fn widen_takes_constraints_by_name_scope_or_number() {
    let worst = |options: &[&str]| {
        totals(&problem("", run(&[&["widen", "-"], options].concat(), COSTS).unwrap()))
    };
    assert_eq!(worst(&["--percent", "10"]), ["15.4", "14.3"]);
    for which in ["rent", "X", "1"] {
        assert_eq!(worst(&["--by", "50%", "--constraint", which]), ["16", "14.5"]);
    }
    let error = run(&["widen", "-", "--by", "1", "--constraint", "3"], COSTS).unwrap_err();
    assert!(error.contains("no constraint “3”"));
}

#[test]
fn a_long_product_is_short_in_text_and_exact_in_json() {
    let network = format!("MARKOV 1 1 200 {} {}", "1 0 ".repeat(200), "1 123.456 ".repeat(200));
    let text = run(&["find", "-", "--notion", "LO"], &network).unwrap();
    assert!(text.contains("own scale: ≈2×10⁴¹⁸") && text.len() < 200, "{text}");
    let json = run(&["find", "-", "--notion", "LO", "--json"], &network).unwrap();
    let json: serde_json::Value = serde_json::from_str(&json).unwrap();
    assert_eq!(json["source_value"].as_str().unwrap().len(), 419 + 1 + 600);
}

#[test]
fn results_save_as_a_workbook() {
    use ivscsp::formats::{decode, workbook};
    let path = format!("{}/results.xlsx", env!("CARGO_TARGET_TMPDIR"));
    run(&["results", "-", "--notion", "LO", "--out", &path], COSTS).unwrap();
    let text = decode(&std::fs::read(&path).unwrap(), &mut Vec::new()).unwrap();
    let cells = workbook::from_text(&text).unwrap().remove(1).cells;
    let row: Vec<_> = cells.into_iter().filter(|(at, _)| at.row == 1).map(|it| it.1).collect();
    let expected = [workbook::Entry::Text("=1+1".into()), workbook::Entry::Number("13".into())];
    assert_eq!(row[..2], expected);
}

#[test]
fn results_are_csv_with_the_source_file_s_values() {
    let csv = run(&["results", "-", "--notion", "LO"], COSTS).unwrap();
    assert!(
        csv.starts_with("X,worst,best,NO,PO,") && csv.contains("\n'=1+1,13,12,no,yes,"),
        "{csv}"
    );
    let maximising = "{{p >-9} {x [a b]} {{[x] [-2 3]}}}";
    assert!(run(&["results", "-"], maximising).unwrap().contains("\na,5,5,-2,-2,no,"));
    let found = run(&["find", "-", "--notion", "LO", "--json"], maximising).unwrap();
    assert_eq!(serde_json::from_str::<serde_json::Value>(&found).unwrap()["source_value"], "3");
}
