//! Problems whose least regret follows from that of simpler ones.

use super::{Gap, Minimax, Search, minimax_regret};
use crate::model::{Cell, End, Problem, Semiring};
use crate::notions::{Analysis, Notion};
use crate::solver::{self, Budget, Flow, Stopped};

/// For signed sums. A shift leaves a difference alone; only the scenario has to be brought back.
pub(super) fn as_costs(
    problem: &Problem,
    budget: &Budget,
    listener: &mut dyn FnMut(&Minimax),
) -> Minimax {
    let (costs, shift) = problem.as_costs();
    let own = |mut state: Minimax| {
        state.safest.iter_mut().for_each(|it| it.scenario = shift.own_scenario(&it.scenario));
        state
    };
    own(minimax_regret(&mut Analysis::new(costs), budget, &mut |it| listener(&own(it.clone()))))
}

impl Search<'_> {
    /// Regret adds up over independent parts. Returns whether that settled it, which only a top
    /// can prevent.
    pub(super) fn part_by_part(
        &mut self,
        analysis: &mut Analysis,
        parts: Vec<(Vec<usize>, Problem)>,
    ) -> Result<bool, Stopped> {
        let semiring = analysis.problem().semiring.clone();
        let mut s = analysis.optimum(End::Worst, self.budget)?.assignment;
        let mut floor = Gap::none(&semiring);
        for (group, mut part) in parts {
            if semiring.top().is_some() {
                part = part.map_cells(|cell| {
                    Cell::between(semiring.capped(cell.low()), semiring.capped(cell.high()))
                });
                part.semiring = Semiring::WEIGHTED;
            }
            // Only a part of some size takes long enough to be worth following.
            let (budget, is_main) = (self.budget, 4 * group.len() > s.len());
            let mut relay = |state: &Minimax| {
                self.raise_floor(floor.joined(&state.floor, &semiring));
                if let Some(safest) = &state.safest {
                    group.iter().zip(&safest.assignment).for_each(|(&x, &value)| s[x] = value);
                }
                // A stop here is noticed again by the part's own search.
                self.consider(analysis, &s).ok();
            };
            let state = minimax_regret(&mut Analysis::new(part), budget, &mut |state| {
                if is_main {
                    relay(state);
                }
            });
            let Some(safest) = state.safest.as_ref().filter(|_| state.is_exact()) else {
                return Err(Stopped);
            };
            group.iter().zip(&safest.assignment).for_each(|(&x, &value)| s[x] = value);
            floor = floor.joined(&state.floor, &semiring);
        }
        self.raise_floor(floor);
        self.consider(analysis, &s)?;
        Ok(self.state.is_exact())
    }

    /// For l_opt = ⊥: every assignment can fail, and regret is infinite unless its rivals fail too.
    pub(super) fn without_guarantee(&mut self, analysis: &mut Analysis) -> Result<(), Stopped> {
        let problem = analysis.problem().clone();
        if let Some(s) = analysis.find(Notion::No, self.budget)? {
            return self.consider(analysis, &s);
        }
        let champion = analysis.optimum(End::Best, self.budget)?.assignment;
        self.consider(analysis, &champion)?;
        if problem.semiring.top().is_none() {
            let mut settled =
                Analysis::new(without_unavoidable_risks(analysis, &champion, self.budget)?);
            if !problem.semiring.is_bottom(&settled.optimum(End::Worst, self.budget)?.value) {
                let state = minimax_regret(&mut settled, self.budget, &mut |it| {
                    self.raise_floor(it.floor.clone())
                });
                state.safest.iter().try_for_each(|it| self.consider(analysis, &it.assignment))?;
                return if state.is_exact() { Ok(()) } else { Err(Stopped) };
            }
        } else if problem.has_gaps() {
            let mut outcome = Ok(());
            solver::enumerate(&analysis.feasible(), self.budget, &mut |s| {
                outcome = self.consider(analysis, s);
                if outcome.is_ok() { Flow::Continue } else { Flow::Stop }
            })?;
            return outcome;
        }
        Ok(())
    }
}

/// The problem with the tuples that every feasible assignment uses fixed at their best. They
/// cancel out of every gap.
fn without_unavoidable_risks(
    analysis: &mut Analysis,
    feasible: &[usize],
    budget: &Budget,
) -> Result<Problem, Stopped> {
    let problem = analysis.problem().clone();
    let mut is_forced = vec![];
    for (x, &value) in feasible.iter().enumerate() {
        is_forced.push(
            solver::find(&analysis.feasible().near(feasible).without(x, value), budget)?.is_none(),
        );
    }
    let mut settled = Problem::clone(&problem);
    for (c, (constraint, cell)) in
        problem.constraints.iter().zip(problem.cells_of(feasible)).enumerate()
    {
        if constraint.scope.iter().all(|&x| is_forced[x]) {
            let tuple: Vec<usize> = constraint.scope.iter().map(|&x| feasible[x]).collect();
            let best = Cell::single(cell.end(End::Best, &problem.semiring).clone());
            // Only a satisfied rule refuses, and its cell does not change.
            settled.set_cell(c, &tuple, best).ok();
        }
    }
    Ok(settled)
}
