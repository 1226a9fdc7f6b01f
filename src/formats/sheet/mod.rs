//! Ordinary spreadsheets, which have none of our keywords: lists, grids and long tables.
//!
//! Each cell is given a meaning (`content`). The `blocks` of a sheet are found, then their
//! `columns`, which makes each a `table`. A `reading` is those tables with the
//! answers to what they leave open, and gives the `problem` and its `wording`.

mod axis;
mod blocks;
mod columns;
mod content;
mod delimited;
mod ends;
mod estimate;
mod field;
mod figure;
mod preview;
mod problem;
mod reading;
mod table;
mod totals;
mod wording;
mod words;

use serde::{Deserialize, Serialize};

pub(super) use content::around;
pub(super) use delimited::is_delimited;
pub use preview::{Excerpt, Preview, Role, preview};
pub(super) use words::{Part, part};

use super::error::{FormatError, Result, quoted};
use super::workbook::{self, Sheet};
use crate::model::Problem;
use field::Fault;
use reading::Reading;

/// What to pick from a table of rows by columns.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Choose {
    /// One pair of a row and a column.
    One,
    /// A column for each row.
    Each,
    /// A column for each row, and none twice.
    Different,
}

/// What a sheet's numbers are.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Kind {
    /// They add up, and less is better.
    Costs,
    /// They add up, and more is better.
    Gains,
    /// From 0 to 1, and the lowest counts.
    Fuzzy,
    /// From 0 to 1, and they multiply.
    Probabilistic,
}

/// The user's answers to what a sheet leaves open.
#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    /// Needed for a grid or a long table.
    pub choose: Option<Choose>,
    /// Otherwise taken from the headings, or else costs.
    pub kind: Option<Kind>,
}

/// Reads a decoded CSV file or workbook. The first remark says how it was understood.
pub fn read(text: &str, choices: Choices, remarks: &mut Vec<String>) -> Result<Problem> {
    let book = Book::read(text)?;
    let fields = field::Fields::of(&book.sheets, book.decimal);
    let reading = Reading::of(&book.sheets, &fields.all, choices).map_err(|it| book.locate(it))?;
    if reading.needs_choose && choices.choose.is_none() {
        return Err(FormatError::new(format!(
            "{} can be read in three ways. Say which with “ivscsp convert FILE OUT.json --choose \
             one|each|different --as costs|gains”: one pair, a column for each row, or a different \
             column for each row",
            reading.shape()
        )));
    }
    let problem = reading.problem().map_err(|fault| book.locate(fault))?;
    remarks.push(reading.sentence());
    if reading.needs_kind && choices.kind.is_none() {
        remarks.push(
            "Costs were assumed, since no heading tells. If more is better, use “ivscsp convert \
             FILE OUT.json --as gains”."
                .to_owned(),
        );
    }
    remarks.extend(reading.remarks(&fields));
    Ok(problem)
}

struct Book {
    sheets: Vec<Sheet>,
    /// The decimal mark, unless its numbers show another.
    decimal: char,
}

impl Book {
    fn read(text: &str) -> Result<Book> {
        if let Some(sheets) = workbook::from_text(text) {
            return Ok(Book { sheets, decimal: '.' });
        }
        let (sheet, delimiter) = delimited::read(text)?;
        Ok(Book { sheets: vec![sheet], decimal: if delimiter == b';' { ',' } else { '.' } })
    }

    fn locate(&self, Fault { place, error }: Fault) -> FormatError {
        let Some(place) = place else { return error };
        let error = error.within(&format!("cell {}", place.name()));
        match self.sheets.len() {
            1 => error,
            _ => error.within(&format!("sheet {}", quoted(&self.sheets[place.sheet].name))),
        }
    }
}
