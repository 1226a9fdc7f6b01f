//! What stands at a constraint's own point: a joint, a folded table, or the sign or words of a
//! rule or a formula.

use super::face::Fullness;
use super::geometry::point;
use super::sheet::cell_text;
use super::text;
use crate::model::rule::typeset;
use crate::model::{Cell, Constraint, Point};

pub(super) const LINE: f64 = 18.0;
/// Signs are wider than the letters that widths are estimated from.
const TYPE: f64 = 16.5;
const LINE_WIDTH: f64 = 222.0;
const MOST_LINES: usize = 4;
/// Where room is short, a longer rule without a name is just called one.
const SHORT_LABEL: usize = 14;

#[derive(Clone)]
pub(super) enum Badge {
    /// Where an open table is tied to its edge or hub.
    Joint,
    /// A folded table among many.
    Square,
    /// A folded table where there is room to say so.
    Icon,
    Rule(RuleBadge),
}

#[derive(Clone)]
pub(super) struct RuleBadge {
    /// The comparison of two variables, which needs no words.
    pub sign: Option<&'static str>,
    pub lines: Vec<String>,
    /// Whether a last line says what a violation is worth.
    pub has_penalty: bool,
    pub fullness: Fullness,
    size: Point,
}

impl Badge {
    pub fn of(constraint: &Constraint, is_open: bool, fullness: Fullness) -> Badge {
        let Some(written) = constraint.text() else {
            return match fullness {
                _ if is_open => Badge::Joint,
                Fullness::Compact => Badge::Square,
                _ => Badge::Icon,
            };
        };
        let sign = constraint.symbol();
        let lines = if sign.is_some() { vec![] } else { words(constraint, written, fullness) };
        let penalty = constraint
            .rule
            .as_ref()
            .and_then(|it| it.violated())
            .filter(|_| fullness != Fullness::Compact);
        let penalty = penalty.map(|it| penalty_text(it, fullness));
        let widths = lines.iter().chain(&penalty).map(|it| text::width(it, TYPE) + 12.0);
        let rows = lines.len().max(1) + usize::from(penalty.is_some());
        let size = point(widths.fold(24.0, f64::max).ceil(), LINE * rows as f64 + 6.0);
        Badge::Rule(RuleBadge { sign, lines, has_penalty: penalty.is_some(), fullness, size })
    }

    pub fn size(&self) -> Point {
        match self {
            Badge::Joint | Badge::Square => point(10.0, 10.0),
            Badge::Icon => point(24.0, 20.0),
            Badge::Rule(rule) => rule.size,
        }
    }
}

/// What a soft rule gives where it is broken.
pub(super) fn penalty_text(cell: &Cell, fullness: Fullness) -> String {
    format!("else {}", cell_text(cell, fullness))
}

/// A rule's name, its text, or both if the text is short.
fn words(constraint: &Constraint, rule: &str, fullness: Fullness) -> Vec<String> {
    let name =
        Some(&constraint.name).filter(|name| !name.is_empty()).map(|name| fullness.name(name));
    let is_plain = constraint.is_all_different();
    let mut lines = wrapped(&if is_plain { "all different".to_owned() } else { typeset(rule) });
    if fullness != Fullness::Complete {
        lines.iter_mut().for_each(|line| *line = text::clipped(line, 60));
    }
    match (fullness, name) {
        (Fullness::Compact, None) => {
            let label = constraint.rule_label().filter(|it| it.chars().count() <= SHORT_LABEL);
            return vec![label.unwrap_or_else(|| constraint.kind().to_owned())];
        }
        (Fullness::Compact, Some(name)) => return vec![name],
        (Fullness::Listed, Some(name)) if lines.len() >= MOST_LINES => return vec![name],
        (_, Some(name)) => lines.insert(0, name),
        // The end of a long sum is its bound.
        (Fullness::Listed, None) if lines.len() > MOST_LINES => {
            lines.splice(MOST_LINES - 2..lines.len() - 1, ["…".to_owned()]);
        }
        (_, None) => {}
    }
    lines
}

/// Lines that break at spaces, and before an operator rather than after it.
fn wrapped(rule: &str) -> Vec<String> {
    let mut terms: Vec<String> = vec![];
    let mut is_joined = false;
    for word in rule.split_whitespace() {
        let is_equation = matches!(word, "=" | "≠" | "×");
        match terms.last_mut().filter(|_| is_joined || is_equation) {
            Some(term) => *term += &format!(" {word}"),
            None => terms.push(word.to_owned()),
        }
        is_joined = is_equation || matches!(word, "+" | "-" | "<" | ">" | "≤" | "≥" | "then");
    }
    let mut lines: Vec<String> = vec![];
    for term in terms {
        let fits =
            |line: &&mut String| text::width(line, TYPE) + text::width(&term, TYPE) < LINE_WIDTH;
        match lines.last_mut().filter(fits) {
            Some(line) => *line += &format!(" {term}"),
            None => lines.push(term),
        }
    }
    lines
}
