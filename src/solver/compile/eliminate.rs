//! Bucket elimination (Dechter, "Bucket elimination: a unifying framework for reasoning", 1999).
//!
//! Afterwards an assignment costs what its searched variables cost, plus a reduced cost for each
//! eliminated variable: its bucket's tables less its message. Reduced costs are never negative, and
//! in every context some value has none. So with one cost network these variables are
//! backtrack-free.

use super::layout::{Bucket, Slot};
use super::{Cost, FORBIDDEN, Layout, plus};
use crate::solver::{Budget, Stopped};

impl Layout {
    /// Fills in the messages.
    pub fn eliminate(&self, costs: &mut [Cost], budget: &Budget) -> Result<(), Stopped> {
        let mut values = vec![0; self.sizes().len()];
        for x in self.eliminated().rev() {
            let Bucket { tables, message } = self.bucket(x);
            let (earlier, rest) = costs.split_at_mut(message.cells.start);
            let size = self.sizes()[x];
            let mut own = vec![0; size];
            for table in tables.iter().filter(|table| table.scope.len() == 1) {
                add_row(&mut own, &earlier[table.cells.clone()]);
            }
            let mut sums: Vec<(usize, Cost)> = own.into_iter().enumerate().collect();
            sums.resize(size * (message.scope.len() + 1), (0, 0));
            let completed_by = |&y: &usize| {
                (y, tables.iter().filter(|it| it.scope.iter().nth_back(1) == Some(&y)).collect())
            };
            let context: Vec<(usize, Vec<&Slot>)> =
                message.scope.iter().map(completed_by).collect();
            let mut sweep =
                Sweep { layout: self, costs: earlier, values: &mut values, size, budget };
            sweep.fill(&context, &mut sums, size, &mut rest[..message.cells.len()])?;
            message.scope.iter().for_each(|&y| values[y] = 0);
        }
        Ok(())
    }

    /// The reduced cost of an eliminated `x` when it and its context have `values`.
    #[inline(always)]
    pub fn reduced_cost(&self, costs: &[Cost], x: usize, values: &[usize]) -> Cost {
        let Bucket { tables, message } = self.bucket(x);
        let total = tables.iter().map(|table| costs[self.cell(table, values)]).fold(0, plus);
        total - costs[self.cell(message, values)]
    }

    /// The reduced cost of each value of `x` in the context that `values` gives.
    pub fn reduced_costs(
        &self,
        costs: &[Cost],
        x: usize,
        values: &mut [usize],
        reduced_costs: &mut Vec<Cost>,
    ) {
        let Bucket { tables, message } = self.bucket(x);
        values[x] = 0;
        reduced_costs.clear();
        reduced_costs.resize(self.sizes()[x], -costs[self.cell(message, values)]);
        tables.iter().for_each(|table| add_row(reduced_costs, &costs[self.cell(table, values)..]));
    }

    /// Extends values of the searched variables to the eliminated ones at no further cost.
    pub fn complete(&self, costs: &[Cost], searched_values: &[usize]) -> Vec<usize> {
        let (mut values, mut reduced_costs) = (searched_values.to_vec(), vec![]);
        values.resize(self.sizes().len(), 0);
        for x in self.eliminated() {
            self.reduced_costs(costs, x, &mut values, &mut reduced_costs);
            values[x] =
                reduced_costs.iter().position(|&reduced_cost| reduced_cost == 0).unwrap_or(0);
        }
        values
    }
}

#[inline(always)]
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
    /// `sums` starts with the `live` values of the eliminated variable and what each costs so far.
    /// It has room for as many again per variable left.
    fn fill(
        &mut self,
        context: &[(usize, Vec<&Slot>)],
        sums: &mut [(usize, Cost)],
        live: usize,
        message: &mut [Cost],
    ) -> Result<(), Stopped> {
        let (so_far, deeper) = sums.split_at_mut(live);
        let Some(((y, tables), context)) = context.split_first().filter(|_| live > 0) else {
            message.fill(so_far.iter().map(|&(_, cost)| cost).fold(FORBIDDEN, Cost::min));
            return Ok(());
        };
        let count = self.layout.sizes()[*y];
        self.budget.step(16 + count * live * tables.len().max(1))?;
        self.values[*y] = 0;
        match (context, &tables[..]) {
            ([], &[a]) => self.finish([a], so_far, message),
            ([], &[a, b]) => self.finish([a, b], so_far, message),
            ([], &[a, b, c]) => self.finish([a, b, c], so_far, message),
            _ => {
                for (value, part) in message.chunks_exact_mut(message.len() / count).enumerate() {
                    self.values[*y] = value;
                    deeper[..live].copy_from_slice(so_far);
                    let live = tables
                        .iter()
                        .fold(live, |live, table| self.add(table, &mut deeper[..live]));
                    self.fill(context, deeper, live, part)?;
                }
            }
        }
        Ok(())
    }

    /// Adds a table's row, and returns how many values are still allowed. They come first.
    fn add(&self, table: &Slot, sums: &mut [(usize, Cost)]) -> usize {
        let row = &self.costs[self.layout.cell(table, self.values)..];
        let mut live = 0;
        for place in 0..sums.len() {
            let (value, cost) = sums[place];
            sums[live] = (value, cost + row[value]);
            live += usize::from(cost + row[value] < FORBIDDEN);
        }
        live
    }

    /// The last variable of the context, where nearly all the time goes. Three forbidden entries
    /// and an allowed one add without overflow.
    fn finish<const TABLES: usize>(
        &self,
        tables: [&Slot; TABLES],
        so_far: &[(usize, Cost)],
        message: &mut [Cost],
    ) {
        let blocks = tables.map(|table| &self.costs[self.layout.cell(table, self.values)..]);
        message.fill(FORBIDDEN);
        for &(value, cost) in so_far.iter().filter(|&&(_, cost)| cost < FORBIDDEN) {
            for (row, least) in message.iter_mut().enumerate() {
                let entries = blocks.iter().map(|block| block[row * self.size + value]);
                *least = (cost + entries.sum::<Cost>()).min(*least);
            }
        }
    }
}
