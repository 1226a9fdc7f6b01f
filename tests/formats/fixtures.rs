//! A version 1 file, sheet, link and stored record, which must open for ever. Never edit them.

use ivscsp::formats::record::Record;
use ivscsp::formats::{json, link};
use ivscsp::model::{Point, Problem};

use crate::{problem, totals};

const FILE: &str = include_str!("../fixtures/version-1.json");
const LINK: &str = include_str!("../fixtures/version-1.link");

fn expected() -> Problem {
    json::read(FILE).unwrap()
}

#[test]
fn the_file_keeps_its_meaning() {
    let lunch = expected();
    assert_eq!(totals(&lunch), ["-2", "0.5", "-inf", "-inf"]);
    assert_eq!((&*lunch.about.title, &*lunch.about.notes), ("Lunch <b>", "Two lines,\n=1+1"));
    assert_eq!(lunch.label_of(&[0, 1]), Some("usual"));
    assert_eq!(lunch.variables[0].position, Some(Point { x: -120.0, y: 40.5 }));
    assert_eq!(lunch.constraints[1].name, "walk");
    assert_eq!(lunch.constraints[1].table.get(0).to_string(), "[1, 2] [4, 4.5]");
}

#[test]
fn the_sheet_the_link_and_the_records_hold_the_same_problem() {
    assert_eq!(problem("", include_str!("../fixtures/version-1.csv")), expected());
    let (linked, settings) = link::read(LINK).unwrap().unwrap();
    assert_eq!((linked, &*settings["selected"], &*settings["alpha"]), (expected(), "0,1", "9"));
    for text in [
        include_str!("../fixtures/version-1.record"),
        include_str!("../fixtures/version-1-packed.record"),
    ] {
        let record = Record::read(text).unwrap();
        assert_eq!((&*record.name, record.saved), ("Lunch <b>", 1_700_000_000_000));
        assert_eq!((record.problem().unwrap(), record.settings), (expected(), settings.clone()));
    }
}

#[test]
fn a_link_cut_anywhere_says_so() {
    for length in "v1".len()..LINK.trim().len() {
        let error = link::read(&LINK[..length]).unwrap().unwrap_err().to_string();
        assert!(error.contains("cut off"), "at {length}: {error}");
    }
}

#[test]
fn links_survive_mail_and_know_their_version() {
    let wrapped = format!("#embed=view&{}%20{}).", &LINK[..70], LINK[70..].trim());
    assert_eq!(link::read(&wrapped).unwrap().unwrap().0, expected());
    assert!(link::read("#v4=abc").unwrap().unwrap_err().to_string().contains("newer"));
    assert!(link::read("#view=top").is_none() && link::read("").is_none());
    assert!(Record::read(r#"{"version": 2}"#).unwrap_err().to_string().contains("newer"));
}
