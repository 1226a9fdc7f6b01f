//! What the user has said about the cells that were asked for.

use crate::model::{Cell, Place, Problem, Value};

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
        let table = &problem.constraints[self.place.constraint].table;
        self.place.tuple < table.size() && *table.get(self.place.tuple) == self.after
    }

    /// Restores the cell, unless it has been edited since.
    pub fn take_back(&self, problem: &mut Problem) {
        let Place { constraint, tuple } = self.place;
        let tuple = problem.tuple_in(&problem.constraints[constraint], tuple);
        if let Some(tuple) = tuple.filter(|_| self.stands_in(problem)) {
            // The cell took the answer, so it takes this too.
            problem.set_cell(constraint, &tuple, self.before.clone()).ok();
        }
    }
}
