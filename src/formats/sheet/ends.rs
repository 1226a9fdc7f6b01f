//! Ranges whose ends are not side by side: in rows named “Low” and “High”, or in two such tables.

use std::collections::BTreeMap;

use super::Kind;
use super::estimate::Estimate;
use super::table::Table;
use super::words::{self, Part};
use crate::formats::positions::fold;
use crate::model::Cell;

/// Where the two ends are among some names, and the likely value if there is one.
struct Ends {
    first: usize,
    second: usize,
    likely: Option<usize>,
    /// Whether they are the best and the worst, rather than low and high.
    are_merits: bool,
}

impl Ends {
    fn among<'a>(names: impl Iterator<Item = &'a str>) -> Option<Ends> {
        let parts: Vec<Option<Part>> = names.map(words::part).collect();
        let find = |part| parts.iter().position(|it| *it == Some(part));
        Part::ENDS[..2].iter().find_map(|&(first, second)| {
            let (likely, are_merits) = (find(Part::Likely), first == Part::Best);
            Some(Ends { first: find(first)?, second: find(second)?, likely, are_merits })
        })
    }

    /// Gives `table` the ranges from its estimates to `seconds`.
    fn join(&self, table: &mut Table, seconds: BTreeMap<Vec<usize>, Estimate>) {
        for (key, second) in seconds {
            let first = table.estimates.entry(key).or_insert_with(|| second.clone());
            let ends = first.cell.take().zip(second.cell);
            if let Some((best, worst)) = ends.as_ref().filter(|(a, b)| self.are_merits && a != b) {
                let is_gain = best.low() > worst.low();
                table.kind.get_or_insert(if is_gain { Kind::Gains } else { Kind::Costs });
            }
            first.cell = ends.map(|(a, b)| Cell::between(a.low().clone(), b.low().clone()));
        }
    }
}

/// Takes out an axis whose values only name the parts of a range.
pub(super) fn join_rows(table: &mut Table) {
    let found = table.axes.iter().enumerate().find_map(|(position, axis)| {
        let ends = Ends::among(axis.values.iter().map(String::as_str))?;
        (axis.values.len() == 2 + usize::from(ends.likely.is_some())).then_some((position, ends))
    });
    let Some((position, ends)) = found.filter(|_| table.axes.len() > 1 && !table.is_uncertain())
    else {
        return;
    };
    let axis = table.axes.remove(position);
    let mut seconds = BTreeMap::new();
    for (mut key, estimate) in std::mem::take(&mut table.estimates) {
        match key.remove(position) {
            part if part == ends.first => table.estimates.insert(key, estimate),
            part if part == ends.second => seconds.insert(key, estimate),
            _ => None,
        };
    }
    ends.join(table, seconds);
    table.ends = Some([ends.first, ends.second].map(|part| axis.values[part].clone()));
    table.likely = ends.likely.map(|part| axis.values[part].clone());
}

/// Makes one table of two that are alike, and whose titles name the ends.
pub(super) fn join_tables(tables: &mut Vec<Table>) {
    let Some(ends) = Ends::among(tables.iter().map(|table| table.outline.title)) else { return };
    let values = |table: &Table| -> Vec<Vec<String>> {
        table.axes.iter().map(|axis| axis.values.iter().map(|it| fold(it)).collect()).collect()
    };
    let is_alike = |&at: &usize| {
        !tables[at].is_uncertain() && values(&tables[at]) == values(&tables[ends.first])
    };
    if ![ends.first, ends.second].iter().all(is_alike) {
        return;
    }
    let likely = ends.likely.filter(is_alike);
    let mut all: Vec<Option<Table>> = tables.drain(..).map(Some).collect();
    let likely = likely.and_then(|at| all[at].take());
    if let (Some(second), Some(first)) = (all[ends.second].take(), &mut all[ends.first]) {
        ends.join(first, second.estimates);
        first.kind = first.kind.or(second.kind);
        first.ends = Some([first.outline.title, second.outline.title].map(str::to_owned));
        first.likely = likely.map(|table| table.outline.title.to_owned());
        first.twin = Some(second.outline);
    }
    tables.extend(all.into_iter().flatten());
}
