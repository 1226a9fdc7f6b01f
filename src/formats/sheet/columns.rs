//! Decides which columns of a block are labels, and which hold the numbers of a range.

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::blocks::Block;
use super::content::Content;
use super::field::{Field, Row, at, letters};
use super::words::{self, Part};
use crate::formats::positions::fold;

#[derive(Debug, Clone, Default)]
pub(super) struct Column {
    pub number: u32,
    /// Possibly empty.
    pub heading: String,
    pub part: Option<Part>,
    amounts: usize,
    ranges: usize,
    /// Dates, errors, dashes and question marks.
    stand_ins: usize,
    texts: usize,
}

/// The columns that give one range in each row.
#[derive(Debug, Clone)]
pub(super) enum Measure {
    Whole(Column),
    /// Low and high, or best and worst.
    Ends(Column, Column),
    /// A centre and its margin.
    Around(Column, Column),
}

pub(super) struct Layout {
    pub labels: Vec<Column>,
    pub measures: Vec<Measure>,
    pub unused: Vec<Column>,
    /// Whether two columns were taken for ends only because their numbers are in order.
    pub could_be_grid: bool,
}

impl Column {
    /// Its heading or, without one, its letter.
    pub fn name(&self) -> String {
        match self.heading.as_str() {
            "" => format!("Column {}", letters(self.number)),
            heading => heading.to_owned(),
        }
    }

    fn is_numeric(&self) -> bool {
        let names_end = self.part.is_some_and(Part::is_end);
        match self.part {
            Some(Part::Notes) => false,
            Some(Part::Dates) if self.amounts == 0 => false,
            _ if self.amounts == 0 => self.texts == 0,
            _ => names_end || self.amounts + self.stand_ins >= self.texts,
        }
    }

    fn count(&mut self, field: &Field) {
        match &field.content {
            Content::Amount(amount) => {
                self.amounts += 1;
                self.ranges += usize::from(amount.is_range);
                if field.text.starts_with('±') || field.text.starts_with("+/-") {
                    self.part = Some(Part::Margin);
                }
            }
            Content::Text => self.texts += 1,
            _ => self.stand_ins += 1,
        }
    }
}

impl Measure {
    pub fn columns(&self) -> Vec<&Column> {
        match self {
            Measure::Whole(only) => vec![only],
            Measure::Ends(first, second) | Measure::Around(first, second) => vec![first, second],
        }
    }
}

impl Layout {
    /// `wants_grid` settles what could be either a list or a grid.
    pub fn of(block: &Block, wants_grid: bool) -> Layout {
        let (columns, rows) = (columns(block), &block.body[..]);
        let mut numeric: Vec<&Column> = columns.iter().filter(|it| it.is_numeric()).collect();
        let mut measures = named_measures(&numeric);
        let first_value = match measures.first() {
            Some(measure) => {
                let likely = numeric.iter().filter(|column| column.part == Some(Part::Likely));
                likely.copied().chain(measure.columns()).map(|column| column.number).min()
            }
            None => first_value(&columns, !block.header.is_empty()),
        };
        let first_value = first_value.unwrap_or(u32::MAX);
        numeric.retain(|column| column.number >= first_value);
        // In “Worker, Day, Cost” the day is a label, though it is a number.
        let spare = match numeric[..] {
            [first, _, ..] if measures.is_empty() && first.ranges == 0 => Some(first),
            _ => None,
        };
        let labels = labels(&columns, first_value, spare, rows, wants_grid);
        numeric.retain(|column| labels.iter().all(|label| label.number != column.number));
        let mut could_be_grid = false;
        if measures.is_empty() {
            if numeric.iter().any(|column| column.part != Some(Part::Total)) {
                numeric.retain(|column| column.part != Some(Part::Total));
            }
            let has_corner = labels.iter().all(|label| !label.heading.is_empty());
            let ends =
                ordered_ends(&numeric, rows).filter(|_| has_corner || block.header.is_empty());
            could_be_grid = ends.is_some() && labels.len() == 1;
            measures = match ends.filter(|_| !(wants_grid && could_be_grid)) {
                Some(ends) => vec![ends],
                None => numeric.into_iter().cloned().map(Measure::Whole).collect(),
            };
        }
        let used = labels.iter().chain(measures.iter().flat_map(Measure::columns));
        let used: FxHashSet<u32> = used.map(|column| column.number).collect();
        let unused = columns.iter().filter(|it| !used.contains(&it.number)).cloned().collect();
        Layout { labels, measures, unused, could_be_grid }
    }
}

/// The columns in which the body has anything.
fn columns(block: &Block) -> Vec<Column> {
    let mut columns: BTreeMap<u32, Column> = BTreeMap::new();
    for field in block.body.iter().copied().flatten() {
        let number = field.column();
        let column = columns.entry(number).or_insert_with(|| {
            let heading = heading(&block.header, number);
            Column { number, part: words::part(&heading), heading, ..Column::default() }
        });
        column.count(field);
    }
    columns.into_values().collect()
}

fn heading(header: &[Row], column: u32) -> String {
    let own = |row: Row| at(row, column).map(|field| field.text.to_owned());
    let heading = match *header {
        [only] => own(only),
        // A merged cell has its text in its first column.
        [upper, lower] => match (upper.iter().rfind(|it| it.column() <= column), own(lower)) {
            (Some(above), Some(below)) => Some(format!("{} {below}", above.text)),
            (_, below) => below.or_else(|| own(upper)),
        },
        _ => None,
    };
    heading.unwrap_or_default().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// The ranges whose headings name their parts.
fn named_measures(numeric: &[&Column]) -> Vec<Measure> {
    let plain = || numeric.iter().copied().filter(|column| column.ranges < column.amounts.max(1));
    let such = |part| plain().filter(move |column| column.part == Some(part)).cloned();
    for (first, second) in Part::ENDS {
        if such(first).count() == such(second).count() && such(first).next().is_some() {
            let mut pairs: Vec<_> = such(first).zip(such(second)).collect();
            // A grid may end in the totals of its rows.
            let is_total = |column: &Column| words::total(&column.heading).is_some();
            if pairs.len() > 2 {
                pairs.retain(|(first, _)| !is_total(first));
            }
            return pairs.into_iter().map(|(a, b)| Measure::Ends(a, b)).collect();
        }
    }
    if let [margin, centre] = *numeric
        && margin.part == Some(Part::Margin)
    {
        return vec![Measure::Around(centre.clone(), margin.clone())];
    }
    let neighbours = plain().zip(plain().skip(1));
    let margins = neighbours.filter(|(_, margin)| margin.part == Some(Part::Margin));
    margins.map(|(centre, margin)| Measure::Around(centre.clone(), margin.clone())).collect()
}

/// Where the numbers start when no heading tells: after the first labels.
fn first_value(columns: &[Column], has_header: bool) -> Option<u32> {
    let numeric = |from: usize| columns.iter().skip(from).find(|column| column.is_numeric());
    let text = columns.iter().position(|it| !it.is_numeric() && it.part != Some(Part::Notes));
    let first = columns.first()?;
    let is_label = has_header && (first.ranges == 0 || first.heading.is_empty());
    let after_labels = text.and_then(numeric).or_else(|| numeric(1).filter(|_| is_label));
    after_labels.or_else(|| numeric(0)).map(|column| column.number)
}

/// The fewest columns that tell the rows apart, preferring text on the left of the numbers.
fn labels(
    columns: &[Column],
    first_value: u32,
    spare: Option<&Column>,
    rows: &[Row],
    wants_grid: bool,
) -> Vec<Column> {
    /// Nobody lays out more, and each try reads every row.
    const MOST: usize = 4;
    let (left, right) = columns.split_at(columns.partition_point(|it| it.number < first_value));
    let is_named = |column: &&Column| !matches!(column.part, Some(Part::Notes | Part::Dates));
    let is_text = |column: &&Column| !column.is_numeric();
    let has_named_left = left.iter().any(|column| is_named(&column));
    let tries: [Vec<&Column>; 5] = [
        left.iter().filter(is_named).filter(is_text).collect(),
        left.iter().filter(is_named).collect(),
        right.iter().filter(is_named).filter(is_text).filter(|_| !has_named_left).collect(),
        left.iter().collect(),
        left.iter().filter(is_named).chain(spare.filter(|_| !left.is_empty())).collect(),
    ];
    let fewest = |columns: &Vec<&Column>| {
        let least = if wants_grid { columns.len().clamp(1, 2) } else { 1 };
        let count =
            (least..=columns.len().min(MOST)).find(|&it| tell_apart(&columns[..it], rows))?;
        Some(columns[..count].iter().copied().cloned().collect())
    };
    let fallback = || {
        let columns = tries.iter().find(|columns| !columns.is_empty());
        columns.into_iter().flatten().take(2).copied().cloned().collect()
    };
    // Numbers make a label only of a long table, and not of a list that repeats a name by mistake.
    let repeats = |columns: &Vec<Column>| columns.iter().all(|it| !tell_apart(&[it], rows));
    let spared =
        |labels: &Vec<Column>| labels.iter().any(|it| it.is_numeric() && it.number >= first_value);
    tries.iter().filter_map(fewest).find(|it| !spared(it) || repeats(it)).unwrap_or_else(fallback)
}

/// Whether no two rows have the same labels. A missing label repeats the one above, as under a
/// merged cell.
fn tell_apart(columns: &[&Column], rows: &[Row]) -> bool {
    let (mut seen, mut key) = (FxHashSet::default(), vec![String::new(); columns.len()]);
    rows.iter().filter(|row| row.len() > 1).all(|row| {
        let fields = columns.iter().map(|column| at(row, column.number));
        let is_unlabelled = fields.clone().all(|field| field.is_none());
        for (label, field) in key.iter_mut().zip(fields) {
            *label = field.map_or_else(|| std::mem::take(label), |field| fold(field.text));
        }
        let only_numbers = row.iter().all(Field::is_numeric);
        is_unlabelled && only_numbers || seen.insert(key.clone())
    })
}

/// Two columns of numbers in order, or three with the likely value between or without headings.
fn ordered_ends(numeric: &[&Column], rows: &[Row]) -> Option<Measure> {
    let (low, high) = match *numeric {
        [low, high] => (low, high),
        [low, mid, high] if mid.part == Some(Part::Likely) || mid.heading.is_empty() => (low, high),
        _ => return None,
    };
    let is_ordered = |row: &Row| {
        let fields = numeric.iter().filter_map(|column| at(row, column.number)?.amount());
        fields.map(|amount| amount.cell.low()).is_sorted()
    };
    let is_plain = numeric.iter().all(|column| column.ranges == 0 && column.amounts > 0);
    (is_plain && rows.iter().all(is_ordered)).then(|| Measure::Ends(low.clone(), high.clone()))
}
