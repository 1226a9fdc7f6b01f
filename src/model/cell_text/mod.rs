//! Cells as people type them.
//!
//! A comma may be a decimal point, a separator or a thousands mark, so a piece of text can have
//! several readings. It is accepted when exactly one of them is a cell of the semiring.

mod number;
mod piece;

use super::{Cell, CellError, Semiring, ValueError};

/// Why a text is not a cell.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum CellTextError {
    /// Nothing but spaces.
    #[error("the cell is empty: type a number, an interval, or ? if nothing is known")]
    Empty,
    /// No reading at all.
    #[error("“{0}” is not a number, an interval such as [0, 1], or ? for unknown")]
    Unreadable(String),
    /// A bracket without its partner.
    #[error("the brackets do not match: write an interval as [0, 1], both ends included")]
    Brackets,
    /// Complete ignorance, where there is no best value for it to reach.
    #[error("values of either sign have no best, so give the widest range that you believe")]
    NoBest,
    /// A strict inequality.
    #[error("an interval includes its ends: write ≤ or ≥ (<= or >=)")]
    OpenEnd,
    /// Several readings, any with a decimal comma first.
    #[error("“{text}” could mean {}: type the one you mean", alternatives(readings))]
    Ambiguous {
        /// The text at fault.
        text: String,
        /// What it could mean.
        readings: Vec<Cell>,
    },
    /// A number that no semiring has.
    #[error(transparent)]
    Value(#[from] ValueError),
    /// Numbers that make no cell of this semiring.
    #[error(transparent)]
    Cell(#[from] CellError),
}

fn alternatives(readings: &[Cell]) -> String {
    readings.iter().map(Cell::to_string).collect::<Vec<_>>().join(" or ")
}

/// The start of a text, short enough for a message.
fn excerpt(text: &str) -> String {
    text.chars().take(40).collect()
}

/// Reads a value (`0.5`, `0,5`, `50%`, `inf`), an interval (`0.4 0.8`, `[0.4, 0.8]`, `0.4-0.8`,
/// `0.4..0.8`, `0,4;0,8`, `0.6±0.2`, `≥0.4`), pieces (`[.1,.2] [.8,.9]`) or `?` for complete
/// ignorance. Sums may come in either order. Whatever a [`Cell`] displays reads back as itself.
pub fn parse(text: &str, semiring: &Semiring) -> Result<Cell, CellTextError> {
    let text: String = text.chars().filter_map(plain).collect::<String>().to_lowercase();
    let text = text.trim();
    match text {
        "" => return Err(CellTextError::Empty),
        "?" | "[?]" | "unknown" if semiring.is_signed() => return Err(CellTextError::NoBest),
        "?" | "[?]" | "unknown" => return Ok(Cell::unknown(semiring)),
        _ => {}
    }
    let mut pieces = Vec::new();
    for (piece, is_bracketed) in split(text)? {
        let cell = piece::read(piece, is_bracketed, semiring)?;
        pieces.push((cell.low().clone(), cell.high().clone()));
    }
    Ok(Cell::from_pieces(pieces)?)
}

/// The ordinary form of a typographic or full-width character; nothing for an invisible one.
pub fn plain(character: char) -> Option<char> {
    match character {
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' => None,
        '\u{2010}'..='\u{2015}' | '−' => Some('-'),
        '\u{ff01}'..='\u{ff5e}' => char::from_u32(u32::from(character) - 0xfee0),
        _ => Some(character),
    }
}

/// The text of each piece, and whether it stood in brackets.
fn split(text: &str) -> Result<Vec<(&str, bool)>, CellTextError> {
    const BRACKETS: [char; 4] = ['[', ']', '(', ')'];
    let inner = text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).map(str::trim);
    let mut rest = inner.filter(|inner| inner.starts_with('[')).unwrap_or(text);
    let mut pieces = Vec::new();
    while let Some(start) = rest.find(BRACKETS) {
        let (before, bracketed) = rest.split_at(start);
        let (opening, after) = bracketed.split_at(1);
        let end = after.find(BRACKETS).ok_or(CellTextError::Brackets)?;
        if !matches!((opening, &after[end..=end]), ("[", "]") | ("(", ")")) {
            return Err(CellTextError::Brackets);
        }
        pieces.extend(bare_pieces(before.trim_matches(is_filler)));
        pieces.push((after[..end].trim(), true));
        rest = after[end + 1..].trim_start_matches(is_filler);
    }
    pieces.extend(bare_pieces(rest));
    Ok(pieces)
}

fn is_filler(character: char) -> bool {
    character.is_whitespace() || matches!(character, ',' | ';')
}

/// The pieces of a text without brackets, which only a sign or a word for union separates.
fn bare_pieces(text: &str) -> impl Iterator<Item = (&str, bool)> {
    let parts = text.split(['∪', '|']).flat_map(|part| part.split(" or ")).map(str::trim);
    parts.filter(|part| !matches!(*part, "" | "u" | "or")).map(|part| (part, false))
}
