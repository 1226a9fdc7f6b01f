//! The `ivscsp` command.

fn main() {}
