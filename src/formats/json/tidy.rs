//! Turns near-JSON, as people and Python write it, into JSON with the same lines.

use std::borrow::Cow;

use crate::formats::error::{FormatError, Result};
use crate::model::{Value, limits};

/// Drops comments, trailing commas and odd spaces, and quotes numbers such as `Infinity` and `.5`.
/// Also enforces the limit on nesting.
pub(in crate::formats) fn tidy(document: &str) -> Result<Cow<'_, str>> {
    let mut tidied = String::new();
    let (mut copied, mut position, mut depth) = (0, 0, 0usize);
    // Where in the output the last token stands, if it is a comma.
    let mut comma = None;
    while let Some(first) = document[position..].chars().next() {
        let rest = &document[position..];
        let token = &rest[..token_length(rest, first)];
        let end = position + token.len();
        let mut replacement = None;
        match first {
            ' ' | '\t' | '\n' | '\r' => {}
            _ if is_space(first) || token.starts_with("//") || token.starts_with("/*") => {
                replacement = Some(" ".to_owned() + &"\n".repeat(token.matches('\n').count()));
            }
            ',' => comma = Some(tidied.len() + position - copied),
            ']' | '}' => {
                depth = depth.saturating_sub(1);
                if let Some(comma) = comma.take() {
                    tidied.push_str(&document[copied..position]);
                    tidied.replace_range(comma..=comma, " ");
                    copied = position;
                }
            }
            _ => {
                comma = None;
                depth += usize::from(matches!(first, '[' | '{'));
                replacement = needs_quotes(token).then(|| format!("\"{token}\""));
            }
        }
        if depth > limits::NESTING {
            let error = FormatError::past_limit(limits::NESTING, "nested brackets");
            return Err(error.at(document, rest));
        }
        if let Some(replacement) = replacement {
            tidied.push_str(&document[copied..position]);
            tidied.push_str(&replacement);
            copied = end;
        }
        position = end;
    }
    Ok(if copied == 0 { document.into() } else { (tidied + &document[copied..]).into() })
}

fn is_space(c: char) -> bool {
    c.is_whitespace() || c == '\u{feff}'
}

fn is_word(c: char) -> bool {
    c.is_ascii_alphanumeric() || matches!(c, '.' | '+' | '-' | '∞')
}

fn token_length(rest: &str, first: char) -> usize {
    match first {
        '"' => {
            let mut escaped = true;
            let closes = |byte| {
                let closes = !escaped && byte == b'"';
                escaped = !escaped && byte == b'\\';
                closes
            };
            rest.bytes().position(closes).map(|quote| quote + 1)
        }
        '/' if rest.starts_with("//") => rest.find('\n'),
        '/' if rest.starts_with("/*") => rest[2..].find("*/").map(|end| end + 4),
        _ if is_word(first) => rest.find(|c| !is_word(c)),
        _ => Some(first.len_utf8()),
    }
    .unwrap_or(rest.len())
}

/// Whether a token is a number to people but not to JSON.
fn needs_quotes(token: &str) -> bool {
    let unsigned = token.strip_prefix('-').unwrap_or(token);
    let padded =
        unsigned.starts_with('0') && unsigned.as_bytes().get(1).is_some_and(u8::is_ascii_digit);
    let is_odd = unsigned.starts_with(['.', '+', 'i', 'I', '∞']) || padded || token.ends_with('.');
    is_odd && Value::parse_signed(token).is_ok()
}
