//! The small values that the JSON and CSV formats spell alike.

use super::error::{FormatError, Result, quoted};
use crate::model::{Cell, Point, Semiring, Source, Value, limits};

/// The version of files, links and stored records that this build writes.
pub(super) const VERSION: u64 = 1;

pub(super) fn check_version(text: &str) -> Result<()> {
    let version = text.parse::<Value>().ok().and_then(|version| version.scaled(0));
    match version {
        Some(VERSION) => Ok(()),
        Some(newer) if newer > VERSION => Err(FormatError::new(format!(
            "this is format version {newer}, which is newer than this ivscsp; it reads version \
             {VERSION}, so update it"
        ))),
        _ => Err(FormatError::expected(&format!("version {VERSION}"), text)),
    }
}

pub(super) fn semiring(name: &str) -> Result<Semiring> {
    let known = Semiring::ALL.map(|semiring| semiring.name());
    Semiring::named(name).ok_or_else(|| FormatError::unknown("semiring", name, &known))
}

/// `semiring` with a top; ∞ is the same as none.
pub(super) fn with_top(semiring: &Semiring, top: Value) -> Result<Semiring> {
    if !semiring.is_cost() {
        let cause = format!("only weighted problems have a top; this one is {}", semiring.name());
        return Err(FormatError::new(cause));
    }
    if top.is_zero() {
        return Err(FormatError::expected("a top above 0", "0"));
    }
    Ok(Semiring::Weighted { top: Some(top).filter(|top| !top.is_infinite()) })
}

/// Costs are also read in the paper's order, the worst first.
pub(super) fn cell(mut pieces: Vec<(Value, Value)>, semiring: &Semiring) -> Result<Cell> {
    for (first, second) in &mut pieces {
        if semiring.is_cost() && first > second {
            std::mem::swap(first, second);
        }
    }
    let cell = Cell::from_pieces(pieces)?;
    cell.check(semiring)?;
    Ok(cell)
}

pub(super) fn point(coordinates: &[&str]) -> Result<Point> {
    let coordinate =
        |text: &str| text.replace(',', ".").parse().ok().filter(|c: &f64| c.abs() < 1e9);
    match coordinates {
        [x, y] => coordinate(x).zip(coordinate(y)).map(|(x, y)| Point { x, y }),
        _ => None,
    }
    .ok_or_else(|| FormatError::expected("a position of two numbers", &coordinates.join(", ")))
}

/// A position that [`point`] would read back.
pub(super) fn writable(position: Option<Point>) -> Option<Point> {
    position.filter(|point| point.x.abs() < 1e9 && point.y.abs() < 1e9)
}

pub(super) fn source(negated: &str, power_of_ten: &str, offset: &str) -> Result<Source> {
    let negated = negated
        .to_lowercase()
        .parse()
        .map_err(|_| FormatError::expected("true or false", negated))?;
    let power = power_of_ten.parse::<Value>()?.scaled(0).and_then(|power| power.try_into().ok());
    let power_of_ten = power.filter(|&power| power <= limits::SCALING).ok_or_else(|| {
        FormatError::expected(&format!("a whole number up to {}", limits::SCALING), power_of_ten)
    })?;
    let source = Source { negated, power_of_ten, offset: offset.parse()? };
    if source.offset.magnitude().is_infinite() {
        return Err(FormatError::new(format!("the offset {} is not finite", quoted(offset))));
    }
    Ok(source)
}
