//! The words for comparisons, which follow the result of the step that made them possible.

use super::log::Remark;
use super::teller::Teller;
use crate::model::End;
use crate::model::number_text::count_text;
use crate::notions::Notion;

/// A sentence for the step, and the reason for the answer should the remark be the last.
type Said = (Option<String>, Option<String>);

impl Teller<'_> {
    pub fn remark(&self, remark: Remark, s: &[usize], t: &[usize]) -> Said {
        match remark {
            Remark::Certain => {
                (Some("With no intervals, worst and best cases are the same.".to_owned()), None)
            }
            Remark::OptimaEqual => {
                let value = self.optimal(End::Best);
                (
                    Some(format!(
                        "The two optima are equal, so whatever guarantees {value} is never beaten."
                    )),
                    Some(format!(
                        "It guarantees {value}, and nothing is better than {value} even at best."
                    )),
                )
            }
            Remark::OptimaDiffer => {
                let low = self.optimal(End::Worst);
                let name = self.name(self.holder(End::Best));
                (
                    Some(format!(
                        "No other worst case can match that, the best being {low}, so only {name} can be in ID."
                    )),
                    None,
                )
            }
            Remark::SameEnd(end) => self.same_end(s, t, end),
            Remark::WorstAgainstBest => self.worst_against_best(s, t),
            Remark::BestAgainstWorst => self.best_against_worst(s, t),
            Remark::SoleOptimum if s == t => {
                (Some("So only that one can be in PDTOP.".to_owned()), None)
            }
            Remark::SoleOptimum => {
                let (own, other) = (self.at(s, End::Worst), self.at(t, End::Worst));
                (
                    Some(format!("With {own} there, {} does not beat it.", self.name(s))),
                    Some(format!(
                        "Its worst case, {own}, is no better than the {other} of {}.",
                        self.name(t)
                    )),
                )
            }
            Remark::EnoughUnderMin => {
                let (high, level) = (self.at(s, End::Best), self.at(t, End::Worst));
                let argument = match self.notion {
                    Notion::Po => format!(
                        "with its tuples raised just to {level} and all others at their worst, nothing beats it"
                    ),
                    _ => {
                        format!("a rival that always won would have to guarantee more than {high}")
                    }
                };
                (
                    Some(format!("As only the weakest tuple counts, that is enough: {argument}.")),
                    Some(format!(
                        "Its best case, {high}, reaches the best worst case, {level}; {argument}."
                    )),
                )
            }
            Remark::SafeVariables(0) => (None, None),
            Remark::SafeVariables(count) => {
                let variables = match count {
                    1 => "One variable needs".to_owned(),
                    _ => format!("{} variables need", count_text(&count)),
                };
                let (name, ceiling) = (self.name(s), self.optimal(End::Best));
                (
                    Some(format!(
                        "{variables} no search, since there no tuple of {name} can fall below {ceiling}, the best best case."
                    )),
                    None,
                )
            }
        }
    }

    fn same_end(&self, s: &[usize], t: &[usize], end: End) -> Said {
        if s == t {
            return (Some("That is the assignment being tested.".to_owned()), None);
        }
        let case = self.phrases.end(end);
        let loses = self.semiring.better(&self.problem.bound(t, end), &self.problem.bound(s, end));
        let sentence = format!(
            "The {case} case of {} {}: {}.",
            self.name(s),
            if loses { "is worse" } else { "ties with it" },
            self.phrases.computation(s, end)
        );
        let tie = match (self.notion, end) {
            (Notion::Llo, End::Best) | (Notion::Ulo, End::Worst) => {
                format!(", which ties with it at {}", self.phrases.end(end.opposite()))
            }
            _ => String::new(),
        };
        let reason = format!(
            "Its {case} case, {}, is worse than the {} of {}{tie}.",
            self.at(s, end),
            self.at(t, end),
            self.name(t)
        );
        (Some(sentence), loses.then_some(reason))
    }

    fn worst_against_best(&self, s: &[usize], t: &[usize]) -> Said {
        let (name, low) = (self.name(s), self.at(s, End::Worst));
        if !self
            .semiring
            .better(&self.problem.bound(t, End::Best), &self.problem.bound(s, End::Worst))
        {
            (Some(format!("Even the worst case of {name}, {low}, matches that.")), None)
        } else if s == t {
            (
                self.tested.map(|_| {
                    "That is the assignment being tested, and only others count against it."
                        .to_owned()
                }),
                None,
            )
        } else {
            (Some(format!("That beats the worst case of {name}, {low}.")), Some(self.overlap(s, t)))
        }
    }

    fn best_against_worst(&self, s: &[usize], t: &[usize]) -> Said {
        let (name, high) = (self.name(s), self.at(s, End::Best));
        if !self
            .semiring
            .better(&self.problem.bound(t, End::Worst), &self.problem.bound(s, End::Best))
        {
            return (
                (s != t).then(|| format!("The best case of {name}, {high}, reaches that.")),
                None,
            );
        }
        (
            Some(format!(
                "Even the best case of {name} is worse: {}.",
                self.phrases.computation(s, End::Best)
            )),
            Some(format!(
                "Even its best case, {high}, is worse than the worst case of {}, {}, so it always loses.",
                self.name(t),
                self.at(t, End::Worst)
            )),
        )
    }
}
