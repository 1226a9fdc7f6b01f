//! One round of work on a component: annealing, branch and bound, then iterative deepening.
//!
//! A depth-first search proves no lower bound until it ends. So a round that fails goes on with
//! searches under ever higher ceilings, each of which raises the bound. These also choose the
//! branching heuristic: one that refutes a ceiling on which the other gave up takes over.

use super::SearchState;
use super::anneal::anneal;
use super::branch_and_bound::BranchAndBound;
use super::minimise::Tasks;
use crate::solver::compile::{Cost, FORBIDDEN};
use crate::solver::tuning::{ANNEALING_STEPS_PER_WORK, FIRST_ROUND, FIRST_STRIDES_PER_GAP};
use crate::solver::{Budget, Method, Stopped};

impl SearchState<'_> {
    /// Works on one task for one round. Returns whether it needs no more.
    pub(super) fn take_turn(
        &mut self,
        all: &mut Tasks,
        place: usize,
        round: u32,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let part = all.tasks[place].part.clone();
        let work = budget.first_try(FIRST_ROUND + 5 * part.len() as u64) << (3 * round).min(40);
        // Moves of one variable break global constraints, and low ceilings make them filter well.
        let is_relaxed = all.tasks[place].is_relaxed;
        let (search_work, probe_work) =
            if is_relaxed { (work / 4, work) } else { (work, work / 4) };
        if round > 0 && !is_relaxed && all.tasks[place].upper < FORBIDDEN {
            let (edac, domains) = (&self.edacs[0], &self.network.domains);
            let (variables, mut values) = (self.graph.variables(&part), all.best.clone());
            let steps = work * ANNEALING_STEPS_PER_WORK;
            let outcome = anneal(edac, domains, variables, &mut values, steps, budget);
            all.offer(place, variables, &values, self.cost_on(&part, &values));
            outcome?;
        }
        if round == 1 {
            all.tasks[place].heuristic = self.likelier_heuristic(&part);
        }
        self.heuristic = all.tasks[place].heuristic;
        let room = all.room(place);
        let search = |budget: &Budget| self.search_within(all, place, room, round > 0, budget);
        if budget.attempt(search_work, search)?.is_some() {
            return Ok(true);
        }
        if round == 0 && !self.network.globals.is_empty() {
            let (variables, edac) = (self.graph.variables(&part), &self.edacs[0]);
            let least =
                self.lagrangians[0].bound(variables, (room, 0), edac, &self.network, budget)?;
            let task = &mut all.tasks[place];
            (task.least, task.is_relaxed) = (task.least.max(least.unwrap_or(0)), least.is_some());
        }
        // Most problems that outlast the first round end in the second.
        Ok((round > 0 || all.tasks[place].is_relaxed)
            && self.deepen(all, place, probe_work, budget)?)
    }

    /// Raises a task's bound while no search takes more than `work`. Returns whether it is solved.
    fn deepen(
        &mut self,
        all: &mut Tasks,
        place: usize,
        work: u64,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        loop {
            let (room, task) = (all.room(place), &all.tasks[place]);
            let (least, leader) = (task.least, task.heuristic);
            let stride = task.stride.max((room - least) / FIRST_STRIDES_PER_GAP).max(1);
            let is_last = 2 * stride > room - least;
            let ceiling = if is_last { room } else { least + stride - 1 };
            // The leader has just given up on the whole room, and a relaxation branches by itself.
            let heuristics =
                [(!is_last).then_some(leader), (!task.is_relaxed).then_some(leader.other())];
            let mut outcome = None;
            for heuristic in heuristics.into_iter().flatten() {
                if outcome.is_none() {
                    self.heuristic = heuristic;
                    outcome = budget
                        .attempt(work, |it| self.search_within(all, place, ceiling, true, it))?;
                }
            }
            if is_last || outcome != Some(false) {
                return Ok(outcome.is_some());
            }
            budget.note(if self.heuristic == leader {
                Method::Deepening
            } else {
                Method::OtherHeuristic
            });
            (all.tasks[place].heuristic, all.tasks[place].stride) =
                (self.heuristic, stride + (stride + 1) / 2);
        }
    }

    /// Looks for a task's best values that cost at most `room`, and notes what that proves. Returns
    /// whether it needs no more. If the room `is_tighter` than the state's, it is propagated first.
    fn search_within(
        &mut self,
        all: &mut Tasks,
        place: usize,
        room: Cost,
        is_tighter: bool,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let (enough, task) = (all.enough(place), &all.tasks[place]);
        if task.upper == task.least || all.bound + task.upper <= enough {
            return Ok(true);
        }
        let (part, ceiling, mut values) = (task.part.clone(), all.bound + room, all.best.clone());
        self.witness.copy_from_slice(&all.best);
        let mut search = BranchAndBound::new(part.clone(), ceiling);
        self.save();
        let is_open =
            if is_tighter { self.propagate(part.clone(), &[ceiling], budget) } else { Ok(true) };
        let outcome = match is_open {
            Ok(true) => search.run(self, enough, &mut values, budget),
            other => other.map(|_| ()),
        };
        self.restore();
        if let Some(found) = search.found {
            all.offer(place, self.graph.variables(&part), &values, found - all.bound);
        }
        outcome?;
        if search.found.is_none_or(|found| found > enough) {
            let task = &mut all.tasks[place];
            task.least = task.upper.min(room + 1).max(task.least);
        }
        Ok(search.found.is_some())
    }
}
