//! The global constraints of a network, seen from some of its variables.

use std::sync::Arc;

use super::Network;
use crate::solver::distinct;
use crate::solver::global::{Global, Window};

impl Network {
    pub fn add_global(&mut self, global: Arc<Global>) {
        for (place, x) in global.variables().enumerate() {
            self.globals_of[x].push((self.globals.len(), place));
            self.weights[x] += 1;
        }
        self.matchings.push(global.matching());
        self.globals.push(global);
    }

    /// The constraints on some variables, ascending. A switch counts until it has said.
    pub fn globals_on(&self, variables: &[usize]) -> Vec<usize> {
        let mut indices = vec![];
        for &(index, place) in variables.iter().flat_map(|&x| &self.globals_of[x]) {
            if self.bears_on(index, place) && !indices.iter().rev().take(8).any(|&it| it == index) {
                indices.push(index);
            }
        }
        distinct(indices)
    }

    /// Whether the variable at a place still matters to a constraint.
    fn bears_on(&self, index: usize, place: usize) -> bool {
        let global = &self.globals[index];
        place < global.scope.len() || global.required(&self.domains).is_none()
    }

    /// The places in a constraint's scope of those of `variables` that are in it.
    pub fn places_in(&self, index: usize, variables: &[usize]) -> impl Iterator<Item = usize> {
        let places = variables.iter().flat_map(|&x| &self.globals_of[x]);
        let arity = self.globals[index].scope.len();
        places.filter(move |it| it.0 == index && it.1 < arity).map(|&(_, place)| place)
    }

    /// Visits the variables that a constraint ties to the one at `place`, and returns the steps
    /// that this took. `is_new` is asked about each code of an all-different that must hold, and
    /// about the number after the last code for any other constraint; what is not new is skipped.
    pub fn neighbours(
        &self,
        index: usize,
        place: usize,
        is_new: &mut dyn FnMut(usize) -> bool,
        visit: &mut dyn FnMut(usize),
    ) -> usize {
        let (global, domains, mut steps) = (&self.globals[index], &self.domains, 4);
        if !self.bears_on(index, place) {
            return steps;
        }
        if let Some(test) = global.as_matching(domains) {
            let codes = domains.values(global.scope[place]).map(|a| test.code(place, a));
            for holders in codes.filter(|&code| is_new(code)).map(|code| &test.holders[code]) {
                steps += 4 * holders.len();
                let holders = holders.iter().map(|&(place, a)| (global.scope[place], a));
                holders.filter(|&(y, a)| domains.contains(y, a)).for_each(|(y, _)| visit(y));
            }
        } else if is_new(global.codes()) && !global.is_entailed(domains) {
            steps += 16 * global.scope.len();
            let places = global.variables().enumerate();
            places.filter(|&(place, _)| self.bears_on(index, place)).for_each(|(_, y)| visit(y));
        }
        steps
    }

    /// Whether `x` says if some constraint must be met, and has not said yet.
    pub fn is_switch(&self, x: usize) -> bool {
        let is_own = |index: usize, place| place == self.globals[index].scope.len();
        self.globals_of[x].iter().any(|&(it, place)| is_own(it, place) && self.bears_on(it, place))
    }

    /// The one constraint on a component that is not entailed, if there is just one.
    pub fn only_global(&self, component: &[usize]) -> Option<usize> {
        let indices = self.globals_on(component).into_iter();
        let mut live = indices.filter(|&it| !self.globals[it].is_entailed(&self.domains));
        live.next().filter(|_| live.next().is_none())
    }

    /// Whether the global constraints allow a component to take `values`, which are in its domains.
    pub fn globals_allow(&self, component: &[usize], values: &[usize]) -> bool {
        let domains = &self.domains;
        self.globals_on(component).into_iter().all(|index| {
            let global = &self.globals[index];
            // Only these two kinds can have open variables in other components.
            if let Some(test) = global.as_matching(domains) {
                let places = self.places_in(index, component);
                return test.holds(places.map(|place| (place, values[global.scope[place]])));
            }
            let value =
                |x| if domains.contains(x, values[x]) { values[x] } else { domains.first(x) };
            global.is_entailed(domains) || global.allows(value)
        })
    }

    /// The value of `x` that takes the least share of the slack in linear constraints, if it is in
    /// any that have one limit.
    pub(super) fn lightest_value(&self, x: usize) -> Option<usize> {
        let mut shares = vec![];
        for &(index, place) in &self.globals_of[x] {
            let global = &self.globals[index];
            let knapsack = global.as_knapsack(&self.domains).filter(|_| place < global.scope.len());
            let Some((linear, Window { low, high, least, most })) = knapsack else { continue };
            let price = match (least < low, high < most) {
                (false, true) => 1.0 / (high - least + 1) as f64,
                (true, false) => -1.0 / (most - low + 1) as f64,
                _ => continue,
            };
            shares.resize(linear.weights[place].len(), 0.0);
            shares
                .iter_mut()
                .zip(&linear.weights[place])
                .for_each(|(it, &weight)| *it += price * weight as f64);
        }
        let values = self.domains.values(x).filter(|_| !shares.is_empty());
        values.min_by(|&a, &b| f64::total_cmp(&shares[a], &shares[b]))
    }
}
