//! How a sheet was understood, as plain data for the page to show before it opens the problem.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::columns::Measure;
use super::field::{Field, Fields, Place, at, letters};
use super::reading::Reading;
use super::table::{Outline, Table};
use super::{Book, Choices, Choose, Kind};
use crate::formats::error::Result;
use crate::model::Problem;

/// An excerpt has this many rows from the start of a sheet, and a few from its end.
const FIRST_ROWS: usize = 24;
const LAST_ROWS: usize = 4;
const MOST_COLUMNS: usize = 24;
const MOST_SHEETS: usize = 8;

/// A sheet with its reading.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Preview {
    /// The problem, or why there is none.
    pub problem: std::result::Result<Problem, String>,
    /// The reading in words; empty if no table was understood.
    pub sentence: String,
    /// What was guessed or left out.
    pub remarks: Vec<String>,
    /// The present answer to each question that the sheet leaves open.
    pub questions: Choices,
    /// What the numbers are taken for, asked or not.
    pub kind: Option<Kind>,
    /// Whether all numbers lie from 0 to 1, so that they could be preferences or probabilities.
    pub is_within_1: bool,
    /// The cells.
    pub excerpts: Vec<Excerpt>,
}

/// Some rows and columns of one sheet.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// The name on its tab, if it has one.
    pub name: String,
    /// The letters of the columns.
    pub columns: Vec<String>,
    /// Each row's number, and the text and role of its cell in each column.
    pub rows: Vec<(u64, Vec<(String, Role)>)>,
    /// The filled rows and columns that are not shown.
    pub left_out: (usize, usize),
}

/// What a cell was taken for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Role {
    /// The name of an option, a row or a column.
    Name,
    /// A number, a range or one end of it.
    Number,
    /// Tells what is under it.
    Heading,
    /// No part of the problem.
    Unused,
    /// Keeps the sheet from being read.
    Fault,
    /// Empty, or not looked at.
    Blank,
}

/// Reads a decoded CSV file or workbook, and tells how. Only a file without cells is an error.
pub fn preview(text: &str, choices: Choices) -> Result<Preview> {
    let book = Book::read(text)?;
    let fields = Fields::of(&book.sheets, book.decimal);
    let (reading, problem) = match Reading::of(&book.sheets, &fields.all, choices) {
        Ok(reading) => {
            let problem = reading.problem();
            (Some(reading), problem)
        }
        Err(fault) => (None, Err(fault)),
    };
    let tables = reading.as_ref().map_or(&[][..], |reading| &reading.tables);
    let fault = problem.as_ref().err().and_then(|fault| fault.place);
    let sheets = fields.all.chunk_by(|a, b| a.place.sheet == b.place.sheet).enumerate();
    let is_at_fault = |sheet: &[Field]| fault.is_some_and(|it| it.sheet == sheet[0].place.sheet);
    let excerpts = sheets
        .filter(|(position, sheet)| *position < MOST_SHEETS || is_at_fault(sheet))
        .map(|(_, sheet)| excerpt(&book.sheets[sheet[0].place.sheet].name, sheet, tables, fault));
    Ok(Preview {
        excerpts: excerpts.collect(),
        problem: problem.map_err(|fault| book.locate(fault).to_string()),
        sentence: reading.as_ref().map(Reading::sentence).unwrap_or_default(),
        remarks: reading.as_ref().map(|it| it.remarks(&fields)).unwrap_or_default(),
        is_within_1: tables.iter().all(Table::is_within_1),
        kind: reading.as_ref().map(|reading| reading.kind),
        questions: reading.as_ref().map_or(choices, |reading| questions(reading, choices)),
    })
}

fn questions(reading: &Reading, given: Choices) -> Choices {
    let could_be_grid = matches!(&reading.tables[..], [only] if only.outline.layout.could_be_grid);
    let choose: Option<Choose> = (reading.needs_choose || could_be_grid).then_some(reading.choose);
    let kind = reading.needs_kind.then_some(reading.kind);
    Choices { choose: choose.or(given.choose), kind: kind.or(given.kind) }
}

fn excerpt(name: &str, fields: &[Field], tables: &[Table], fault: Option<Place>) -> Excerpt {
    let rows: Vec<&[Field]> = fields.chunk_by(|a, b| a.row() == b.row()).collect();
    let columns: BTreeSet<u32> = fields.iter().map(Field::column).collect();
    let fault = fault.filter(|place| place.sheet == fields[0].place.sheet).map(|it| it.address);
    let shown_columns: Vec<u32> = (columns.iter().copied().enumerate())
        .filter(|&(position, column)| {
            position < MOST_COLUMNS || fault.is_some_and(|it| it.column == column)
        })
        .map(|(_, column)| column)
        .collect();
    let shown_rows = rows.iter().enumerate().filter(|(position, row)| {
        let is_at_fault = fault.is_some_and(|it| it.row == row[0].row());
        *position < FIRST_ROWS || position + LAST_ROWS >= rows.len() || is_at_fault
    });
    let role = |field: &Field| {
        let mut outlines = tables.iter().flat_map(Table::outlines);
        match outlines.find_map(|outline| outline.role(field)) {
            _ if fault == Some(field.place.address) => Role::Fault,
            // Without a reading, nothing is known to be unused.
            None if tables.is_empty() => Role::Blank,
            role => role.unwrap_or(Role::Unused),
        }
    };
    let cells = |row: &[Field]| {
        let shown = |field: &Field| (field.text.chars().take(80).collect(), role(field));
        let cell = |&column| at(row, column).map_or((String::new(), Role::Blank), shown);
        shown_columns.iter().map(cell).collect()
    };
    let shown: Vec<_> =
        shown_rows.map(|(_, row)| (u64::from(row[0].row()) + 1, cells(row))).collect();
    Excerpt {
        name: name.to_owned(),
        columns: shown_columns.iter().map(|&column| letters(column)).collect(),
        left_out: (rows.len() - shown.len(), columns.len() - shown_columns.len()),
        rows: shown,
    }
}

impl Outline<'_> {
    fn role(&self, field: &Field) -> Option<Role> {
        let has = |rows: &[&[Field]]| {
            let after = rows.partition_point(|row| row[0].place <= field.place);
            rows[..after].last().is_some_and(|row| field.place <= row[row.len() - 1].place)
        };
        let measures = &self.layout.measures;
        let is_label = self.layout.labels.iter().any(|it| it.number == field.column());
        let is_number =
            measures.iter().flat_map(Measure::columns).any(|it| it.number == field.column());
        match (has(&self.header), has(&self.rows)) {
            (true, _) if is_number && measures.len() > 1 => Some(Role::Name),
            (true, _) if is_number || is_label => Some(Role::Heading),
            (_, true) if is_label => Some(Role::Name),
            (_, true) if is_number => Some(Role::Number),
            _ => None,
        }
    }
}
