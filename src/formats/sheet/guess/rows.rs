//! Which rows of a block are data: not totals, capacities, or figures set off below it.

use super::super::cells::{Field, Row, at};
use super::super::orders::{Order, Role};
use super::columns::Profile;
use super::doubt::{Doubt, answer};
use super::marks::on_sheet;
use super::table::Sketcher;
use super::totals::{Line, Verdict, verdicts};
use super::words;
use crate::formats::error::quoted;

fn name(row: Row) -> String {
    Vec::from_iter(row.iter().filter(|it| it.is_text()).take(2).map(|it| it.text)).join(" ")
}

impl<'a> Sketcher<'a> {
    /// The rows that the owner has not set aside, without those that sum others up.
    pub fn rows_without_totals(&mut self, numbers: &[&Profile]) -> Vec<Row<'a>> {
        let said = &self.marked.rows;
        let mut rows = self.marked.block.body.clone();
        rows.retain(|row| said.get(&row[0].row()).is_none_or(|it| *it == Role::Keep));
        let line = |&row: &Row<'a>| {
            let mut texts = row.iter().filter(|it| it.is_wordy()).take(2);
            // Text after the numbers is a note, unless there is no other.
            let is_before =
                |it: &&Field| numbers.first().is_none_or(|first| it.column() < first.number());
            let label = texts
                .clone()
                .filter(is_before)
                .find(|it| words::mentions_total(it.text))
                .or(texts.next())
                .or(row.first().filter(is_before));
            Line::new(
                label.map_or("", |it| it.text).to_owned(),
                numbers.iter().map(|it| at(row, it.number())),
            )
        };
        let mut verdicts = verdicts(&Vec::from_iter(rows.iter().map(line))).into_iter();
        rows.retain(|row| match verdicts.next().filter(|_| !said.contains_key(&row[0].row())) {
            Some(Verdict::Doubtful) => self.doubt_row(row, "Does", "sum up the others?", false),
            verdict => verdict != Some(Verdict::Total),
        });
        rows
    }

    /// Takes out lone figures that are set off below the table, such as a budget.
    pub fn drop_footers(&mut self, rows: &mut Vec<Row<'a>>, numbers: &[&Profile]) {
        let body = &self.marked.block.body;
        let entries = |row: Row<'a>| numbers.iter().filter_map(move |it| at(row, it.number()));
        let size = |row: Row<'a>| {
            entries(row)
                .take(2)
                .map(|it| 1 + usize::from(it.amount().is_some_and(|it| it.is_range)))
                .sum::<usize>()
        };
        let last_full =
            rows.iter().rposition(|row| size(row) > 1).map_or(0, |it| rows[it][0].row());
        let gaps = || {
            body.windows(2)
                .filter(|it| it[1][0].row() > it[0][0].row() + 1)
                .map(|it| it[1][0].row())
        };
        let Some(start) = gaps().find(|&row| row > last_full) else { return };
        let is_after_total = body
            .iter()
            .rfind(|it| it[0].row() < start)
            .is_some_and(|it| words::mentions_total(&name(it)));
        let is_sure = is_after_total || last_full > 0 && numbers.len() > 1 && !self.wants_grid;
        rows.retain(|row| {
            match row[0].row() < start || self.marked.rows.contains_key(&row[0].row()) {
                true => true,
                false if is_sure || size(row) == 0 => false,
                false
                    if gaps().nth(1).is_none() && last_full > 0
                        || words::is_capacity(&name(row)) =>
                {
                    self.doubt_row(row, "Is", "a figure beside the table?", false)
                }
                false => true,
            }
        });
    }

    /// Asks about a row of a grid that looks like the places of each column.
    pub fn doubt_capacities(&mut self, rows: &mut Vec<Row<'a>>, numbers: &[&Profile]) {
        let figures =
            |row: Row<'a>| numbers.iter().filter_map(move |it| at(row, it.number())?.figure());
        let exact = rows.iter().filter(|row| figures(row).all(|it| !it.is_range)).count();
        let (last, count) = (rows.last().map(|it| it[0].row()), rows.len());
        rows.retain(|row| {
            let is_whole = || {
                figures(row).count() > 1
                    && figures(row).all(|it| !it.is_range && it.cell.low().places() == 0)
            };
            let is_unlike = exact == 1 && count > 3 && Some(row[0].row()) == last;
            let is_odd = (is_unlike || words::is_capacity(&name(row))) && is_whole();
            !is_odd
                || self.marked.rows.contains_key(&row[0].row())
                || self.doubt_row(row, "Is", "data like the others?", true)
        });
    }

    /// Asks about a row, which is left out meanwhile: so this returns `false`.
    fn doubt_row(&mut self, row: Row, verb: &str, rest: &str, may_limit: bool) -> bool {
        let (own, number) = (name(row), u64::from(row[0].row()) + 1);
        let line = |role| [Order::Line(on_sheet(self.book, row[0].place.sheet, number), role)];
        let subject = if own.is_empty() {
            format!("row {number}")
        } else {
            format!("the row {}", quoted(&own))
        };
        let answers = may_limit
            .then(|| answer("It says how often each column may be taken", line(Role::Capacity)));
        let answers = answers.into_iter().chain([
            answer("Leave it out", line(Role::Skip)),
            answer("It is data", line(Role::Keep)),
        ]);
        self.doubts.push(Doubt::open(format!("{verb} {subject} {rest}"), answers));
        false
    }
}
