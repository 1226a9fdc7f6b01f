//! Finds a member of a wide problem's PO, NDTOP or NSDTOP by generating rivals.
//!
//! Every member matches each rival t in t's least favourable scenario. That is a solver condition,
//! so a rival that refutes one candidate goes on to refute all that it beats.

use crate::model::{Assignment, End};
use crate::notions::tuning::{MANY_TIES, MOST_CONDITIONS, MOST_KNOWN};
use crate::notions::{Analysis, Notion, Relation};
use crate::solver::{Budget, Query, Stopped};

impl Analysis {
    /// Whether so many assignments tie that testing candidates one by one is hopeless, and no
    /// structure spares that.
    pub(super) fn needs_rivals(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        if self.semiring().is_idempotent() || self.structure(notion, budget)?.is_some() {
            return Ok(false);
        }
        if self.has_many_ties.is_none() {
            let many = budget.first_try(MANY_TIES) as usize;
            let ties = self.list(Notion::Uo, &[], many, budget);
            self.has_many_ties = (!ties.stopped).then_some(ties.members.len() == many);
        }
        self.has_many_ties.ok_or(Stopped)
    }

    /// Adds conditions to `candidates` until it has a member to return, or no solution. `None` if
    /// they do not settle it. `s` is its likeliest solution.
    pub(super) fn member_by_rivals(
        &mut self,
        notion: Notion,
        candidates: &Query,
        mut s: Assignment,
        budget: &Budget,
    ) -> Result<Option<Option<Assignment>>, Stopped> {
        let (problem, best) = (self.problem.clone(), self.scenario(End::Best));
        let mut query = candidates.clone();
        for _ in 0..MOST_CONDITIONS {
            budget.step(64 * self.refuters.len() * problem.constraints.len())?;
            let refutes = |t: &Assignment| Relation::NecessarilyStrictly.holds(&problem, t, &s);
            let rival = match self.refuters.iter().position(refutes) {
                Some(position) => self.refuters.remove(position),
                None => {
                    let favourable = self.scenario_for(&s, End::Best);
                    let strongest =
                        self.optimise(&favourable, &self.everything().near(&s), budget)?;
                    match strongest.map(|it| it.assignment).filter(refutes) {
                        Some(rival) => rival,
                        None => {
                            return Ok(self.test(notion, &s, budget)?.member.then_some(Some(s)));
                        }
                    }
                }
            };
            let against = self.scenario_for(&rival, End::Worst);
            query = query.at_least(&against, &against.value_of(&rival)).near(&s);
            self.refuters.truncate(MOST_KNOWN - 1);
            self.refuters.insert(0, rival);
            match self.optimise(&best, &query, budget)? {
                Some(next) => s = next.assignment,
                None => return Ok(Some(None)),
            }
        }
        Ok(None)
    }
}
