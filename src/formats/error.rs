//! Why a file cannot be read or written: the place, the cause and what was expected.

use std::fmt;

use super::csplib::CsplibError;
pub(super) use crate::model::rule::cited as quoted;
use crate::model::rule::{nearest, shortened};
use crate::model::{CellError, ProblemError, ValueError};

/// A mistake in a file, in the user's terms.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct FormatError {
    line: Option<usize>,
    place: String,
    cause: String,
}

pub(super) type Result<T> = std::result::Result<T, FormatError>;

impl FormatError {
    /// A cause without a place.
    pub fn new(cause: impl Into<String>) -> FormatError {
        FormatError { line: None, place: String::new(), cause: cause.into() }
    }

    /// Names the line, counted from 1, unless one is named already.
    pub fn on_line(self, line: usize) -> FormatError {
        FormatError { line: self.line.or(Some(line)), ..self }
    }

    /// Names the line of `document` on which its slice `part` starts.
    pub(super) fn at(self, document: &str, part: &str) -> FormatError {
        let offset = part.as_ptr().addr().saturating_sub(document.as_ptr().addr());
        self.on_line(1 + document.bytes().take(offset).filter(|&byte| byte == b'\n').count())
    }

    /// Names what the mistake lies in, such as a constraint.
    pub fn within(self, outer: &str) -> FormatError {
        let separator = if self.place.is_empty() { "" } else { ", " };
        FormatError { place: format!("{outer}{separator}{}", self.place), ..self }
    }

    pub(super) fn expected(what: &str, found: &str) -> FormatError {
        let found = if found.is_empty() { "nothing".to_owned() } else { quoted(found) };
        FormatError::new(format!("expected {what}, found {found}"))
    }

    /// `word` is none of the `known` words of its kind; suggests the nearest or lists a few.
    pub(super) fn unknown(kind: &str, word: &str, known: &[&str]) -> FormatError {
        let hint = match nearest(word, known) {
            Some(other) => format!("did you mean {}?", quoted(other)),
            None if known.is_empty() => "none is declared".to_owned(),
            None => format!("expected one of {}", listed(known)),
        };
        FormatError::new(format!("unknown {kind} {}; {hint}", quoted(word)))
    }

    pub(super) fn past_limit(limit: usize, what: &str) -> FormatError {
        crate::model::limits::passed(limit, what).into()
    }
}

/// The first few names, separated by commas.
pub(super) fn listed(names: &[&str]) -> String {
    const MOST: usize = 16;
    let shown = names.iter().take(MOST).map(|name| shortened(name));
    shown.chain(names.get(MOST).map(|_| "…".to_owned())).collect::<Vec<_>>().join(", ")
}

impl fmt::Display for FormatError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.line, self.place.as_str()) {
            (None, "") => {}
            (None, place) => write!(f, "{place}: ")?,
            (Some(line), "") => write!(f, "line {line}: ")?,
            (Some(line), place) => write!(f, "line {line}, {place}: ")?,
        }
        f.write_str(&self.cause)
    }
}

impl std::error::Error for FormatError {}

macro_rules! causes {
    ($($error:ty),*) => {$(
        impl From<$error> for FormatError {
            fn from(error: $error) -> FormatError {
                FormatError::new(error.to_string())
            }
        }
    )*};
}
causes!(CellError, CsplibError, ProblemError, ValueError);
