//! Reads what assignments cost, from wherever the costs have moved to.

use super::nary::Nary;
use super::{BOUND, Edac};
use crate::solver::compile::{Cost, FORBIDDEN, plus};
use crate::solver::domains::Domains;

impl Edac {
    /// The cost that has left the tables of `part`, a component of the open variables. Adding it
    /// to a cost of the part gives one that does not depend on the way here.
    pub fn projected_from(&self, part: &[usize], domains: &Domains) -> Cost {
        let moved_to = |y: usize, moved: usize| {
            if domains.is_open(y) { 0 } else { self.costs[moved + domains.first(y)] }
        };
        let mut projected = 0;
        for &x in part {
            projected += self.costs[BOUND + 1 + x];
            projected += self.arcs[x].iter().map(|arc| moved_to(arc.y, arc.y_moved)).sum::<Cost>();
            for nary in self.naries_led_by(x, domains) {
                projected += nary
                    .scope
                    .iter()
                    .zip(&nary.moved)
                    .map(|(&y, &it)| moved_to(y, it))
                    .sum::<Cost>();
            }
        }
        projected
    }

    /// What `values` add to the bound on a component; [`FORBIDDEN`] if they are not allowed.
    pub fn cost_on(&self, part: &[usize], values: &[usize], domains: &Domains) -> Cost {
        if !part.iter().all(|&x| domains.contains(x, values[x])) {
            return FORBIDDEN;
        }
        let mut total = 0;
        for &x in part {
            total = plus(total, self.cost_of(x, values[x]));
            for arc in self.arcs[x].iter().filter(|arc| arc.y > x && domains.is_open(arc.y)) {
                total = plus(total, self.pair_cost(arc, values[x], values[arc.y]));
            }
            for nary in self.naries_led_by(x, domains) {
                total = plus(total, self.nary_cost(nary, |y| values[y], domains));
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
        for arc in self.arcs[x].iter().filter(|arc| domains.is_open(arc.y)) {
            for (a, cost) in costs.iter_mut() {
                *cost = plus(*cost, self.pair_cost(arc, *a, values[arc.y]));
            }
        }
        for nary in self.naries_of[x].iter().map(|&nary| &self.naries[nary]) {
            for (a, cost) in costs.iter_mut() {
                *cost = plus(
                    *cost,
                    self.nary_cost(nary, |y| if y == x { *a } else { values[y] }, domains),
                );
            }
        }
        16 + costs.len() * (4 + self.arcs[x].len() + 6 * self.naries_of[x].len())
    }

    /// `value` is asked about the open variables only.
    fn nary_cost(&self, nary: &Nary, value: impl Fn(usize) -> usize, domains: &Domains) -> Cost {
        let (mut index, mut moved) = (0, 0);
        for (place, &y) in nary.scope.iter().enumerate() {
            let value = if domains.is_open(y) { value(y) } else { domains.first(y) };
            index += value * nary.strides[place];
            moved += self.costs[nary.moved[place] + value];
        }
        self.tables[nary.table][index] - moved
    }

    /// The n-ary tables whose first open variable is `x`.
    fn naries_led_by(&self, x: usize, domains: &Domains) -> impl Iterator<Item = &Nary> {
        let naries = self.naries_of[x].iter().map(|&nary| &self.naries[nary]);
        naries.filter(move |nary| nary.scope.iter().find(|&&y| domains.is_open(y)) == Some(&x))
    }
}
