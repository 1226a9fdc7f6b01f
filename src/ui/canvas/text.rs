//! The words in the drawing, and the room they need.
//!
//! Widths are generous estimates, so that a layout is the same in every browser and in an export.

pub(super) use crate::model::number_text::counted;
use crate::model::number_text::value_text;
use crate::model::rule::typeset;
use crate::model::{Cell, Problem, Semiring, Variable};
pub(super) use crate::ui::svg::text_width as width;

/// No text is fitted smaller than this many pixels.
pub(super) const LEAST_PIXELS: f64 = 11.0;
/// The size that small type is given room for. It grows to this as the drawing shrinks.
pub(super) const SMALL_FONT: f64 = 15.0;

/// The letter and the digits of a name such as `X1`, which is set with a subscript.
pub(super) fn as_symbol(name: &str) -> Option<(&str, &str)> {
    let stem = name.trim_end_matches(|character: char| character.is_ascii_digit());
    let is_letter = stem.chars().count() == 1 && stem.starts_with(char::is_alphabetic);
    is_letter.then(|| name.split_at(stem.len()))
}

/// The width of a variable's name as it is drawn.
pub(super) fn name_width(name: &str, font_size: f64) -> f64 {
    let (letter, digits) = as_symbol(name).unwrap_or((name, ""));
    width(letter, font_size) + width(digits, SMALL_FONT)
}

/// As much of a text as fits into `room`.
pub(super) fn fitted(text: &str, font_size: f64, room: f64) -> String {
    let mut texts = [usize::MAX].into_iter().chain((2..=60).rev()).map(|most| clipped(text, most));
    texts.find(|it| width(it, font_size) <= room).unwrap_or_default()
}

/// At most `most` characters, ending in … if there were more.
pub(super) fn clipped(text: &str, most: usize) -> String {
    if text.chars().nth(most).is_none() {
        return text.to_owned();
    }
    text.chars().take(most - 1).chain(['…']).collect()
}

/// The name of a variable or a value, short enough to draw.
pub(super) fn short(name: &str) -> String {
    clipped(name, 32)
}

/// `3 of 44 open`.
pub(super) fn open_of(open: usize, variable: &Variable) -> String {
    format!("{open} of {} open", variable.domain.len())
}

/// `Table X1–X2`, or `Rule A != B`.
pub(super) fn constraint_name(problem: &Problem, c: usize) -> String {
    let constraint = &problem.constraints[c];
    let kind = match constraint.kind() {
        "rule" => "Rule",
        "formula" => "Formula",
        _ => "Table",
    };
    format!("{kind} {}", problem.constraint_title(constraint))
}

/// What the numbers in a table are.
pub(super) fn value_heading(semiring: &Semiring) -> &'static str {
    semiring.words().heading
}

/// `X1 = a, X2 = b`.
pub(super) fn tuple_text(problem: &Problem, c: usize, tuple: usize) -> String {
    let constraint = &problem.constraints[c];
    if constraint.scope.is_empty() {
        return problem.constraint_title(constraint);
    }
    let pair = |(&x, value): (&usize, &str)| format!("{} = {value}", problem.variables[x].name);
    let pairs = constraint.scope.iter().zip(problem.tuple_names(constraint, tuple));
    pairs.map(pair).collect::<Vec<_>>().join(", ")
}

/// `0.08 to 0.16`.
pub(super) fn range_text(range: &Cell) -> String {
    let [low, high] = [range.low(), range.high()].map(value_text);
    if range.is_single() { format!("= {low}") } else { format!("{low} to {high}") }
}

/// `power ≥ 2×gas`.
pub(super) fn assumption_text(problem: &Problem, a: usize) -> String {
    typeset(problem.assumptions[a].text())
}
