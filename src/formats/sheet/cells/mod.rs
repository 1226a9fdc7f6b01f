//! Step 1: the cells as the spreadsheet shows them, each with its own meaning.

mod content;
mod delimited;
mod field;
mod figure;
pub(super) mod unit;

use rustc_hash::FxHashMap;

pub use content::around;
pub(super) use content::{Amount, Content, is_relative};
pub use delimited::is_delimited;
pub(super) use field::{Fault, Field, Place, Result, Row, at, letters};

use crate::formats::error::{FormatError, quoted};
use crate::formats::workbook::{self, Address, Sheet};
use crate::model::numeral::Mark;

/// Equal texts share their meaning, up to this many different ones.
const MOST_SHARED: usize = 100_000;

/// The sheets of a file.
pub(super) struct Book {
    pub sheets: Vec<Sheet>,
    /// The decimal mark, unless its numbers show another.
    decimal: char,
    /// Whether the first row lacks a field, as when a table is copied without its corner.
    pub lacks_corner: bool,
    is_transposed: bool,
}

impl Book {
    pub fn read(text: &str, is_transposed: bool) -> std::result::Result<Book, FormatError> {
        let (mut sheets, delimiter, mut lacks_corner) = match workbook::from_text(text) {
            Some(sheets) => (sheets, b',', false),
            None => delimited::read(text).map(|it| (vec![it.0], it.1, it.2))?,
        };
        for cells in sheets.iter_mut().filter(|_| is_transposed).map(|it| &mut it.cells) {
            let first =
                cells.first().map(|it| it.0.row).filter(|_| std::mem::take(&mut lacks_corner));
            for (Address { row, column }, _) in cells.iter_mut() {
                (*row, *column) = (*column + u32::from(first == Some(*row)), *row);
            }
            cells.sort_unstable_by_key(|it| it.0);
        }
        Ok(Book {
            sheets,
            decimal: if delimiter == b';' { ',' } else { '.' },
            lacks_corner,
            is_transposed,
        })
    }

    /// `B3`, as the owner's spreadsheet has it.
    pub fn cell_name(&self, place: Place) -> String {
        let Address { row, column } = place.address;
        let (row, column) = if self.is_transposed { (column, row) } else { (row, column) };
        format!("{}{}", letters(column), u64::from(row) + 1)
    }

    pub fn locate(&self, Fault { place, error }: Fault) -> FormatError {
        let Some(place) = place else { return error };
        let error = error.within(&format!("cell {}", self.cell_name(place)));
        match self.sheets.len() {
            1 => error,
            _ => error.within(&format!("sheet {}", quoted(&self.sheets[place.sheet].name))),
        }
    }
}

/// The fields of all sheets.
pub(super) struct Cells<'a> {
    pub book: &'a Book,
    /// By sheet, row and column.
    pub all: Vec<Field<'a>>,
    /// The marks of which no number shows whether they are decimal.
    doubtful: Vec<char>,
}

impl<'a> Cells<'a> {
    pub fn of(book: &'a Book) -> Cells<'a> {
        let (mut all, usual) = (read(&book.sheets, book.decimal), book.decimal);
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
            drop(all);
            all = read(&book.sheets, decimal);
        }
        Cells { book, all, doubtful }
    }

    /// The fields in a row of a sheet; possibly none.
    pub fn row(&self, sheet: usize, row: u32) -> &[Field<'a>] {
        let start = self.all.partition_point(|it| (it.place.sheet, it.row()) < (sheet, row));
        let rest = &self.all[start..];
        &rest[..rest.partition_point(|it| (it.place.sheet, it.row()) == (sheet, row))]
    }

    /// Whether a field has a number such as `1,200` that nothing else in the file settles.
    pub fn is_doubtful(&self, field: &Field) -> bool {
        let mark = field.amount().map(|amount| amount.mark);
        matches!(mark, Some(Mark::Depends(mark)) if self.doubtful.contains(&mark))
    }
}

/// What the owner's own text means, as if it stood in a cell.
pub(super) fn typed(text: &str) -> Content {
    Content::of(&workbook::Entry::Text(text.trim().to_owned()), '.')
}

fn read(sheets: &[Sheet], decimal: char) -> Vec<Field<'_>> {
    let mut fields = Vec::with_capacity(sheets.iter().map(|it| it.cells.len()).sum());
    let mut known: FxHashMap<_, Content> = FxHashMap::default();
    for (position, sheet) in sheets.iter().enumerate() {
        for (address, entry) in &sheet.cells {
            let key = (std::mem::discriminant(entry), entry.text());
            let content = known.get(&key).cloned().unwrap_or_else(|| {
                let content = Content::of(entry, decimal);
                known.extend((known.len() < MOST_SHARED).then(|| (key, content.clone())));
                content
            });
            fields.push(Field {
                place: Place { sheet: position, address: *address },
                text: entry.text(),
                content,
            });
        }
    }
    fields
}
