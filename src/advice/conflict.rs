//! Why nothing is feasible: a few constraints that cannot be met together.
//!
//! The method is the deletion filter. Starting from an infeasible set, each member is left out for
//! good if the rest is still infeasible, so what remains is minimal. Members are tried in batches
//! that double after a success and halve after a failure, which passes quickly over the many that
//! play no part.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use crate::model::{End, Factor, Scenario};
use crate::notions::Analysis;
use crate::solver::{self, Budget, Query, Stopped};

/// Parts of a problem that together rule out every assignment.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Conflict {
    /// By position, ascending.
    pub members: Vec<usize>,
    /// Whether it is proved that the rest can be met when any one of them is left out.
    pub is_minimal: bool,
}

impl Conflict {
    fn among(kept: &[bool], is_minimal: bool) -> Conflict {
        Conflict { members: (0..kept.len()).filter(|&it| kept[it]).collect(), is_minimal }
    }
}

/// Parts that can be left out of a problem. Leaving one out never makes it infeasible.
pub trait Parts {
    /// Whether some assignment meets the parts that are kept.
    fn are_feasible(&self, kept: &[bool], budget: &Budget) -> Result<bool, Stopped>;

    /// How much each part forbids beside the kept ones. The loosest are left out first.
    fn tightness(&self, kept: &[bool]) -> Vec<usize>;

    /// A conflict within the infeasible set `kept`. `so_far` hears of ever smaller ones, and
    /// running out of budget only leaves one larger than it need be.
    fn shrink(
        &self,
        mut kept: Vec<bool>,
        budget: &Budget,
        so_far: &mut dyn FnMut(Conflict),
    ) -> Conflict {
        let (mut untried, mut batch) = (Conflict::among(&kept, false).members, 1);
        while !untried.is_empty() {
            so_far(Conflict::among(&kept, false));
            let (tightness, mut rest) = (self.tightness(&kept), kept.clone());
            untried.sort_by_key(|&it| tightness[it]);
            batch = untried.len().min(batch);
            untried[..batch].iter().for_each(|&it| rest[it] = false);
            match self.are_feasible(&rest, budget) {
                Err(Stopped) => return Conflict::among(&kept, false),
                Ok(true) if batch > 1 => batch /= 2,
                Ok(true) => drop(untried.remove(0)),
                Ok(false) => {
                    untried.drain(..batch);
                    (kept, batch) = (rest, 2 * batch);
                }
            }
        }
        Conflict::among(&kept, true)
    }
}

/// The constraints of a problem, at their best.
struct Constraints {
    best: Scenario,
    /// Per constraint, the thousandths of its table that are ⊥.
    forbidden: Vec<usize>,
}

impl Parts for Constraints {
    fn are_feasible(&self, kept: &[bool], budget: &Budget) -> Result<bool, Stopped> {
        // A factor past the constraints stands for a bound that nothing meets.
        let (mut part, mut kept) = (self.best.clone(), kept.iter());
        part.factors.retain(|_| kept.next().is_none_or(|&is_kept| is_kept));
        let (all, bottom) = (Query::all(&part.sizes), part.semiring.bottom());
        Ok(solver::find(&all.better_than(&Arc::new(part), &bottom), budget)?.is_some())
    }

    fn tightness(&self, _: &[bool]) -> Vec<usize> {
        self.forbidden.clone()
    }
}

/// A conflict among the constraints, or `None` if something is feasible in the best case.
pub fn find_conflict(
    analysis: &mut Analysis,
    budget: &Budget,
    so_far: &mut dyn FnMut(Conflict),
) -> Result<Option<Conflict>, Stopped> {
    if analysis.is_feasible(budget)? {
        return Ok(None);
    }
    let own = analysis.scenario(End::Best);
    // Leaving out a table of gains could make totals worse; as costs it cannot.
    let best = if own.semiring.is_signed() { own.as_costs().0 } else { Scenario::clone(&own) };
    let forbidden = |Factor { table, .. }: &Factor| {
        let count = table.map(|it| best.semiring.is_bottom(it)).iter().filter(|&&it| it).count();
        (1000 * count as u64).div_ceil(table.size() as u64) as usize
    };
    let constraints = Constraints { forbidden: best.factors.iter().map(forbidden).collect(), best };
    Ok(Some(constraints.shrink(vec![true; own.factors.len()], budget, so_far)))
}
