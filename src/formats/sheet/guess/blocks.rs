//! Finds the tables of a sheet, side by side or one below another, with their titles and headers.

use std::collections::BTreeSet;

use super::super::cells::{Field, Row, at};
use super::direction;
use super::words;
use crate::model::Value;

/// The rows of one table.
#[derive(Default)]
pub(super) struct Block<'a> {
    /// The text that stands nearest above it.
    pub title: &'a str,
    /// None, one, or two of which the upper spans several columns of the lower.
    pub header: Vec<Row<'a>>,
    pub body: Vec<Row<'a>>,
    /// If the header is in doubt: the row that was taken for it, and the other that could be, from 1.
    pub rival_headers: Option<[u32; 2]>,
}

/// The blocks among the fields of one sheet. `header` is the owner's word on the first header.
pub(super) fn blocks<'a>(fields: &'a [Field<'a>], header: Option<u32>) -> Vec<Block<'a>> {
    let rows: Vec<Row> = fields.chunk_by(|a, b| a.row() == b.row()).collect();
    let starts = band_starts(&rows);
    let band = |field: &Field| starts.partition_point(|&start| start <= field.column());
    let mut bands = vec![Vec::new(); starts.len() + 1];
    for part in rows.iter().flat_map(|row| row.chunk_by(|a, b| band(a) == band(b))) {
        bands[band(&part[0])].push(part);
    }
    let found = Vec::from_iter(bands.iter().flat_map(|rows| stacked(rows, header)));
    // Answers to a form have no numbers.
    let widest = rows.iter().take(5).map(|it| it.len()).max().unwrap_or(0);
    match rows.iter().find(|it| it.len() + 1 >= widest.max(3)).filter(|_| found.is_empty()) {
        Some(first) => stacked(&rows, Some(first[0].row().saturating_add(1))),
        None => found,
    }
}

/// The columns at which a further table starts: after an empty column, with labels and numbers of
/// its own.
fn band_starts(rows: &[Row]) -> Vec<u32> {
    let used: BTreeSet<u32> = rows.iter().flat_map(|row| row.iter().map(Field::column)).collect();
    let after_gap = |column: &u32| column.checked_sub(1).is_none_or(|left| !used.contains(&left));
    let runs: Vec<u32> = used.iter().copied().filter(after_gap).collect();
    let run = |field: &Field| runs.partition_point(|&start| start <= field.column()) - 1;
    let parts = rows.iter().flat_map(|row| row.chunk_by(|a, b| run(a) == run(b)));
    let labelled = parts.filter(|part| part[0].is_wordy() && has_numbers(part));
    let tables: BTreeSet<u32> = labelled.map(|part| runs[run(&part[0])]).collect();
    tables.into_iter().skip(1).collect()
}

fn has_numbers(row: Row) -> bool {
    !is_comment(row) && row[1..].iter().any(|it| !it.is_wordy())
}

/// Whether it is a remark such as `Date:, 2024-03-05`.
fn is_comment(row: Row) -> bool {
    let is_brief = row.len() <= 2 && row.iter().flat_map(Field::amount).all(|it| !it.is_range);
    row[0].text.ends_with(':') && is_brief
        || ["# ", "* "].iter().any(|it| row[0].text.starts_with(it))
}

/// Whether `row` has only such words as “Free” or “n/a” where `model` has its numbers.
fn is_entry(row: Row, model: Row) -> bool {
    let mut own = model[1..]
        .iter()
        .filter(|it| !it.is_wordy())
        .filter_map(|it| at(row, it.column()))
        .peekable();
    row[0].column() == model[0].column() && own.peek().is_some() && own.all(|it| !it.is_text())
}

fn is_apart(above: Row, below: Row) -> bool {
    below[0].row().saturating_sub(above[0].row()) > 1
}

/// The blocks of rows that lie one below another.
fn stacked<'a>(mut rows: &[Row<'a>], header: Option<u32>) -> Vec<Block<'a>> {
    let mut blocks: Vec<Block> = Vec::new();
    if let Some(number) = header {
        let (above, below) = rows.split_at(rows.partition_point(|it| it[0].row() < number));
        let (above, header) = above.split_at(above.partition_point(|it| it[0].row() + 1 < number));
        blocks.push(Block { title: title(above), header: header.to_vec(), ..Block::default() });
        rows = below;
    }
    // Where the rows without numbers begin that come before the present one.
    let mut first_wordy = 0;
    for (position, &row) in rows.iter().enumerate().filter(|(_, row)| has_numbers(row)) {
        let (wordy, below) = (&rows[first_wordy..position], &rows[position + 1..]);
        first_wordy = position + 1;
        match blocks.last_mut() {
            Some(block) if !block.ends_before(wordy, row, below) => {
                block.body.extend(wordy.iter().filter(|row| !is_comment(row)));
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

fn title<'a>(above: &[Row<'a>]) -> &'a str {
    above.iter().rfind(|row| !is_comment(row)).map_or("", |row| row[0].text)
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
        let entries = above.iter().rev().take_while(|row| is_entry(row, first)).count();
        let (above, entries) = above.split_at(above.len() - entries);
        let (mut body, mut rival_headers) = ([entries, &[first]].concat(), None);
        let number = |row: Row| row[0].row().saturating_add(1);
        let (above, header) = match above {
            [above @ .., upper, lower] if heads(lower, first) && spans(upper, lower) => {
                (above, vec![*upper, *lower])
            }
            [above @ .., header, units] if heads(header, first) && is_units(header, units) => {
                (above, vec![*header, *units])
            }
            // The lower could be a first option whose number is spelt in some way of its own.
            [above @ .., upper, lower]
                if heads(lower, first)
                    && tells(upper)
                    && !tells(lower)
                    && is_twin(upper, lower) =>
            {
                rival_headers = Some([number(upper), number(lower)]);
                body.insert(0, lower);
                (above, vec![*upper])
            }
            [above @ .., header] if heads(header, first) => (above, vec![*header]),
            _ if !entries.is_empty() => (above, vec![]),
            _ => match numbered_header(first, below) {
                Some(is_sure) => {
                    rival_headers = (!is_sure).then_some([number(first), 0]);
                    (above, std::mem::take(&mut body))
                }
                None => (above, vec![]),
            },
        };
        Block { title: title(above), header, body, rival_headers }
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
            let follows =
                self.body.last().or(self.header.last()).is_some_and(|last| !is_apart(last, row));
            let is_entry = self.body.last().is_some_and(|last| is_entry(row, last));
            let is_note =
                is_comment(row) || words::is_aside(row[0].text) && row.len() == 2 && !is_entry;
            let is_form = next.is_none() && !self.body.first().is_some_and(|it| has_numbers(it));
            if !is_form
                && (!follows
                    || is_note
                    || row.len() == 1
                    || next.is_some_and(|next| heads(row, next)))
            {
                return;
            }
            self.body.push(row);
        }
    }
}

/// Whether `header` has text above most of the numbers of `row`.
fn heads(header: Row, row: Row) -> bool {
    let numbers = || row[1..].iter().filter(|field| !field.is_wordy());
    let headed = numbers().filter(|field| at(header, field.column()).is_some()).count();
    // A merged heading, as “Cost” over both ends, has its text in the first of its columns.
    let is_close = header[0].column() == row[0].column() && !is_apart(header, row);
    headed > 0
        && headed * 2 + usize::from(is_close) > numbers().count()
        && (header[0].column() > row[0].column()
            || header.iter().rev().take(headed).any(Field::is_text))
}

/// Whether a row has words that headings of numbers have.
fn tells(row: Row) -> bool {
    row[1..].iter().any(|it| words::part(it.text).is_some() || direction::is_mentioned(it.text))
}

fn is_twin(upper: Row, lower: Row) -> bool {
    !is_apart(upper, lower) && upper.iter().map(Field::column).eq(lower.iter().map(Field::column))
}

/// Whether `lower` only names the ends of what `upper` names.
fn spans(upper: Row, lower: Row) -> bool {
    let parts = || lower.iter().filter_map(|field| words::part(field.text));
    let is_repeated = parts().count() >= 4
        && parts().next().is_some_and(|first| parts().skip(1).any(|it| it == first));
    let is_merged = upper[0].text == lower[0].text;
    let has_corner = (is_merged || upper[0].column() < lower[0].column())
        && parts().count() + usize::from(is_merged) >= lower.len();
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

/// Whether a first row of numbers names columns, as years or shifts do, and whether surely so.
fn numbered_header(row: Row, below: &[Row]) -> Option<bool> {
    let next = *below.first().filter(|next| has_numbers(next))?;
    let is_range = |field: &Field| field.amount().is_some_and(|amount| amount.is_range);
    let is_unlike_below =
        |field: &Field| match (field.amount(), at(next, field.column()).and_then(Field::amount)) {
            (Some(own), Some(under)) => {
                !own.unit.name.is_empty()
                    && under.unit.name.is_empty()
                    && !field.text.ends_with('%')
            }
            (None, Some(_)) => field.is_text() || !field.is_wordy() && row[0].is_wordy(),
            (_, None) => false,
        };
    let numbers: Vec<&Value> =
        row[1..].iter().flat_map(|it| Some(it.amount()?.cell.low())).collect();
    let counts_up = numbers.windows(2).all(|pair| pair[0].plus(&Value::ONE) == *pair[1]);
    let is_year = |number: &Value| (Value::integer(1900)..Value::integer(2100)).contains(number);
    let is_plain = row[0].is_wordy() && !row.iter().any(is_range);
    let is_series = is_plain
        && counts_up
        && numbers.len() + usize::from(numbers.first().is_some_and(|it| is_year(it))) > 2;
    let under = || below.iter().flat_map(|it| &it[1..]).flat_map(Field::amount).take(1000);
    let is_alone =
        || under().all(|it| !(numbers[0]..=numbers[numbers.len() - 1]).contains(&it.cell.low()));
    let has_only_ranges_below =
        is_plain && next.len() > 2 && below.iter().take(3).all(|it| it[1..].iter().all(is_range));
    let is_sure = has_empty_corner(row, below)
        || row[1..].iter().all(|field| is_unlike_below(field) || field.amount().is_some())
            && row[1..].iter().any(is_unlike_below)
        || is_series
            && (is_year(numbers[0])
                || has_only_ranges_below
                || *numbers[0] == Value::ONE && is_alone());
    (is_sure || is_series || has_only_ranges_below).then_some(is_sure)
}
