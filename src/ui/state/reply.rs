//! What the user has said about the cells that were asked for.

use crate::advice::Place;
use crate::model::{Cell, Problem, Value};

/// One answer, or one "don't know". Its place exists in the problem.
#[derive(Debug, Clone, PartialEq)]
pub struct Reply {
    /// The cell asked about.
    pub place: Place,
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
        *problem.constraints[self.place.constraint].table.get(self.place.tuple) == self.after
    }

    /// Narrows the cell.
    pub fn apply(&self, problem: &mut Problem) {
        self.put(&self.after, problem);
    }

    /// Restores the cell, unless it has been edited since.
    pub fn take_back(&self, problem: &mut Problem) {
        if self.stands_in(problem) {
            self.put(&self.before, problem);
        }
    }

    fn put(&self, cell: &Cell, problem: &mut Problem) {
        if self.is_answer() {
            problem.constraints[self.place.constraint].table.set(self.place.tuple, cell.clone());
        }
    }
}
