//! Projection and extension on binary tables.
//!
//! A value's *support* in a table is a value of the other variable with which the table costs
//! nothing. A *full* support has no unary cost either. A variable's *existential* support is a
//! value without unary cost that has a full support in every table.

use std::hint::select_unpredictable;

use super::trail::TrailedCosts;
use super::{Conflict, Edac};
use crate::solver::compile::Cost;
use crate::solver::domains::{Domains, Values, holds};

/// A binary table seen from its variable `x`.
#[derive(Clone, Copy)]
pub struct Arc {
    pub table: usize,
    pub x: usize,
    pub y: usize,
    pub x_stride: usize,
    pub y_stride: usize,
    /// The first index of what has moved from the table to the values of `x`.
    pub x_moved: usize,
    pub y_moved: usize,
}

impl Arc {
    pub fn flipped(&self) -> Arc {
        Arc {
            table: self.table,
            x: self.y,
            y: self.x,
            x_stride: self.y_stride,
            y_stride: self.x_stride,
            x_moved: self.y_moved,
            y_moved: self.x_moved,
        }
    }
}

/// Everything needed to seek supports, or `FULL` ones, for the values of an arc's `x`.
struct Supports<'a, const FULL: bool> {
    arc: Arc,
    table: &'a [Cost],
    x_moved: &'a [Cost],
    y_moved: &'a [Cost],
    y_costs: &'a [Cost],
    y_values: &'a [u64],
}

impl<'a, const FULL: bool> Supports<'a, FULL> {
    #[inline(always)]
    fn new(
        tables: &'a [Vec<Cost>],
        costs: &'a TrailedCosts,
        y_unary: usize,
        arc: &Arc,
        domains: &'a Domains,
    ) -> Self {
        Supports {
            arc: *arc,
            table: &tables[arc.table],
            x_moved: costs.from(arc.x_moved),
            y_moved: costs.from(arc.y_moved),
            y_costs: costs.from(y_unary),
            y_values: domains.words(arc.y),
        }
    }

    #[inline(always)]
    fn cost(&self, row: &[Cost], b: usize) -> Cost {
        row[b * self.arc.y_stride] - self.y_moved[b] + if FULL { self.y_costs[b] } else { 0 }
    }

    /// What `a` must gain to have a support. `residue` is the value that last was one.
    #[inline(always)]
    fn shortfall(&self, a: usize, residue: &mut u32, steps: &mut usize) -> Cost {
        let (row, free) = (&self.table[a * self.arc.x_stride..], self.x_moved[a]);
        if holds(self.y_values, *residue as usize) && self.cost(row, *residue as usize) == free {
            return 0;
        }
        let (mut least, mut best) = (Cost::MAX, 0);
        for b in Values::of(self.y_values) {
            *steps += 1;
            let cost = self.cost(row, b);
            best = select_unpredictable(cost < least, b, best);
            least = least.min(cost);
        }
        *residue = best as u32;
        least - free
    }
}

impl Edac {
    #[inline(always)]
    pub(super) fn pair_cost(&self, arc: &Arc, a: usize, b: usize) -> Cost {
        self.tables[arc.table][a * arc.x_stride + b * arc.y_stride]
            - self.costs[arc.x_moved + a]
            - self.costs[arc.y_moved + b]
    }

    /// What the value `a` of `x` must gain to have a full support.
    #[inline(always)]
    fn shortfall(&mut self, arc: &Arc, a: usize, domains: &Domains) -> Cost {
        let supports =
            Supports::<true>::new(&self.tables, &self.costs, self.unary[arc.y], arc, domains);
        supports.shortfall(a, &mut self.residues[arc.x_moved + a], &mut self.steps)
    }

    /// Gives every value of `x` a support, or a `FULL` one, or removes it.
    pub(super) fn find_supports<const FULL: bool>(
        &mut self,
        arc: &Arc,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        self.steps += 8 + 2 * domains.size(arc.x);
        self.gains.clear();
        let supports =
            Supports::<FULL>::new(&self.tables, &self.costs, self.unary[arc.y], arc, domains);
        let (room, own) = (self.ceiling - self.bound(), self.costs.from(self.unary[arc.x]));
        let residues = &mut self.residues[arc.x_moved..];
        for a in domains.values(arc.x) {
            match supports.shortfall(a, &mut residues[a], &mut self.steps) {
                0 => {}
                gain if gain > room - own[a] => self.pruned.push(a),
                gain => self.gains.push((a, gain)),
            }
        }
        if self.gains.is_empty() && self.pruned.is_empty() {
            return Ok(());
        }
        self.last_table = Some(arc.table);
        if FULL {
            self.steps += domains.size(arc.y) * self.gains.len();
            for b in domains.values(arc.y) {
                if self.cost_of(arc.y, b) == 0 {
                    continue;
                }
                let needs = self.gains.iter().map(|&(a, gain)| gain - self.pair_cost(arc, a, b));
                let extension = needs.fold(0, Cost::max);
                if extension > 0 {
                    self.project(arc.y, arc.y_moved, b, -extension);
                }
            }
        }

        self.collect_gains(arc.x, arc.x_moved, domains)
    }

    /// Makes sure that some value of `x` has no cost and a full support in every binary table,
    /// raising the bound if none has.
    pub(super) fn find_existential_support(
        &mut self,
        x: usize,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let support = self.supports[x];
        let others = domains.values(x).filter(|&a| a != support);
        for a in domains.contains(x, support).then_some(support).into_iter().chain(others) {
            if self.cost_of(x, a) == 0 && self.is_fully_supported(x, a, domains) {
                self.supports[x] = a;
                return Ok(());
            }
        }
        for place in 0..self.arcs[x].len() {
            let arc = self.arcs[x][place];
            if domains.is_open(arc.y) {
                self.find_supports::<true>(&arc, domains)?;
            }
        }
        Ok(())
    }

    fn is_fully_supported(&mut self, x: usize, a: usize, domains: &Domains) -> bool {
        self.steps += 4 * self.arcs[x].len();
        (0..self.arcs[x].len()).all(|place| {
            let arc = self.arcs[x][place];
            !domains.is_open(arc.y) || self.shortfall(&arc, a, domains) == 0
        })
    }
}
