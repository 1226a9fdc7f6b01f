//! A block as a table: axes with named values, and an estimate for some of their combinations.

use std::collections::BTreeMap;

use super::Kind;
use super::axis::Axis;
use super::blocks::Block;
use super::columns::{Column, Layout, Measure};
use super::estimate::{Estimate, Estimator};
use super::field::{Field, Place, Result, Row, at};
use super::totals::{drop_footers, drop_totals, filled};
use super::words::{self, Part};
use crate::formats::error::{listed, quoted};
use crate::model::{Cell, Semiring};

pub(super) struct Table<'a> {
    pub outline: Outline<'a>,
    /// The block that has the other ends, if they are in a block of their own.
    pub twin: Option<Outline<'a>>,
    /// One for each label column, and one more if there are several measures.
    pub axes: Vec<Axis>,
    /// By the position of a value on each axis.
    pub estimates: BTreeMap<Vec<usize>, Estimate>,
    /// What its words say that the numbers are.
    pub kind: Option<Kind>,
    pub lone_ends: Vec<Place>,
    /// The names of the rows or tables that have the ends, if columns do not.
    pub ends: Option<[String; 2]>,
    /// The name of the likely values, which are not used.
    pub likely: Option<String>,
}

/// The cells that a table comes from.
pub(super) struct Outline<'a> {
    /// The block's title or the sheet's name; possibly empty.
    pub title: &'a str,
    pub header: Vec<Row<'a>>,
    /// Only those that were used.
    pub rows: Vec<Row<'a>>,
    pub layout: Layout,
}

impl<'a> Outline<'a> {
    /// The fields that gave estimates.
    pub fn numbers(&self) -> impl Iterator<Item = &'a Field<'a>> {
        let columns = self.layout.measures.iter().flat_map(Measure::columns);
        columns.flat_map(|column| self.rows.iter().filter_map(|row| at(row, column.number)))
    }
}

impl<'a> Table<'a> {
    pub fn read(mut block: Block<'a>, sheet_name: &'a str, wants_grid: bool) -> Result<Table<'a>> {
        drop_totals(&mut block.body);
        let layout = Layout::of(&block, wants_grid);
        drop_footers(&mut block.body, &layout);
        let title = if block.title.is_empty() { sheet_name } else { block.title };
        let likely = layout.unused.iter().find(|column| column.part == Some(Part::Likely));
        let mut table = Table {
            likely: likely.map(|column| column.heading.clone()),
            ends: None,
            axes: axes(&layout, &block.body)?,
            outline: Outline { title, header: block.header, rows: Vec::new(), layout },
            twin: None,
            estimates: BTreeMap::new(),
            kind: None,
            lone_ends: Vec::new(),
        };
        let (mut estimator, mut key) = (Estimator::default(), Vec::new());
        for row in block.body {
            table.add_row(row, &mut key, &mut estimator)?;
        }
        let by_order =
            estimator.best_is_larger.map(|it| if it { Kind::Gains } else { Kind::Costs });
        let by_words = table.kind_by_words(sheet_name);
        let agrees =
            |kind: &Kind| by_order.is_none_or(|it| (it == Kind::Costs) == (*kind == Kind::Costs));
        table.kind = by_words.filter(agrees).or(by_order);
        table.lone_ends = estimator.lone_ends;
        Ok(table)
    }

    /// `key` has the labels of the row above, which serve where this one's are merged with them.
    fn add_row(
        &mut self,
        row: Row<'a>,
        key: &mut Vec<usize>,
        estimator: &mut Estimator<'a>,
    ) -> Result<()> {
        let Layout { labels, measures, .. } = &self.outline.layout;
        let label_count = labels.len().max(1);
        if filled(row, measures) == 0 {
            // The label of a group of rows may have a row to itself.
            if let (Some(group), 2) =
                (labels.first().and_then(|it| at(row, it.number)), label_count)
                && row.len() == 1
            {
                *key = vec![self.axes[0].add(group.text)];
            }
            return Ok(());
        }
        if labels.is_empty() {
            *key = vec![self.axes[0].add(&format!("Row {}", u64::from(row[0].row()) + 1))];
        }
        for (position, (column, axis)) in labels.iter().zip(&mut self.axes).enumerate() {
            match at(row, column.number) {
                Some(label) if position < key.len() => key[position] = axis.add(label.text),
                Some(label) => key.push(axis.add(label.text)),
                None if position < key.len() && position + 1 < label_count => {}
                None => {
                    let cause = format!("this row has no name under {}", quoted(&column.name()));
                    return Err(row[0].place.fault(cause));
                }
            }
        }
        for (position, measure) in measures.iter().enumerate() {
            let Some(estimate) = estimator.read(measure, row)? else { continue };
            let key = key.iter().copied().chain((measures.len() > 1).then_some(position)).collect();
            if let Some(earlier) = self.estimates.insert(key, estimate) {
                let names: Vec<&str> =
                    labels.iter().flat_map(|it| Some(at(row, it.number)?.text)).collect();
                let (names, number) =
                    (quoted(&listed(&names)), u64::from(earlier.place.address.row) + 1);
                return Err(row[0]
                    .place
                    .fault(format!("{names} is also in row {number}; list it once")));
            }
        }
        self.outline.rows.push(row);
        Ok(())
    }

    fn kind_by_words(&self, sheet_name: &str) -> Option<Kind> {
        let Layout { labels, measures, .. } = &self.outline.layout;
        let of = |columns: &[&Column]| columns.iter().find_map(|it| words::kind(&it.heading));
        // A grid's headings are names, but its corner may say what the numbers are.
        let own = match (&measures[..], labels.first()) {
            ([only], _) => of(&only.columns()),
            (_, Some(corner)) if words::is_about_numbers(&corner.heading) => of(&[corner]),
            _ => None,
        };
        let kind =
            own.or_else(|| words::kind(self.outline.title)).or_else(|| words::kind(sheet_name))?;
        Some(if kind != Kind::Costs && !self.is_within_1() { Kind::Gains } else { kind })
    }

    fn cells(&self) -> impl Iterator<Item = &Cell> {
        self.estimates.values().flat_map(|estimate| &estimate.cell)
    }

    pub fn is_within_1(&self) -> bool {
        self.cells().all(|cell| cell.check(&Semiring::Fuzzy).is_ok())
    }

    pub fn is_uncertain(&self) -> bool {
        self.cells().any(|cell| !cell.is_single())
    }

    /// The combinations that have no estimate.
    pub fn gaps(&self) -> usize {
        let size = self.axes.iter().map(|axis| axis.values.len()).fold(1, usize::saturating_mul);
        size - self.estimates.len()
    }

    pub fn outlines(&self) -> impl Iterator<Item = &Outline<'a>> {
        [&self.outline].into_iter().chain(&self.twin)
    }

    /// Its title, if that names what it is about.
    pub fn name(&self) -> &'a str {
        if self.twin.is_some() { "" } else { words::name(self.outline.title) }
    }

    /// Its first cell.
    pub fn corner(&self) -> Place {
        self.outline.header.first().unwrap_or(&self.outline.rows[0])[0].place
    }

    /// What to call the variable of an axis that has no name of its own.
    pub fn stand_in(&self, axis: usize) -> &str {
        match (self.axes.len(), axis, self.name()) {
            (1, _, "") => "Option",
            (1, _, title) => title,
            (_, 0, _) => "Row",
            _ => "Column",
        }
    }
}

/// The axes, of which only that of the measures has its values yet.
fn axes(layout: &Layout, rows: &[Row]) -> Result<Vec<Axis>> {
    let mut axes: Vec<Axis> = layout.labels.iter().map(|it| Axis::named(&it.heading)).collect();
    axes.resize_with(axes.len().max(1), Axis::default);
    if layout.measures.len() < 2 {
        return Ok(axes);
    }
    let mut across = Axis::default();
    if let [corner] = &mut axes[..] {
        if let Some((down, name)) = corner.name.clone().split_once(['\\', '/']) {
            (*corner, across) = (Axis::named(down), Axis::named(name));
        } else if words::is_about_numbers(&corner.name) {
            *corner = Axis::default();
        }
    }
    for (position, measure) in layout.measures.iter().enumerate() {
        let column = measure.columns()[0];
        let name = match measure {
            Measure::Ends(..) => words::subject(&column.name()),
            _ => column.name(),
        };
        if across.add(&name) != position {
            let first: Option<&Field> = rows.iter().find_map(|row| at(row, column.number));
            let cause = format!("two columns are headed {}; give each its own name", quoted(&name));
            return Err(first.unwrap_or(&rows[0][0]).place.fault(cause));
        }
    }
    axes.push(across);
    Ok(axes)
}
