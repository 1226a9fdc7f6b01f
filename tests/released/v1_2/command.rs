//! The new commands, flags and JSON keys, and files of version 3.

use std::io::Write;
use std::process::{Command, Stdio};

use serde_json::Value;

use super::FILES;

/// Commands, each of which reads what the one before the bar has printed.
fn piped(line: &str) -> Value {
    let output = line.split('|').fold(vec![], |input, arguments| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_ivscsp"));
        let mut child = command.args(arguments.split(' ')).current_dir(FILES).stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        child.stdin.take().unwrap().write_all(&input).unwrap();
        child.wait_with_output().unwrap().stdout
    });
    serde_json::from_slice(&output).expect(line)
}

/// A case maps JSON pointers to their values, or lists them under `free` if only the key is promised.
#[test]
fn the_new_commands_and_flags_answer_as_they_did() {
    for line in include_str!("commands.jsonl").lines() {
        let case: Value = serde_json::from_str(line).unwrap();
        let got = piped(case["run"].as_str().unwrap());
        let mut free = case["free"].as_array().into_iter().flatten();
        assert!(case["json"].as_object().unwrap().iter().all(|(at, want)| got.pointer(at) == Some(want)), "{line}: {got}");
        assert!(free.all(|at| got.pointer(at.as_str().unwrap()).is_some()), "{line}: {got}");
    }
}

#[test]
fn a_problem_with_unknowns_opens_whole_from_json_and_csv() {
    let written: Value = serde_json::from_str(include_str!("files/unknowns.json")).unwrap();
    assert_eq!([piped("convert unknowns.json"), piped("convert unknowns.csv")], [written.clone(), written]);
}

#[test]
fn a_report_is_written_with_its_link() {
    let path = format!("{}/released-1.2-report.html", env!("CARGO_TARGET_TMPDIR"));
    std::fs::remove_file(&path).ok();
    let arguments = ["report", "unknowns.json", "--site", "https://example.org/", "--out", &path];
    assert!(Command::new(env!("CARGO_BIN_EXE_ivscsp")).args(arguments).current_dir(FILES).status().unwrap().success());
    assert!(std::fs::read_to_string(&path).unwrap().contains("https://example.org/#v"));
}
