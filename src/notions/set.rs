//! Each notion's whole set, described as solver queries, and finding one member.

use std::sync::Arc;

use super::analysis::Found;
use super::trace::{Aim, Remark};
use super::{Analysis, Notion};
use crate::model::{Assignment, Cell, End, Semiring, Value};
use crate::solver::{Budget, Query, Stopped};

/// A set of assignments, in a form that can be counted and listed.
#[derive(Clone)]
pub(super) enum Set {
    /// The union of some queries, in which whatever lies in two also lies in all between them.
    /// With none, the empty set.
    Chain(Vec<Query>),
    /// All of `sure`, and those other `candidates` that pass the test for `notion`.
    Filtered { notion: Notion, sure: Query, candidates: Query },
}

impl Set {
    const EMPTY: Set = Set::Chain(vec![]);

    fn of(query: Query) -> Set {
        Set::Chain(vec![query])
    }
}

impl Analysis {
    /// A member of the notion's set, or `None` if it is empty.
    pub fn find(&mut self, notion: Notion, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        let member = match notion {
            Notion::Lo => self.optimum(End::Worst, budget)?.assignment,
            Notion::Uo => self.optimum(End::Best, budget)?.assignment,
            Notion::Llo => self.lexicographic(End::Worst, budget)?,
            Notion::Ulo => self.lexicographic(End::Best, budget)?,
            Notion::Po | Notion::Io | Notion::Nsdtop => {
                let safest = self.optimum(End::Worst, budget)?;
                // At ⊥ every assignment is in LO, and an arbitrary one would be of no use.
                if self.semiring().is_bottom(&safest.value) {
                    self.optimum(End::Best, budget)?.assignment
                } else {
                    safest.assignment
                }
            }
            Notion::Ndtop => self.climb_to_undominated(budget)?,
            _ => {
                let queries = self.queries_of(notion, budget)?;
                return queries.first().map_or(Ok(None), |query| self.member_of(query, budget));
            }
        };
        Ok(Some(member))
    }

    /// The queries whose solutions together are a set that needs no test of its candidates.
    pub(crate) fn queries_of(
        &mut self,
        notion: Notion,
        budget: &Budget,
    ) -> Result<Vec<Query>, Stopped> {
        match self.set(notion, budget)? {
            Set::Chain(queries) => Ok(queries),
            Set::Filtered { .. } => unreachable!("only PO, IO, NDTOP and NSDTOP are filtered"),
        }
    }

    /// A solution of `query`, from those already known if possible.
    fn member_of(&mut self, query: &Query, budget: &Budget) -> Found {
        let optima = self.optima.iter().flatten().map(|optimum| &optimum.assignment);
        let known = query.hint.iter().chain(optima).find(|s| query.admits(s)).cloned();
        if known.is_some() { Ok(known) } else { self.decide(query, budget) }
    }

    /// Strict necessary dominance has no cycles, so following dominators ends in NDTOP.
    fn climb_to_undominated(&mut self, budget: &Budget) -> Result<Assignment, Stopped> {
        let mut s = self.optimum(End::Best, budget)?.assignment;
        while let Some(dominator) = self.necessary_dominator(&s, budget)? {
            s = dominator;
        }
        Ok(s)
    }

    pub(super) fn set(&mut self, notion: Notion, budget: &Budget) -> Result<Set, Stopped> {
        if let Some(known) = self.sets.get(&notion) {
            return Ok(known.clone());
        }
        let set = match notion {
            Notion::Nec => return Ok(self.reaching_alpha(End::Worst)),
            Notion::Pos => return Ok(self.reaching_alpha(End::Best)),
            Notion::Psdtop => return self.set(Notion::No, budget),
            Notion::Lo => Set::of(self.optimal(End::Worst, budget)?),
            Notion::Uo => Set::of(self.optimal(End::Best, budget)?),
            Notion::Llo | Notion::Ulo => self.tying_with_member(notion, budget)?,
            Notion::Wid => self.weakly_dominant(budget)?,
            Notion::Id => self.interval_dominant(budget)?,
            Notion::Pdtop => self.only_if_member(notion, End::Worst, budget)?,
            Notion::Io if self.structure(notion, budget)?.is_some() => {
                let (sure, candidates) =
                    (self.optimal(End::Best, budget)?, self.within_reach(budget)?);
                Set::Filtered { notion, sure, candidates }
            }
            Notion::Io => self.staircase(budget)?,
            Notion::No => self.necessarily_optimal(budget)?,
            Notion::Po | Notion::Nsdtop => self.contenders(notion, budget)?,
            Notion::Ndtop => self.undominated(budget)?,
        };
        self.sets.insert(notion, set.clone());
        Ok(set)
    }

    fn reaching_alpha(&mut self, end: End) -> Set {
        self.aim(Aim::ReachAlpha(end), &[]);
        Set::of(self.reaching(self.everything(), end, &self.alpha.clone()))
    }

    /// For the notions whose members all have the same interval.
    fn tying_with_member(&mut self, notion: Notion, budget: &Budget) -> Result<Set, Stopped> {
        Ok(self.find(notion, budget)?.map_or(Set::EMPTY, |s| Set::of(self.as_good_as(&s))))
    }

    /// `query`, with a solution as its hint, or the empty set.
    fn solved(&mut self, query: Query, budget: &Budget) -> Result<Set, Stopped> {
        Ok(self.decide(&query, budget)?.map_or(Set::EMPTY, |s| Set::of(query.near(&s))))
    }

    fn weakly_dominant(&mut self, budget: &Budget) -> Result<Set, Stopped> {
        let (lower, u_opt) =
            (self.optimal(End::Worst, budget)?, self.optimum(End::Best, budget)?.value);
        self.aim(Aim::BothOptima, &[]);
        let both = self.reaching(lower, End::Best, &u_opt);
        self.solved(both, budget)
    }

    fn optima_coincide(&mut self, budget: &Budget) -> Result<bool, Stopped> {
        Ok(self.optimum(End::Worst, budget)?.value == self.optimum(End::Best, budget)?.value)
    }

    fn interval_dominant(&mut self, budget: &Budget) -> Result<Set, Stopped> {
        if self.optima_coincide(budget)? {
            self.remark(Remark::OptimaEqual, &[], &[]);
            self.set(Notion::Lo, budget)
        } else {
            self.remark(Remark::OptimaDiffer, &[], &[]);
            self.only_if_member(Notion::Id, End::Best, budget)
        }
    }

    fn only(&self, s: &[usize]) -> Query {
        s.iter()
            .enumerate()
            .fold(self.everything().near(s), |query, (x, &value)| query.pinned(x, value))
    }

    /// The optimum at `end` alone, if it passes the test.
    fn only_if_member(
        &mut self,
        notion: Notion,
        end: End,
        budget: &Budget,
    ) -> Result<Set, Stopped> {
        let s = self.optimum(end, budget)?.assignment;
        Ok(if self.test(notion, &s, budget)?.member { Set::of(self.only(&s)) } else { Set::EMPTY })
    }

    /// IO: LO, UO, and between two neighbouring Pareto points whatever reaches the lower L and
    /// the lower U of the two.
    fn staircase(&mut self, budget: &Budget) -> Result<Set, Stopped> {
        self.complete_front(budget)?;
        let mut corners = vec![self.optimal(End::Worst, budget)?];
        for pair in self.front.clone().windows(2) {
            let (u, l) =
                (self.problem.bound(&pair[0], End::Best), self.problem.bound(&pair[1], End::Worst));
            let corner = self.reaching(self.everything().near(&pair[1]), End::Worst, &l);
            corners.push(self.reaching(corner, End::Best, &u));
        }
        corners.push(self.optimal(End::Best, budget)?);
        Ok(Set::Chain(corners))
    }

    fn necessarily_optimal(&mut self, budget: &Budget) -> Result<Set, Stopped> {
        let Some(mut s) = self.find(Notion::Wid, budget)? else { return Ok(Set::EMPTY) };
        let mut query = self.as_good_as(&s);
        if self.optima_coincide(budget)? {
            self.remark(Remark::OptimaEqual, &[], &[]);
            return Ok(Set::of(query));
        }
        if self.semiring().is_idempotent() {
            let margins = self.margins(budget)?;
            self.aim(Aim::SafeTuples, &s);
            return self.solved(self.everything().near(&s).at_least(&margins, &Value::ONE), budget);
        }
        if self.semiring().is_bottom(&self.problem.bound(&s, End::Worst)) {
            // Only the members of UO with the fewest uncertain tuples can be in NO.
            self.aim(Aim::FewestIntervals, &s);
            let mut uncertain =
                self.problem.scenario_by(|cell| Value::integer((!cell.is_single()).into()));
            uncertain.semiring = Semiring::WEIGHTED;
            let uncertain = Arc::new(uncertain);
            s = self.optimise(&uncertain, &query, budget)?.map_or(s, |fewest| fewest.assignment);
            query = query.near(&s).at_least(&uncertain, &uncertain.value_of(&s));
        }
        // For sums and products these candidates are in NO together or not at all.
        let is_beaten = self.possible_winner(&s, self.everything(), budget)?.is_some();
        Ok(if is_beaten { Set::EMPTY } else { Set::of(query) })
    }

    /// What no member of LO always beats: U ≥ l_opt.
    pub(crate) fn within_reach(&mut self, budget: &Budget) -> Result<Query, Stopped> {
        let (l_opt, champion) =
            (self.optimum(End::Worst, budget)?.value, self.optimum(End::Best, budget)?);
        Ok(self.reaching(self.everything().near(&champion.assignment), End::Best, &l_opt))
    }

    /// PO or NSDTOP.
    fn contenders(&mut self, notion: Notion, budget: &Budget) -> Result<Set, Stopped> {
        let (candidates, l_opt) =
            (self.within_reach(budget)?, self.optimum(End::Worst, budget)?.value);
        let (problem, semiring) = (self.problem.clone(), self.semiring().clone());
        if semiring.is_bottom(&l_opt) || self.optima_coincide(budget)? {
            return Ok(Set::of(candidates));
        }
        if semiring.is_idempotent() {
            if notion == Notion::Nsdtop || !problem.distinct_cells().any(|cell| cell.skips(&l_opt))
            {
                return Ok(Set::of(candidates));
            }
            let unbroken = problem.scenario_by(|cell| Value::integer((!cell.skips(&l_opt)).into()));
            let sure = candidates.clone().at_least(&unbroken.into(), &Value::ONE);
            return Ok(Set::Filtered { notion, sure, candidates });
        }
        // Unless something feasible can fall to ⊥, NSDTOP is PO, whose filter prunes better.
        let can_fall =
            |cell: &Cell| !cell.is_single() && semiring.is_bottom(cell.end(End::Worst, &semiring));
        let is_po = semiring.top().is_none() && !problem.distinct_cells().any(can_fall);
        let notion = if is_po { Notion::Po } else { notion };
        Ok(Set::Filtered { notion, sure: self.optimal(End::Best, budget)?, candidates })
    }

    /// NDTOP. A member of NO dominates everything outside NO.
    fn undominated(&mut self, budget: &Budget) -> Result<Set, Stopped> {
        if self.find(Notion::No, budget)?.is_some() {
            return self.set(Notion::No, budget);
        }
        let s = self.climb_to_undominated(budget)?;
        let l_opt = self.optimum(End::Worst, budget)?.value;
        let candidates = match self.semiring().is_bottom(&l_opt) {
            true => self.feasible().near(&s),
            false => self.within_reach(budget)?.near(&s),
        };
        Ok(Set::Filtered { notion: Notion::Ndtop, sure: self.only(&s), candidates })
    }
}
