//! A lower bound from the global constraints, on the unary costs that EDAC leaves, and filtering
//! by its reduced costs (Focacci, Lodi and Milano, "Cost-based domain filtering", 1999).
//!
//! Linear constraints are relaxed with Lagrangian multipliers, which subgradient steps improve.
//! Each all-different is then an assignment problem on the reduced costs of those before it. Floats
//! only choose multipliers: penalties are rounded down to whole numbers, so any choice is safe.

use super::Edac;
use super::forest::Forest;
use crate::solver::compile::{Cost, FORBIDDEN, MOST_COST};
use crate::solver::domains::Domains;
use crate::solver::global::{Linear, Matching, Window};
use crate::solver::hard::Network;
use crate::solver::tuning::{FAILURES_PER_HALVING, FRACTION_BITS};
use crate::solver::{Budget, Method, Stopped};

/// One end of a linear constraint, as "these weights add up to at most the capacity".
struct Row {
    multiplier: usize,
    /// Cells and their weights.
    terms: Vec<(usize, f64)>,
    capacity: f64,
    /// The sum of the squared weights.
    norm: f64,
}

/// The relaxation of some components. A *cell* is a value of one of their variables.
#[derive(Default)]
pub struct Lagrangian {
    /// Per variable, its value in the relaxed solution.
    pub values: Vec<usize>,
    /// Per variable, its first cell.
    pub(super) starts: Vec<usize>,
    /// The bound, times 2^shift like the next two.
    pub(super) total: Cost,
    /// Per cell, what it adds to the bound at least.
    pub(super) reduced: Vec<Cost>,
    unary: Vec<Cost>,
    pub(super) shift: u32,
    /// Two per global constraint, one for each end.
    multipliers: Vec<f64>,
    /// Those of the saved states, end to end.
    saved: Vec<f64>,
    matchings: Vec<Matching>,
    /// The open variables and the constraints on them.
    pub(super) variables: Vec<usize>,
    pub(super) forest: Forest,
    rows: Vec<Row>,
    all_differents: Vec<usize>,
    edges: Vec<Vec<(usize, Cost)>>,
    /// The dynamic program is not tried on more variables than this.
    pub(super) most_items: usize,
}

impl Lagrangian {
    pub fn new(sizes: &[usize], network: &Network) -> Lagrangian {
        if network.globals.is_empty() {
            return Lagrangian::default();
        }
        let mut starts = vec![0];
        sizes.iter().for_each(|size| starts.push(starts[starts.len() - 1] + size));
        Lagrangian {
            values: vec![0; sizes.len()],
            reduced: vec![0; starts[sizes.len()]],
            unary: vec![0; starts[sizes.len()]],
            starts,
            multipliers: vec![0.0; 2 * network.globals.len()],
            matchings: network.globals.iter().map(|global| global.matching()).collect(),
            most_items: usize::MAX,
            ..Lagrangian::default()
        }
    }

    pub fn save(&mut self) {
        self.saved.extend(&self.multipliers);
    }

    pub fn restore(&mut self) {
        let start = self.saved.len() - self.multipliers.len();
        self.multipliers.copy_from_slice(&self.saved[start..]);
        self.saved.truncate(start);
    }

    /// The least that `part`, a union of components, adds to EDAC's bound; `None` if no global
    /// constraint bears on that. Up to `steps` subgradient steps try to take it past `room`.
    pub fn bound(
        &mut self,
        part: &[usize],
        (room, steps): (Cost, usize),
        edac: &Edac,
        network: &Network,
        budget: &Budget,
    ) -> Result<Option<Cost>, Stopped> {
        budget.step(64 + 8 * part.len())?;
        if !self.set_up(part, room, edac, network) {
            return Ok(None);
        }
        self.evaluate(edac, network, budget)?;
        let (mut best, mut best_multipliers) = (self.total, self.multipliers.clone());
        let mut directions = vec![0.0; self.rows.len()];
        let (mut share, mut failures) = (2.0, 0);
        for _ in 0..steps {
            let gap = (room + 1) as f64 - best as f64 / self.scale();
            if self.whole(best) > room || !self.step(&mut directions, share * gap) {
                break;
            }
            self.evaluate(edac, network, budget)?;
            if self.total > best {
                budget.note(if self.forest.is_empty() {
                    Method::Subgradient
                } else {
                    Method::Forest
                });
                (best, failures) = (self.total, 0);
                best_multipliers.copy_from_slice(&self.multipliers);
            } else {
                failures += 1;
                if failures == FAILURES_PER_HALVING {
                    (share, failures) = (share / 2.0, 0);
                    self.multipliers.copy_from_slice(&best_multipliers);
                }
            }
        }
        if self.total != best || self.multipliers != best_multipliers {
            self.multipliers = best_multipliers;
            self.evaluate(edac, network, budget)?;
        }
        Ok(Some(self.whole(self.total).max(0)))
    }

    /// Removes the values that would take the last bound past `room`, which it is within.
    pub fn filter(&self, room: Cost, domains: &mut Domains) {
        for &x in &self.variables {
            domains
                .retain(x, |a| self.whole(self.total + self.reduced[self.starts[x] + a]) <= room);
        }
    }

    /// The variable that the last relaxation is most torn about, if multipliers bear on it: that
    /// with the most penalty at stake for the least difference in reduced cost.
    pub fn most_fractional(&self, domains: &Domains) -> Option<usize> {
        let is_penalised = self.rows.iter().any(|row| self.multipliers[row.multiplier] > 0.0);
        let doubt = |&x: &usize| {
            let cell = |a: usize| self.starts[x] + a;
            let own = self.unary[cell(self.values[x])];
            let doubt = |a: usize| {
                let at_stake = (self.unary[cell(a)] - own).abs() as f64 + self.scale();
                at_stake / (self.reduced[cell(a)] as f64 + at_stake.sqrt() * self.scale().sqrt())
            };
            (domains.values(x).filter(|&a| a != self.values[x]).map(doubt).fold(0.0, f64::max), x)
        };
        let doubts = self.variables.iter().filter(|_| is_penalised).map(doubt);
        doubts.max_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, x)| x)
    }

    fn scale(&self) -> f64 {
        f64::from(1 << self.shift)
    }

    /// The least whole cost that is not below a scaled one.
    pub(super) fn whole(&self, scaled: Cost) -> Cost {
        -(-scaled >> self.shift)
    }

    /// Gathers the costs and constraints of a part. Returns whether there is a constraint.
    fn set_up(&mut self, part: &[usize], room: Cost, edac: &Edac, network: &Network) -> bool {
        let domains = &network.domains;
        self.variables.clear();
        self.variables.extend(part.iter().filter(|&&x| domains.is_open(x)));
        self.rows.clear();
        self.all_differents.clear();
        for index in network.globals_on(&self.variables) {
            let global = &network.globals[index];
            self.all_differents.extend(global.as_matching(domains).map(|_| index));
            if let Some((linear, window)) = global.as_knapsack(domains) {
                self.add_rows(index, &global.scope, linear, window, domains);
            }
        }
        // A matching needs costs that add up variable by variable.
        let is_spanned = self.all_differents.is_empty() && !self.rows.is_empty();
        self.forest.span(if is_spanned { &self.variables } else { &[] }, edac, domains);
        let cells = || self.variables.iter().flat_map(|&x| domains.values(x).map(move |a| (x, a)));
        let dearest = cells().map(|(x, a)| edac.cost_of(x, a)).fold(1, Cost::max);
        let dearest = if self.forest.is_empty() { dearest } else { dearest.max(room + 1) };
        let spare_bits = (MOST_COST / self.variables.len().max(1) as Cost / dearest).max(1).ilog2();
        self.shift = if self.rows.is_empty() { 0 } else { spare_bits.min(FRACTION_BITS) };
        for (x, a) in cells() {
            self.unary[self.starts[x] + a] = edac.cost_of(x, a) << self.shift;
        }
        !self.rows.is_empty() || !self.all_differents.is_empty()
    }

    fn add_rows(
        &mut self,
        index: usize,
        scope: &[usize],
        linear: &Linear,
        window: Window,
        domains: &Domains,
    ) {
        let Window { low, high, least, most } = window;
        for (is_upper, capacity) in [(true, high - least), (false, most - low)] {
            if capacity >= most - least {
                continue;
            }
            let mut terms = Vec::with_capacity(scope.len());
            for (place, &x) in scope.iter().enumerate().filter(|&(_, &x)| domains.is_open(x)) {
                let (least, most) = linear.ends(place, x, domains);
                for a in domains.values(x) {
                    let extra =
                        (linear.weights[place][a] - if is_upper { least } else { most }).abs();
                    terms.extend((extra > 0).then_some((self.starts[x] + a, extra as f64)));
                }
            }
            let norm = terms.iter().map(|(_, weight)| weight * weight).sum();
            let multiplier = 2 * index + usize::from(is_upper);
            self.rows.push(Row { multiplier, terms, capacity: capacity as f64, norm });
        }
    }

    /// Solves the relaxation for the present multipliers.
    fn evaluate(&mut self, edac: &Edac, network: &Network, budget: &Budget) -> Result<(), Stopped> {
        let (domains, scale) = (&network.domains, self.scale());
        let (mut total, mut steps) = (0, 32);
        for &x in &self.variables {
            let cells = self.starts[x]..self.starts[x + 1];
            steps += 8 + 3 * cells.len();
            self.reduced[cells.clone()].copy_from_slice(&self.unary[cells]);
        }
        for row in &self.rows {
            // So that no penalty, nor their total, can overflow.
            let most =
                MOST_COST as f64 / self.rows.len() as f64 / row.norm.sqrt().max(row.capacity);
            let price = (self.multipliers[row.multiplier] * scale).min(most);
            if price > 0.0 {
                steps += 2 * row.terms.len();
                row.terms.iter().for_each(|&(cell, it)| self.reduced[cell] += (price * it) as Cost);
                total -= (price * row.capacity * (1.0 + 1e-14)) as Cost + 1;
            }
        }
        budget.step(steps + self.collect_messages(edac, domains))?;
        for place in 0..self.all_differents.len() {
            let least = self.assign(self.all_differents[place], network, budget)?;
            total = (total + least).min(FORBIDDEN);
        }
        for &x in self.variables.iter().filter(|&&x| self.forest.is_root(x)) {
            let reduced = &mut self.reduced[self.starts[x]..];
            let merit = |&a: &usize| 2 * reduced[a] + Cost::from(a != self.values[x]);
            self.values[x] = domains.values(x).min_by_key(merit).unwrap_or(0);
            let least = reduced[self.values[x]];
            domains.values(x).for_each(|a| reduced[a] -= least);
            total = (total + least).min(FORBIDDEN);
        }
        self.distribute_messages(edac, domains);
        self.total = total;
        Ok(())
    }

    /// Takes the cheapest matching of an all-different out of the reduced costs, and returns it.
    fn assign(
        &mut self,
        index: usize,
        network: &Network,
        budget: &Budget,
    ) -> Result<Cost, Stopped> {
        let (global, domains) = (&network.globals[index], &network.domains);
        let Some(test) = global.as_matching(domains) else { return Ok(0) };
        let places: Vec<usize> = network.places_in(index, &self.variables).collect();
        let most = (1 << 59) / places.len().max(1) as Cost;
        self.edges.resize(self.edges.len().max(global.scope.len()), vec![]);
        for &place in &places {
            let x = global.scope[place];
            let edge = |a| (test.code(place, a), self.reduced[self.starts[x] + a].min(most));
            self.edges[place].clear();
            self.edges[place].extend(domains.values(x).map(edge));
        }
        budget.note(Method::Assignment);
        let matching = &mut self.matchings[index];
        let Some(least) = matching.solve(&places, &self.edges, budget)? else {
            return Ok(FORBIDDEN);
        };
        for &place in &places {
            let x = global.scope[place];
            for (a, &(code, cost)) in domains.values(x).zip(&self.edges[place]) {
                let (rest, reduced) = (
                    matching.reduced_cost(place, code, cost),
                    &mut self.reduced[self.starts[x] + a],
                );
                *reduced = (*reduced - cost + rest).min(FORBIDDEN);
                if rest == 0 && code == matching.column_of(place) {
                    self.values[x] = a;
                }
            }
        }
        Ok(least)
    }

    /// Moves the multipliers far enough to gain `gain`, were the bound linear in them. Each
    /// direction keeps some of the last, against zigzags. Returns whether they moved.
    fn step(&mut self, directions: &mut [f64], gain: f64) -> bool {
        let mut is_chosen = vec![false; if self.rows.is_empty() { 0 } else { self.reduced.len() }];
        for &x in self.variables.iter().filter(|_| !self.rows.is_empty()) {
            is_chosen[self.starts[x] + self.values[x]] = true;
        }
        let mut slope = 0.0;
        for (row, direction) in self.rows.iter().zip(&mut *directions) {
            let chosen = row.terms.iter().filter(|&&(cell, _)| is_chosen[cell]);
            *direction =
                chosen.map(|(_, weight)| weight).sum::<f64>() - row.capacity + *direction / 2.0;
            if self.multipliers[row.multiplier] == 0.0 {
                *direction = direction.max(0.0);
            }
            slope += *direction * *direction / row.norm;
        }
        if slope == 0.0 {
            return false;
        }
        for (row, direction) in self.rows.iter().zip(directions) {
            let multiplier = &mut self.multipliers[row.multiplier];
            *multiplier = (*multiplier + gain / slope * *direction / row.norm).max(0.0);
        }
        true
    }
}
