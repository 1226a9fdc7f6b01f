//! Why nothing is feasible: a few meetings that cannot be fitted together.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::{Assignment, End, Problem, Scenario, Semiring, Value};
use crate::solver::{self, Budget, Query, Stopped};

/// Variables whose own constraints already rule out every assignment.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conflict {
    /// The meetings by position, ascending.
    pub meetings: Vec<usize>,
    /// Whether it is proved that the rest fit when any one of them is left out.
    pub is_minimal: bool,
}

/// A schedule that avoids every clash and all that the chair rules out for certain.
pub fn feasible_schedule(
    problem: &Problem,
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    fit(&hard_part(problem), &vec![true; problem.variables.len()], budget)
}

impl Conflict {
    fn among(kept: &[bool], is_minimal: bool) -> Conflict {
        Conflict { meetings: (0..kept.len()).filter(|&x| kept[x]).collect(), is_minimal }
    }
}

/// A conflict, or `None` if some schedule is feasible. Once infeasibility is proved, `so_far` hears
/// of ever smaller conflicts, and running out of budget only leaves one larger than it need be.
pub fn find_conflict(
    problem: &Problem,
    budget: &Budget,
    so_far: &mut dyn FnMut(Conflict),
) -> Result<Option<Conflict>, Stopped> {
    let hard = hard_part(problem);
    let mut kept = vec![true; hard.sizes.len()];
    if fit(&hard, &kept, budget)?.is_some() {
        return Ok(None);
    }
    let is_minimal = shrink(&hard, &mut kept, budget, so_far).is_ok();
    Ok(Some(Conflict::among(&kept, is_minimal)))
}

/// Tries to leave out each meeting, the least constrained first, which tends to leave few.
fn shrink(
    hard: &Scenario,
    kept: &mut [bool],
    budget: &Budget,
    so_far: &mut dyn FnMut(Conflict),
) -> Result<(), Stopped> {
    let mut untried: Vec<usize> = (0..kept.len()).collect();
    loop {
        let mut tightness = vec![0; kept.len()];
        for factor in hard.factors.iter().filter(|factor| factor.scope.iter().all(|&x| kept[x])) {
            let forbidden = factor.table.iter().filter(|value| value.is_zero()).count();
            factor.scope.iter().for_each(|&x| tightness[x] += forbidden);
        }
        let Some(loosest) = (0..untried.len()).min_by_key(|&at| tightness[untried[at]]) else {
            return Ok(());
        };
        let x = untried.remove(loosest);
        so_far(Conflict::among(kept, false));
        kept[x] = false;
        if tightness[x] > 0 {
            let rest = fit(hard, kept, budget);
            kept[x] = rest != Ok(None);
            rest?;
        }
    }
}

/// The classical problem that forbids the tuples that are ⊥ in every scenario.
fn hard_part(problem: &Problem) -> Scenario {
    let semiring = &problem.semiring;
    let hard = problem.scenario_by(|cell| {
        if semiring.is_bottom(cell.end(End::Best, semiring)) { Value::ZERO } else { Value::ONE }
    });
    Scenario { semiring: Semiring::Classical, ..hard }
}

/// An assignment that meets the constraints among the kept variables.
fn fit(hard: &Scenario, kept: &[bool], budget: &Budget) -> Result<Option<Assignment>, Stopped> {
    let mut part = hard.clone();
    part.factors.retain(|factor| factor.scope.iter().all(|&x| kept[x]));
    solver::find(&Query::all(&hard.sizes).at_least(&Arc::new(part), &Value::ONE), budget)
}
