//! Undo and redo, by keeping whole states. Problems share their tables, so that is cheap.

use std::collections::VecDeque;
use std::rc::Rc;

const MOST_STEPS: usize = 500;

#[derive(Clone)]
pub(super) struct History<T> {
    past: VecDeque<Rc<T>>,
    future: Vec<Rc<T>>,
}

impl<T> Default for History<T> {
    fn default() -> History<T> {
        History { past: VecDeque::new(), future: vec![] }
    }
}

impl<T> History<T> {
    /// From the steps each way, the nearest first.
    pub(super) fn of(past: Vec<T>, future: Vec<T>) -> History<T> {
        let shared = |steps: Vec<T>| steps.into_iter().rev().map(Rc::new);
        History { past: shared(past).collect(), future: shared(future).collect() }
    }

    /// Notes how things were before an edit.
    pub(super) fn record(&mut self, before: Rc<T>) {
        if self.past.len() == MOST_STEPS {
            self.past.pop_front();
        }
        self.past.push_back(before);
        self.future.clear();
    }

    /// Redoes if `forwards`, else undoes.
    pub(super) fn travel(&mut self, current: &Rc<T>, forwards: bool) -> Option<Rc<T>> {
        match forwards {
            true => self.future.pop().inspect(|_| self.past.push_back(current.clone())),
            false => self.past.pop_back().inspect(|_| self.future.push(current.clone())),
        }
    }

    /// The nearest first.
    pub(super) fn past(&self) -> impl Iterator<Item = &T> {
        self.past.iter().rev().map(|it| &**it)
    }

    /// The nearest first.
    pub(super) fn future(&self) -> impl Iterator<Item = &T> {
        self.future.iter().rev().map(|it| &**it)
    }

    pub(super) fn can_travel(&self, forwards: bool) -> bool {
        if forwards { !self.future.is_empty() } else { !self.past.is_empty() }
    }
}
