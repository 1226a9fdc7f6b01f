//! Files, links and stored records: round trips, messages, limits and the forms people save.

mod archives;
mod commands;
mod everyday;
mod fixtures;
mod globals;
mod latex;
mod limits;
mod messages;
mod own_terms;
mod peer;
mod random;
mod round_trips;
mod rules;
mod saved_forms;
mod sheet_decisions;
mod sheet_guesses;
mod sheets;
mod spread;
mod spreadsheets;
mod toulbar2;
mod uai;
mod unknowns;
mod widening;

use ivscsp::formats::{self, Format, Opened};
use ivscsp::model::{End, Problem};

fn opened(name: &str, content: impl AsRef<[u8]>) -> Opened {
    formats::read(name, content.as_ref()).unwrap_or_else(|error| panic!("{name}: {error}"))
}

fn problem(name: &str, content: impl AsRef<[u8]>) -> Problem {
    opened(name, content).problem
}

fn written(problem: &Problem, format: Format) -> String {
    formats::write(problem, format).unwrap().text
}

/// Asserts that a file is refused with a message that has all these parts.
#[track_caller]
fn refused(name: &str, content: impl AsRef<[u8]>, parts: &[&str]) {
    let message = formats::read(name, content.as_ref()).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{parts:?} not in: {message}");
}

/// The worst value of every assignment, in the terms of the source file.
fn totals(problem: &Problem) -> Vec<String> {
    let source = problem.about.source.clone().unwrap_or_default();
    problem.assignments().map(|s| source.value_of(&problem.bound(&s, End::Worst))).collect()
}

fn gzipped(bytes: &[u8]) -> Vec<u8> {
    let mut encoder = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    std::io::Write::write_all(&mut encoder, bytes).unwrap();
    encoder.finish().unwrap()
}
