//! Finds the tables of a sheet, side by side or one below another, with their titles and headers.

use std::collections::BTreeSet;

use super::field::{Field, Row, at};
use super::words::{self, Part};
use crate::model::Value;

/// The rows of one table.
#[derive(Default)]
pub(super) struct Block<'a> {
    /// The text that stands nearest above it.
    pub title: &'a str,
    /// None, one, or two of which the upper spans several columns of the lower.
    pub header: Vec<Row<'a>>,
    pub body: Vec<Row<'a>>,
}

/// The blocks among the fields of one sheet.
pub(super) fn blocks<'a>(fields: &'a [Field<'a>]) -> Vec<Block<'a>> {
    let rows: Vec<Row> = fields.chunk_by(|a, b| a.row() == b.row()).collect();
    let starts = band_starts(&rows);
    let band = |field: &Field| starts.partition_point(|&start| start <= field.column());
    let mut bands = vec![Vec::new(); starts.len() + 1];
    for part in rows.iter().flat_map(|row| row.chunk_by(|a, b| band(a) == band(b))) {
        bands[band(&part[0])].push(part);
    }
    bands.iter().flat_map(|rows| stacked(rows)).collect()
}

/// The columns at which a further table starts: after an empty column, with labels and numbers of
/// its own.
fn band_starts(rows: &[Row]) -> Vec<u32> {
    let used: BTreeSet<u32> = rows.iter().flat_map(|row| row.iter().map(Field::column)).collect();
    let after_gap = |column: &u32| column.checked_sub(1).is_none_or(|left| !used.contains(&left));
    let runs: Vec<u32> = used.iter().copied().filter(after_gap).collect();
    let run = |field: &Field| runs.partition_point(|&start| start <= field.column()) - 1;
    let parts = rows.iter().flat_map(|row| row.chunk_by(|a, b| run(a) == run(b)));
    let labelled = parts.filter(|part| part[0].is_text() && has_numbers(part));
    let tables: BTreeSet<u32> = labelled.map(|part| runs[run(&part[0])]).collect();
    tables.into_iter().skip(1).collect()
}

fn has_numbers(row: Row) -> bool {
    !words::starts_comment(row[0].text) && row[1..].iter().any(Field::is_numeric)
}

fn is_apart(above: Row, below: Row) -> bool {
    below[0].row().saturating_sub(above[0].row()) > 1
}

/// The blocks of rows that lie one below another.
fn stacked<'a>(rows: &[Row<'a>]) -> Vec<Block<'a>> {
    let mut blocks: Vec<Block> = Vec::new();
    // Where the rows without numbers begin that come before the present one.
    let mut first_wordy = 0;
    for (position, &row) in rows.iter().enumerate().filter(|(_, row)| has_numbers(row)) {
        let (wordy, below) = (&rows[first_wordy..position], &rows[position + 1..]);
        first_wordy = position + 1;
        match blocks.last_mut() {
            Some(block) if !block.ends_before(wordy, row, below) => {
                block.body.extend(wordy.iter().filter(|row| !words::starts_comment(row[0].text)));
                block.body.push(row);
            }
            _ => {
                blocks.last_mut().into_iter().for_each(|block| block.add_tail(wordy, Some(row)));
                blocks.push(Block::start(wordy, row, below));
            }
        }
    }
    blocks.last_mut().into_iter().for_each(|block| block.add_tail(&rows[first_wordy..], None));
    blocks
}

impl<'a> Block<'a> {
    /// Whether every row has a range, or two numbers.
    pub fn has_ranges(&self) -> bool {
        let has_range = |row: &Row| {
            let mut amounts = row[1..].iter().filter_map(Field::amount);
            amounts.next().is_some_and(|first| first.is_range || amounts.next().is_some())
        };
        self.body.iter().all(has_range)
    }

    /// The block whose first row with numbers is `first`.
    fn start(above: &[Row<'a>], first: Row<'a>, below: &[Row<'a>]) -> Block<'a> {
        let title = |rows: &[Row<'a>]| {
            let mut texts = rows.iter().rev().map(|row| row[0].text);
            texts.find(|text| !words::starts_comment(text)).unwrap_or_default()
        };
        let (above, header) = match above {
            [above @ .., upper, lower] if heads(lower, first) && spans(upper, lower) => {
                (above, vec![*upper, *lower])
            }
            [above @ .., header, units] if heads(header, first) && is_units(header, units) => {
                (above, vec![*header, *units])
            }
            [above @ .., header] if heads(header, first) => (above, vec![*header]),
            _ if is_numbered_header(first, below) => {
                return Block { title: title(above), header: vec![first], body: Vec::new() };
            }
            _ => (above, Vec::new()),
        };
        Block { title: title(above), header, body: vec![first] }
    }

    /// Whether `wordy` and `row` start another table, rather than being rows with mistakes.
    fn ends_before(&self, wordy: &[Row], row: Row, below: &[Row]) -> bool {
        let Some(&last) = self.body.last() else { return false };
        let is_set_off = is_apart(last, wordy.first().unwrap_or(&row));
        match wordy.last() {
            Some(header) if heads(header, row) => {
                let names_parts = header[1..].iter().any(|it| words::part(it.text).is_some());
                is_set_off || names_parts || wordy.len() > 1 || self.header.is_empty()
            }
            Some(&title) if title.len() == 1 && is_set_off && !is_apart(title, row) => true,
            _ => is_set_off && has_empty_corner(row, below),
        }
    }

    /// Takes the rows that follow on at once and have more than a label, so that a mistake in the
    /// last of them is reported like any other.
    fn add_tail(&mut self, wordy: &[Row<'a>], next: Option<Row>) {
        for &row in wordy {
            let follows = self.body.last().is_some_and(|last| !is_apart(last, row));
            let is_note =
                words::starts_comment(row[0].text) || words::part(row[0].text) == Some(Part::Notes);
            if !follows || is_note || row.len() == 1 || next.is_some_and(|next| heads(row, next)) {
                return;
            }
            self.body.push(row);
        }
    }
}

/// Whether `header` has text above most of the numbers of `row`.
fn heads(header: Row, row: Row) -> bool {
    let numbers = || row[1..].iter().filter(|field| field.is_numeric());
    let headed = numbers().filter(|field| at(header, field.column()).is_some()).count();
    // A merged heading, as “Cost” over both ends, has its text in the first of its columns.
    let is_close = header[0].column() == row[0].column() && !is_apart(header, row);
    headed > 0
        && headed * 2 + usize::from(is_close) > numbers().count()
        && header.iter().rev().take(headed).any(Field::is_text)
}

/// Whether `lower` only names the ends of what `upper` names.
fn spans(upper: Row, lower: Row) -> bool {
    let parts = || lower.iter().filter_map(|field| words::part(field.text));
    let is_repeated = parts().next().is_some_and(|first| parts().skip(1).any(|it| it == first));
    let has_corner = upper[0].column() < lower[0].column() && parts().count() == lower.len();
    upper.len() > 1 && !is_apart(upper, lower) && (is_repeated || has_corner)
}

/// Whether `units` is a row such as `, €, (days)` under `header`.
fn is_units(header: Row, units: Row) -> bool {
    let is_unit = |unit: &Field| {
        let is_repeated = units.len() > 1 && units.iter().all(|it| it.text == unit.text);
        is_repeated
            || unit.text.starts_with(['(', '['])
            || !unit.text.contains(char::is_alphanumeric)
    };
    header[0].column() < units[0].column() && units.iter().all(is_unit)
}

fn has_empty_corner(row: Row, below: &[Row]) -> bool {
    let is_label = |next: &Row| next[0].column() < row[0].column() && has_numbers(next);
    !row.iter().rev().skip(1).any(Field::is_text) && below.first().is_some_and(is_label)
}

/// Whether a first row of numbers names columns, as years or shifts do.
fn is_numbered_header(row: Row, below: &[Row]) -> bool {
    let Some(&next) = below.first().filter(|next| has_numbers(next)) else { return false };
    let is_range = |field: &Field| field.amount().is_some_and(|amount| amount.is_range);
    let is_unlike_below = |field: &Field| {
        let under = at(next, field.column()).filter(|under| under.amount().is_some());
        under.is_some() && field.amount().is_none() && (field.is_text() || row[0].is_text())
    };
    let numbers: Vec<&Value> =
        row[1..].iter().flat_map(|it| Some(it.amount()?.cell.low())).collect();
    let counts_up = numbers.windows(2).all(|pair| pair[0].plus(&Value::ONE) == *pair[1]);
    let is_year = |number: &Value| (Value::integer(1900)..Value::integer(2100)).contains(number);
    let is_series = match numbers[..] {
        [] | [_] => false,
        [first, _] => counts_up && is_year(first),
        _ => counts_up,
    };
    let has_only_ranges_below = || next[1..].iter().all(is_range) && next.len() > 2;
    has_empty_corner(row, below)
        || row[1..].iter().all(|field| is_unlike_below(field) || field.amount().is_some())
            && row[1..].iter().any(is_unlike_below)
        || row[0].is_text() && !row.iter().any(is_range) && (is_series || has_only_ranges_below())
}
