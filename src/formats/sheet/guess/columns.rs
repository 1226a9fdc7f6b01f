//! What each column of a block holds, and which columns name its rows.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::super::cells::unit::{CLOCK, Unit};
use super::super::cells::{Content, Field, Row, at};
use super::super::reading::Column;
use super::blocks::Block;
use super::direction;
use super::words::{self, Part};
use crate::formats::positions::{fold, tidy};

/// Nobody lays out more columns of names, and each try reads every row.
pub(super) const MOST_NAMES: usize = 4;

/// A column, and what it holds.
#[derive(Debug, Clone, Default)]
pub(super) struct Profile {
    pub column: Column,
    pub part: Option<Part>,
    pub figures: usize,
    pub ranges: usize,
    pub texts: usize,
    pub dates: usize,
    /// Errors, dashes, question marks and such words as “Free”.
    stand_ins: usize,
    /// The least and the greatest size of its finite numbers, and the unit of the first.
    pub extent: Option<(f64, f64, Unit)>,
    is_leftmost: bool,
}

impl Profile {
    pub fn number(&self) -> u32 {
        self.column.number
    }

    pub fn is_numeric(&self) -> bool {
        match self.figures {
            0 if self.part == Some(Part::Dates) && self.dates > 0 => false,
            0 => self.texts == 0 && !self.is_leftmost,
            _ if self.is_leftmost && self.texts > 0 => false,
            _ => {
                self.part.is_some_and(Part::is_end)
                    || self.figures + self.stand_ins + self.dates >= self.texts
            }
        }
    }

    /// Whether its numbers are probably no amounts: an ID, a note, a date or a time of day.
    pub fn is_aside(&self) -> bool {
        let is_clock = self.extent.as_ref().is_some_and(|it| &*it.2.name == CLOCK);
        words::is_aside(&self.column.heading)
            || self.figures == 0
            || is_clock
                && !self.part.is_some_and(Part::is_end)
                && !direction::is_mentioned(&self.column.heading)
    }

    fn count(&mut self, field: &Field) {
        match (field.figure(), &field.content) {
            (Some(amount), _) => {
                self.figures += 1;
                self.ranges += usize::from(amount.is_range);
                for size in [amount.cell.low(), amount.cell.high()]
                    .map(|it| it.to_f64().abs())
                    .into_iter()
                    .filter(|it| it.is_finite())
                {
                    let extent =
                        self.extent.get_or_insert_with(|| (size, size, amount.unit.clone()));
                    (extent.0, extent.1) = (extent.0.min(size), extent.1.max(size));
                }
                if field.text.starts_with('±') || field.text.starts_with("+/-") {
                    self.part = Some(Part::Margin);
                }
            }
            (_, Content::Text) => self.texts += 1,
            (_, Content::Date) => self.dates += 1,
            _ => self.stand_ins += 1,
        }
    }
}

/// The columns in which some rows have anything. Their headings stand `shift` columns to the left.
pub(super) fn profiles(block: &Block, rows: &[Row], shift: u32) -> Vec<Profile> {
    let mut columns: BTreeMap<u32, Profile> = BTreeMap::new();
    for field in rows.iter().copied().flatten() {
        let number = field.column();
        let profile = columns.entry(number).or_insert_with(|| {
            let heading =
                number.checked_sub(shift).map(|it| heading(&block.header, it)).unwrap_or_default();
            Profile {
                part: words::part(&heading),
                column: Column { number, heading, address: String::new() },
                ..Profile::default()
            }
        });
        profile.count(field);
    }
    columns.values_mut().take(1).for_each(|it| it.is_leftmost = true);
    columns.into_values().collect()
}

fn heading(header: &[Row], column: u32) -> String {
    let own = |row: Row| at(row, column).map(|field| field.text.to_owned());
    let heading = match *header {
        [only] => own(only),
        // In delimited text, a merged cell has its text in its first column.
        [upper, lower] => match (upper.iter().rfind(|it| it.column() <= column), own(lower)) {
            (Some(above), Some(below)) if above.text != below => {
                Some(format!("{} {below}", above.text))
            }
            (_, below) => below.or_else(|| own(upper)),
        },
        _ => None,
    };
    tidy(&heading.unwrap_or_default())
}

/// The columns of numbers: those after the first names, and those before them that a heading claims.
pub(super) fn numbers<'a>(columns: &[&'a Profile], has_header: bool) -> Vec<&'a Profile> {
    let is_claimed = |it: &Profile| {
        it.ranges > 0 && !it.column.heading.is_empty() && !it.is_leftmost
            || it.part.is_some_and(|it| it.is_end() || it == Part::Margin)
            || direction::is_about_numbers(&it.column.heading)
    };
    let text = columns
        .iter()
        .position(|it| !it.is_numeric() && it.texts > 0 && it.part != Some(Part::Notes));
    let numeric =
        |from: usize| columns.iter().skip(from).position(|it| it.is_numeric()).map(|it| it + from);
    let is_label = |it: &&Profile| {
        has_header
            && text.is_none()
            && !is_claimed(it)
            && (it.ranges == 0 || it.column.heading.is_empty())
    };
    let first = text
        .and_then(numeric)
        .or_else(|| numeric(1).filter(|_| columns.first().is_some_and(is_label)))
        .unwrap_or(0);
    let counted = columns
        .iter()
        .enumerate()
        .filter(|(at, it)| it.is_numeric() && (*at >= first || text.is_some() && is_claimed(it)));
    counted.map(|it| *it.1).collect()
}

/// The fewest columns that tell the rows apart, and at least `least` if there are so many,
/// preferring text on the left of the numbers.
pub(super) fn names<'a>(
    columns: &[&'a Profile],
    numbers: &[&'a Profile],
    rows: &[Row],
    least: usize,
) -> Vec<&'a Profile> {
    let first = numbers.first().map_or(u32::MAX, |it| it.number());
    let is_number =
        |it: &&Profile| numbers.binary_search_by_key(&it.number(), |it| it.number()).is_ok();
    let (left, right): (Vec<&Profile>, Vec<&Profile>) =
        columns.iter().filter(|it| !is_number(it)).partition(|it| it.number() < first);
    let is_named = |it: &&Profile| !matches!(it.part, Some(Part::Notes | Part::Dates));
    let named = |side: &[&'a Profile]| Vec::from_iter(side.iter().copied().filter(is_named));
    // In “Worker, Day, Cost” the day is a name, though it is a number.
    let spare = numbers.first().filter(|it| {
        numbers.len() > 1
            && it.ranges == 0
            && !it.part.is_some_and(Part::is_of_range)
            && !left.is_empty()
    });
    let tries = [
        named(&left).into_iter().filter(|it| !it.is_numeric()).collect(),
        named(&left),
        if named(&left).is_empty() { named(&right) } else { vec![] },
        left.clone(),
        named(&left).into_iter().chain(spare.copied()).collect(),
    ];
    let fewest = |columns: &Vec<&'a Profile>| {
        let count = (least.min(columns.len()).max(1)..=columns.len().min(MOST_NAMES))
            .find(|&it| tell_apart(&columns[..it], rows))?;
        let with = |last: &&'a Profile| [&columns[..count - 1], &[*last]].concat();
        // Of those that would do as the last, a note has the most different texts.
        let lasts = columns[count - 1..].iter().take(if count > 1 { MOST_NAMES } else { 1 });
        lasts
            .map(with)
            .filter(|it| tell_apart(it, rows))
            .min_by_key(|it| distinct(it[count - 1], rows))
    };
    // Numbers make a name only in a long table, and not in a list that repeats a name by mistake.
    let is_fair = |own: &Vec<&Profile>| {
        !own.iter().any(is_number) || own.iter().all(|it| !tell_apart(&[it], rows))
    };
    let fallback =
        || tries.iter().find(|it| !it.is_empty()).into_iter().flatten().take(2).copied().collect();
    tries.iter().filter_map(fewest).find(is_fair).unwrap_or_else(fallback)
}

pub(super) fn distinct(column: &Profile, rows: &[Row]) -> usize {
    FxHashSet::from_iter(rows.iter().filter_map(|row| Some(fold(at(row, column.number())?.text))))
        .len()
}

/// Whether no two rows have the same names. A missing name repeats the one above.
fn tell_apart(columns: &[&Profile], rows: &[Row]) -> bool {
    let (mut seen, mut key) = (FxHashSet::default(), vec![String::new(); columns.len()]);
    rows.iter().filter(|row| row.len() > 1).all(|row| {
        let fields = columns.iter().map(|column| at(row, column.number()));
        let is_unlabelled = fields.clone().all(|field| field.is_none());
        for (label, field) in key.iter_mut().zip(fields) {
            *label = field.map_or_else(|| std::mem::take(label), |field| fold(field.text));
        }
        is_unlabelled && row.iter().all(Field::is_numeric) || seen.insert(key.clone())
    })
}
