//! Finds a best solution: by bisecting over levels under min, else by branch and bound.

mod levels;
mod sums;

use std::sync::Arc;

use super::signed::unsigned;
use super::{Budget, Query, Solution, Stopped, Unproved, find};
use crate::model::{Assignment, Scenario, Shift, Value};

/// What an optimisation knows so far.
struct Incumbent<'a> {
    objective: &'a Arc<Scenario>,
    /// The way back to the caller's numbers, if those are signed.
    shift: Option<Shift>,
    budget: &'a Budget,
    found: Option<Solution>,
    /// No solution is better.
    bound: Value,
}

impl Incumbent<'_> {
    /// Keeps a solution if it is the best yet, and says whether it is.
    fn offer(&mut self, mut assignment: Assignment) -> bool {
        // Switches go.
        assignment.truncate(self.objective.sizes.len());
        let value = self.objective.value_of(&assignment);
        debug_assert!(self.objective.semiring.at_least(&self.bound, &value), "a bound was beaten");
        let is_best =
            self.found.as_ref().is_none_or(|it| self.objective.semiring.better(&value, &it.value));
        if is_best {
            self.found = Some(Solution { assignment, value });
            self.report();
        }
        is_best
    }

    /// Notes that no solution is better than both `bound` and the one found.
    fn cap(&mut self, bound: Value) {
        let semiring = &self.objective.semiring;
        let bound = if semiring.better(&bound, &self.level()) { bound } else { self.level() };
        if semiring.better(&self.bound, &bound) {
            self.bound = bound;
            self.report();
        }
    }

    /// The value to beat.
    fn level(&self) -> Value {
        self.found.as_ref().map_or_else(|| self.objective.semiring.bottom(), |it| it.value.clone())
    }

    fn report(&self) {
        let found = self.found.as_ref().map(|it| self.own(&it.value));
        self.budget.set_bounds(found, Some(self.own(&self.bound)));
    }

    fn own(&self, value: &Value) -> Value {
        self.shift.as_ref().map_or_else(|| value.clone(), |shift| shift.own(value))
    }
}

pub(super) fn optimise(
    objective: &Arc<Scenario>,
    query: &Query,
    budget: &Budget,
) -> Result<Option<Solution>, Unproved> {
    let ((objective, shift), query) = (unsigned(objective), &*query.unsigned());
    let objective = &objective;
    let mut incumbent =
        Incumbent { objective, shift, budget, found: None, bound: objective.semiring.unit() };
    if let Some(hint) = query.admitted_hint() {
        incumbent.offer(hint.clone());
    }
    let outcome = prove(&mut incumbent, query);
    debug_assert!(incumbent.found.iter().all(|it| query.admits(&it.assignment)), "no solution");
    budget.set_bounds(None, None);
    let found = incumbent.found.take().map(|it| Solution { value: incumbent.own(&it.value), ..it });
    match outcome {
        Ok(()) => Ok(found),
        Err(Stopped) => Err(Unproved { found, bound: incumbent.own(&incumbent.bound) }),
    }
}

fn prove(incumbent: &mut Incumbent, query: &Query) -> Result<(), Stopped> {
    if incumbent.objective.semiring.is_idempotent() {
        levels::improve(incumbent, query)?;
    } else {
        sums::improve(incumbent, query)?;
    }
    if incumbent.found.is_none() {
        incumbent.cap(incumbent.level());
        if let Some(s) = find(query, incumbent.budget)? {
            incumbent.offer(s);
        }
    }
    Ok(())
}
