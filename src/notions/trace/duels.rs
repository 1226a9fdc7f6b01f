//! The phrases that set a candidate against a rival.

use super::log::Entry;
use super::teller::Teller;
use crate::model::{End, Scenario};
use crate::notions::{Notion, Relation};

impl Teller<'_> {
    /// The instruction to put the tuples of `s` at one end and all others at the other.
    pub fn tilt(&self, s: &[usize], end: End, scenario: &Scenario) -> String {
        format!(
            "Set the tuples of {} to their {}, {}, and all others to their {}.",
            self.name(s),
            self.phrases.end(end),
            self.phrases.computation_in(s, scenario),
            self.phrases.end(end.opposite())
        )
    }

    /// The result of a search for a rival, with `detail` on the one found.
    pub fn finding(&self, entry: &Entry, detail: &dyn Fn(&[usize]) -> String) -> String {
        entry.found.as_ref().map_or("There is none.".to_owned(), |t| {
            format!("The search finds {}, {}.{}", self.name(t), detail(t), self.succession())
        })
    }

    pub fn succession(&self) -> &'static str {
        let is_climb = self.notion == Notion::Ndtop && self.tested.is_none();
        if is_climb { " It becomes the candidate." } else { "" }
    }

    pub fn best_case(&self, t: &[usize]) -> String {
        format!("whose best case is {}", self.phrases.computation(t, End::Best))
    }

    pub fn there(&self, t: &[usize], scenario: &Scenario) -> String {
        format!(
            "which here {} {}",
            self.semiring.words().verb,
            self.phrases.computation_in(t, scenario)
        )
    }

    /// How the candidate fares, with its tuples at `end`, against the rival found or `otherwise`.
    pub fn duel(&self, entry: &Entry, end: End, scenario: &Scenario, otherwise: &str) -> String {
        let s = &entry.candidate;
        let worth = |it: &[usize]| self.phrases.worth(&scenario.value_of(it));
        let outcome = entry
            .found
            .as_ref()
            .map_or(otherwise.to_owned(), |t| format!("{} {}", self.name(t), worth(t)));
        let opening =
            if entry.found.is_some() == (end == End::Best) { "Even with" } else { "With" };
        format!(
            "{}{opening} its tuples at their {} and all others at their {}, it {} and {outcome}.",
            self.last_hope(s, entry.found.is_some()),
            self.phrases.end(end),
            self.phrases.end(end.opposite()),
            worth(s)
        )
    }

    /// A scenario in which `t` beats `s`.
    pub fn defeat(&self, s: &[usize], t: &[usize]) -> String {
        let scenario = Relation::PossiblyStrictly.deciding_scenario(self.problem, t, s);
        let worth = |it: &[usize]| self.phrases.worth(&scenario.value_of(it));
        let rival = self.name(t);
        let opening = match self.notion {
            Notion::Ndtop => format!("It never beats {rival}, and it can lose"),
            _ => format!("{}It can lose to {rival}", self.last_hope(s, true)),
        };
        format!(
            "{opening}: with that rival’s tuples at their best and all others at their worst, it {} and the rival {}.",
            worth(s),
            worth(t)
        )
    }

    /// Why the U of `t` keeps `s` out of ID.
    pub fn overlap(&self, s: &[usize], t: &[usize]) -> String {
        format!(
            "{}Its worst case, {}, is worse than the best case of {}, {}.",
            self.last_hope(s, true),
            self.at(s, End::Worst),
            self.name(t),
            self.at(t, End::Best)
        )
    }

    /// When one candidate's failure empties the set, a sentence that introduces it.
    fn last_hope(&self, s: &[usize], has_failed: bool) -> String {
        if !has_failed || self.tested.is_some() {
            return String::new();
        }
        format!("If it had any member, {} would be one. ", self.name(s))
    }
}
