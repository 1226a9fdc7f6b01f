//! What release 1.1 added. `files/` holds what it wrote or read, and `commands.jsonl` what it answered.

#[cfg(feature = "cli")]
mod command;
mod library;

const FILES: &str = "tests/released/v1_1/files";
