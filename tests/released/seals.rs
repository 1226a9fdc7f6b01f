//! The tests and fixtures of a release may be added to, and never edited or removed.

use std::fs;
use std::path::Path;
use std::process::Command;

const SEALS: &str = "tests/released/seals.txt";

/// A file's line in the list of seals: its CRC-32 and its path.
fn seal(path: &str) -> String {
    let mut checksum = flate2::Crc::new();
    checksum.update(&fs::read(path).unwrap_or_else(|_| panic!("{path} is sealed, and is gone")));
    format!("{:08x} {path}", checksum.sum())
}

fn files(path: &Path) -> Vec<String> {
    match fs::read_dir(path) {
        Ok(entries) => entries.flat_map(|entry| files(&entry.unwrap().path())).collect(),
        Err(_) => vec![path.to_string_lossy().replace('\\', "/")],
    }
}

#[test]
fn every_sealed_file_is_as_it_was() {
    for line in fs::read_to_string(SEALS).unwrap().lines() {
        let (_, path) = line.split_once(' ').unwrap();
        assert_eq!(seal(path), line, "{path} is sealed: restore it, and add a file instead");
    }
}

#[test]
fn every_file_of_a_release_is_sealed() {
    let seals = fs::read_to_string(SEALS).unwrap();
    let of_a_release =
        |path: &String| path.starts_with("tests/released/v") || path.contains("/released-");
    let unsealed: Vec<String> = (files(Path::new("tests")).into_iter().filter(of_a_release))
        .filter(|path| !seals.lines().any(|line| line.ends_with(path)))
        .map(|path| seal(&path))
        .collect();
    assert!(unsealed.is_empty(), "add to {SEALS}:\n{}", unsealed.join("\n"));
}

/// Otherwise a file and its seal could be changed together. A copy without history has none to check.
#[test]
fn no_seal_has_been_taken_back() {
    let seals = fs::read_to_string(SEALS).unwrap();
    let log = ["log", "--patch", "--format=", "--no-color", "--no-ext-diff", "--", SEALS];
    let history = Command::new("git").args(log).output().map(|it| it.stdout).unwrap_or_default();
    let history = String::from_utf8_lossy(&history);
    let added = history.lines().filter_map(|line| line.strip_prefix('+'));
    for line in added.filter(|line| !line.starts_with('+')) {
        assert!(seals.lines().any(|it| it == line), "restore the seal “{line}”, and its file");
    }
}
