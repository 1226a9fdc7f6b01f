//! An array of costs whose changes go on a trail, so that they can be undone.

use std::ops::Index;

use crate::solver::compile::Cost;

#[derive(Default)]
pub struct TrailedCosts {
    costs: Vec<Cost>,
    trail: Vec<(usize, Cost)>,
    /// The length of the trail at each save, and the caller's note.
    saves: Vec<(usize, usize)>,
}

impl TrailedCosts {
    /// Appends `count` zeros and returns the index of the first.
    pub fn grow(&mut self, count: usize) -> usize {
        let first = self.len();
        self.costs.resize(first + count, 0);
        first
    }

    pub fn len(&self) -> usize {
        self.costs.len()
    }

    #[inline(always)]
    pub fn add(&mut self, index: usize, amount: Cost) {
        if !self.saves.is_empty() {
            self.trail.push((index, amount));
        }
        self.costs[index] += amount;
    }

    /// The costs from `first` on.
    #[inline(always)]
    pub fn from(&self, first: usize) -> &[Cost] {
        &self.costs[first..]
    }

    pub fn save(&mut self, note: usize) {
        self.saves.push((self.trail.len(), note));
    }

    /// Undoes everything since the last save, and returns its note.
    pub fn restore(&mut self) -> usize {
        let (length, note) = self.saves.pop().unwrap_or_default();
        self.trail.drain(length..).for_each(|(index, amount)| self.costs[index] -= amount);
        note
    }
}

impl Index<usize> for TrailedCosts {
    type Output = Cost;

    #[inline(always)]
    fn index(&self, index: usize) -> &Cost {
        &self.costs[index]
    }
}
