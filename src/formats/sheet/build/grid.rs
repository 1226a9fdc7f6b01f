//! A table as axes with named values, and estimates for some of their combinations.

use super::super::cells::{Cells, Content, Result, Row, at};
use super::super::orders::Role;
use super::super::reading::{Measure, Table};
use super::Notes;
use super::axis::Axis;
use super::estimate::{Estimate, Estimator, Words};
use crate::formats::error::quoted;
use crate::formats::positions::fold;
use crate::model::Cell;

/// A value on each axis down the rows. Nobody lays out more than four.
pub(super) type Key = [u32; 4];

/// The names of a table, without its numbers.
pub(in super::super) struct Frame<'a> {
    pub table: &'a Table,
    pub axes: Vec<Axis>,
    pub(super) lines: Vec<(Key, Row<'a>)>,
}

/// An estimate with its key, and its value on the axis across if there is one.
pub(super) type Entry = ((Key, u32), Estimate);

impl<'a> Frame<'a> {
    pub fn of(table: &'a Table, cells: &'a Cells<'a>) -> Result<Frame<'a>> {
        let named = |axis: usize| Axis::named(table.axis_names.get(axis).map_or("", |it| it));
        let mut axes = Vec::from_iter((0..table.dimension()).map(named));
        let (mut lines, mut above) = (vec![], [None; 4]);
        for row in table.data(cells) {
            if table.names.is_empty() && table.axes_down() == 1 {
                above[0] =
                    Some(axes[0].add(&format!("Row {}", u64::from(row[0].row()) + 1)) as u32);
            }
            // The name of a group may stand in its first row only, or in a row to itself.
            let is_group = row.len() == 1 && table.names.len() > 1;
            for (position, columns) in
                table.names.iter().enumerate().take(if is_group { 1 } else { 4 })
            {
                let parts =
                    Vec::from_iter(columns.iter().filter_map(|it| Some(at(row, it.number)?.text)));
                let may_repeat = position + 1 < table.names.len() || table.end_rows.is_some();
                if !parts.is_empty() {
                    above[position] = Some(axes[position].add(&parts.join(" ")) as u32);
                } else if above[position].is_none() || !may_repeat {
                    let cause =
                        format!("this row has no name under {}", quoted(&columns[0].name()));
                    return Err(row[0].place.fault(cause));
                }
            }
            lines.extend((!is_group).then_some((above.map(|it| it.unwrap_or(0)), row)));
        }
        if let Some(across) = axes.get_mut(table.axes_down()) {
            for (position, measure) in table.counted().enumerate() {
                if across.add(&measure.name) != position {
                    let cause = format!(
                        "two columns are headed {}; give each its own name",
                        quoted(&measure.name)
                    );
                    let first = lines.iter().find_map(|it| measure.source.fields(it.1).next());
                    return Err(first.map_or(table.corner, |it| it.place).fault(cause));
                }
            }
            let choices = lines
                .iter()
                .flat_map(|it| table.ranks.iter().filter_map(|rank| at(it.1, rank.number)));
            choices.for_each(|it| _ = across.add(it.text));
        }
        Ok(Frame { table, axes, lines })
    }

    /// The value of an entry on each axis.
    pub(super) fn values(&self, (key, across): &(Key, u32)) -> impl Iterator<Item = usize> {
        let all = key[..self.table.axes_down()].iter().chain([across]);
        all.take(self.axes.len()).map(|&it| it as usize)
    }

    /// The estimates of some measures, each a value across, sorted by their keys.
    pub(super) fn entries(
        &self,
        measures: &[&Measure],
        (cells, words): (&'a Cells<'a>, &Words),
        notes: &mut Notes,
    ) -> Result<Vec<Entry>> {
        let estimator = Estimator::new(measures, self.table, (cells, words), notes)?;
        let mut ends: [Vec<Entry>; 2] = Default::default();
        for &(key, row) in &self.lines {
            let said =
                self.table.end_rows.as_ref().map(|it| (at(row, it.column.number), &it.names[1]));
            let end = said
                .is_some_and(|(own, second)| own.is_some_and(|it| fold(it.text) == fold(second)));
            for (across, measure) in (0..).zip(measures) {
                let estimate = estimator.read(&measure.source, row, notes)?;
                ends[usize::from(end)].extend(estimate.map(|it| ((key, across), it)));
            }
            for column in
                self.table.ranks.iter().filter(|_| measures.iter().all(|it| it.role == Role::Use))
            {
                let Some(choice) = at(row, column.number) else { continue };
                let cell = match words.get(&fold(&column.name())) {
                    Some(Content::Amount(amount)) => Some(amount.cell.clone()),
                    _ => continue,
                };
                let across = self.axes.last().and_then(|it| it.find(choice.text)).unwrap_or(0);
                ends[0].push(((key, across as u32), Estimate { cell, place: choice.place }));
            }
        }
        for entries in &mut ends {
            if !entries.is_sorted_by_key(|it| it.0) {
                entries.sort_by_key(|it| it.0);
            }
            // Whoever names one thing twice has it at the earlier rank.
            entries.dedup_by(|a, b| a.0 == b.0 && a.1.place.address.row == b.1.place.address.row);
            if let Some([earlier, (key, later)]) = entries.windows(2).find(|it| it[0].0 == it[1].0)
            {
                let names = self.values(key).zip(&self.axes).take(self.table.axes_down());
                let names =
                    Vec::from_iter(names.map(|(value, axis)| &*axis.values[value])).join(", ");
                let number = u64::from(earlier.1.place.address.row) + 1;
                return Err(later
                    .place
                    .fault(format!("{} is also in row {number}; list it once", quoted(&names))));
            }
        }
        let [firsts, seconds] = ends;
        Ok(joined(firsts, seconds))
    }

    /// What to call the variable of an axis that has no name of its own.
    pub fn stand_in(&self, axis: usize) -> &str {
        match (self.axes.len(), axis, &*self.table.title) {
            (1, _, "") => "Option",
            (1, _, title) => title,
            (_, 0, _) => "Row",
            _ => "Column",
        }
    }
}

/// The ranges between the estimates that have the same key.
pub(super) fn joined(mut firsts: Vec<Entry>, seconds: Vec<Entry>) -> Vec<Entry> {
    if !seconds.is_empty() {
        firsts.extend(seconds);
        firsts.sort_by_key(|it| it.0);
        firsts.dedup_by(|second, first| {
            if second.0 == first.0 {
                let ends = first.1.cell.take().zip(second.1.cell.take());
                first.1.cell = ends.map(|(a, b)| {
                    Cell::between(a.low().min(b.low()).clone(), a.high().max(b.high()).clone())
                });
            }
            second.0 == first.0
        });
    }
    firsts
}
