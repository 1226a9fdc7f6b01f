//! The optima of L and U, alone, one after the other, and traded against each other.

use super::Analysis;
use super::trace::{Aim, Remark};
use crate::model::{Assignment, Cell, End, Value};
use crate::solver::{Budget, Query, Solution, Stopped, Unproved};

impl Analysis {
    /// l_opt or u_opt, with an assignment that attains it.
    pub fn optimum(&mut self, end: End, budget: &Budget) -> Result<Solution, Unproved> {
        if let Some(known) = &self.optima[end as usize] {
            return Ok(known.clone());
        }
        let other = self.optima[end.opposite() as usize].clone();
        let solution = match other {
            Some(same) if self.is_certain() => {
                self.remark(Remark::Certain, &[], &[]);
                same
            }
            _ => {
                self.aim(Aim::Optimum(end), &[]);
                let scenario = self.scenario(end);
                let found = self.optimise(&scenario, &self.everything(), budget)?;
                found.expect("a valid problem has no empty domain, so it has an assignment")
            }
        };
        self.optima[end as usize] = Some(solution.clone());
        if let [Some(l_opt), Some(u_opt)] = &self.optima {
            debug_assert!(self.semiring().at_least(&u_opt.value, &l_opt.value));
        }
        Ok(solution)
    }

    /// Whether some assignment is better than ⊥ in some scenario.
    pub fn is_feasible(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        if self.optima.iter().flatten().any(|it| !self.semiring().is_bottom(&it.value)) {
            return Ok(true);
        }
        let query = self.feasible();
        Ok(self.optima[End::Best as usize].is_none() && self.decide(&query, budget)?.is_some())
    }

    /// Whether there is only one scenario.
    pub(super) fn is_certain(&self) -> bool {
        self.problem.distinct_cells().all(Cell::is_single)
    }

    /// Keeps, of `query`, the assignments whose L or U reaches `level`.
    pub(super) fn reaching(&mut self, query: Query, end: End, level: &Value) -> Query {
        query.at_least(&self.scenario(end), level)
    }

    /// LO or UO, as a query.
    pub(super) fn optimal(&mut self, end: End, budget: &Budget) -> Result<Query, Stopped> {
        let optimum = self.optimum(end, budget)?;
        Ok(self.reaching(self.everything().near(&optimum.assignment), end, &optimum.value))
    }

    /// The assignments whose L and U are both as good as those of `s`.
    pub(super) fn as_good_as(&mut self, s: &[usize]) -> Query {
        [End::Worst, End::Best].into_iter().fold(self.everything().near(s), |query, end| {
            let level = self.problem.bound(s, end);
            self.reaching(query, end, &level)
        })
    }

    /// A member of LLO, when the worst end comes `first`, or of ULO.
    pub(super) fn lexicographic(
        &mut self,
        first: End,
        budget: &Budget,
    ) -> Result<Assignment, Stopped> {
        if let Some(known) = &self.lexicographic[first as usize] {
            return Ok(known.clone());
        }
        let start = self.optimum(first, budget)?.assignment;
        let s = self.break_tie(start, first, budget)?;
        Ok(self.lexicographic[first as usize].insert(s).clone())
    }

    /// Of the assignments as good as `s` at the end `kept`, one that is best at the other end.
    fn break_tie(
        &mut self,
        s: Assignment,
        kept: End,
        budget: &Budget,
    ) -> Result<Assignment, Stopped> {
        if self.is_certain() {
            self.remark(Remark::Certain, &[], &[]);
            return Ok(s);
        }
        let level = self.problem.bound(&s, kept);
        if self.semiring().is_bottom(&level) {
            return Ok(self.optimum(End::Best, budget)?.assignment);
        }
        let query = self.reaching(self.everything().near(&s), kept, &level);
        let objective = self.scenario(kept.opposite());
        self.aim(Aim::BreakTie(kept), &s);
        Ok(self.optimise(&objective, &query, budget)?.map_or(s, |best| best.assignment))
    }

    /// Whether `front` has every Pareto point.
    pub(super) fn front_is_whole(&self) -> bool {
        let last = self.front.last().map(|s| self.problem.bound(s, End::Best));
        self.optima[End::Best as usize].as_ref().is_some_and(|it| Some(&it.value) == last.as_ref())
    }

    /// Walks the Pareto front of (L, U) from LLO to ULO.
    pub(super) fn complete_front(&mut self, budget: &Budget) -> Result<(), Stopped> {
        self.optimum(End::Best, budget)?;
        let (worst, best) = (self.scenario(End::Worst), self.scenario(End::Best));
        while !self.front_is_whole() {
            let next = match self.front.last() {
                None => self.lexicographic(End::Worst, budget)?,
                Some(last) => {
                    let query =
                        self.everything().near(last).better_than(&best, &best.value_of(last));
                    let next = self.optimise(&worst, &query, budget)?;
                    let next = next.expect("short of u_opt, some assignment has a better U");
                    self.break_tie(next.assignment, End::Worst, budget)?
                }
            };
            self.front.push(next);
        }
        Ok(())
    }
}
