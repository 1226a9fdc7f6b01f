//! A filled cell with its meaning, and its place.

use super::content::{Amount, Content};
use crate::formats::error::FormatError;
use crate::formats::workbook::Address;

/// A cell that is not empty.
#[derive(Debug, Clone)]
pub(in super::super) struct Field<'a> {
    pub place: Place,
    pub text: &'a str,
    pub content: Content,
}

/// A cell of a workbook.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(in super::super) struct Place {
    pub sheet: usize,
    /// After any swap of rows and columns.
    pub address: Address,
}

/// At least one field, from left to right.
pub(in super::super) type Row<'a> = &'a [Field<'a>];

/// Why a sheet makes no problem, and the cell to blame if there is one.
pub(in super::super) struct Fault {
    pub place: Option<Place>,
    pub error: FormatError,
}

pub(in super::super) type Result<T> = std::result::Result<T, Fault>;

impl<E: Into<FormatError>> From<E> for Fault {
    fn from(error: E) -> Fault {
        Fault { place: None, error: error.into() }
    }
}

impl Place {
    pub fn fault(self, cause: impl Into<String>) -> Fault {
        Fault { place: Some(self), error: FormatError::new(cause) }
    }
}

/// A column's name: `A`, …, `Z`, `AA`, ….
pub(in super::super) fn letters(column: u32) -> String {
    let last = char::from(b'A' + (column % 26) as u8);
    format!("{}{last}", if column < 26 { String::new() } else { letters(column / 26 - 1) })
}

impl Field<'_> {
    pub fn row(&self) -> u32 {
        self.place.address.row
    }

    pub fn column(&self) -> u32 {
        self.place.address.column
    }

    pub fn amount(&self) -> Option<&Amount> {
        if let Content::Amount(amount) = &self.content { Some(amount) } else { None }
    }

    /// A number in digits. A word such as “Free” could as well be a name.
    pub fn figure(&self) -> Option<&Amount> {
        self.amount().filter(|_| self.text.contains(char::is_numeric))
    }

    pub fn is_text(&self) -> bool {
        matches!(self.content, Content::Text)
    }

    /// Whether it has no digit, or is text.
    pub fn is_wordy(&self) -> bool {
        self.is_text()
            || !self.text.contains(char::is_numeric) && !matches!(self.content, Content::Broken)
    }

    /// Whether it is, or was meant to be, a number or a range.
    pub fn is_numeric(&self) -> bool {
        !matches!(self.content, Content::Text | Content::Barred)
    }
}

/// The field of a row in a column.
pub(in super::super) fn at<'a>(row: Row<'a>, column: u32) -> Option<&'a Field<'a>> {
    row.binary_search_by_key(&column, Field::column).ok().map(|position| &row[position])
}
