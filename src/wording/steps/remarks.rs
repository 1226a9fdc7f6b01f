//! The words for comparisons, which follow the result of the step that made them possible.

use super::teller::Teller;
use crate::model::End;
use crate::model::number_text::count_text;
use crate::notions::{Notion, Remark};

/// A sentence for the step, which may be empty, and the reason for the answer should the remark be
/// the last.
type Said = (String, Option<String>);

impl Teller<'_> {
    pub fn remark(&self, remark: Remark, s: &[usize], t: &[usize]) -> Said {
        match remark {
            Remark::Certain => {
                ("With no intervals, worst and best cases are the same.".to_owned(), None)
            }
            Remark::OptimaEqual => {
                let value = self.optimal(End::Best);
                let reason = format!(
                    "It guarantees {value}, and nothing is better than {value} even at best."
                );
                let sentence = format!(
                    "The two optima are equal, so whatever guarantees {value} is never beaten."
                );
                (sentence, Some(reason))
            }
            Remark::OptimaDiffer => {
                let (low, name) = (self.optimal(End::Worst), self.name(self.holder(End::Best)));
                let sentence = format!(
                    "No other worst case can match that, the best being {low}, so only {name} can be in ID."
                );
                (sentence, None)
            }
            Remark::SameEnd(_) if s == t => {
                ("That is the assignment being tested.".to_owned(), None)
            }
            Remark::SameEnd(end) => self.same_end(s, t, end),
            Remark::WorstAgainstBest => self.worst_against_best(s, t),
            Remark::BestAgainstWorst => self.best_against_worst(s, t),
            Remark::SoleOptimum if s == t => ("So only that one can be in PDTOP.".to_owned(), None),
            Remark::SoleOptimum => {
                let [own, other] = [s, t].map(|it| self.at(it, End::Worst));
                let (name, rival) = (self.name(s), self.name(t));
                let reason =
                    format!("Its worst case, {own}, is no better than the {other} of {rival}.");
                (format!("With {own} there, {name} does not beat it."), Some(reason))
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
                let reason = format!(
                    "Its best case, {high}, reaches the best worst case, {level}; {argument}."
                );
                let sentence =
                    format!("As only the weakest tuple counts, that is enough: {argument}.");
                (sentence, Some(reason))
            }
            Remark::SafeVariables(0) => Said::default(),
            Remark::SafeVariables(count) => {
                let variables = match count {
                    1 => "One variable needs".to_owned(),
                    _ => format!("{} variables need", count_text(&count)),
                };
                let (name, ceiling) = (self.name(s), self.optimal(End::Best));
                let sentence = format!(
                    "{variables} no search, since there no tuple of {name} can fall below {ceiling}, the best best case."
                );
                (sentence, None)
            }
        }
    }

    /// Whether `t` at one end is better than `s` at another.
    fn beats(&self, t: &[usize], t_end: End, s: &[usize], s_end: End) -> bool {
        self.semiring.better(&self.problem.bound(t, t_end), &self.problem.bound(s, s_end))
    }

    fn same_end(&self, s: &[usize], t: &[usize], end: End) -> Said {
        let (name, rival, loses) = (self.name(s), self.name(t), self.beats(t, end, s, end));
        let (own, other, sum) =
            (self.at(s, end), self.at(t, end), self.phrases.computation(s, end));
        let tie = match (self.notion, end) {
            (Notion::Llo, End::Best) | (Notion::Ulo, End::Worst) => {
                format!(", which ties with it at {}", end.opposite())
            }
            _ => String::new(),
        };
        let verdict = if loses { "is worse" } else { "ties with it" };
        let reason = format!("Its {end} case, {own}, is worse than the {other} of {rival}{tie}.");
        (format!("The {end} case of {name} {verdict}: {sum}."), loses.then_some(reason))
    }

    fn worst_against_best(&self, s: &[usize], t: &[usize]) -> Said {
        const ITSELF: &str =
            "That is the assignment being tested, and only others count against it.";
        let (name, low) = (self.name(s), self.at(s, End::Worst));
        if !self.beats(t, End::Best, s, End::Worst) {
            (format!("Even the worst case of {name}, {low}, matches that."), None)
        } else if s == t {
            (self.tested.map_or("", |_| ITSELF).to_owned(), None)
        } else {
            (format!("That beats the worst case of {name}, {low}."), Some(self.overlap(s, t)))
        }
    }

    fn best_against_worst(&self, s: &[usize], t: &[usize]) -> Said {
        let (name, high) = (self.name(s), self.at(s, End::Best));
        if self.beats(t, End::Worst, s, End::Best) {
            let (rival, low) = (self.name(t), self.at(t, End::Worst));
            let reason = format!(
                "Even its best case, {high}, is worse than the worst case of {rival}, {low}, so it always loses."
            );
            let sum = self.phrases.computation(s, End::Best);
            (format!("Even the best case of {name} is worse: {sum}."), Some(reason))
        } else if s == t {
            Said::default()
        } else {
            (format!("The best case of {name}, {high}, reaches that."), None)
        }
    }
}
