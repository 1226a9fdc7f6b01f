//! Undo and redo, by keeping whole states. Problems share their tables, so that is cheap.

use std::collections::VecDeque;
use std::rc::Rc;

const MOST_STEPS: usize = 500;

#[derive(Clone)]
pub(in crate::ui) struct History<T> {
    past: VecDeque<Rc<T>>,
    future: Vec<Rc<T>>,
}

impl<T> Default for History<T> {
    fn default() -> History<T> {
        History { past: VecDeque::new(), future: vec![] }
    }
}

impl<T> History<T> {
    /// Notes how things were before an edit.
    pub(in crate::ui) fn record(&mut self, before: Rc<T>) {
        if self.past.len() == MOST_STEPS {
            self.past.pop_front();
        }
        self.past.push_back(before);
        self.future.clear();
    }

    pub(in crate::ui) fn undo(&mut self, current: &Rc<T>) -> Option<Rc<T>> {
        self.past.pop_back().inspect(|_| self.future.push(current.clone()))
    }

    pub(in crate::ui) fn redo(&mut self, current: &Rc<T>) -> Option<Rc<T>> {
        self.future.pop().inspect(|_| self.past.push_back(current.clone()))
    }

    pub(in crate::ui) fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub(in crate::ui) fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }
}
