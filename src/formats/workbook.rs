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
    /// The rows that have something in them and are hidden, and so are left out of `cells`.
    pub hidden_rows: Vec<u32>,
    /// Likewise the columns.
    pub hidden_columns: Vec<u32>,
}

/// A cell's place, counted from 0.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Address {
    /// Downwards.
    pub row: u32,
    /// Rightwards.
    pub column: u32,
}

impl Address {
    /// Reads `B3`.
    pub fn named(name: &str) -> Option<Address> {
        let (letters, digits) = name.split_at(name.find(|it: char| it.is_ascii_digit())?);
        Some(Address {
            row: digits.parse::<u32>().ok()?.checked_sub(1)?,
            column: column_named(letters)?,
        })
    }
}

/// The column with these letters.
pub fn column_named(letters: &str) -> Option<u32> {
    let is_name = letters.len() <= 4 && letters.bytes().all(|it| it.is_ascii_alphabetic());
    let digits =
        letters.bytes().filter(|_| is_name).map(|it| u32::from(it.to_ascii_uppercase() - b'@'));
    digits.fold(0, |number, digit| number * 26 + digit).checked_sub(1)
}

/// What a cell holds.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Entry {
    /// Text, which may spell a number in any country's way.
    Text(String),
    /// A stored number, with a decimal point, and any unit that its format shows.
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
