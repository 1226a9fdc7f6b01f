//! Minimises the leading network: component by component, with restarts of growing length.
//!
//! Each component has a proved lower bound and a best assignment, so a stopped search has both.

use std::collections::VecDeque;
use std::ops::Range;

use super::SearchState;
use super::anneal::anneal;
use super::branch_and_bound::BranchAndBound;
use crate::solver::compile::{Cost, CostNetwork, FORBIDDEN, Layout, plus};
use crate::solver::{Budget, Stopped};

/// The work of a component's first round, beyond some for each variable.
const FIRST_ROUND: u64 = 2_000;

/// Each later round starts by annealing, for about a thirtieth of its work.
const ANNEALING_STEPS_PER_WORK: u64 = 32;

/// What to look for, in totals that include the bound.
#[derive(Clone, Copy)]
pub struct Goal {
    /// A solution costs at most this.
    pub ceiling: Cost,
    /// One that costs at most this need not be improved.
    pub enough: Cost,
}

/// Hears of a lower bound, and of the best values so far if there are any.
type Listener<'a> = &'a mut dyn FnMut(Cost, Option<&[usize]>);

/// A component, with what it adds to the bound.
struct Task {
    part: Range<usize>,
    least: Cost,
    /// The cost of the witness, possibly forbidden.
    upper: Cost,
}

/// The components of a minimisation, and the best values found for them.
struct Tasks {
    tasks: Vec<Task>,
    bound: Cost,
    best: Vec<usize>,
}

impl Tasks {
    fn least(&self) -> Cost {
        self.bound + self.tasks.iter().map(|task| task.least).sum::<Cost>()
    }

    /// The total of the best values, but for those of one task.
    fn upper_without(&self, left_out: Option<usize>) -> Cost {
        let others = self.tasks.iter().enumerate().filter(|(place, _)| Some(*place) != left_out);
        others.map(|(_, task)| task.upper).fold(self.bound, plus)
    }

    /// Keeps the `values` of a task's variables if they cost less than its best.
    fn offer(&mut self, place: usize, variables: &[usize], values: &[usize], cost: Cost) {
        if cost < self.tasks[place].upper {
            self.tasks[place].upper = cost;
            variables.iter().for_each(|&x| self.best[x] = values[x]);
        }
    }
}

impl SearchState<'_> {
    /// Puts the cheapest values of `part`, a union of components, in the witness and returns their
    /// total; `None` if that is above the ceiling.
    pub fn minimise(
        &mut self,
        part: Range<usize>,
        goal: Goal,
        listener: Listener,
        budget: &Budget,
    ) -> Result<Option<Cost>, Stopped> {
        let split = self.graph.split(&part, &self.network);
        let domains = &self.network.domains;
        self.graph
            .variables(&split.closed)
            .iter()
            .for_each(|&x| self.witness[x] = domains.first(x));
        let task = |part: Range<usize>| {
            let upper = self.cost_on(&part, &self.witness);
            Task { part, least: 0, upper }
        };
        let tasks = split.components.into_iter().map(task).collect();
        let mut all = Tasks { tasks, bound: self.edacs[0].bound(), best: self.witness.clone() };
        let mut turns: VecDeque<(usize, u32)> =
            (0..all.tasks.len()).map(|place| (place, 0)).collect();
        loop {
            budget.step(all.tasks.len() + all.best.len() / 8)?;
            let (least, upper) = (all.least(), all.upper_without(None));
            if least > goal.ceiling {
                return Ok(None);
            }
            let Some((place, round)) = turns.pop_front().filter(|_| upper > goal.enough.max(least))
            else {
                self.witness = all.best;
                return Ok(Some(upper));
            };
            let outcome = self.take_turn(&mut all, place, round, goal, budget);
            if outcome != Ok(true) {
                listener(all.least(), (all.upper_without(None) < FORBIDDEN).then_some(&all.best));
                outcome?;
                turns.push_back((place, round + 1));
            }
        }
    }

    /// Works on one task for one round. Returns whether it needs no more.
    fn take_turn(
        &mut self,
        all: &mut Tasks,
        place: usize,
        round: u32,
        goal: Goal,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let part = all.tasks[place].part.clone();
        let work = budget.first_try(FIRST_ROUND + 5 * part.len() as u64) << (3 * round).min(40);
        let mut values = all.best.clone();
        let mut is_relaxed = false;
        if round > 0 && !self.network.globals.is_empty() {
            let (variables, edac) = (self.graph.variables(&part), &self.edacs[0]);
            let least =
                self.lagrangians[0].bound(variables, (0, 0), edac, &self.network, budget)?;
            all.tasks[place].least = all.tasks[place].least.max(least.unwrap_or(0));
            is_relaxed = least.is_some();
        }
        // Moves of one variable would break global constraints.
        if round > 0 && !is_relaxed && all.tasks[place].upper < FORBIDDEN {
            let (edac, domains, variables) =
                (&self.edacs[0], &self.network.domains, self.graph.variables(&part));
            let outcome = anneal(
                edac,
                domains,
                variables,
                &mut values,
                work * ANNEALING_STEPS_PER_WORK,
                budget,
            );
            all.offer(place, variables, &values, self.cost_on(&part, &values));
            outcome?;
        }
        let enough = goal.enough - (all.upper_without(Some(place)) - all.bound);
        let Task { least, upper, .. } = all.tasks[place];
        if upper == least || all.bound + upper <= enough {
            return Ok(true);
        }
        let room = (upper - 1).min(goal.ceiling - all.least() + least);
        self.witness.copy_from_slice(&all.best);
        let mut search = BranchAndBound::new(part.clone(), all.bound + room);
        let outcome = budget.attempt(work, |budget| search.run(self, enough, &mut values, budget));
        if let Some(found) = search.found {
            all.offer(place, self.graph.variables(&part), &values, found - all.bound);
        }
        if outcome?.is_none() {
            return Ok(false);
        }
        if search.found.is_none_or(|found| found > enough) {
            all.tasks[place].least = all.tasks[place].upper.min(room + 1);
        }
        Ok(true)
    }

    /// Puts in the witness some allowed values for all searched variables, near those it has.
    pub fn satisfy(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        self.network.solve(0..self.witness.len(), &mut self.witness, budget)
    }
}

/// The values of all variables that are cheapest in one cost network, if they are within its limit.
pub fn cheapest(
    layout: &Layout,
    cfn: &CostNetwork,
    hint: Option<&[usize]>,
    listener: Listener,
    budget: &Budget,
) -> Result<Option<Vec<usize>>, Stopped> {
    let Some(mut state) = SearchState::new(layout, std::slice::from_ref(cfn), hint, budget)? else {
        return Ok(None);
    };
    listener(state.edacs[0].bound(), None);
    let complete = |values: &[usize]| layout.complete(&cfn.costs, values);
    let mut listener =
        |least, best: Option<&[usize]>| listener(least, best.map(complete).as_deref());
    let goal = Goal { ceiling: cfn.limit, enough: -1 };
    let is_found = state.satisfy(budget)?
        && (state.edacs[0].is_flat
            || state.minimise(layout.searched(), goal, &mut listener, budget)?.is_some());
    Ok(is_found.then(|| complete(&state.witness)))
}
