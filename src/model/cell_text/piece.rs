//! One value or interval, chosen among the readings of its text.

use super::{CellTextError, excerpt, number};
use crate::model::{Cell, Semiring, Value, ValueError, limits};

type Reading = Result<Cell, CellTextError>;

/// What may stand between two ends, besides space.
const SEPARATORS: [&str; 8] = [",", ";", "-", "..", "...", "…", "~", "to"];
/// Two numbers of the greatest length, with room to spare. Splitting is quadratic.
const LONGEST: usize = 5 * limits::DIGITS as usize;

/// The one reading of `text` that the semiring allows.
pub(super) fn read(text: &str, is_bracketed: bool, semiring: &Semiring) -> Reading {
    if text.len() > LONGEST {
        let is_numeric = text.contains(|character: char| character.is_ascii_digit());
        let unreadable = CellTextError::Unreadable(excerpt(text));
        return Err(if is_numeric { ValueError::TooManyDigits.into() } else { unreadable });
    }
    let (mut cells, mut faults) = (Vec::new(), Vec::new());
    for reading in readings(text, is_bracketed, semiring) {
        match reading {
            Ok(cell) if cells.contains(&cell) => {}
            Ok(cell) => cells.push(cell),
            Err(fault) => faults.push(fault),
        }
    }
    if cells.len() > 1 {
        return Err(CellTextError::Ambiguous { text: excerpt(text), readings: cells });
    }
    let fault = faults.into_iter().next();
    cells.pop().ok_or_else(|| fault.unwrap_or_else(|| CellTextError::Unreadable(excerpt(text))))
}

fn readings(text: &str, is_bracketed: bool, semiring: &Semiring) -> Vec<Reading> {
    if let Some(readings) = one_sided(text, semiring).or_else(|| with_margin(text, semiring)) {
        return readings;
    }
    let mut intervals = Vec::new();
    for (first, second) in splits(text, semiring.is_signed()) {
        intervals.extend(pairs(first, second, semiring, |a, b| interval(a, b, semiring)));
    }
    if is_bracketed && !intervals.is_empty() {
        return intervals;
    }
    let mut singles = values(text, semiring, |value| interval(value.clone(), value, semiring));
    if !singles.is_empty() {
        // `1,1` is 1.1: nobody writes a single value as a bare pair.
        intervals.retain(|reading| !reading.as_ref().is_ok_and(Cell::is_single));
    }
    singles.extend(intervals);
    singles
}

/// `≥ 0.4` or `<= 5`.
fn one_sided(text: &str, semiring: &Semiring) -> Option<Vec<Reading>> {
    let after = |signs: [&str; 2]| signs.iter().find_map(|sign| text.strip_prefix(sign));
    let (least, most) = semiring.extremes();
    if let Some(low) = after(["≥", ">="]) {
        return Some(values(low.trim(), semiring, |low| interval(low, most.clone(), semiring)));
    }
    if let Some(high) = after(["≤", "<="]) {
        return Some(values(high.trim(), semiring, |high| interval(least.clone(), high, semiring)));
    }
    let strict = after(["<", ">"])?;
    Some(values(strict.trim(), semiring, |_| Err(CellTextError::OpenEnd)))
}

/// `0.6 ± 0.2`.
fn with_margin(text: &str, semiring: &Semiring) -> Option<Vec<Reading>> {
    let (centre, margin) = ["±", "+/-", "+-"].iter().find_map(|sign| text.split_once(sign))?;
    Some(pairs(centre.trim(), margin.trim(), semiring, |centre, margin| {
        if margin.is_negative() {
            return Err(ValueError::Negative(margin.pretty()).into());
        }
        interval(centre.minus(&margin), centre.plus(&margin), semiring)
    }))
}

/// Every way to cut `text` in two at a separator.
fn splits(text: &str, is_signed: bool) -> impl Iterator<Item = (&str, &str)> {
    let cuts = text.char_indices().flat_map(move |(at, character)| {
        let (before, from) = text.split_at(at);
        // In `4 -8` the dash is a minus sign if values are signed, and otherwise separates.
        let is_minus =
            is_signed && character == '-' && before.ends_with(' ') && !from.starts_with("- ");
        let signs =
            SEPARATORS.iter().filter_map(move |sign| from.strip_prefix(sign).filter(|_| !is_minus));
        let is_space =
            character.is_whitespace() && (is_signed || !from.trim_start().starts_with('-'));
        signs.chain(is_space.then_some(from)).map(move |after| (before.trim(), after.trim()))
    });
    cuts.filter(|(_, second)| !number::has_leading_zero(second))
}

fn values(text: &str, semiring: &Semiring, cell: impl Fn(Value) -> Reading) -> Vec<Reading> {
    number::readings(text, semiring).into_iter().map(|value| cell(value?)).collect()
}

fn pairs(
    first: &str,
    second: &str,
    semiring: &Semiring,
    cell: impl Fn(Value, Value) -> Reading,
) -> Vec<Reading> {
    let with_second = |a: number::Reading| values(second, semiring, |b| cell(a.clone()?, b));
    number::readings(first, semiring).into_iter().flat_map(with_second).collect()
}

fn interval(first: Value, second: Value, semiring: &Semiring) -> Reading {
    let cell = Cell::between(first.clone(), second.clone());
    cell.check(semiring)?;
    // The paper writes the worst end first, which for costs is the larger.
    if semiring.is_sum() { Ok(cell) } else { Ok(Cell::from_pieces(vec![(first, second)])?) }
}
