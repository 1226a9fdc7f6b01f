//! Undo and redo. Problems share their tables, so whole ones are cheap to keep.

use std::collections::VecDeque;
use std::rc::Rc;

use crate::model::Problem;

const MOST_STEPS: usize = 500;

#[derive(Clone, Default)]
pub(super) struct History {
    past: VecDeque<Rc<Problem>>,
    future: Vec<Rc<Problem>>,
}

impl History {
    /// Notes the problem as it was before an edit.
    pub(super) fn record(&mut self, before: Rc<Problem>) {
        if self.past.len() == MOST_STEPS {
            self.past.pop_front();
        }
        self.past.push_back(before);
        self.future.clear();
    }

    pub(super) fn undo(&mut self, current: &Rc<Problem>) -> Option<Rc<Problem>> {
        self.past.pop_back().inspect(|_| self.future.push(current.clone()))
    }

    pub(super) fn redo(&mut self, current: &Rc<Problem>) -> Option<Rc<Problem>> {
        self.future.pop().inspect(|_| self.past.push_back(current.clone()))
    }

    pub(super) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(super) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
