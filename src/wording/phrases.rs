//! Values in a sentence, worded for the problem's semiring.

use std::fmt;

use crate::model::number_text::{grouped, value_text};
use crate::model::{Cell, Combination, End, Problem, Scenario, Semiring, Value};

/// Past these lengths a sentence stops being readable.
const MOST_TERMS: usize = 12;
const MOST_DIGITS: usize = 24;

impl fmt::Display for End {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == End::Worst { "worst" } else { "best" })
    }
}

/// The wording for one problem.
#[derive(Clone, Copy)]
pub struct Phrases<'a>(pub &'a Problem);

impl Phrases<'_> {
    /// A value in full, unless it has very many digits.
    pub fn number(self, value: &Value) -> String {
        let text = value.pretty();
        if text.len() > MOST_DIGITS { value_text(value) } else { text }
    }

    /// The same with its thousands set apart, from 10,000 on.
    pub fn grouped(self, value: &Value) -> String {
        grouped(self.number(value))
    }

    /// A total or a difference of totals, in the problem's unit: `€12,400` or `35 hours`.
    pub fn amount(self, value: &Value) -> String {
        let (text, unit) = (self.grouped(value), &self.0.about.unit);
        match text.find(|it: char| it.is_ascii_digit()) {
            Some(digit) if !unit.is_empty() && !unit.ends_with(char::is_alphabetic) => {
                format!("{}{unit}{}", &text[..digit], &text[digit..])
            }
            Some(_) if !unit.is_empty() => {
                format!("{text} {}", unit.strip_suffix('s').filter(|_| text == "1").unwrap_or(unit))
            }
            _ => text,
        }
    }

    /// `costs 12`, `gains 3` or `is worth 0.6`.
    pub fn worth(self, value: &Value) -> String {
        format!("{} {}", self.0.semiring.words().verb, self.amount(value))
    }

    /// What the top or the bound does, in a sentence, if there is one.
    pub fn top(self) -> Option<String> {
        let semiring = &self.0.semiring;
        let (top, name) = (self.number(semiring.top()?), semiring.top_name());
        let worse = if semiring.is_cost() { "more" } else { "less" };
        Some(format!(
            "A total of {top} or {worse}, the {name}, counts as {}.",
            semiring.bottom().pretty()
        ))
    }

    /// For a necessarily optimal `s` that is only so because nothing is feasible, a sentence that
    /// says so, and that `consequence` follows.
    pub(super) fn by_default(self, s: &[usize], consequence: &str) -> Option<String> {
        let best = self.0.bound(s, End::Best);
        self.0.semiring.is_bottom(&best).then(|| {
            format!(
                "Nothing is feasible: every assignment ties at {}, so {consequence}.",
                best.pretty()
            )
        })
    }

    /// L(s) or U(s).
    pub(super) fn at(self, s: &[usize], end: End) -> String {
        self.amount(&self.0.bound(s, end))
    }

    /// L(s) and U(s).
    pub(super) fn ends(self, s: &[usize]) -> (String, String) {
        (self.at(s, End::Worst), self.at(s, End::Best))
    }

    /// `s1 is worth 0.9`.
    pub(super) fn standing(self, s: &[usize], scenario: &Scenario) -> String {
        format!("{} {}", self.title(s), self.worth(&scenario.value_of(s)))
    }

    /// How L(s) or U(s) comes about: `min(1, 0.6, 0.9) = 0.6`.
    pub fn computation(self, s: &[usize], end: End) -> String {
        if self.0.has_unknowns() {
            let values = self.0.values_for(s, end);
            let sum = Phrases(&self.0.at(&values)).computation(s, end);
            let terms = Vec::from_iter(self.0.cells_of(s).flat_map(Cell::terms));
            let when =
                self.setting_among(&values, &|name| terms.iter().any(|it| *it.unknown == *name));
            return if when.is_empty() { sum } else { format!("{sum}, when {when}") };
        }
        let semiring = &self.0.semiring;
        let mut parts = self.0.cells_of(s).map(|cell| cell.end(end, semiring));
        self.combination(semiring, &mut parts, self.0.bound(s, end))
    }

    /// How the value of `s` in a scenario comes about.
    pub(super) fn computation_in(self, s: &[usize], scenario: &Scenario) -> String {
        let mut parts = scenario.factors.iter().map(|it| it.table.get(scenario.tuple_of(it, s)));
        self.combination(&scenario.semiring, &mut parts, scenario.value_of(s))
    }

    fn combination(
        self,
        semiring: &Semiring,
        parts: &mut dyn Iterator<Item = &Value>,
        total: Value,
    ) -> String {
        let mut terms: Vec<String> = parts.take(MOST_TERMS).map(|it| self.number(it)).collect();
        if self.0.constraints.len() > MOST_TERMS {
            terms.push(format!("… {} more", self.0.constraints.len() - MOST_TERMS));
        }
        let result = match semiring.top() {
            Some(top) if total.is_infinite() => {
                format!("{}, since it reaches the {} {top}", total.pretty(), semiring.top_name())
            }
            _ => self.number(&total),
        };
        match semiring.combination() {
            _ if terms.len() <= 1 => result,
            Combination::Min => format!("min({}) = {result}", terms.join(", ")),
            Combination::Product => format!("{} = {result}", terms.join(" × ")),
            Combination::Sum => format!("{} = {result}", terms.join(" + ").replace("+ -", "- ")),
        }
    }
}
