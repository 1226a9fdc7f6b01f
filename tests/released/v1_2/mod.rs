//! What release 1.2 added. `files/` holds what it wrote or read, and `commands.jsonl` what it answered.

#[cfg(feature = "cli")]
mod command;
mod library;

const FILES: &str = "tests/released/v1_2/files";
