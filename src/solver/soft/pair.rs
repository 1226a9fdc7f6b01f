//! Moves costs through binary tables.
//!
//! A value's *support* in a table is a value of the other variable with which the table costs
//! nothing. A *full* support has no cost of its own either.

use std::hint::select_unpredictable;

use super::ledger::Ledger;
use super::{Conflict, Soft};
use crate::solver::compile::Cost;
use crate::solver::hard::{Domains, Values, holds};

/// A binary table seen from its variable `x`.
#[derive(Clone, Copy)]
pub struct Side {
    pub table: usize,
    pub x: usize,
    pub y: usize,
    pub x_stride: usize,
    pub y_stride: usize,
    /// The first account of what has moved from the table to the values of `x`.
    pub x_moved: usize,
    pub y_moved: usize,
}

impl Side {
    pub fn flipped(&self) -> Side {
        Side {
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

/// Everything needed to seek supports, or `FULL` ones, for the values of a side's `x`.
struct Supports<'a, const FULL: bool> {
    side: Side,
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
        ledger: &'a Ledger,
        y_unary: usize,
        side: &Side,
        domains: &'a Domains,
    ) -> Self {
        Supports {
            side: *side,
            table: &tables[side.table],
            x_moved: ledger.from(side.x_moved),
            y_moved: ledger.from(side.y_moved),
            y_costs: ledger.from(y_unary),
            y_values: domains.words(side.y),
        }
    }

    #[inline(always)]
    fn cost(&self, row: &[Cost], b: usize) -> Cost {
        row[b * self.side.y_stride] - self.y_moved[b] + if FULL { self.y_costs[b] } else { 0 }
    }

    /// What `a` must gain to have a support. `residue` is the value that last was one.
    #[inline(always)]
    fn shortfall(&self, a: usize, residue: &mut u32, steps: &mut usize) -> Cost {
        let (row, free) = (&self.table[a * self.side.x_stride..], self.x_moved[a]);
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

impl Soft {
    #[inline(always)]
    pub(super) fn pair_cost(&self, side: &Side, a: usize, b: usize) -> Cost {
        self.tables[side.table][a * side.x_stride + b * side.y_stride]
            - self.ledger[side.x_moved + a]
            - self.ledger[side.y_moved + b]
    }

    /// What the value `a` of `x` must gain to have a full support.
    #[inline(always)]
    fn shortfall(&mut self, side: &Side, a: usize, domains: &Domains) -> Cost {
        let supports =
            Supports::<true>::new(&self.tables, &self.ledger, self.unary[side.y], side, domains);
        supports.shortfall(a, &mut self.residues[side.x_moved + a], &mut self.steps)
    }

    /// Gives every value of `x` a support, or a `FULL` one, or removes it.
    pub(super) fn support<const FULL: bool>(
        &mut self,
        side: &Side,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        self.steps += 8 + 2 * domains.size(side.x);
        self.gains.clear();
        let supports =
            Supports::<FULL>::new(&self.tables, &self.ledger, self.unary[side.y], side, domains);
        let (room, own) = (self.ceiling - self.bound(), self.ledger.from(self.unary[side.x]));
        let residues = &mut self.residues[side.x_moved..];
        for a in domains.values(side.x) {
            match supports.shortfall(a, &mut residues[a], &mut self.steps) {
                0 => {}
                gain if gain > room - own[a] => self.doomed.push(a),
                gain => self.gains.push((a, gain)),
            }
        }
        if self.gains.is_empty() && self.doomed.is_empty() {
            return Ok(());
        }
        if FULL {
            self.steps += domains.size(side.y) * self.gains.len();
            for b in domains.values(side.y) {
                if self.cost_of(side.y, b) == 0 {
                    continue;
                }
                let needs = self.gains.iter().map(|&(a, gain)| gain - self.pair_cost(side, a, b));
                let loan = needs.fold(0, Cost::max);
                if loan > 0 {
                    self.shift(side.y, side.y_moved, b, -loan);
                }
            }
        }

        self.collect_gains(side.x, side.x_moved, domains)
    }

    /// Makes sure that some value of `x` has no cost and a full support in every binary table,
    /// raising the bound if none has.
    pub(super) fn secure_favourite(
        &mut self,
        x: usize,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let favourite = self.favourites[x];
        let others = domains.values(x).filter(|&a| a != favourite);
        for a in domains.contains(x, favourite).then_some(favourite).into_iter().chain(others) {
            if self.cost_of(x, a) == 0 && self.is_fully_supported(x, a, domains) {
                self.favourites[x] = a;
                return Ok(());
            }
        }
        for place in 0..self.sides[x].len() {
            let side = self.sides[x][place];
            if domains.is_open(side.y) {
                self.support::<true>(&side, domains)?;
            }
        }
        Ok(())
    }

    fn is_fully_supported(&mut self, x: usize, a: usize, domains: &Domains) -> bool {
        self.steps += 4 * self.sides[x].len();
        (0..self.sides[x].len()).all(|place| {
            let side = self.sides[x][place];
            !domains.is_open(side.y) || self.shortfall(&side, a, domains) == 0
        })
    }
}
