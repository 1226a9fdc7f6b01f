//! The words in the drawing, and the room they need.
//!
//! Widths are generous estimates, so that a layout is the same in every browser and in an export.

use crate::model::{Problem, Semiring, Variable};

/// The width of a line of text at a font size.
pub(super) fn width(text: &str, font_size: f64) -> f64 {
    let ems = |character| match character {
        ' ' | '.' | ',' | 'i' | 'j' | 'l' | 'I' | '\'' => 0.31,
        '[' | ']' | 'f' | 'r' | 't' | '-' => 0.4,
        'm' | 'w' | 'M' | 'W' | '∞' | '…' | '%' | '@' => 0.95,
        '\u{1100}'.. => 1.05,
        _ if char::is_uppercase(character) => 0.72,
        _ => 0.61,
    };
    text.chars().map(ems).sum::<f64>() * font_size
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
    clipped(name, 18)
}

/// `{a, b}`, or the number of values if they are too many to list in a node.
pub(super) fn domain_summary(variable: &Variable) -> String {
    let domain = &variable.domain;
    let length: usize = domain.iter().take(12).map(|value| value.chars().count() + 2).sum();
    match domain.len() {
        _ if length <= 20 => format!("{{{}}}", domain.join(", ")),
        1 => "1 value".to_owned(),
        count => format!("{count} values"),
    }
}

/// What the numbers in a table are.
pub(super) fn value_heading(semiring: &Semiring) -> &'static str {
    match semiring {
        Semiring::Classical => "allowed",
        Semiring::Fuzzy => "preference",
        Semiring::Probabilistic => "probability",
        Semiring::Weighted { .. } => "cost",
    }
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
