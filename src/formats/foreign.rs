//! Formats of other solvers that are not read. They are lists of numbers too, and would otherwise be
//! taken for a wcsp file or a spreadsheet.

use super::error::{FormatError, Result};

/// Each extension, with what such a file holds.
const FOREIGN: [(&str, &str); 5] = [
    ("cnf", "a SAT problem"),
    ("wcnf", "a MaxSAT problem"),
    ("qpbo", "a quadratic pseudo-Boolean problem"),
    ("opb", "a pseudo-Boolean problem"),
    ("wbo", "a weighted pseudo-Boolean problem"),
];

/// Refuses a file with one of these extensions.
pub(super) fn check_extension(extension: &str) -> Result<()> {
    FOREIGN.iter().find(|it| it.0 == extension).map_or(Ok(()), |(name, content)| {
        Err(FormatError::new(format!(
            "this is {content} in the {name} format, which is not read; toulbar2 can save it as \
             wcsp with its option -z"
        )))
    })
}

/// Refuses a file whose DIMACS header, such as `p cnf 3 2`, follows its comments.
pub(super) fn check_header(text: &str) -> Result<()> {
    let first = text.lines().map(str::trim).find(|line| !line.is_empty() && !line.starts_with('c'));
    let mut words = first.unwrap_or_default().split_whitespace();
    match (words.next(), words.next()) {
        (Some("p"), Some(kind)) if words.all(|it| it.parse::<u64>().is_ok()) => {
            check_extension(kind)
        }
        _ => Ok(()),
    }
}
