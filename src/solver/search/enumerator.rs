//! Goes through the assignments that are within the limit of every cost network.
//!
//! Variables take values in the order of their numbers. A searched variable keeps a value only if
//! branch and bound finds a way to go on within the leading network; for an eliminated one, reduced
//! costs tell as much. So with one network the enumeration is backtrack-free.

use super::nogoods::Nogoods;
use super::{Goal, SearchState};
use crate::solver::compile::{Cost, CostNetwork, Layout};
use crate::solver::{Budget, Stopped};

pub struct Enumerator<'a> {
    /// One per cost network. They may be lowered at any time.
    pub limits: Vec<Cost>,
    /// The values of the variables that have one, the first `depth`.
    pub values: Vec<usize>,
    layout: &'a Layout,
    cfns: &'a [CostNetwork],
    hint: Option<&'a [usize]>,
    state: SearchState<'a>,
    nogoods: Nogoods,
    depth: usize,
    has_started: bool,
    /// Per variable, the values still to try, the best last.
    untried: Vec<Vec<usize>>,
    /// Whether the search's witness agrees with the values so far.
    follows_witness: bool,
    /// Per depth, the bound of each cost network.
    bounds: Vec<Cost>,
    reduced_costs: Vec<Cost>,
}

impl<'a> Enumerator<'a> {
    /// `None` if there is plainly nothing to go through.
    pub fn new(
        layout: &'a Layout,
        cfns: &'a [CostNetwork],
        hint: Option<&'a [usize]>,
        budget: &Budget,
    ) -> Result<Option<Enumerator<'a>>, Stopped> {
        let Some(mut state) = SearchState::new(layout, cfns, hint, budget)? else {
            return Ok(None);
        };
        if !state.satisfy(budget)? {
            return Ok(None);
        }
        let count = layout.sizes().len();
        let mut enumerator = Enumerator {
            limits: cfns.iter().map(|cfn| cfn.limit).collect(),
            values: vec![0; count],
            layout,
            cfns,
            hint,
            state,
            nogoods: Nogoods::new(count),
            depth: 0,
            has_started: false,
            untried: vec![vec![]; count],
            follows_witness: true,
            bounds: vec![0; (count + 1) * cfns.len()],
            reduced_costs: vec![],
        };
        Ok(enumerator.can_go_on(0, budget)?.then_some(enumerator))
    }

    /// Moves to the next assignment, if there is one.
    pub fn advance(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        let mut has_arrived = !std::mem::replace(&mut self.has_started, true);
        if !has_arrived && !self.retreat() {
            return Ok(false);
        }
        loop {
            let x = self.depth;
            if has_arrived {
                if x == self.values.len() {
                    return Ok(true);
                }
                self.list_values(x);
            }
            budget.step(32)?;
            has_arrived = match self.untried[x].pop() {
                Some(value) => self.try_value(x, value, budget)?,
                None if self.retreat() => false,
                None => return Ok(false),
            };
            self.depth += usize::from(has_arrived);
        }
    }

    /// Skips all that agrees with the present assignment on its first `count` variables.
    pub fn skip_prefix(&mut self, count: usize) {
        while self.depth > count {
            self.retreat();
        }
    }

    /// Skips, as far as memory allows, all that agrees with the present assignment on
    /// `variables`, which ascend.
    pub fn skip_agreeing(&mut self, variables: &[usize]) {
        self.nogoods.add(variables, &self.values);
        self.skip_prefix(variables.last().map_or(0, |last| last + 1));
    }

    /// The totals of the present assignment, one per cost network.
    pub fn totals(&self) -> &[Cost] {
        &self.bounds[self.values.len() * self.cfns.len()..]
    }

    fn retreat(&mut self) -> bool {
        let Some(x) = self.depth.checked_sub(1) else { return false };
        self.depth = x;
        self.follows_witness = false;
        if self.layout.searched().contains(&x) {
            self.state.restore();
        }
        true
    }

    fn list_values(&mut self, x: usize) {
        let untried = &mut self.untried[x];
        untried.clear();
        let preferred = if self.layout.searched().contains(&x) {
            untried.extend(self.state.network.domains.values(x));
            self.reduced_costs.clear();
            let cost = |a: usize| self.state.edacs[0].cost_of(x, a);
            self.reduced_costs.extend((0..self.layout.sizes()[x]).map(cost));
            self.reduced_costs[self.state.witness[x]] = -1;
            None
        } else {
            self.layout.reduced_costs(
                &self.cfns[0].costs,
                x,
                &mut self.values,
                &mut self.reduced_costs,
            );
            let room = self.limits[0] - self.bounds[x * self.cfns.len()];
            untried
                .extend((0..self.reduced_costs.len()).filter(|&a| self.reduced_costs[a] <= room));
            self.hint.map(|hint| hint[x])
        };
        untried.sort_unstable_by_key(|&a| {
            std::cmp::Reverse((self.reduced_costs[a], Some(a) != preferred, a))
        });
    }

    /// Gives `x` a value, unless that leads nowhere.
    fn try_value(&mut self, x: usize, value: usize, budget: &Budget) -> Result<bool, Stopped> {
        self.values[x] = value;
        if self.nogoods.forbid(x, &self.values, budget)? {
            return Ok(false);
        }
        if self.layout.searched().contains(&x) {
            self.follows_witness &= value == self.state.witness[x];
            let is_forced = !self.state.network.domains.is_open(x);
            self.state.save();
            self.state.network.domains.assign(x, value);
            let is_promising = (is_forced
                || self.state.propagate(self.layout.searched(), &self.limits, budget)?)
                && self.can_go_on(x + 1, budget)?;
            if !is_promising {
                self.follows_witness = false;
                self.state.restore();
            }
            return Ok(is_promising);
        }
        let (before, after) = self.bounds[x * self.cfns.len()..].split_at_mut(self.cfns.len());
        for (place, cfn) in self.cfns.iter().enumerate() {
            budget.step(16)?;
            after[place] = before[place] + self.layout.reduced_cost(&cfn.costs, x, &self.values);
            if after[place] > self.limits[place] {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the search, with values for `depth` variables, has a solution in the leading
    /// network.
    fn can_go_on(&mut self, depth: usize, budget: &Budget) -> Result<bool, Stopped> {
        let (state, all) = (&mut self.state, self.layout.searched());
        let bounds = self.bounds[depth * self.cfns.len()..].iter_mut();
        for ((bound, edac), &limit) in bounds.zip(&state.edacs).zip(&self.limits) {
            *bound = edac.bound();
            if *bound > limit {
                return Ok(false);
            }
        }
        if self.follows_witness && depth > 0 {
            return Ok(true);
        }
        self.follows_witness = if state.edacs[0].is_flat {
            state.network.solve(depth..all.end, &mut state.witness, budget)?
        } else {
            let goal = Goal { ceiling: self.limits[0], enough: self.limits[0] };
            state.minimise(all, goal, &mut |_, _| {}, budget)?.is_some()
        };
        Ok(self.follows_witness)
    }
}
