//! Why nothing is feasible: a few meetings that cannot be fitted together.

use std::sync::Arc;

use crate::advice::{Conflict, Parts};
use crate::model::{Assignment, Factor, Problem, Scenario, Semiring, Value};
use crate::solver::{self, Budget, Query, Stopped};

/// The work allowed for finding a smaller conflict than the first: well under a second.
const IMPROVING_WORK: u64 = 100_000;

/// A schedule that avoids every clash and all that the chair rules out for certain.
pub fn feasible_schedule(
    problem: &Problem,
    budget: &Budget,
) -> Result<Option<Assignment>, Stopped> {
    Vetoes::of(problem).fit(&vec![true; problem.variables.len()], budget)
}

/// A conflict among the meetings, or `None` if some schedule is feasible. Once infeasibility is proved, `so_far` hears
/// of ever smaller conflicts, and running out of budget only leaves one larger than it need be.
pub fn find_conflict(
    problem: &Problem,
    budget: &Budget,
    so_far: &mut dyn FnMut(Conflict),
) -> Result<Option<Conflict>, Stopped> {
    let (vetoes, count) = (Vetoes::of(problem), problem.variables.len());
    if vetoes.fit(&vec![true; count], budget)?.is_some() {
        return Ok(None);
    }
    let mut best = vetoes.shrink(vec![true; count], budget, so_far);
    // A minimal conflict can still be large, so look around each meeting for a smaller one.
    let budget = budget.for_work(IMPROVING_WORK);
    for centre in (0..count).take_while(|_| !budget.is_spent()) {
        let cluster = vetoes.cluster(centre, best.members.len().saturating_sub(1));
        if best.members.len() > 1 && vetoes.fit(&cluster, &budget) == Ok(None) {
            let smaller = vetoes.shrink(cluster, &budget, &mut drop);
            best = if smaller.is_minimal { smaller } else { best };
        }
    }
    Ok(Some(best))
}

/// The classical problem that forbids the tuples that are ⊥ in every scenario.
struct Vetoes {
    scenario: Scenario,
    /// For each factor, how many tuples it forbids.
    counts: Vec<usize>,
}

impl Vetoes {
    fn of(problem: &Problem) -> Vetoes {
        let semiring = &problem.semiring;
        let mut scenario = problem
            .scenario_by(|cell| if cell.is_forbidden(semiring) { Value::ZERO } else { Value::ONE });
        scenario.semiring = Semiring::Classical;
        let count = |factor: &Factor| factor.table.iter().filter(|value| value.is_zero()).count();
        Vetoes { counts: scenario.factors.iter().map(count).collect(), scenario }
    }

    /// An assignment that meets the constraints among the kept meetings.
    fn fit(&self, kept: &[bool], budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        let mut part = self.scenario.clone();
        part.factors.retain(|factor| factor.scope.iter().all(|&x| kept[x]));
        solver::find(&Query::all(&part.sizes).at_least(&Arc::new(part), &Value::ONE), budget)
    }

    /// Up to `size` meetings, grown from `centre` by adding the most constrained each time.
    fn cluster(&self, centre: usize, size: usize) -> Vec<bool> {
        let mut kept: Vec<bool> = (0..self.scenario.sizes.len()).map(|x| x == centre).collect();
        for _ in 1..size {
            let tightness = self.tightness(&kept);
            let tightest = (0..kept.len()).filter(|&x| !kept[x]).max_by_key(|&x| tightness[x]);
            tightest.into_iter().for_each(|x| kept[x] = true);
        }
        kept
    }
}

impl Parts for Vetoes {
    fn are_feasible(&self, kept: &[bool], budget: &Budget) -> Result<bool, Stopped> {
        Ok(self.fit(kept, budget)?.is_some())
    }

    /// For each meeting, the tuples forbidden between it and the kept ones.
    fn tightness(&self, kept: &[bool]) -> Vec<usize> {
        let mut tightness = vec![0; kept.len()];
        for (Factor { scope, .. }, count) in self.scenario.factors.iter().zip(&self.counts) {
            let is_linked = |x: &&usize| scope.iter().all(|y| y == *x || kept[*y]);
            scope.iter().filter(is_linked).for_each(|&x| tightness[x] += count);
        }
        tightness
    }
}
