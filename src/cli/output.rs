//! Writing to the terminal.

use std::io::{self, ErrorKind, Write};

use super::Failure;

/// Writes `text` to standard output, ending it with one line break. A reader that has had enough,
/// such as `head`, is no error.
pub(super) fn print(text: &str) -> Result<(), Failure> {
    match writeln!(io::stdout().lock(), "{}", text.trim_end_matches('\n')) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => Err(error.into()),
        _ => Ok(()),
    }
}

/// Writes a line to standard error.
pub(super) fn note(text: &str) {
    // There is nowhere left to report a failure to report.
    let _ = writeln!(io::stderr().lock(), "{}", printable(text));
}

/// Replaces the control characters, other than line breaks, that a name could send to a terminal.
pub(super) fn printable(text: &str) -> String {
    text.replace(|c: char| c.is_control() && c != '\n', "\u{fffd}")
}

/// Rows as left-aligned columns.
pub(super) fn table(rows: &[Vec<String>]) -> String {
    let width = |column: usize| {
        rows.iter().filter_map(|row| row.get(column)).map(|it| it.chars().count()).max()
    };
    let widths: Vec<usize> = (0..).map_while(width).collect();
    let line = |row: &Vec<String>| {
        let padding = |(text, width): (&String, &usize)| {
            text.clone() + &" ".repeat(width + 2 - text.chars().count())
        };
        row.iter().zip(&widths).map(padding).collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
