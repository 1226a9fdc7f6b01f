//! Release 1.0. `files/` holds what it wrote or read, and `commands.jsonl` what it answered.

#[cfg(feature = "cli")]
mod command;
mod library;

const FILES: &str = "tests/released/v1_0/files";
const SEMIRINGS: [&str; 4] = ["classical", "fuzzy", "weighted", "probabilistic"];
