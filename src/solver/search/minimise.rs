//! Minimises the leading network: component by component, with restarts of growing length.
//!
//! Each component has a proved lower bound and a best assignment, so a stopped search has both.

use std::collections::VecDeque;
use std::ops::Range;

use super::SearchState;
use super::branching::Heuristic;
use crate::solver::compile::{Cost, CostNetwork, FORBIDDEN, Layout, plus};
use crate::solver::{Budget, Stopped};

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
#[derive(Default)]
pub(super) struct Task {
    pub part: Range<usize>,
    pub least: Cost,
    /// The cost of the witness, possibly forbidden.
    pub upper: Cost,
    pub heuristic: Heuristic,
    /// How much the next step of iterative deepening would add to `least`.
    pub stride: Cost,
    /// Whether global constraints are known to bound it.
    pub is_relaxed: bool,
}

/// The components of a minimisation, and the best values found for them.
pub(super) struct Tasks {
    pub tasks: Vec<Task>,
    pub bound: Cost,
    pub best: Vec<usize>,
    goal: Goal,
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

    /// The most that better values of a task may cost.
    pub fn room(&self, place: usize) -> Cost {
        let Task { least, upper, .. } = self.tasks[place];
        (upper - 1).min(self.goal.ceiling - self.least() + least)
    }

    /// The total, with the bound, at which a task's values meet the goal.
    pub fn enough(&self, place: usize) -> Cost {
        self.goal.enough - (self.upper_without(Some(place)) - self.bound)
    }

    /// Keeps the `values` of a task's variables if they cost less than its best.
    pub fn offer(&mut self, place: usize, variables: &[usize], values: &[usize], cost: Cost) {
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
        let task =
            |part| Task { upper: self.cost_on(&part, &self.witness), part, ..Task::default() };
        let tasks = split.components.into_iter().map(task).collect();
        let mut all =
            Tasks { tasks, bound: self.edacs[0].bound(), best: self.witness.clone(), goal };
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
            let outcome = self.take_turn(&mut all, place, round, budget);
            if outcome != Ok(true) {
                listener(all.least(), (all.upper_without(None) < FORBIDDEN).then_some(&all.best));
                outcome?;
                turns.push_back((place, round + 1));
            }
        }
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
