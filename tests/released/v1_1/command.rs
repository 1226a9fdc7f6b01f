//! The new commands, flags and JSON keys, and files of version 2.

use std::process::Command;

use serde_json::Value;

use super::FILES;

fn run<'a>(arguments: impl IntoIterator<Item = &'a str>) -> Vec<u8> {
    let output = Command::new(env!("CARGO_BIN_EXE_ivscsp")).args(arguments).current_dir(FILES).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    output.stdout
}

fn json(bytes: &[u8]) -> Value {
    serde_json::from_slice(bytes).unwrap()
}

/// A case maps JSON pointers to their values, or lists them under `free` if only the key is promised.
#[test]
fn every_command_answers_as_it_did() {
    for line in include_str!("commands.jsonl").lines() {
        let case = json(line.as_bytes());
        let got = json(&run(case["run"].as_str().unwrap().split(' ')));
        for (pointer, want) in case["json"].as_object().unwrap() {
            assert_eq!(got.pointer(pointer), Some(want), "{pointer} of {}", case["run"]);
        }
        for pointer in case["free"].as_array().into_iter().flatten() {
            assert!(got.pointer(pointer.as_str().unwrap()).is_some(), "{pointer} of {}", case["run"]);
        }
    }
}

#[test]
fn a_problem_with_rules_opens_whole_from_json_and_csv() {
    for semiring in ["gains", "net-costs"] {
        let written = json(&std::fs::read(format!("{FILES}/{semiring}.json")).unwrap());
        assert_eq!(written["semiring"], semiring);
        for file in [format!("{semiring}.json"), format!("{semiring}.csv")] {
            assert_eq!(json(&run(["convert", &file])), written, "{file}");
        }
    }
}

#[test]
fn results_are_written_to_a_sheet_or_a_workbook() {
    for (name, start) in [("results.csv", "\u{feff}label,Gate,Square,Staff,worst,best,NO,PO"), ("results.xlsx", "PK")] {
        let path = format!("{}/released-1.1-{name}", env!("CARGO_TARGET_TMPDIR"));
        std::fs::remove_file(&path).ok();
        run(["results", "gains.json", "--out", &path]);
        assert!(std::fs::read(&path).unwrap().starts_with(start.as_bytes()), "{name}");
    }
}
