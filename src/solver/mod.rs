//! Decides, optimises, enumerates and counts problems without intervals, under a budget.

mod budget;
mod query;

use std::sync::Arc;

use num_bigint::BigUint;

pub use budget::{Budget, Progress, Stopped};
pub use query::{Condition, Query};

use crate::model::{Assignment, Scenario, Value};

/// An assignment and its exact value.
#[derive(Debug, Clone, PartialEq)]
pub struct Solution {
    /// The assignment.
    pub assignment: Assignment,
    /// Its value in the objective.
    pub value: Value,
}

/// What an optimisation knew when its budget ran out.
#[derive(Debug, Clone, PartialEq)]
pub struct Unproved {
    /// The best solution so far.
    pub found: Option<Solution>,
    /// No solution is better than this.
    pub bound: Value,
}

impl From<Unproved> for Stopped {
    fn from(_: Unproved) -> Stopped {
        Stopped
    }
}

/// The solutions counted when the budget ran out.
#[derive(Debug, Clone, PartialEq)]
pub struct AtLeast(pub BigUint);

/// What the visitor of an enumeration wants next.
#[derive(Debug, Clone, PartialEq)]
pub enum Flow {
    /// The next solution.
    Continue,
    /// No more.
    Stop,
    /// The next solution, with leave to skip any that agree with this one on these variables.
    SkipAgreeingOn(Vec<usize>),
}

/// Some solution, or `None` if there is none.
pub fn find(query: &Query, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
    let mut found = None;
    enumerate(query, budget, &mut |s| {
        found = Some(s.to_vec());
        Flow::Stop
    })?;
    Ok(found)
}

/// A solution of `query` that is best in `objective`, even if it is worth ⊥; `None` if the query
/// has no solution.
pub fn optimise(
    objective: &Arc<Scenario>,
    query: &Query,
    budget: &Budget,
) -> Result<Option<Solution>, Unproved> {
    let mut found: Option<Solution> = None;
    loop {
        let better = match &found {
            Some(best) => query.clone().better_than(objective, &best.value),
            None => query.clone(),
        };
        match find(&better, budget) {
            Ok(Some(s)) => found = Some(Solution { value: objective.value_of(&s), assignment: s }),
            Ok(None) => return Ok(found),
            Err(Stopped) => return Err(Unproved { found, bound: objective.semiring.unit() }),
        }
    }
}

/// The number of solutions.
pub fn count(query: &Query, budget: &Budget) -> Result<BigUint, AtLeast> {
    let mut total = BigUint::ZERO;
    let outcome = enumerate(query, budget, &mut |_| {
        total += 1u32;
        Flow::Continue
    });
    if outcome.is_ok() { Ok(total) } else { Err(AtLeast(total)) }
}

/// Visits each solution once, in an order that depends on the query alone.
pub fn enumerate(
    query: &Query,
    budget: &Budget,
    visit: &mut dyn FnMut(&[usize]) -> Flow,
) -> Result<(), Stopped> {
    extend(query, &mut vec![], budget, visit).map(|_| ())
}

/// Branch and bound on the tables that `prefix` completes. Returns whether to go on.
fn extend(
    query: &Query,
    prefix: &mut Assignment,
    budget: &Budget,
    visit: &mut dyn FnMut(&[usize]) -> Flow,
) -> Result<bool, Stopped> {
    budget.spend(1)?;
    for condition in &query.conditions {
        let scenario = &condition.scenario;
        let complete =
            scenario.factors.iter().filter(|f| f.scope.iter().all(|&x| x < prefix.len()));
        let values = complete.map(|f| f.table.get(scenario.tuple_of(f, prefix)));
        if !condition.accepts(&scenario.semiring.combine_all(values)) {
            return Ok(true);
        }
    }
    let Some(domain) = query.domains.get(prefix.len()) else {
        return Ok(visit(prefix) != Flow::Stop);
    };
    for value in domain.ones() {
        prefix.push(value);
        let go_on = extend(query, prefix, budget, visit)?;
        prefix.pop();
        if !go_on {
            return Ok(false);
        }
    }
    Ok(true)
}
