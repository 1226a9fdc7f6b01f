//! The words for steps that look for a good assignment.

use super::teller::{Teller, Words};
use crate::model::End;
use crate::model::number_text::count_text;
use crate::notions::{Entry, Notion};

impl Teller<'_> {
    pub fn optimum(&self, entry: &Entry, end: End) -> Words {
        let s = entry.best();
        let (name, value) = (self.name(s), self.problem.bound(s, end));
        let side =
            if self.semiring.is_cost() == (end == End::Worst) { "highest" } else { "lowest" };
        let among = match count_text(&self.problem.assignment_count()) {
            count if count == "1" => "the one assignment there is".to_owned(),
            count => format!("the best of the {count} assignments"),
        };
        let result = if self.semiring.is_bottom(&value) {
            format!(
                "Nothing is feasible there: every assignment ties at {}, {name} among them.",
                self.bottom()
            )
        } else {
            format!("The best {end} case is that of {name}: {}.", self.phrases.computation(s, end))
        };
        Words {
            title: format!("Find the best {end} case"),
            theorem: "Theorem 2",
            why: self.need_for_optimum(end),
            what: format!(
                "Set every interval to its {end} end, the {side} {}. In that one scenario, find {among}.",
                self.semiring.words().quantity
            ),
            result,
            reason: matches!(self.notion, Notion::Po | Notion::Nsdtop).then(|| {
                format!(
                    "It {} in the {end} scenario, and nothing beats it there.",
                    self.phrases.worth(&value)
                )
            }),
        }
    }

    fn need_for_optimum(&self, end: End) -> String {
        use Notion::*;
        let (notion, is_test) = (self.notion, self.tested.is_some());
        match (notion, end) {
            (Lo | Uo, _) => format!("{notion} holds the assignments whose {end} case is the best there is."),
            (Llo, End::Worst) | (Ulo, _) => format!("{notion} ranks assignments by their {end} case first."),
            (Wid, _) => "A member of WID has both the best worst case and the best best case.".to_owned(),
            (No | Psdtop, _) => format!("A member of {notion} is best in every scenario, so also in the {end} one."),
            (Pdtop, _) => "A member of PDTOP beats all others in every scenario, so also in the worst one.".to_owned(),
            (Id, End::Worst) => "A member of ID is as good at worst as all others at best, so it has the best worst case.".to_owned(),
            (Id, End::Best) => "The worst case of a member of ID must match every other assignment’s best case.".to_owned(),
            (Ndtop, End::Best) if is_test => "No rival can pass the best best case, which shows where a search is worthwhile.".to_owned(),
            (Ndtop, End::Best) => "Start from a strong candidate, and move to any rival that dominates it until none does.".to_owned(),
            (_, End::Worst) if is_test => "Some assignment guarantees the best worst case. Whatever falls short of that even at best always loses.".to_owned(),
            (Io, End::Worst) => "Nothing beats the winner in the worst case, so nothing beats it at both ends.".to_owned(),
            (_, End::Worst) => format!("Whatever is best in one scenario is in {notion}, so any scenario will do."),
            (_, End::Best) => format!("All assignments tie at {} in the worst case, so the best case chooses among them.", self.bottom()),
        }
    }

    pub fn break_tie(&self, entry: &Entry, kept: End) -> Words {
        let (s, other) = (entry.best(), kept.opposite());
        Words {
            title: format!("Break ties by the {other} case"),
            theorem: "Theorem 5, in two stages",
            why: format!(
                "Several assignments may share the {kept} case {}. {} prefers the one with the best {other} case.",
                self.optimal(kept),
                self.notion
            ),
            what: format!(
                "{} Take the one with the best {other} case.",
                self.search(entry, "an assignment")
            ),
            result: format!("That is {}, {}.", self.name(s), self.case(s, other)),
            reason: None,
        }
    }

    pub fn both_optima(&self, entry: &Entry) -> Words {
        let (low, high) = (self.optimal(End::Worst), self.optimal(End::Best));
        let (safest, boldest) = (self.holder(End::Worst), self.holder(End::Best));
        Words {
            title: "Look for one with both optima".to_owned(),
            theorem: if self.semiring.is_idempotent() { "Theorem 6" } else { "Proposition 5" },
            why: match self.notion {
                Notion::Wid => format!("WID holds just the assignments that reach {low} at worst and {high} at best."),
                notion => format!("Only an assignment that reaches {low} at worst and {high} at best can be in {notion}."),
            },
            what: self.search(entry, "an assignment"),
            result: self.passing(entry),
            reason: entry.found.is_none().then(|| format!(
                "No assignment has both the best worst case, {low}, and the best best case, {high}: {} is only {} at best, and {} only {} at worst.",
                self.name(safest),
                self.at(safest, End::Best),
                self.name(boldest),
                self.at(boldest, End::Worst),
            )),
        }
    }

    /// The result of a search that tries a known assignment first.
    pub fn passing(&self, entry: &Entry) -> String {
        let Some(s) = &entry.found else { return "There is none.".to_owned() };
        let (name, span) = (self.name(s), self.span(s));
        if entry.solves == Default::default() {
            format!("No search is needed: {name}, found before, passes with {span}.")
        } else {
            format!("The search finds {name}, with {span}.")
        }
    }

    /// `240 at worst and 150 at best`.
    pub fn span(&self, s: &[usize]) -> String {
        format!("{} at worst and {} at best", self.at(s, End::Worst), self.at(s, End::Best))
    }

    fn need_for_alpha(&self, end: End) -> String {
        let alpha = self.alpha();
        let scenarios = if end == End::Worst { "every" } else { "some" };
        format!(
            "An assignment is as good as {alpha} in {scenarios} scenario exactly when its {end} case is."
        )
    }

    pub fn reach_alpha(&self, entry: &Entry, end: End) -> Words {
        Words {
            title: "Look for one that reaches α".to_owned(),
            theorem: match (end, self.semiring.is_idempotent()) {
                (End::Worst, true) => "Theorem 9",
                (End::Best, true) => "Theorem 11",
                (End::Worst, false) => "Proposition 7",
                (End::Best, false) => "Proposition 8",
            },
            why: self.need_for_alpha(end),
            what: self.search(entry, "an assignment"),
            result: self.finding(entry, &|s| self.case(s, end)),
            reason: entry
                .found
                .is_none()
                .then(|| format!("No assignment’s {end} case is as good as {}.", self.alpha())),
        }
    }

    pub fn own_end(&self, entry: &Entry, end: End) -> Words {
        let (s, alpha) = (&entry.candidate, self.alpha());
        let passes = self.semiring.at_least(&self.problem.bound(s, end), &self.run.alpha);
        let verdict = if passes { "at least as good as" } else { "worse than" };
        Words {
            title: format!("Compare the {end} case with α"),
            theorem: if end == End::Worst { "Proposition 7" } else { "Proposition 8" },
            why: self.need_for_alpha(end),
            what: format!(
                "Set the tuples of {} to their {end}, and combine them. No other assignment matters.",
                self.name(s)
            ),
            result: format!(
                "Its {end} case is {}. That is {verdict} {alpha}.",
                self.phrases.computation(s, end)
            ),
            reason: Some(format!("Its {end} case, {}, is {verdict} {alpha}.", self.at(s, end))),
        }
    }
}
