//! The words of a whitespace-separated file, for wcsp and uai.

use super::error::{FormatError, Result};
use crate::model::Value;

/// What numbers after a file's last function mean.
#[derive(PartialEq)]
pub(super) enum Surplus {
    /// The number of functions was wrong.
    IsMistake,
    /// Some programs append their own data.
    IsUsual,
}

#[derive(Clone, Copy)]
pub(super) struct Tokens<'a> {
    document: &'a str,
    rest: &'a str,
    /// The word read last, on whose line errors are reported.
    last: &'a str,
}

impl<'a> Tokens<'a> {
    /// The words of `rest`, which is an end of `document`.
    pub fn new(document: &'a str, rest: &'a str) -> Tokens<'a> {
        Tokens { document, rest, last: rest }
    }

    pub fn locate(&self, error: FormatError) -> FormatError {
        error.at(self.document, self.last)
    }

    /// Whether the present line has no more words.
    pub fn is_at_line_end(&self) -> bool {
        let rest = self.rest.trim_start_matches([' ', '\t']);
        rest.is_empty() || rest.starts_with(['\r', '\n', '#'])
    }

    pub fn word(&mut self, what: &str) -> Result<&'a str> {
        self.next().ok_or_else(|| FormatError::new(format!("expected {what}, but the file ends")))
    }

    pub fn value(&mut self, what: &str) -> Result<Value> {
        let word = self.word(what)?;
        match word.parse() {
            Ok(integer) => Ok(Value::integer(integer)),
            Err(_) => word.parse().map_err(|error| FormatError::from(error).within(what)),
        }
    }

    pub fn integer(&mut self, what: &str) -> Result<i64> {
        let word = self.word(what)?;
        integer(word).ok_or_else(|| FormatError::expected(what, word))
    }

    /// A whole number; one too large for this machine is also past every limit.
    pub fn natural(&mut self, what: &str) -> Result<usize> {
        match self.integer(what)? {
            ..0 => Err(FormatError::expected(what, self.last)),
            count => Ok(magnitude(count)),
        }
    }

    /// A position among `count` things.
    pub fn index(&mut self, what: &str, count: usize) -> Result<usize> {
        index(self.word(what)?, what, count)
    }

    /// Remarks on whatever follows the last function.
    pub fn finish(
        &mut self,
        announced: usize,
        surplus: Surplus,
        remarks: &mut Vec<String>,
    ) -> Result<()> {
        let Some(word) = self.next() else { return Ok(()) };
        let error = FormatError::expected(&format!("the end after {announced} functions"), word);
        if surplus == Surplus::IsMistake && word.parse::<f64>().is_ok() {
            return Err(error);
        }
        remarks.push(format!("The rest of the file was ignored ({}).", self.locate(error)));
        Ok(())
    }
}

impl<'a> Iterator for Tokens<'a> {
    type Item = &'a str;

    fn next(&mut self) -> Option<&'a str> {
        let rest = skip_comments(self.rest, char::is_whitespace);
        let (word, rest) = rest.split_at(rest.find(char::is_whitespace).unwrap_or(rest.len()));
        self.rest = rest;
        (!word.is_empty()).then(|| {
            self.last = word;
            word.strip_prefix('"').and_then(|word| word.strip_suffix('"')).unwrap_or(word)
        })
    }
}

/// Skips separators, and comments that run from `#` or `//` to the end of the line.
pub(super) fn skip_comments(mut text: &str, is_separator: impl Fn(char) -> bool) -> &str {
    loop {
        text = text.trim_start_matches(&is_separator);
        if !text.starts_with('#') && !text.starts_with("//") {
            return text;
        }
        text = &text[text.find('\n').unwrap_or(text.len())..];
    }
}

/// Reads `12`, `-3`, `12.0` or `1e3`, saturating.
pub(super) fn integer(word: &str) -> Option<i64> {
    word.parse().ok().or_else(|| {
        let value = word.parse::<Value>().ok().filter(|v| v.places() == 0 && !v.is_infinite())?;
        Some(value.scaled(0).and_then(|value| value.try_into().ok()).unwrap_or(i64::MAX))
    })
}

pub(super) fn magnitude(integer: i64) -> usize {
    integer.unsigned_abs().try_into().unwrap_or(usize::MAX)
}

pub(super) fn index(word: &str, what: &str, count: usize) -> Result<usize> {
    let index = integer(word).and_then(|index| index.try_into().ok());
    index.filter(|&index| index < count).ok_or_else(|| match count.checked_sub(1) {
        Some(last) => FormatError::expected(&format!("{what} from 0 to {last}"), word),
        None => FormatError::new(format!("expected {what}, but none is declared")),
    })
}
