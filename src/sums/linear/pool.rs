//! The rows that a relaxation must meet. It is given only those that it violates.

use std::sync::Arc;

use super::simplex::{Tableau, add_multiple};
use crate::solver::{Budget, Stopped};
use crate::sums::Row;
use crate::sums::tuning::{MOST_COEFFICIENTS, MOST_CUTS_KEPT, TOLERANCE};

#[derive(Default)]
pub struct Pool {
    lasting: Vec<Arc<Row>>,
    /// Each with the time at which it was last violated.
    cuts: Vec<(Arc<Row>, u64)>,
    clock: u64,
    most_cuts: usize,
    /// For each column, its coefficient in each cut. Few columns move from one point to the next,
    /// so the cuts' `excesses` at `point` are updated rather than added up.
    coefficients: Vec<f64>,
    excesses: Vec<f64>,
    point: Vec<f64>,
    scratch: Vec<f64>,
}

impl Pool {
    pub fn new(lasting: Vec<Arc<Row>>, columns: usize) -> Pool {
        let most_cuts = (MOST_COEFFICIENTS / columns.max(1)).clamp(1, MOST_CUTS_KEPT);
        let (point, scratch) = (vec![0.0; columns], vec![0.0; columns]);
        Pool { lasting, most_cuts, point, scratch, ..Pool::default() }
    }

    pub fn add_cut(&mut self, row: Arc<Row>) {
        let (mut slot, most) = (self.cuts.len(), self.most_cuts);
        self.coefficients.resize(self.point.len() * most, 0.0);
        if slot == most {
            slot = (0..most).min_by_key(|&it| self.cuts[it].1).unwrap_or(0);
            self.cuts[slot]
                .0
                .terms
                .iter()
                .for_each(|it| self.coefficients[it.0 * most + slot] = 0.0);
        } else {
            self.cuts.push((row.clone(), 0));
            self.excesses.push(0.0);
        }
        for &(column, weight) in &row.terms {
            self.coefficients[column * most + slot] = weight as f64 * row.scale;
        }
        self.excesses[slot] = row.excess(&self.point);
        self.cuts[slot] = (row, self.clock);
    }

    /// Adds the most violated rows to `tableau`, and returns whether there were any.
    pub fn separate(&mut self, tableau: &mut Tableau, budget: &Budget) -> Result<bool, Stopped> {
        self.clock += 1;
        let mut steps = self.point.len() + self.cuts.len();
        let moves = self.point.iter_mut().zip(&tableau.point);
        for ((old, &new), column) in moves.zip(self.coefficients.chunks(self.most_cuts)) {
            if (new - *old).abs() > 1e-12 {
                add_multiple(&mut self.excesses, new - std::mem::replace(old, new), column);
                steps += self.cuts.len() / 4;
            }
        }
        steps += self.lasting.iter().map(|row| 4 + row.terms.len()).sum::<usize>();
        let lasting = self.lasting.iter().map(|row| row.excess(&tableau.point));
        let all = self.excesses.iter().copied().chain(lasting).enumerate();
        let mut violated: Vec<_> = all.filter(|it| it.1 > 2.0 * TOLERANCE).collect();
        let count = violated.len().min(8 + self.lasting.len() / 16);
        for _ in 0..count {
            let worse = |a: usize, b: usize| if violated[b].1 > violated[a].1 { b } else { a };
            let (position, _) = violated.swap_remove((1..violated.len()).fold(0, worse));
            let row = match position.checked_sub(self.cuts.len()) {
                Some(position) => &self.lasting[position],
                None => {
                    let (row, used) = &mut self.cuts[position];
                    (*used, self.excesses[position]) = (self.clock, row.excess(&self.point));
                    row
                }
            };
            budget.step(violated.len() + tableau.bytes() / 64)?;
            tableau.add(row, &mut self.scratch);
            if tableau.bytes() > budget.memory().profile_bytes / 8 {
                break;
            }
        }
        budget.step(steps)?;
        Ok(count > 0)
    }
}
