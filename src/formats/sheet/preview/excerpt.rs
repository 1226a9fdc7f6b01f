//! Some cells of each table, marked with what they were taken for.

use std::collections::BTreeSet;

use serde::{Deserialize, Serialize};

use super::super::cells::{Cells, Field, Place, at};
use super::super::orders::Role;
use super::super::reading::{Purpose, Reading, Table};
use super::{Menu, roles};

/// An excerpt has this many rows from the start of a table, and a few from its end.
const FIRST_ROWS: usize = 20;
const LAST_ROWS: usize = 4;
const MOST_COLUMNS: usize = 24;
const MOST_TABLES: usize = 12;
const LONGEST_TEXT: usize = 80;

/// Some rows and columns of one table.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Excerpt {
    /// Whether it counts, if there are several.
    pub role: Option<Menu>,
    /// Each column's role; none where no table was found.
    pub columns: Vec<Menu>,
    /// Each row's role, and the text and look of its cell in each column.
    pub rows: Vec<(Menu, Vec<(String, Look)>)>,
    /// The filled rows and columns that are not shown.
    pub left_out: (usize, usize),
}

/// What a cell was taken for.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Look {
    /// The name of an option, a row or a column.
    Name,
    /// A number that counts.
    Number,
    /// Part of a budget, a capacity or a need.
    Limit,
    /// Tells what is under it.
    Heading,
    /// No part of the problem.
    Unused,
    /// Keeps the sheet from being read.
    Fault,
    /// Empty, or not looked at.
    Blank,
}

pub(super) fn excerpts(
    reading: Option<&Reading>,
    cells: &Cells,
    fault: Option<Place>,
) -> Vec<Excerpt> {
    let Some(reading) = reading.filter(|it| !it.tables.is_empty()) else {
        let fields = cells.all.chunk_by(|a, b| a.place.sheet == b.place.sheet).next();
        let raw = |fields: &[Field]| {
            let [rows, columns] =
                [Field::row, Field::column].map(|line| fields.iter().map(line).collect());
            excerpt(None, (fields[0].place.sheet, rows, columns), cells, fault)
        };
        return fields.map(raw).into_iter().collect();
    };
    let prices = if reading.tables.len() > 1 { roles::prices(reading, cells) } else { vec![] };
    let is_at_fault = |it: &Table| {
        fault.is_some_and(|own| {
            own.sheet == it.corner.sheet && it.rows.binary_search(&own.address.row).is_ok()
        })
    };
    let shown =
        reading.tables.iter().enumerate().filter(|(at, it)| *at < MOST_TABLES || is_at_fault(it));
    let marked = |(position, table): (usize, &Table)| {
        let sheet = table.corner.sheet;
        // The headings may be in a row that was taken for a title.
        let above = cells
            .all
            .iter()
            .take_while(|it| position == 0 && it.place < table.corner)
            .filter(|it| it.place.sheet == sheet)
            .map(Field::row);
        let rows = table
            .header
            .iter()
            .chain(&table.rows)
            .chain(&table.unused_rows)
            .chain(&table.capacities)
            .copied()
            .chain(above);
        let mut own = excerpt(
            Some(table),
            (sheet, rows.collect(), table.columns.iter().map(|it| it.number).collect()),
            cells,
            fault,
        );
        let prices = Vec::from_iter(prices.iter().filter(|it| it.0 != position).map(|it| &*it.1));
        let columns = table
            .columns
            .iter()
            .enumerate()
            .filter(|(at, it)| is_column_shown(*at, it.number, fault));
        own.columns = columns.map(|it| roles::of_column(it.1, table, reading, &prices)).collect();
        own.role = (reading.tables.len() > 1).then(|| roles::of_table(table, reading, cells));
        own
    };
    shown.map(marked).collect()
}

fn is_column_shown(position: usize, column: u32, fault: Option<Place>) -> bool {
    position < MOST_COLUMNS || fault.is_some_and(|it| it.address.column == column)
}

fn excerpt(
    table: Option<&Table>,
    (sheet, rows, columns): (usize, BTreeSet<u32>, BTreeSet<u32>),
    cells: &Cells,
    fault: Option<Place>,
) -> Excerpt {
    let shown_columns = Vec::from_iter(
        columns
            .iter()
            .enumerate()
            .filter(|(at, it)| is_column_shown(*at, **it, fault))
            .map(|it| *it.1),
    );
    let is_shown = |&(position, &row): &(usize, &u32)| {
        position < FIRST_ROWS
            || position + LAST_ROWS >= rows.len()
            || fault.is_some_and(|it| it.address.row == row)
    };
    let shown = |field: &Field| {
        let look = if fault == Some(field.place) {
            Look::Fault
        } else {
            table.map_or(Look::Blank, |it| look(it, field))
        };
        (field.text.chars().take(LONGEST_TEXT).collect(), look)
    };
    let line = |(_, &row): (usize, &u32)| {
        let cell =
            |&column| at(cells.row(sheet, row), column).map_or((String::new(), Look::Blank), shown);
        (roles::of_row(table, (sheet, row), cells), shown_columns.iter().map(cell).collect())
    };
    let lines = Vec::from_iter(rows.iter().enumerate().filter(is_shown).map(line));
    Excerpt {
        role: None,
        columns: vec![],
        left_out: (rows.len() - lines.len(), columns.len() - shown_columns.len()),
        rows: lines,
    }
}

fn look(table: &Table, field: &Field) -> Look {
    let (row, column) = (field.row(), field.column());
    let role = table.measures.iter().find(|it| it.source.has(column)).map(|it| &it.role);
    let is_limit = matches!(role, Some(Role::Within(_) | Role::Capacity))
        || table.needs.as_ref().is_some_and(|it| it.number == column);
    match () {
        _ if table.purpose == Purpose::Unused || !table.uses(column) => Look::Unused,
        _ if table.header.contains(&row) && role == Some(&Role::Use) && table.has_axis_across() => {
            Look::Name
        }
        _ if table.header.contains(&row) => Look::Heading,
        _ if table.capacities == Some(row) => Look::Limit,
        _ if table.rows.binary_search(&row).is_err() => Look::Unused,
        _ if is_limit => Look::Limit,
        _ if role.is_some() => Look::Number,
        _ => Look::Name,
    }
}
