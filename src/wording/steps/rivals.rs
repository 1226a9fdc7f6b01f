//! The words for steps that look for a rival of the candidate.

use super::teller::{Teller, Words};
use crate::model::End;
use crate::notions::{Aim, Entry, Notion};

impl Teller<'_> {
    pub fn rival_at_both_ends(&self, entry: &Entry) -> Words {
        let s = &entry.candidate;
        Words {
            title: "Look for a rival that wins at both ends".to_owned(),
            theorem: if self.semiring.is_idempotent() { "Theorem 3" } else { "Theorem 4" },
            why: format!(
                "With {}, {} is in IO unless one rival beats both numbers.",
                self.span(s),
                self.name(s)
            ),
            what: self.search(entry, "a rival"),
            result: self.finding(entry, &|t| format!("with {}", self.span(t))),
            reason: entry.found.as_ref().map(|t| {
                let (rival, (low, high)) = (self.name(t), self.phrases.ends(t));
                format!("It has {}, and {rival} beats both, with {low} and {high}.", self.span(s))
            }),
        }
    }

    pub fn rival_overlapping(&self, entry: &Entry) -> Words {
        let s = &entry.candidate;
        Words {
            title: "Look for a rival that overlaps".to_owned(),
            theorem: if self.semiring.is_idempotent() { "Theorem 7" } else { "Definition 10" },
            why: format!(
                "To be in ID, {} must match every rival’s best case with its own worst case, {}.",
                self.name(s),
                self.at(s, End::Worst)
            ),
            what: self.search(entry, "another assignment"),
            result: self.finding(entry, &|t| self.case(t, End::Best)),
            reason: entry.found.as_ref().map(|t| self.overlap(s, t)),
        }
    }

    pub fn rival_matching(&self, entry: &Entry) -> Words {
        let (s, scenario) = (&entry.candidate, &*entry.condition().scenario);
        Words {
            title: "Look for a rival that can tie".to_owned(),
            theorem: "Section 8",
            why: "If a rival can ever match the candidate, it does so in the scenario least favourable to the candidate.".to_owned(),
            what: self.tilt(s, End::Worst, scenario, &self.search(entry, "another assignment")),
            result: self.finding(entry, &|t| self.there(t, scenario)),
            reason: Some(self.duel(entry, End::Worst, scenario, "every rival is worse")),
        }
    }

    pub fn rival_changing(&self, entry: &Entry, x: usize) -> Words {
        let (s, name) = (&entry.candidate, &self.problem.variables[x].name);
        let (candidate, weakest) = (self.name(s), self.phrases.number(&entry.condition().level));
        let opening = match self.notion {
            Notion::Ndtop => format!(
                "A dominating rival matches {candidate} even in its most favourable scenario, and can win."
            ),
            _ => format!("A rival can only win by avoiding a weak tuple of {candidate}."),
        };
        Words {
            title: format!("Look for a rival that changes {name}"),
            theorem: self.dominance_or("Theorem 8, by variable"),
            why: format!("{opening} Its weakest tuple on {name} can fall to {weakest}."),
            what: format!("{} {}", self.forbid(s, x), self.search(entry, "a rival")),
            result: self.finding(entry, &|t| self.case(t, End::Best)),
            reason: entry.found.as_ref().map(|t| self.defeat(s, t)),
        }
    }

    /// A search in the candidate's least favourable scenario.
    pub fn rival_at_worst(&self, entry: &Entry) -> Words {
        let (s, scenario) = (&entry.candidate, &*entry.condition().scenario);
        let (candidate, is_corrected) = (self.name(s), entry.aim == Aim::RivalShortOfBottom);
        let mut why = match self.notion {
            Notion::Ndtop => format!(
                "A dominating rival matches {candidate} even in its most favourable scenario, and beats it in its least favourable one."
            ),
            _ => format!(
                "If {candidate} can be beaten at all, it is beaten in its least favourable scenario."
            ),
        };
        if is_corrected {
            let top = self
                .semiring
                .top()
                .map(|_| format!(", and the {} is set aside", self.semiring.top_name()));
            why += &format!(
                " A tie at {} would hide the winner, so a number that is merely worse than the rest stands in for it{}.",
                self.bottom(),
                top.unwrap_or_default()
            );
        } else if self.notion != Notion::Ndtop && self.tested.is_none() {
            why += " Any other with both optima shares its fate.";
        }
        let reason = match &entry.found {
            Some(t) => Some(self.defeat(s, t)),
            None if is_corrected || self.notion == Notion::Ndtop => None,
            None => Some(self.duel(entry, End::Worst, scenario, "no rival is better")),
        };
        Words {
            title: format!(
                "Look for a rival that {}",
                if self.notion == Notion::Ndtop { "dominates" } else { "can win" }
            ),
            theorem: self.dominance_or(if is_corrected {
                "Theorem 8, corrected"
            } else {
                "Theorem 8"
            }),
            why,
            what: self.tilt(s, End::Worst, scenario, &self.search(entry, "a rival")),
            result: self.finding(entry, &|t| self.there(t, scenario)),
            reason,
        }
    }

    /// A search in the candidate's most favourable scenario.
    pub fn rival_at_best(&self, entry: &Entry) -> Words {
        let (s, candidate) = (&entry.candidate, self.name(&entry.candidate));
        let scenario = &self.problem.scenario_for(s, End::Best);
        let (theorem, why, otherwise) = match entry.aim {
            Aim::RivalInFavourable => (
                "Theorem 10",
                format!("If {candidate} is ever best, it is best in its most favourable scenario."),
                "no rival is better".to_owned(),
            ),
            _ => (
                "Theorem 12, corrected",
                format!(
                    "A rival always wins if it beats {candidate} even in its most favourable scenario, and cannot fall to {} itself.",
                    self.bottom()
                ),
                format!("no rival that is safe from {} is better", self.bottom()),
            ),
        };
        Words {
            title: "Look for a rival that still wins".to_owned(),
            theorem,
            why,
            what: self.tilt(s, End::Best, scenario, &self.search(entry, "a rival")),
            result: self.finding(entry, &|t| self.there(t, scenario)),
            reason: Some(self.duel(entry, End::Best, scenario, &otherwise)),
        }
    }

    pub fn neighbour(&self, entry: &Entry) -> Words {
        let (s, candidate) = (&entry.candidate, self.name(&entry.candidate));
        let scenario = &self.problem.scenario_for(s, End::Best);
        let is_dominance = self.notion == Notion::Ndtop;
        let goal =
            if is_dominance { "is no worse there, and can be better" } else { "is better there" };
        let search = format!("Look for a change of one variable that {goal}.");
        let change = |t: &Vec<usize>| {
            let x = (0..s.len()).find(|&x| s[x] != t[x])?;
            let variable = &self.problem.variables[x];
            let (name, value) = (&variable.name, &variable.domain[t[x]]);
            Some(format!(
                "Changing {name} to {value} gives {}, {}.{}",
                self.name(t),
                self.there(t, scenario),
                self.succession()
            ))
        };
        Words {
            title: "Try changing one variable".to_owned(),
            theorem: self.dominance_or("Theorem 10"),
            why: format!(
                "A rival that {} {candidate} even in its most favourable scenario {}. Near ones are quick to try.",
                if is_dominance { "matches" } else { "beats" },
                if is_dominance { "is never worse" } else { "keeps it out of PO" },
            ),
            what: self.tilt(s, End::Best, scenario, &search),
            result: entry
                .found
                .as_ref()
                .and_then(change)
                .unwrap_or("No single change does it.".to_owned()),
            reason: entry.found.as_ref().map(|t| match is_dominance {
                true => self.defeat(s, t),
                false => self.duel(entry, End::Best, scenario, ""),
            }),
        }
    }

    pub fn rival_at_level(&self, entry: &Entry) -> Words {
        let (candidate, condition) = (self.name(&entry.candidate), entry.condition());
        let (scenario, level) = (&*condition.scenario, self.phrases.number(&condition.level));
        Words {
            title: format!("Try to win at {level}"),
            theorem: "Theorem 10, level by level",
            why: format!(
                "A tuple of {candidate} has a gap at {}. Jumping it may lift a rival too, so each level within reach is tried.",
                self.optimal(End::Worst)
            ),
            what: format!(
                "Raise the tuples of {candidate} just enough to reach {level}, with all others at their worst. {}",
                self.search(entry, "a rival")
            ),
            result: self.finding(entry, &|t| self.there(t, scenario)),
            reason: Some(match &entry.found {
                None => format!(
                    "With its tuples raised just to {level} and all others at their worst, nothing beats it."
                ),
                Some(t) => format!(
                    "At every level that it can reach, a rival is higher: at {level}, {}.",
                    self.phrases.standing(t, scenario)
                ),
            }),
        }
    }

    fn dominance_or(&self, theorem: &'static str) -> &'static str {
        if self.notion == Notion::Ndtop { "Section 8" } else { theorem }
    }
}
