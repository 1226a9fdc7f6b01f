//! The findings in sentences.

use super::{Findings, Report, Section, inputs};
use crate::model::list_text::{at_most, few, listed, one_of};
use crate::model::number_text::{counted, value_text};
use crate::model::{Decision, End, Semiring, Value, count_changes};
use crate::notions::{Usage, ValuesInUse};
use crate::regions::{Slice, Stretch};
use crate::wording::Phrases;

pub(super) const CHANGES: &str = "What would change the answer";
pub(super) const INPUTS: &str = "What it is based on";
/// A page has room for so many names in one list.
const MOST_NAMED: usize = 16;

/// All of some names, or the first.
fn named(names: impl IntoIterator<Item = String>) -> String {
    listed(at_most(MOST_NAMED, names))
}

impl Findings<'_> {
    /// In words.
    pub fn report(&self) -> Report {
        let (problem, unproved) = (self.problem, self.unproved());
        let chosen = self.chosen();
        let change = self.slice.as_ref().map(|(slice, others)| {
            format!("{} The other numbers are {others}.", self.changes(slice))
        });
        let sections = [
            ("Recommendation", self.recommendation()),
            ("Other outlooks", self.outlooks()),
            (
                "What is settled",
                self.values
                    .as_ref()
                    .filter(|_| chosen.is_some())
                    .map(|it| self.settled(it))
                    .unwrap_or_default(),
            ),
            (CHANGES, Vec::from_iter(change)),
            ("What to find out next", Vec::from_iter(self.question())),
            (INPUTS, inputs::lines(problem)),
            ("What was assumed", self.assumed()),
            ("Not proved in the time allowed", unproved.clone()),
        ];
        let sections = sections.into_iter().filter(|it| !it.1.is_empty());
        Report {
            title: if problem.about.title.is_empty() {
                "What to choose"
            } else {
                &problem.about.title
            }
            .to_owned(),
            assignment: chosen.map(|s| problem.names_of(s)),
            exact: unproved.is_empty(),
            sections: sections
                .map(|(heading, lines)| Section { heading: heading.to_owned(), lines })
                .collect(),
        }
    }

    /// The safest assignment, unless it can never work.
    pub(super) fn chosen(&self) -> Option<&Vec<usize>> {
        self.safest
            .as_ref()
            .map(|it| &it.0)
            .filter(|s| !self.problem.semiring.is_bottom(&self.problem.bound(s, End::Best)))
    }

    fn phrases(&self) -> Phrases<'_> {
        Phrases(self.problem)
    }

    /// `costs between €1,000 and €1,200`.
    fn range(&self, s: &[usize]) -> String {
        let (phrases, semiring) = (self.phrases(), &self.problem.semiring);
        let [worst, best] = [End::Worst, End::Best].map(|end| self.problem.bound(s, end));
        match () {
            _ if worst == best => phrases.worth(&best),
            _ if semiring.is_bottom(&worst) => {
                format!("{} at best, and may turn out impossible", phrases.worth(&best))
            }
            _ => format!(
                "{} between {} and {}",
                semiring.words().verb,
                phrases.amount((&worst).min(&best)),
                phrases.amount((&worst).max(&best))
            ),
        }
    }

    fn gap(&self, regret: &Value) -> String {
        match self.problem.semiring {
            Semiring::Probabilistic => format!("a factor of {}", value_text(regret)),
            _ => self.phrases().amount(regret),
        }
    }

    fn is_safest_proved(&self) -> bool {
        self.safest.as_ref().is_some_and(|it| it.1 <= self.floor)
    }

    fn recommendation(&self) -> Vec<String> {
        let (Some(s), Some((_, regret))) = (self.chosen(), &self.safest) else {
            let none = if self.safest.is_some() {
                "None: nothing meets all the rules, however the numbers turn out."
            } else {
                "None was found in the time allowed."
            };
            return vec![none.to_owned()];
        };
        let no_regret =
            if self.problem.semiring == Semiring::Probabilistic { Value::ONE } else { Value::ZERO };
        let promise = match regret {
            _ if *regret == no_regret => {
                "No other choice is better, however the numbers turn out.".to_owned()
            }
            _ if regret.is_infinite() && !self.is_safest_proved() => {
                "It may turn out impossible while another works.".to_owned()
            }
            _ if regret.is_infinite() => {
                "No choice is safe: each may turn out impossible while another works.".to_owned()
            }
            _ => {
                let others = if self.is_safest_proved() {
                    " Every other choice could fall as far behind, or further."
                } else {
                    ""
                };
                format!(
                    "However the numbers turn out, it falls behind the best choice by at most {}.{others}",
                    self.gap(regret)
                )
            }
        };
        let columns = self
            .problem
            .grid()
            .filter(|it| self.problem.decision() == Decision::List && it.columns.len() > 1);
        let parts = columns
            .map(|it| format!(", counting {} together", few(it.columns)))
            .unwrap_or_default();
        let label = self.problem.label_of(s).map(|it| format!("{it}, ")).unwrap_or_default();
        vec![label + &self.phrases().in_full(s), format!("It {}{parts}. {promise}", self.range(s))]
    }

    fn outlooks(&self) -> Vec<String> {
        let Some(s) = self.chosen() else { return vec![] };
        let is_worthwhile = |t: &[usize], end| {
            self.problem.semiring.better(&self.problem.bound(t, end), &self.problem.bound(s, end))
        };
        let outlooks = [
            ("If the worst case matters most", End::Worst),
            ("If you hope for the best", End::Best),
        ]
        .into_iter()
        .zip(&self.extremes);
        let line = |((outlook, end), t): ((&str, End), &Option<Vec<usize>>)| {
            let t = t.as_ref().filter(|t| is_worthwhile(t, end))?;
            Some(format!("{outlook}: {}. That {}.", self.other(t, s), self.range(t)))
        };
        outlooks.filter_map(line).collect()
    }

    fn settled(&self, values: &ValuesInUse) -> Vec<String> {
        let (variables, phrases) = (&self.problem.variables, self.phrases());
        let free = || (0..variables.len()).filter(|&x| self.pins.iter().all(|pin| pin.0 != x));
        let settled = || free().filter_map(|x| Some((x, values.settled(x)?)));
        let open = || free().filter(|&x| values.settled(x).is_none());
        let name = |x: usize| variables[x].name.clone();
        let such = |x: usize, is_unused: bool| {
            Vec::from_iter(
                (0..variables[x].domain.len())
                    .filter(|&it| (values.usage[x][it] == Usage::Unused) == is_unused)
                    .map(|it| variables[x].domain[it].clone()),
            )
        };
        let lines = match self.problem.decision() {
            Decision::List => {
                vec![("Could be best", named(such(0, false))), ("Never best", named(such(0, true)))]
            }
            Decision::Picks(yes) => {
                let taken = |is_taken| {
                    named(settled().filter(|it| (it.1 == yes) == is_taken).map(|it| name(it.0)))
                };
                vec![
                    ("Do in any case", taken(true)),
                    ("Leave in any case", taken(false)),
                    ("Depends on the numbers", named(open().map(name))),
                ]
            }
            _ => {
                let narrowed = open().filter(|&x| !such(x, true).is_empty());
                let choices = |x| format!("{} ({})", name(x), one_of(such(x, false)));
                vec![
                    ("Best in any case", named(settled().map(|it| phrases.pin(it)))),
                    ("Narrowed down", named(narrowed.map(choices))),
                    ("Wholly open", named(open().filter(|&x| such(x, true).is_empty()).map(name))),
                ]
            }
        };
        // With unknowns, the safest choice need not win anywhere.
        let is_unused = |(x, &value): (usize, &usize)| values.usage[x][value] == Usage::Unused;
        let is_compromise = self.chosen().is_some_and(|s| s.iter().enumerate().any(is_unused));
        let remark = "The recommendation is a compromise: never the very best, but the one that risks least.";
        lines
            .into_iter()
            .filter(|it| !it.1.is_empty())
            .map(|(label, names)| format!("{label} — {names}."))
            .chain(is_compromise.then(|| remark.to_owned()))
            .collect()
    }

    /// `t`, for a reader who has the recommendation in mind.
    fn other(&self, t: &[usize], s: &[usize]) -> String {
        if 2 * count_changes(s, t) <= s.len() {
            self.phrases().unlike(t, s)
        } else {
            self.phrases().in_full(t)
        }
    }

    fn changes(&self, slice: &Slice) -> String {
        let (phrases, Some(s), [axis]) = (self.phrases(), self.chosen(), &slice.axes[..]) else {
            return self.phrases().slice(slice, false);
        };
        let stretch = |it: &Stretch| {
            let best = match it.winners.first().map(|&it| &slice.contenders[it]) {
                None => "nothing works".to_owned(),
                _ if it.winners.iter().any(|&it| slice.contenders[it] == *s) => {
                    "nothing beats the recommendation".to_owned()
                }
                Some(t) => format!("the best is “{}”", self.other(t, s)),
            };
            format!(" From {} to {}, {best}.", phrases.grouped(&it.from), phrases.grouped(&it.to))
        };
        format!(
            "It depends on {}.{}",
            phrases.subject(&axis.subject),
            String::from_iter(slice.stretches.iter().map(stretch))
        )
    }

    fn question(&self) -> Option<String> {
        let ((subject, known), phrases) = (self.question.as_ref()?, self.phrases());
        let value_of = if subject.place().is_none() { "the value of " } else { "" };
        let [low, high] = [known.low(), known.high()].map(|it| phrases.grouped(it));
        Some(format!(
            "Find out {value_of}{}. So far it could be anything from {low} to {high}.",
            phrases.subject(subject)
        ))
    }

    fn assumed(&self) -> Vec<String> {
        let (problem, mut lines) = (self.problem, vec![]);
        lines.extend((!self.pins.is_empty()).then(|| {
            format!(
                "Taken as decided — {}.",
                named(self.pins.iter().map(|&it| self.phrases().pin(it)))
            )
        }));
        let shared = match &problem.unknowns[..] {
            [] => ", whatever the others do".to_owned(),
            all => format!(
                ", and {} {} the same in every choice",
                listed(all.iter().map(|it| &it.name)),
                if all.len() == 1 { "is" } else { "are" }
            ),
        };
        lines.push(format!("Each number may lie anywhere in its range{shared}. No value is taken as likelier than another."));
        lines.extend(self.phrases().top());
        lines
    }

    fn unproved(&self) -> Vec<String> {
        let undecided = self
            .values
            .as_ref()
            .map(|it| it.usage.iter().flatten().filter(|it| **it == Usage::Undecided).count());
        let lines = [
            (!self.is_safest_proved()).then(|| {
                format!(
                    "A safer choice may exist. None falls behind by less than {}.",
                    self.gap(&self.floor)
                )
            }),
            self.extremes
                .contains(&None)
                .then(|| "Which choice is best in the worst case, or in the best.".to_owned()),
            (undecided != Some(0)).then(|| {
                format!(
                    "Whether {} could be part of a best choice; they count as open above.",
                    undecided.map_or("any values".to_owned(), |it| counted(it, "more value"))
                )
            }),
        ];
        lines.into_iter().flatten().collect()
    }
}
