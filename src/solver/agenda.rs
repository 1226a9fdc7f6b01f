//! A queue of variables or tables that wait to be looked at.

use std::collections::VecDeque;

/// First in, first out, and each item at most once.
#[derive(Default)]
pub struct Agenda {
    items: VecDeque<usize>,
    is_waiting: Vec<bool>,
}

impl Agenda {
    /// The items below `count`, all waiting.
    pub fn full(count: usize) -> Agenda {
        Agenda { items: (0..count).collect(), is_waiting: vec![true; count] }
    }

    #[inline(always)]
    pub fn push(&mut self, item: usize) {
        if !std::mem::replace(&mut self.is_waiting[item], true) {
            self.items.push_back(item);
        }
    }

    #[inline(always)]
    pub fn pop(&mut self) -> Option<usize> {
        self.items.pop_front().inspect(|&item| self.is_waiting[item] = false)
    }

    /// Takes the largest item.
    pub fn pop_largest(&mut self) -> Option<usize> {
        // A short look is enough: the order only saves work.
        let place = (0..self.items.len().min(64)).max_by_key(|&place| self.items[place])?;
        self.items.swap(0, place);
        self.pop()
    }

    pub fn clear(&mut self) {
        while self.pop().is_some() {}
    }
}
