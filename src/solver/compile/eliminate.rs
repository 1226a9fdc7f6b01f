//! Bucket elimination of the tail.
//!
//! Afterwards an assignment costs what its core costs plus a *regret* for each variable of the
//! tail: its bucket's tables less its message. Regrets are never negative, and whatever the
//! context, some value has none. So one gauge never makes a search backtrack in the tail.

use super::layout::{Bucket, Slot};
use super::{Cost, FORBIDDEN, Layout, plus};
use crate::solver::{Budget, Stopped};

impl Layout {
    /// Fills in the messages.
    pub fn eliminate(&self, costs: &mut [Cost], budget: &Budget) -> Result<(), Stopped> {
        let mut values = vec![0; self.sizes().len()];
        for x in self.tail().rev() {
            let Bucket { tables, message } = self.bucket(x);
            let (earlier, rest) = costs.split_at_mut(message.cells.start);
            let size = self.sizes()[x];
            let mut sums = vec![0; size * (message.scope.len() + 1)];
            for table in tables.iter().filter(|table| table.scope.len() == 1) {
                add_row(&mut sums[..size], &earlier[table.cells.clone()]);
            }
            let completed_by = |&y: &usize| {
                (y, tables.iter().filter(|it| it.scope.iter().nth_back(1) == Some(&y)).collect())
            };
            let context: Vec<(usize, Vec<&Slot>)> =
                message.scope.iter().map(completed_by).collect();
            let mut sweep =
                Sweep { layout: self, costs: earlier, values: &mut values, size, budget };
            sweep.fill(&context, &mut sums, &mut rest[..message.cells.len()])?;
            message.scope.iter().for_each(|&y| values[y] = 0);
        }
        Ok(())
    }

    /// The regret of `x`, of the tail, when it and its context have `values`.
    #[inline]
    pub fn regret(&self, costs: &[Cost], x: usize, values: &[usize]) -> Cost {
        let Bucket { tables, message } = self.bucket(x);
        let total = tables.iter().map(|table| costs[self.cell(table, values)]).fold(0, plus);
        total - costs[self.cell(message, values)]
    }

    /// The regret of each value of `x` in the context that `values` gives.
    pub fn regrets(&self, costs: &[Cost], x: usize, values: &mut [usize], regrets: &mut Vec<Cost>) {
        let Bucket { tables, message } = self.bucket(x);
        values[x] = 0;
        regrets.clear();
        regrets.resize(self.sizes()[x], -costs[self.cell(message, values)]);
        tables.iter().for_each(|table| add_row(regrets, &costs[self.cell(table, values)..]));
    }

    /// Extends values of the core to the tail at no further cost.
    pub fn complete(&self, costs: &[Cost], core_values: &[usize]) -> Vec<usize> {
        let (mut values, mut regrets) = (core_values.to_vec(), vec![]);
        values.resize(self.sizes().len(), 0);
        for x in self.tail() {
            self.regrets(costs, x, &mut values, &mut regrets);
            values[x] = regrets.iter().position(|&regret| regret == 0).unwrap_or(0);
        }
        values
    }
}

#[inline]
fn add_row(sums: &mut [Cost], row: &[Cost]) {
    sums.iter_mut().zip(row).for_each(|(sum, &cost)| *sum = plus(*sum, cost));
}

/// Goes through the context of one bucket, adding each table as soon as its row is known.
struct Sweep<'a> {
    layout: &'a Layout,
    costs: &'a [Cost],
    /// The eliminated variable stays at 0, so a table's cell is the start of a row.
    values: &'a mut [usize],
    size: usize,
    budget: &'a Budget,
}

impl Sweep<'_> {
    /// `sums` starts with the row added up so far, and has room for one more per variable left.
    fn fill(
        &mut self,
        context: &[(usize, Vec<&Slot>)],
        sums: &mut [Cost],
        message: &mut [Cost],
    ) -> Result<(), Stopped> {
        let (so_far, deeper) = sums.split_at_mut(self.size);
        let least = so_far.iter().copied().fold(FORBIDDEN, Cost::min);
        let Some(((y, tables), context)) = context.split_first().filter(|_| least < FORBIDDEN)
        else {
            message.fill(least);
            return Ok(());
        };
        let count = self.layout.sizes()[*y];
        self.budget.step(16 + count * self.size * tables.len().max(1))?;
        if let ([], [table]) = (context, &tables[..]) {
            self.values[*y] = 0;
            let rows = self.costs[self.layout.cell(table, self.values)..].chunks_exact(self.size);
            for (least, row) in message.iter_mut().zip(rows) {
                *least = row.iter().zip(&*so_far).map(|(a, b)| a + b).fold(FORBIDDEN, Cost::min);
            }
            return Ok(());
        }
        for (value, part) in message.chunks_exact_mut(message.len() / count).enumerate() {
            self.values[*y] = value;
            deeper[..self.size].copy_from_slice(so_far);
            for table in tables {
                add_row(
                    &mut deeper[..self.size],
                    &self.costs[self.layout.cell(table, self.values)..],
                );
            }
            self.fill(context, deeper, part)?;
        }
        Ok(())
    }
}
