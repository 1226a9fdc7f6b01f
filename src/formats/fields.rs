//! The small values that the JSON and CSV formats spell alike.

use std::borrow::Cow;

use super::error::{FormatError, Result, quoted};
use crate::model::{Cell, Point, Problem, Semiring, Source, Value, limits};

/// The newest version of files and links.
const VERSION: u64 = 3;
/// The version of stored records and lessons.
pub(super) const WRAPPER_VERSION: u64 = 1;

/// The oldest version that can hold a problem, so that older copies of the site open it.
pub(super) fn version(problem: &Problem) -> u64 {
    let has_new_rules =
        problem.constraints.iter().flat_map(|it| &it.rule).any(|it| it.has_new_syntax);
    if problem.has_unknowns()
        || problem.has_formulas()
        || has_new_rules
        || !problem.about.unit.is_empty()
    {
        return 3;
    }
    problem.semiring.version().max(if problem.has_rules() { 2 } else { 1 })
}

/// The problem as files hold it: with whole formulas, and without positions that nobody chose.
pub(super) fn as_saved(problem: &Problem) -> Cow<'_, Problem> {
    let mut saved = problem.joined();
    if problem.about.has_passing_positions {
        saved.to_mut().variables.iter_mut().for_each(|it| it.position = None);
        saved.to_mut().constraints.iter_mut().for_each(|it| it.position = None);
    }
    saved
}

pub(super) fn check_version(text: &str) -> Result<u64> {
    check_version_up_to(VERSION, text)
}

/// For a record or a lesson, which leaves the problem in it to state its own version.
pub(super) fn check_wrapper_version(text: &str) -> Result<()> {
    check_version_up_to(WRAPPER_VERSION, text).map(drop)
}

fn check_version_up_to(newest: u64, text: &str) -> Result<u64> {
    match text.parse::<Value>().ok().and_then(|version| version.scaled(0)) {
        Some(newer) if newer > newest => Err(FormatError::new(format!(
            "this is format version {newer}, which is newer than this ivscsp; it reads version \
             {newest}, so update it"
        ))),
        Some(version @ 1..) => Ok(version),
        _ => Err(FormatError::expected("version 1 or later", text)),
    }
}

pub(super) fn semiring(name: &str) -> Result<Semiring> {
    let known = Semiring::ALL.map(|semiring| semiring.name());
    Semiring::named(name).ok_or_else(|| FormatError::unknown("semiring", name, &known))
}

/// `semiring` with the top or bound that a file gives under `key`; ⊥ is the same as none.
pub(super) fn with_top(semiring: &Semiring, key: &str, top: Value) -> Result<Semiring> {
    if !semiring.is_sum() || key != semiring.top_name() {
        let owners = if key == "top" { "weighted problems" } else { "gains and net costs" };
        let cause = format!("only {owners} have a {key}; this one is {}", semiring.name());
        return Err(FormatError::new(cause));
    }
    if top <= Value::ZERO && !semiring.is_signed() {
        return Err(FormatError::expected("a top above 0", &top.to_string()));
    }
    Ok(semiring.with_top(Some(top).filter(|top| *top != semiring.bottom())))
}

/// Sums are read in either order, since the paper writes the larger cost first.
pub(super) fn cell(mut pieces: Vec<(Value, Value)>, semiring: &Semiring) -> Result<Cell> {
    for (first, second) in &mut pieces {
        if semiring.is_sum() && first > second {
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
    let source =
        Source { negated, power_of_ten, offset: Value::parse_signed(offset)?, lifts: vec![] };
    if source.offset.is_infinite() {
        return Err(FormatError::new(format!("the offset {} is not finite", quoted(offset))));
    }
    Ok(source)
}
