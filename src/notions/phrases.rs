//! Assignments and values in a sentence, worded for the problem's semiring.

use crate::model::number_text::value_text;
use crate::model::{
    Combination, End, Problem, Scenario, Semiring, Value, tuple_count, tuple_index,
};

/// Past these lengths a sentence stops being readable.
const LONGEST_NAME: usize = 40;
const LONGEST_INTRODUCTION: usize = 120;
const MOST_TERMS: usize = 12;
const MOST_DIGITS: usize = 24;
/// With more assignments than this, their numbers would be too long to read.
const MOST_NUMBERED: usize = 999_999;
const TAG_LETTERS: &[u8; 32] = b"23456789abcdefghijkmnpqrstuvwxyz";

/// The wording for one problem.
#[derive(Clone, Copy)]
pub struct Phrases<'a>(pub &'a Problem);

impl Phrases<'_> {
    /// What every sentence calls an assignment: its label, its values or, if those are too long,
    /// its [serial](Phrases::serial). A role such as "the rival" would not do, since sentences
    /// about different assignments share a screen.
    pub fn title(self, s: &[usize]) -> String {
        self.name(s, &self.serial(s))
    }

    /// An assignment's place in the order of the domains, as in `#12`, or among very many a tag
    /// made from its values, as in `#k3f9`. Both are the same on every machine.
    pub fn serial(self, s: &[usize]) -> String {
        let sizes = self.0.domain_sizes();
        if tuple_count(&sizes) <= MOST_NUMBERED {
            return format!("#{}", tuple_index(s.iter().copied().zip(sizes)) + 1);
        }
        let hash = s.iter().fold(1u64, |hash, &value| {
            (hash ^ value as u64).wrapping_mul(0x9e37_79b9_7f4a_7c15).rotate_left(26)
        });
        let letter = |place: u64| char::from(TAG_LETTERS[(hash >> (5 * place)) as usize % 32]);
        ['#'].into_iter().chain((0..4).map(letter)).collect()
    }

    /// The serial, if that is the title. It belongs beside the values wherever those are shown.
    pub fn serial_in_use(self, s: &[usize]) -> Option<String> {
        self.name(s, "").is_empty().then(|| self.serial(s))
    }

    /// Follows the first mention of each serial by its values, unless those are very long.
    pub(super) fn introducing<'a>(
        self,
        mut text: String,
        mentioned: impl IntoIterator<Item = &'a [usize]>,
    ) -> String {
        for s in mentioned {
            let Some(serial) = self.serial_in_use(s) else { continue };
            let values = format!(" ({})", self.0.names_of(s).join(", "));
            let mut ends = text.match_indices(&serial).map(|(start, _)| start + serial.len());
            let end = ends.find(|&end| !text[end..].starts_with(char::is_alphanumeric));
            if let Some(end) = end.filter(|_| values.chars().count() <= LONGEST_INTRODUCTION) {
                text.insert_str(end, &values);
            }
        }
        text
    }

    /// An assignment's label or its values, or `otherwise` if those are too long. Only for text
    /// that stands alone; see [`Phrases::title`].
    pub fn name(self, s: &[usize], otherwise: &str) -> String {
        if let Some(label) = self.0.label_of(s) {
            return label.to_owned();
        }
        let values = self.0.names_of(s).join(", ");
        match values.chars().count() {
            2..=LONGEST_NAME if s.len() == 1 => values,
            1..=LONGEST_NAME => format!("({values})"),
            _ => otherwise.to_owned(),
        }
    }

    /// A value in full, unless it has very many digits.
    pub fn number(self, value: &Value) -> String {
        let text = value.pretty();
        if text.len() > MOST_DIGITS { value_text(value) } else { text }
    }

    /// `costs 12`, `gains 3` or `is worth 0.6`.
    pub fn worth(self, value: &Value) -> String {
        format!("{} {}", self.0.semiring.words().verb, self.number(value))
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
    pub fn by_default(self, s: &[usize], consequence: &str) -> Option<String> {
        let best = self.0.bound(s, End::Best);
        self.0.semiring.is_bottom(&best).then(|| {
            format!(
                "Nothing is feasible: every assignment ties at {}, so {consequence}.",
                best.pretty()
            )
        })
    }

    /// `worst` or `best`.
    pub fn end(self, end: End) -> &'static str {
        match end {
            End::Worst => "worst",
            End::Best => "best",
        }
    }

    /// How L(s) or U(s) comes about: `min(1, 0.6, 0.9) = 0.6`.
    pub fn computation(self, s: &[usize], end: End) -> String {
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
