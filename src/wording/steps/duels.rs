//! The phrases that set a candidate against a rival.

use super::teller::Teller;
use crate::model::{End, Scenario};
use crate::notions::{Entry, Notion, Relation};

impl Teller<'_> {
    /// The instruction to put the tuples of `s` at one end and all others at the other, then `next`.
    pub fn tilt(&self, s: &[usize], end: End, scenario: &Scenario, next: &str) -> String {
        format!(
            "Set the tuples of {} to their {end}, {}, and all others to their {}. {next}",
            self.name(s),
            self.phrases.computation_in(s, scenario),
            end.opposite()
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

    /// `whose best case is 2 + 3 = 5`.
    pub fn case(&self, t: &[usize], end: End) -> String {
        format!("whose {end} case is {}", self.phrases.computation(t, end))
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
        let outcome = entry.found.as_ref().map(|t| self.phrases.standing(t, scenario));
        let opening =
            if entry.found.is_some() == (end == End::Best) { "Even with" } else { "With" };
        format!(
            "{}{opening} its tuples at their {end} and all others at their {}, it {} and {}.",
            self.last_hope(s, entry.found.is_some()),
            end.opposite(),
            self.phrases.worth(&scenario.value_of(s)),
            outcome.as_deref().unwrap_or(otherwise)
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
