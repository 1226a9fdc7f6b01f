//! Arguments in a problem with unknowns. A witness gives their values first.

use super::Phrases;
use crate::model::list_text::{few, listed};
use crate::model::{Cell, End, Problem, Value};
use crate::notions::{Evidence, Ground, Notion};

impl Phrases<'_> {
    /// `gas is 0.15 and power 0.24`.
    pub fn setting(self, values: &[Value]) -> String {
        self.setting_among(values, &|_| true)
    }

    /// The same for some of the unknowns.
    pub fn setting_among(self, values: &[Value], counts: &dyn Fn(&str) -> bool) -> String {
        let pairs = self.0.unknowns.iter().zip(values).filter(|it| counts(&it.0.name)).enumerate();
        let parts = Vec::from_iter(pairs.map(|(position, (unknown, value))| {
            let verb = if position == 0 { " is" } else { "" };
            format!("{}{verb} {}", unknown.name, self.number(value))
        }));
        listed(parts)
    }

    /// The values that a scenario gives the unknowns.
    pub(super) fn setting_in(self, witness: &Problem) -> String {
        self.setting(&witness.known_values().unwrap_or_default())
    }
}

impl Evidence {
    /// The argument, unless it reads the same as without unknowns.
    pub(super) fn with_unknowns(&self) -> Option<String> {
        let (phrases, s) = (Phrases(&self.problem), &self.assignment);
        let name = phrases.title(s);
        if let Ground::Surrounded(rivals) = &self.ground {
            let rivals = Vec::from_iter(rivals.iter().map(|t| phrases.title(t)));
            return Some(format!(
                "No scenario makes {name} optimal, though nothing beats it in all of them. Whatever the unknowns are, at least one of these does better: {}.",
                few(rivals)
            ));
        }
        let Some(witness) = &self.witness else {
            return match (self.notion, self.verdict.member) {
                (Notion::Ndtop, true) => Some(format!(
                    "Every rival either does worse than {name} in some scenario, or ties with it in all of them."
                )),
                (Notion::Nsdtop, true) => Some(format!(
                    "Against each rival there is a scenario in which {name} at least ties, though it need not be the same one for all."
                )),
                _ => None,
            };
        };
        let (when, own) = (phrases.setting_in(witness), self.standing(s));
        let is_sharp = self.problem.distinct_cells().all(Cell::is_sharp);
        let favoured = |whose: &str| match is_sharp {
            true => String::new(),
            false => {
                format!(", with {whose} intervals at their best and all others at their worst")
            }
        };
        let Some(t) = &self.verdict.rival else {
            let end = self.notion.end();
            return match (&self.ground, self.notion) {
                (Ground::Alpha(alpha), _) => {
                    let verdict =
                        if self.verdict.member { "at least as good as" } else { "worse than" };
                    let alpha = phrases.number(alpha);
                    Some(format!(
                        "At its {end}, when {when}, {own}, which is {verdict} α = {alpha}."
                    ))
                }
                (Ground::NothingFeasible(_), _) => None,
                (_, Notion::Po) => Some(format!(
                    "{name} is best when {when}{}: it {}, and no assignment does better.",
                    favoured("its own"),
                    phrases.worth(&self.scenario.as_ref()?.value_of(s))
                )),
                (_, Notion::Lo | Notion::Uo) => Some(format!(
                    "At its {end}, when {when}, {own}. No assignment has a better {end} case."
                )),
                (_, Notion::No | Notion::Psdtop) => {
                    let (low, high) = phrases.ends(s);
                    Some(format!(
                        "{name} runs from {low} at worst to {high} at best. No scenario lets a rival beat it, whatever the unknowns are."
                    ))
                }
                (_, Notion::Pdtop) => Some(format!(
                    "{name} is strictly better than every other assignment in every scenario, whatever the unknowns are."
                )),
                _ => None,
            };
        };
        let (rival, duel) = (phrases.title(t), format!("{} and {own}", self.standing(t)));
        let helped = favoured("the rival’s");
        Some(match (&self.ground, self.notion) {
            (&Ground::LosesAt(end), _) => {
                let first = self.notion.end();
                let tie = match end != first && self.notion != Notion::Wid {
                    true => format!(
                        "{name} and {rival} tie in the {first} case, at {}. ",
                        phrases.at(s, first)
                    ),
                    false => String::new(),
                };
                let whose = if end == End::Worst { &name } else { &rival };
                format!(
                    "{tie}The {end} case of {rival}, {}, is better than that of {name}, {}. {whose} is at its {end} when {when}.",
                    phrases.at(t, end),
                    phrases.at(s, end)
                )
            }
            (_, Notion::Po) => format!(
                "No scenario makes {name} optimal. It comes closest to {rival} when {when}{}, and even then {duel}.",
                favoured("its own")
            ),
            (_, Notion::Nsdtop) => format!(
                "{rival} is better than {name} in every scenario. Even in the one that helps {name} most, when {when}, {duel}."
            ),
            (_, Notion::Ndtop) => format!(
                "{rival} is never worse than {name}, and sometimes better. When {when}{helped}, {duel}."
            ),
            (_, Notion::Pdtop) => {
                format!("{rival} can match {name}: in a scenario in which {when}, {duel}.")
            }
            _ => format!("{rival} can beat {name}. When {when}{helped}, {duel}."),
        })
    }
}
