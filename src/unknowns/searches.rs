//! The searches of an analysis with unknowns: by [`Packing`] while that is quick, else by the solver.

use std::sync::Arc;

use super::Parametric;
use super::packing::Packing;
use super::tuning::{MOST_MISSES, PACKING_WORK};
use crate::model::{Assignment, Scenario, Value};
use crate::solver::{self, Budget, Flow, Method, Query, Stopped};

impl Parametric {
    /// A solution of `query` that is best in `objective`, unless none is better than ∞ there.
    pub(super) fn cheapest(
        &mut self,
        objective: &Arc<Scenario>,
        query: &Query,
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let finite = query.clone().better_than(objective, &Value::INFINITY);
        if let Some(packing) = Packing::of(&finite).filter(|_| self.misses < MOST_MISSES) {
            if let Some(best) =
                budget.attempt(budget.first_try(PACKING_WORK), |it| packing.best(it))?
            {
                budget.note(Method::Packing);
                self.misses = self.misses.saturating_sub(1);
                return Ok(best);
            }
            self.misses += MOST_MISSES / 3;
        }
        let best = solver::optimise(objective, query, budget)?;
        Ok(best.filter(|it| !it.value.is_infinite()).map(|it| it.assignment))
    }

    /// As [`Parametric::cheapest`], but failing that any solution.
    pub(super) fn cheapest_or_any(
        &mut self,
        objective: &Arc<Scenario>,
        query: &Query,
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        // Without cells that fall to ∞, all scenarios forbid the same assignments.
        let excludes_infinity = !self.ledger.can_fall()
            && query.conditions.iter().any(|it| !it.accepts(&Value::INFINITY));
        match self.cheapest(objective, query, budget)? {
            None if !excludes_infinity => solver::find(query, budget),
            found => Ok(found),
        }
    }
}

/// As [`solver::enumerate`].
pub(super) fn enumerate(
    query: &Query,
    budget: &Budget,
    visit: &mut dyn FnMut(&[usize]) -> Flow,
) -> Result<(), Stopped> {
    if let Some(packing) = Packing::of(query)
        && let Some(all) =
            budget.attempt(budget.first_try(PACKING_WORK), |it| packing.solutions(it))?
    {
        budget.note(Method::Packing);
        all.iter().all(|s| visit(s) != Flow::Stop);
        return Ok(());
    }
    solver::enumerate(query, budget, visit)
}
