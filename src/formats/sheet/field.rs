//! The filled cells of a sheet with their meanings, row by row.

use super::content::{Amount, Content};
use crate::formats::error::FormatError;
use crate::formats::workbook::{Address, Sheet};
use crate::model::numeral::Mark;

/// A cell that is not empty.
#[derive(Debug, Clone)]
pub(super) struct Field<'a> {
    pub place: Place,
    pub text: &'a str,
    pub content: Content,
}

/// A cell of a workbook.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Place {
    pub sheet: usize,
    pub address: Address,
}

/// At least one field, from left to right.
pub(super) type Row<'a> = &'a [Field<'a>];

/// Why a sheet makes no problem, and the cell to blame if there is one.
pub(super) struct Fault {
    pub place: Option<Place>,
    pub error: FormatError,
}

pub(super) type Result<T> = std::result::Result<T, Fault>;

impl<E: Into<FormatError>> From<E> for Fault {
    fn from(error: E) -> Fault {
        Fault { place: None, error: error.into() }
    }
}

impl Place {
    pub fn fault(self, cause: impl Into<String>) -> Fault {
        Fault { place: Some(self), error: FormatError::new(cause) }
    }

    /// `B3`.
    pub fn name(self) -> String {
        format!("{}{}", letters(self.address.column), u64::from(self.address.row) + 1)
    }
}

/// A column's name: `A`, …, `Z`, `AA`, ….
pub(super) fn letters(column: u32) -> String {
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

    pub fn is_text(&self) -> bool {
        matches!(self.content, Content::Text)
    }

    /// Whether it is, or was meant to be, a number or a range.
    pub fn is_numeric(&self) -> bool {
        !matches!(self.content, Content::Text | Content::Barred)
    }
}

/// The field of a row in a column.
pub(super) fn at<'a>(row: Row<'a>, column: u32) -> Option<&'a Field<'a>> {
    row.binary_search_by_key(&column, Field::column).ok().map(|position| &row[position])
}

/// The fields of all sheets.
pub(super) struct Fields<'a> {
    /// By sheet, row and column.
    pub all: Vec<Field<'a>>,
    /// The marks of which no number shows whether they are decimal.
    doubtful: Vec<char>,
}

impl<'a> Fields<'a> {
    /// `usual` is the decimal mark if no number shows one.
    pub fn of(sheets: &'a [Sheet], usual: char) -> Fields<'a> {
        let mut all = read(sheets, usual);
        let is_shown =
            |mark| all.iter().flat_map(Field::amount).any(|it| it.mark == Mark::Shows(mark));
        let (decimal, doubtful) = match (is_shown('.'), is_shown(',')) {
            (true, false) => ('.', vec![]),
            (false, true) => (',', vec![]),
            // A point is decimal to nearly everyone whose files are not separated by semicolons.
            (false, false) if usual == '.' => (usual, vec![',']),
            _ => (usual, vec![',', '.']),
        };
        if decimal != usual {
            all = read(sheets, decimal);
        }
        Fields { all, doubtful }
    }

    /// Whether a field has a number such as `1,200` that nothing else in the file settles.
    pub fn is_doubtful(&self, field: &Field) -> bool {
        let mark = field.amount().map(|amount| amount.mark);
        matches!(mark, Some(Mark::Depends(mark)) if self.doubtful.contains(&mark))
    }
}

fn read(sheets: &[Sheet], decimal: char) -> Vec<Field<'_>> {
    let mut fields = Vec::new();
    for (position, sheet) in sheets.iter().enumerate() {
        fields.extend(sheet.cells.iter().map(|(address, entry)| Field {
            place: Place { sheet: position, address: *address },
            text: entry.text(),
            content: Content::of(entry, decimal),
        }));
    }
    fields
}
