//! What the user has said about the intervals that were asked for.

use crate::model::{Cell, Place, Problem, Subject, Value};

/// One answer, or one "don't know".
#[derive(Debug, Clone, PartialEq)]
pub struct Reply {
    /// What was asked about.
    pub subject: Subject,
    /// Its name in a sentence: `X1 = a, X2 = b`.
    pub name: String,
    /// What it held.
    pub before: Cell,
    /// What it held afterwards: the same if the user didn't know.
    pub after: Cell,
    /// The least maximum regret before the reply, if it had been proved.
    pub regret: Option<Value>,
}

impl Reply {
    /// Whether it narrowed the cell.
    pub fn is_answer(&self) -> bool {
        self.before != self.after
    }

    /// Whether the cell is still as the reply left it. If not, it may be asked about again.
    pub fn stands_in(&self, problem: &Problem) -> bool {
        problem.interval_of(&self.subject).as_ref() == Some(&self.after)
    }

    /// Restores the cell, unless it has been edited since.
    pub fn take_back(&self, problem: &mut Problem) {
        if !self.stands_in(problem) {
            return;
        }
        let tuple_at = |it: Place| problem.tuple_in(&problem.constraints[it.constraint], it.tuple);
        if let Some(tuple) = self.subject.place().map_or(Some(vec![]), tuple_at) {
            // It is refused only if a later edit relies on the answer, which then stays.
            problem.set_interval(&self.subject, &tuple, self.before.clone()).ok();
        }
    }
}
