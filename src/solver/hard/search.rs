//! Finds one solution of a network by maintaining arc consistency, with phase saving, geometric
//! restarts and dom/wdeg (Boussemart, Hemery, Lecoutre and Saïs, "Boosting systematic search by
//! weighting constraints", 2004). Restarts grow without limit, so the search is complete.

use std::ops::Range;

use super::Network;
use crate::solver::tuning::FIRST_RESTART;
use crate::solver::{Budget, Stopped};

impl Network {
    /// Looks for a solution, given that only `variables` may be open. `values` says which values
    /// to try first, and receives the solution. The domains are left as they were.
    pub fn solve(
        &mut self,
        variables: Range<usize>,
        values: &mut [usize],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let root = self.domains.mark();
        // The first run takes variables as they come, so that an easy problem takes linear time.
        let mut patience = 0;
        let outcome = loop {
            match self.run(variables.clone(), values, patience, budget).transpose() {
                Some(outcome) => break outcome,
                None => patience = FIRST_RESTART.max(patience + patience / 2),
            }
        };
        self.undo(root);
        outcome
    }

    /// Searches until there have been more than `patience` conflicts; then gives `None`, keeping
    /// what it has refuted at the root.
    fn run(
        &mut self,
        mut variables: Range<usize>,
        values: &mut [usize],
        patience: u64,
        budget: &Budget,
    ) -> Result<Option<bool>, Stopped> {
        let all = variables.clone();
        let mut decisions: Vec<(usize, usize)> = vec![];
        let mut conflicts = 0;
        while conflicts <= patience {
            let next = if patience == 0 {
                variables.find(|&x| self.domains.is_open(x))
            } else {
                budget.step(all.len())?;
                self.most_constrained(all.clone())
            };
            let Some(x) = next else {
                all.for_each(|x| values[x] = self.domains.first(x));
                return Ok(Some(true));
            };
            let is_saved = self.domains.contains(x, values[x]);
            if !is_saved || patience > 0 {
                let otherwise = if is_saved { values[x] } else { self.domains.first(x) };
                values[x] = self.lightest_value(x).unwrap_or(otherwise);
            }
            decisions.push((self.domains.mark(), x));
            self.domains.assign(x, values[x]);
            while !self.propagate(budget)? {
                conflicts += 1;
                let Some((mark, x)) = decisions.pop() else { return Ok(Some(false)) };
                self.undo(mark);
                self.domains.remove(x, values[x]);
            }
        }
        if let Some(&(mark, _)) = decisions.first() {
            self.undo(mark);
        }
        Ok(None)
    }

    /// The open variable with the fewest values for its weight.
    fn most_constrained(&self, variables: Range<usize>) -> Option<usize> {
        let size = |x: usize| self.domains.size(x) as u64;
        let open = variables.filter(|&x| self.domains.is_open(x));
        open.min_by(|&x, &y| (size(x) * self.weights[y]).cmp(&(size(y) * self.weights[x])))
    }
}
