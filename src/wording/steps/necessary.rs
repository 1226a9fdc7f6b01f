//! The words for steps that narrow down the candidates for NO.

use super::teller::{Teller, Words};
use crate::model::number_text::count_text;
use crate::model::{End, Value};
use crate::notions::Entry;

impl Teller<'_> {
    pub fn fewest_intervals(&self, entry: &Entry) -> Words {
        let s = entry.best();
        let count = self.problem.cells_of(s).filter(|cell| !cell.is_single()).count();
        Words {
            title: "Take the least uncertain".to_owned(),
            theorem: "",
            why: format!(
                "Every assignment can fall to {}. Then only those with the fewest intervals among the best can be in {}.",
                self.bottom(),
                self.notion
            ),
            what: format!(
                "Of the assignments whose best case is {}, find the one that uses the fewest intervals.",
                self.optimal(End::Best)
            ),
            result: format!("That is {}, which uses {}.", self.name(s), count_text(&count)),
            reason: None,
        }
    }

    /// `Forbid X1 = a.`
    pub fn forbid(&self, s: &[usize], x: usize) -> String {
        let variable = &self.problem.variables[x];
        format!("Forbid {} = {}.", variable.name, variable.domain[s[x]])
    }

    pub fn best_changing(&self, entry: &Entry, x: usize) -> Words {
        let (s, variable) = (&entry.candidate, &self.problem.variables[x]);
        let (name, level) = (&variable.name, self.phrases.number(&entry.condition().level));
        let known = match variable.domain.len() {
            1 => String::new(),
            _ => format!(
                " Against {name} = {}, a rival is known that reaches {level}.",
                variable.domain[s[x]]
            ),
        };
        Words {
            title: format!("Find the best rival that changes {name}"),
            theorem: "",
            why: format!(
                "In {}, each tuple must at worst match the best rival that avoids it.{known}",
                self.notion
            ),
            what: format!("{} {}", self.forbid(s, x), self.search(entry, "the best rival")),
            result: match &entry.found {
                Some(t) => format!("That is {}, {}.", self.name(t), self.case(t, End::Best)),
                None => format!("There is none, so no rival that changes {name} can pass {level}."),
            },
            reason: None,
        }
    }

    pub fn safe_tuples(&self, entry: &Entry) -> Words {
        let (s, margins) = (&entry.candidate, &entry.condition().scenario);
        let mut own =
            self.problem.constraints.iter().zip(&margins.factors).zip(self.problem.cells_of(s));
        let weak = own.find_map(|((constraint, factor), cell)| {
            let shortfall = Value::ONE.minus(factor.table.get(margins.tuple_of(factor, s)));
            (!shortfall.is_zero()).then(|| {
                format!(
                    "{} has both optima, but uses {}, which can fall to {} while a rival that avoids it reaches {}",
                    self.name(s),
                    self.tuples(constraint, &[self.problem.tuple_of(constraint, s)]),
                    self.phrases.number(cell.low()),
                    self.phrases.number(&cell.low().plus(&shortfall)),
                )
            })
        });
        Words {
            title: "Keep the tuples that no rival can pass".to_owned(),
            theorem: "Theorem 8, as one CSP",
            why: "The weakest tuple counts. An assignment loses if one of its tuples can fall below a rival that avoids that tuple.".to_owned(),
            what: "Keep only the tuples whose worst matches the best of every such rival, and look for an assignment made of them.".to_owned(),
            result: match (&entry.found, &weak) {
                (None, Some(weak)) => format!("There is none. For one, {weak}."),
                _ => self.passing(entry),
            },
            reason: Some(match (&entry.found, weak) {
                (Some(s), _) => format!(
                    "It has {}, and each of its tuples, even at worst, matches every rival that avoids that tuple.",
                    self.span(s)
                ),
                (None, weak) => format!(
                    "Every assignment can be beaten. For one, {}.",
                    weak.unwrap_or_default()
                ),
            }),
        }
    }
}
