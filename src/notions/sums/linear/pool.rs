//! The rows that a relaxation must meet. It is given only those that it violates.

use std::sync::Arc;

use super::simplex::{TOLERANCE, Tableau};
use crate::model::sorting;
use crate::notions::sums::rows::Row;
use crate::solver::{Budget, Stopped};

/// Looking through cuts costs more than finding a forgotten one again.
const MOST_CUTS: usize = 200;

pub struct Pool {
    /// The lasting rows, then the cuts, each with the time at which it was last violated.
    rows: Vec<(Arc<Row>, u64)>,
    lasting: usize,
    clock: u64,
    scratch: Vec<f64>,
}

impl Pool {
    pub fn new(lasting: Vec<Arc<Row>>, columns: usize) -> Pool {
        let rows: Vec<_> = lasting.into_iter().map(|row| (row, 0)).collect();
        Pool { lasting: rows.len(), rows, clock: 0, scratch: vec![0.0; columns] }
    }

    pub fn add_cut(&mut self, row: Arc<Row>) {
        let cuts = &mut self.rows[self.lasting..];
        let is_full = cuts.len() >= MOST_CUTS;
        match cuts.iter_mut().min_by_key(|(_, used)| *used).filter(|_| is_full) {
            Some(stalest) => *stalest = (row, self.clock),
            None => self.rows.push((row, self.clock)),
        }
    }

    /// Adds the most violated rows to `tableau`, and returns whether there were any.
    pub fn separate(&mut self, tableau: &mut Tableau, budget: &Budget) -> Result<bool, Stopped> {
        self.clock += 1;
        let (mut violated, mut terms) = (vec![], 0);
        for (position, (row, _)) in self.rows.iter().enumerate() {
            terms += 4 + row.terms.len();
            let excess = row.excess(&tableau.point);
            violated.extend((excess > 2.0 * TOLERANCE).then_some((excess, position)));
        }
        budget.step(terms)?;
        sorting::sort_by(&mut violated, |a, b| b.0.total_cmp(&a.0));
        for &(_, position) in violated.iter().take(8 + self.lasting / 16) {
            let (row, used) = &mut self.rows[position];
            tableau.add(row, &mut self.scratch);
            *used = self.clock;
        }
        Ok(!violated.is_empty())
    }
}
