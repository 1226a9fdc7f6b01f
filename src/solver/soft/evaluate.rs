//! Reads what assignments cost, from wherever the costs have moved to.

use super::wide::Wide;
use super::{BOUND, Soft};
use crate::solver::compile::{Cost, FORBIDDEN, plus};
use crate::solver::hard::Domains;

impl Soft {
    /// The cost that has left the tables of `part`, a component of the open variables. Adding it
    /// to a cost of the part gives one that does not depend on the way here.
    pub fn drained_from(&self, part: &[usize], domains: &Domains) -> Cost {
        let moved_to = |y: usize, moved: usize| {
            if domains.is_open(y) { 0 } else { self.ledger[moved + domains.first(y)] }
        };
        let mut drained = 0;
        for &x in part {
            drained += self.ledger[BOUND + 1 + x];
            drained +=
                self.sides[x].iter().map(|side| moved_to(side.y, side.y_moved)).sum::<Cost>();
            for wide in self.wides_led_by(x, domains) {
                drained += wide
                    .scope
                    .iter()
                    .zip(&wide.moved)
                    .map(|(&y, &it)| moved_to(y, it))
                    .sum::<Cost>();
            }
        }
        drained
    }

    /// What `values` add to the bound on a component; [`FORBIDDEN`] if they are not allowed.
    pub fn cost_on(&self, part: &[usize], values: &[usize], domains: &Domains) -> Cost {
        if !part.iter().all(|&x| domains.contains(x, values[x])) {
            return FORBIDDEN;
        }
        let mut total = 0;
        for &x in part {
            total = plus(total, self.cost_of(x, values[x]));
            for side in self.sides[x].iter().filter(|side| side.y > x && domains.is_open(side.y)) {
                total = plus(total, self.pair_cost(side, values[x], values[side.y]));
            }
            for wide in self.wides_led_by(x, domains) {
                total = plus(total, self.wide_cost(wide, |y| values[y], domains));
            }
        }
        // What has moved out of a forbidden tuple is far less than half of it.
        if total > FORBIDDEN / 2 { FORBIDDEN } else { total }
    }

    /// Lists each value of `x` with what it costs when the other open variables have `values`.
    /// Returns the steps that this took.
    pub fn costs_given(
        &self,
        x: usize,
        values: &[usize],
        domains: &Domains,
        costs: &mut Vec<(usize, Cost)>,
    ) -> usize {
        costs.clear();
        costs.extend(domains.values(x).map(|a| (a, self.cost_of(x, a))));
        for side in self.sides[x].iter().filter(|side| domains.is_open(side.y)) {
            for (a, cost) in costs.iter_mut() {
                *cost = plus(*cost, self.pair_cost(side, *a, values[side.y]));
            }
        }
        for wide in self.wides_of[x].iter().map(|&wide| &self.wides[wide]) {
            for (a, cost) in costs.iter_mut() {
                *cost = plus(
                    *cost,
                    self.wide_cost(wide, |y| if y == x { *a } else { values[y] }, domains),
                );
            }
        }
        16 + costs.len() * (4 + self.sides[x].len() + 6 * self.wides_of[x].len())
    }

    /// `value` is asked about the open variables only.
    fn wide_cost(&self, wide: &Wide, value: impl Fn(usize) -> usize, domains: &Domains) -> Cost {
        let (mut index, mut moved) = (0, 0);
        for (place, &y) in wide.scope.iter().enumerate() {
            let value = if domains.is_open(y) { value(y) } else { domains.first(y) };
            index += value * wide.strides[place];
            moved += self.ledger[wide.moved[place] + value];
        }
        self.tables[wide.table][index] - moved
    }

    /// The wide tables whose first open variable is `x`.
    fn wides_led_by(&self, x: usize, domains: &Domains) -> impl Iterator<Item = &Wide> {
        let wides = self.wides_of[x].iter().map(|&wide| &self.wides[wide]);
        wides.filter(move |wide| wide.scope.iter().find(|&&y| domains.is_open(y)) == Some(&x))
    }
}
