//! Numbered accounts of cost whose changes can be undone.

use std::ops::Index;

use crate::solver::compile::Cost;

#[derive(Default)]
pub struct Ledger {
    balances: Vec<Cost>,
    trail: Vec<(usize, Cost)>,
    /// The length of the trail at each save, and the caller's note.
    saves: Vec<(usize, usize)>,
}

impl Ledger {
    /// Opens `count` empty accounts and returns the first.
    pub fn open(&mut self, count: usize) -> usize {
        let first = self.accounts();
        self.balances.resize(first + count, 0);
        first
    }

    pub fn accounts(&self) -> usize {
        self.balances.len()
    }

    #[inline(always)]
    pub fn add(&mut self, account: usize, amount: Cost) {
        if !self.saves.is_empty() {
            self.trail.push((account, amount));
        }
        self.balances[account] += amount;
    }

    /// The balances from `first` on.
    #[inline(always)]
    pub fn from(&self, first: usize) -> &[Cost] {
        &self.balances[first..]
    }

    pub fn save(&mut self, note: usize) {
        self.saves.push((self.trail.len(), note));
    }

    /// Undoes everything since the last save, and returns its note.
    pub fn restore(&mut self) -> usize {
        let (length, note) = self.saves.pop().unwrap_or_default();
        self.trail.drain(length..).for_each(|(account, amount)| self.balances[account] -= amount);
        note
    }
}

impl Index<usize> for Ledger {
    type Output = Cost;

    #[inline(always)]
    fn index(&self, account: usize) -> &Cost {
        &self.balances[account]
    }
}
