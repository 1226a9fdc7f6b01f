//! The tables of a file, and how they make one decision.

use super::axis::Axis;
use super::blocks::blocks;
use super::field::{Field, Result};
use super::table::Table;
use super::{Choices, Choose, Kind, ends};
use crate::formats::error::{FormatError, listed};
use crate::formats::workbook::Sheet;

/// No decision has more, and tables are compared in pairs.
const MOST_TABLES: usize = 1000;

pub(super) struct Reading<'a> {
    pub tables: Vec<Table<'a>>,
    pub choose: Choose,
    pub kind: Kind,
    /// Whether the sheet could mean several of these.
    pub needs_choose: bool,
    pub needs_kind: bool,
}

impl<'a> Reading<'a> {
    /// What `choices` leave open is filled with the likeliest answer.
    pub fn of(
        sheets: &'a [Sheet],
        fields: &'a [Field<'a>],
        choices: Choices,
    ) -> Result<Reading<'a>> {
        let wants_grid = matches!(choices.choose, Some(Choose::Each | Choose::Different));
        let mut tables = tables(sheets, fields, wants_grid)?;
        ends::join_tables(&mut tables);
        if tables.is_empty() {
            let row = fields.chunk_by(|a, b| a.row() == b.row()).next().unwrap_or_default();
            let texts: Vec<&str> = row.iter().map(|field| field.text).collect();
            let what =
                "rows such as “Train,40,60” for two or more options, or a problem saved as CSV";
            return Err(FormatError::expected(what, &listed(&texts).replace(", ", ",")).into());
        }
        let grids = || tables.iter().filter(|table| table.axes.len() == 2);
        let needs_choose = grids().next().is_some()
            && !grids().any(|grid| is_listed(&tables, &grid.axes[0]))
            && grids().zip(grids().skip(1)).all(|(a, b)| !a.axes[1].is_same(&b.axes[0]));
        let has_room = grids().all(|grid| grid.axes[0].values.len() <= grid.axes[1].values.len());
        let likeliest = match (needs_choose, has_room) {
            (false, _) => Choose::One,
            (true, true) => Choose::Different,
            (true, false) => Choose::Each,
        };
        let told = || tables.iter().filter_map(|table| table.kind);
        let kind = told().find(|&kind| kind == Kind::Gains).or(told().next());
        Ok(Reading {
            choose: choices.choose.unwrap_or(likeliest),
            kind: choices.kind.or(kind).unwrap_or(Kind::Costs),
            needs_kind: kind.is_none(),
            needs_choose,
            tables,
        })
    }

    /// Whether each row of this table is a variable.
    pub fn spreads(&self, table: &Table) -> bool {
        self.choose != Choose::One && table.axes.len() == 2
    }

    /// Whether a table counts against the others, as costs do beside revenues.
    pub fn subtracts(&self, table: &Table) -> bool {
        let opposite = match self.kind {
            Kind::Costs => Kind::Gains,
            Kind::Gains => Kind::Costs,
            _ => return false,
        };
        table.kind == Some(opposite) && self.tables.iter().any(|it| it.kind == Some(self.kind))
    }
}

/// Whether one of the tables is a list of these values.
pub(super) fn is_listed(tables: &[Table], axis: &Axis) -> bool {
    tables.iter().any(|table| matches!(&table.axes[..], [own] if own.is_same(axis)))
}

/// The tables that offer a choice. Beside a proper table, other figures are left out.
fn tables<'a>(
    sheets: &'a [Sheet],
    fields: &'a [Field<'a>],
    wants_grid: bool,
) -> Result<Vec<Table<'a>>> {
    let by_sheet = fields.chunk_by(|a, b| a.place.sheet == b.place.sheet);
    let named = |fields: &'a [Field<'a>]| {
        let name = sheets[fields[0].place.sheet].name.as_str();
        blocks(fields).into_iter().map(move |block| (block, name))
    };
    let mut blocks: Vec<_> = by_sheet.flat_map(named).collect();
    if blocks.len() > MOST_TABLES {
        return Err(FormatError::past_limit(MOST_TABLES, "tables in a spreadsheet").into());
    }
    if blocks.iter().any(|(block, _)| !block.header.is_empty()) {
        blocks.retain(|(block, _)| !block.header.is_empty() || block.has_ranges());
    }
    let mut tables = Vec::new();
    for (block, name) in blocks {
        let mut table = Table::read(block, name, wants_grid)?;
        if !(wants_grid && table.axes.len() == 2) {
            ends::join_rows(&mut table);
        }
        if table.axes.iter().any(|axis| axis.values.len() > 1) && !table.estimates.is_empty() {
            tables.push(table);
        }
    }
    let is_related = |table: &Table, other: &Table| {
        table.axes.iter().any(|axis| other.axes.iter().any(|it| it.is_same(axis)))
    };
    let uncertain: Vec<&Table> = tables.iter().filter(|table| table.is_uncertain()).collect();
    let belongs = |table: &Table| {
        table.kind.is_some()
            || uncertain.is_empty()
            || table.is_uncertain()
            || uncertain.iter().any(|other| is_related(table, other))
    };
    let keep: Vec<bool> = tables.iter().map(belongs).collect();
    Ok(tables.into_iter().zip(keep).filter_map(|(table, keep)| keep.then_some(table)).collect())
}
