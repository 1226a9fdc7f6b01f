//! Step 2: plain data that gives every table, row and column a role, and says what is chosen and
//! which way is better. Whatever it does not name is not used.

use super::cells::{Cells, Field, Place, Row, at, letters};
use super::orders::{Choose, Kind, Places, Role};

pub(super) struct Reading {
    pub tables: Vec<Table>,
    pub choose: Choose,
    pub kind: Kind,
    pub places: Option<Places>,
    /// What words and ranks stand for, as the owner types it.
    pub words: Vec<(String, String)>,
}

/// Some rows and columns of one sheet.
#[derive(Debug, Clone)]
pub(super) struct Table {
    pub purpose: Purpose,
    /// Its first cell.
    pub corner: Place,
    /// What its title or its sheet calls it; possibly empty.
    pub title: String,
    pub header: Vec<u32>,
    /// The rows with data, ascending.
    pub rows: Vec<u32>,
    pub unused_rows: Vec<u32>,
    /// The row that says how often each column may be taken.
    pub capacities: Option<u32>,
    /// Every column that it has anything in.
    pub columns: Vec<Column>,
    /// The columns that name the rows, for each axis. Without any, rows go by their numbers.
    pub names: Vec<Vec<Column>>,
    /// What the rows and the columns of a grid are called; possibly empty.
    pub axis_names: Vec<String>,
    /// If several count, they are the values of one more axis.
    pub measures: Vec<Measure>,
    /// The columns that name each row's first, second and later choice.
    pub ranks: Vec<Column>,
    pub needs: Option<Column>,
    pub end_rows: Option<EndRows>,
}

#[derive(Debug, Clone, Copy, PartialEq)]
pub(super) enum Purpose {
    Counts,
    /// It counts against the others, as costs do beside revenues.
    Subtracted,
    /// It has the other ends of the ranges of the table at this position.
    EndsOf(usize),
    /// Each row is an unknown.
    Prices,
    Unused,
}

#[derive(Debug, Clone, Default)]
pub(super) struct Column {
    pub number: u32,
    /// Possibly empty.
    pub heading: String,
    /// What an order calls this column and no other.
    pub address: String,
}

/// One range in each row.
#[derive(Debug, Clone)]
pub(super) struct Measure {
    pub name: String,
    pub source: Source,
    /// [`Role::Use`] if it counts as it is.
    pub role: Role,
}

#[derive(Debug, Clone)]
pub(super) enum Source {
    Whole(Column),
    /// Low and high.
    Ends(Column, Column),
    /// A centre and its margin.
    Around(Column, Column),
}

/// A column that says of each row which end of a range it gives.
#[derive(Debug, Clone)]
pub(super) struct EndRows {
    pub column: Column,
    pub names: [String; 2],
}

impl Column {
    /// Its heading or, without one, its letter.
    pub fn name(&self) -> String {
        match self.heading.as_str() {
            "" => format!("Column {}", letters(self.number)),
            heading => heading.to_owned(),
        }
    }
}

impl Source {
    pub fn columns(&self) -> impl Iterator<Item = &Column> + Clone {
        let (first, second) = match self {
            Source::Whole(only) => (only, None),
            Source::Ends(first, second) | Source::Around(first, second) => (first, Some(second)),
        };
        [first].into_iter().chain(second)
    }

    pub fn has(&self, column: u32) -> bool {
        self.columns().any(|it| it.number == column)
    }

    pub fn fields<'a>(&self, row: Row<'a>) -> impl Iterator<Item = &'a Field<'a>> {
        self.columns().filter_map(move |it| at(row, it.number))
    }
}

impl Table {
    pub fn counts(&self) -> bool {
        matches!(self.purpose, Purpose::Counts | Purpose::Subtracted)
    }

    /// The measures that count as they are.
    pub fn counted(&self) -> impl Iterator<Item = &Measure> + Clone {
        self.measures.iter().filter(|it| it.role == Role::Use)
    }

    /// Whether a column has any role.
    pub fn uses(&self, column: u32) -> bool {
        let mut others = self
            .names
            .iter()
            .flatten()
            .chain(&self.ranks)
            .chain(&self.needs)
            .chain(self.end_rows.iter().map(|it| &it.column));
        others.any(|it| it.number == column) || self.measures.iter().any(|it| it.source.has(column))
    }

    /// Whether its columns, or its rows' choices, are the values of an axis.
    pub fn has_axis_across(&self) -> bool {
        self.counted().nth(1).is_some() || !self.ranks.is_empty()
    }

    /// The number of axes that run down the rows.
    pub fn axes_down(&self) -> usize {
        self.names.len().max(usize::from(self.end_rows.is_none()))
    }

    pub fn dimension(&self) -> usize {
        self.axes_down() + usize::from(self.has_axis_across())
    }

    pub fn data<'a>(&self, cells: &'a Cells<'a>) -> impl Iterator<Item = Row<'a>> {
        self.rows.iter().map(|&row| cells.row(self.corner.sheet, row))
    }
}
