//! A workbook as plain cells, which is how it travels from the `archive` readers to the rest.

use serde::{Deserialize, Serialize};

/// The most cells that the sheets of one file may fill.
pub const MOST_CELLS: usize = 2_000_000;

/// How [`to_text`] starts, and no file does.
pub const MARK: &str = "\u{1}workbook\n";

/// One sheet of a workbook, or the whole of a CSV file.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Sheet {
    /// The name on its tab; empty for a CSV file.
    pub name: String,
    /// The cells that are not empty, by row and then by column.
    pub cells: Vec<(Address, Entry)>,
}

/// A cell's place, counted from 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Address {
    /// Downwards.
    pub row: u32,
    /// Rightwards.
    pub column: u32,
}

/// What a cell holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// Text, which may spell a number in any country's way.
    Text(String),
    /// A stored number, with a decimal point and perhaps `%`.
    Number(String),
    /// A stored date, as `2024-03-05`.
    Date(String),
    /// A formula that was saved without its value.
    Uncomputed,
}

impl Entry {
    /// What the cell shows.
    pub fn text(&self) -> &str {
        match self {
            Entry::Text(text) | Entry::Number(text) | Entry::Date(text) => text,
            Entry::Uncomputed => "=…",
        }
    }
}

/// The refusal of more than [`MOST_CELLS`].
pub fn too_many_cells() -> String {
    format!("this passes the limit of {MOST_CELLS} cells in a spreadsheet")
}

/// Sheets as text that can pass through the same decoding as any file.
pub fn to_text(sheets: &[Sheet]) -> String {
    // Strings and numbers always serialise.
    MARK.to_owned() + &serde_json::to_string(sheets).unwrap_or_default()
}

/// Whether [`to_text`] wrote this.
pub fn is_workbook(text: &str) -> bool {
    text.starts_with(MARK)
}

/// The sheets that [`to_text`] wrote, if it did.
pub fn from_text(text: &str) -> Option<Vec<Sheet>> {
    let sheets: Vec<Sheet> = serde_json::from_str(text.strip_prefix(MARK)?).ok()?;
    let is_in_order = |sheet: &Sheet| sheet.cells.is_sorted_by_key(|&(address, _)| address);
    sheets.iter().all(is_in_order).then_some(sheets)
}
