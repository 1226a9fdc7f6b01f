//! Goes through the assignments that are within the limit of every gauge.
//!
//! Variables take values in the order of their numbers. A value in the core is kept only if a
//! search finds a way to go on within the leading gauge; in the tail, regrets tell as much. So with
//! one gauge the walk meets no dead end.

use super::nogoods::Nogoods;
use super::{Core, Goal};
use crate::solver::compile::{Cost, Gauge, Layout};
use crate::solver::{Budget, Stopped};

pub struct Walk<'a> {
    /// One per gauge. They may be lowered at any time.
    pub limits: Vec<Cost>,
    /// The values of the variables that have one, the first `depth`.
    pub values: Vec<usize>,
    layout: &'a Layout,
    gauges: &'a [Gauge],
    hint: Option<&'a [usize]>,
    core: Core<'a>,
    nogoods: Nogoods,
    depth: usize,
    has_started: bool,
    /// Per variable, the values still to try, the best last.
    untried: Vec<Vec<usize>>,
    /// Whether the core's witness agrees with the values so far.
    follows_witness: bool,
    /// Per depth, the bound of each gauge.
    bounds: Vec<Cost>,
    regrets: Vec<Cost>,
}

impl<'a> Walk<'a> {
    /// `None` if there is plainly nothing to go through.
    pub fn new(
        layout: &'a Layout,
        gauges: &'a [Gauge],
        hint: Option<&'a [usize]>,
        budget: &Budget,
    ) -> Result<Option<Walk<'a>>, Stopped> {
        let Some(mut core) = Core::new(layout, gauges, hint, budget)? else { return Ok(None) };
        if !core.satisfy(budget)? {
            return Ok(None);
        }
        let count = layout.sizes().len();
        let mut walk = Walk {
            limits: gauges.iter().map(|gauge| gauge.limit).collect(),
            values: vec![0; count],
            layout,
            gauges,
            hint,
            core,
            nogoods: Nogoods::new(count),
            depth: 0,
            has_started: false,
            untried: vec![vec![]; count],
            follows_witness: true,
            bounds: vec![0; (count + 1) * gauges.len()],
            regrets: vec![],
        };
        Ok(walk.can_go_on(0, budget)?.then_some(walk))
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

    /// The totals of the present assignment, one per gauge.
    pub fn totals(&self) -> &[Cost] {
        &self.bounds[self.values.len() * self.gauges.len()..]
    }

    fn retreat(&mut self) -> bool {
        let Some(x) = self.depth.checked_sub(1) else { return false };
        self.depth = x;
        self.follows_witness = false;
        if self.layout.core().contains(&x) {
            self.core.restore();
        }
        true
    }

    fn list_values(&mut self, x: usize) {
        let untried = &mut self.untried[x];
        untried.clear();
        let preferred = if self.layout.core().contains(&x) {
            untried.extend(self.core.network.domains.values(x));
            self.regrets.clear();
            let cost = |a: usize| self.core.softs[0].cost_of(x, a);
            self.regrets.extend((0..self.layout.sizes()[x]).map(cost));
            self.regrets[self.core.witness[x]] = -1;
            None
        } else {
            self.layout.regrets(&self.gauges[0].costs, x, &mut self.values, &mut self.regrets);
            let room = self.limits[0] - self.bounds[x * self.gauges.len()];
            untried.extend((0..self.regrets.len()).filter(|&a| self.regrets[a] <= room));
            self.hint.map(|hint| hint[x])
        };
        tiny_sort::unstable::sort_by_key(untried, |&a| {
            std::cmp::Reverse((self.regrets[a], Some(a) != preferred, a))
        });
    }

    /// Gives `x` a value, unless that leads nowhere.
    fn try_value(&mut self, x: usize, value: usize, budget: &Budget) -> Result<bool, Stopped> {
        self.values[x] = value;
        if self.nogoods.forbid(x, &self.values, budget)? {
            return Ok(false);
        }
        if self.layout.core().contains(&x) {
            self.follows_witness &= value == self.core.witness[x];
            let is_forced = !self.core.network.domains.is_open(x);
            self.core.save();
            self.core.network.domains.assign(x, value);
            let is_promising = (is_forced
                || self.core.propagate(self.layout.core(), &self.limits, budget)?)
                && self.can_go_on(x + 1, budget)?;
            if !is_promising {
                self.follows_witness = false;
                self.core.restore();
            }
            return Ok(is_promising);
        }
        let (before, after) = self.bounds[x * self.gauges.len()..].split_at_mut(self.gauges.len());
        for (place, gauge) in self.gauges.iter().enumerate() {
            budget.step(16)?;
            after[place] = before[place] + self.layout.regret(&gauge.costs, x, &self.values);
            if after[place] > self.limits[place] {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// Whether the core, with values for `depth` variables, has a solution in the leading gauge.
    fn can_go_on(&mut self, depth: usize, budget: &Budget) -> Result<bool, Stopped> {
        let (core, all) = (&mut self.core, self.layout.core());
        let bounds = self.bounds[depth * self.gauges.len()..].iter_mut();
        for ((bound, soft), &limit) in bounds.zip(&core.softs).zip(&self.limits) {
            *bound = soft.bound();
            if *bound > limit {
                return Ok(false);
            }
        }
        if self.follows_witness && depth > 0 {
            return Ok(true);
        }
        self.follows_witness = if core.softs[0].is_flat {
            core.network.solve(depth..all.end, &mut core.witness, budget)?
        } else {
            let goal = Goal { ceiling: self.limits[0], enough: self.limits[0] };
            core.minimise(all, goal, &mut |_, _| {}, budget)?.is_some()
        };
        Ok(self.follows_witness)
    }
}
