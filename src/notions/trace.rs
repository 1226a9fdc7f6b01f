//! The record of what the solver really did for one question: its searches and comparisons.

use std::ops::AddAssign;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::Notion;
use super::analysis::Found;
use crate::model::{Assignment, End, Problem, Scenario, Value};
use crate::solver::{Condition, Query, Solution};

/// A long log keeps this many entries from its start, and its last two.
pub const FIRST_KEPT: usize = 6;

/// What a search is for. Most concern one assignment, the candidate.
#[derive(Clone, Copy, PartialEq)]
pub enum Aim {
    /// l_opt or u_opt.
    Optimum(End),
    /// The best of those that match the candidate at this end.
    BreakTie(End),
    /// A member of WID.
    BothOptima,
    /// An assignment that reaches α at this end.
    ReachAlpha(End),
    /// No search: the candidate's own end against α.
    OwnEnd(End),
    /// Of the candidate's equals, the one with the fewest uncertain tuples.
    FewestIntervals,
    /// The best U with this variable changed.
    BestChanging(usize),
    /// Under min, an assignment of tuples that no rival can pass.
    SafeTuples,
    /// No search: a winning rival that differs in one variable.
    Neighbour,
    /// A rival with a better L and a better U.
    RivalAtBothEnds,
    /// Another assignment whose U is better than the candidate's L.
    RivalOverlapping,
    /// Another assignment that is as good in Q_s.
    RivalMatching,
    /// Under min, a rival that can win by changing this variable.
    RivalChanging(usize),
    /// A rival that wins in Q_s.
    RivalInLeastFavourable,
    /// The same, with a stand-in for ⊥.
    RivalShortOfBottom,
    /// A rival that wins in Q^s.
    RivalInFavourable,
    /// The same, and never ⊥.
    RivalAlwaysBetter,
    /// Under min with gaps, a rival that wins when the candidate is raised to a level.
    RivalAtLevel,
}

/// What is concluded without a search, about a candidate s and an optimum t.
#[derive(Clone, Copy)]
pub enum Remark {
    /// There is only one scenario.
    Certain,
    /// l_opt = u_opt.
    OptimaEqual,
    /// l_opt < u_opt.
    OptimaDiffer,
    /// s against t, both at this end.
    SameEnd(End),
    /// L(s) against U(t).
    WorstAgainstBest,
    /// U(s) against L(t).
    BestAgainstWorst,
    /// Whether s is t itself.
    SoleOptimum,
    /// Under min, U(s) ≥ L(t) settles it.
    EnoughUnderMin,
    /// On so many variables, no tuple of s is below u_opt.
    SafeVariables(usize),
}

/// A query and, if it is optimised, the objective.
pub type Search<'a> = (&'a Query, Option<&'a Arc<Scenario>>);

/// Numbers of problems solved.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Solves {
    /// Soft problems.
    pub scsps: usize,
    /// Plain constraint problems.
    pub csps: usize,
}

impl AddAssign for Solves {
    fn add_assign(&mut self, other: Solves) {
        self.scsps += other.scsps;
        self.csps += other.csps;
    }
}

impl Solves {
    fn of((query, objective): Search<'_>, found: Option<&Assignment>) -> Solves {
        let is_soft = query.conditions.iter().any(|it| !it.scenario.semiring.is_idempotent());
        match objective {
            // `solver::find` returns a hint that passes, without a search.
            None if found.is_some() && found == query.hint.as_ref() => Solves::default(),
            None if !is_soft => Solves { scsps: 0, csps: 1 },
            _ => Solves { scsps: 1, csps: 0 },
        }
    }
}

/// An aim, and how it was met.
pub struct Entry {
    pub aim: Aim,
    pub candidate: Assignment,
    pub query: Option<Query>,
    pub objective: Option<Arc<Scenario>>,
    pub solves: Solves,
    pub found: Option<Assignment>,
    /// Each with its s and t.
    pub remarks: Vec<(Remark, Assignment, Assignment)>,
}

impl Entry {
    pub fn conditions(&self) -> &[Condition] {
        self.query.as_ref().map_or(&[], |query| &query.conditions)
    }

    /// The last condition, which is the one that sets a search apart.
    pub fn condition(&self) -> &Condition {
        self.conditions().last().expect("this kind of search has a condition")
    }

    /// What a search found that cannot fail.
    pub fn best(&self) -> &[usize] {
        self.found.as_deref().expect("this search starts from one of its solutions")
    }
}

/// One question, answered afresh, and what the analysis knew by the end.
pub struct Run {
    pub(crate) problem: Arc<Problem>,
    pub(crate) notion: Notion,
    pub(crate) alpha: Value,
    /// Without one, a member was sought.
    pub(crate) tested: Option<Assignment>,
    /// Indexed by [`End`], like the optima.
    pub(crate) scenarios: [Option<Arc<Scenario>>; 2],
    pub(crate) optima: [Option<Solution>; 2],
    pub(crate) log: Log,
    /// The member found, or the assignment tested if it is one.
    pub(crate) answer: Found,
}

#[derive(Default)]
pub struct Log {
    next: Option<(Aim, Assignment)>,
    pub entries: Vec<Entry>,
    /// How many entries were dropped after the first ones, and what they solved.
    pub dropped: (usize, Solves),
    /// Everything that the solver was asked.
    pub solves: Solves,
}

impl Log {
    pub fn aim(&mut self, aim: Aim, candidate: &[usize]) {
        self.next = Some((aim, candidate.to_vec()));
    }

    pub fn outcome(&mut self, search: Option<Search<'_>>, found: Option<&Assignment>) {
        let solves = search.map(|it| Solves::of(it, found)).unwrap_or_default();
        self.solves += solves;
        let Some((aim, candidate)) = self.next.take() else { return };
        if self.entries.len() == FIRST_KEPT + 2 {
            self.dropped.0 += 1;
            self.dropped.1 += self.entries.remove(FIRST_KEPT).solves;
        }
        self.entries.push(Entry {
            aim,
            candidate,
            query: search.map(|(query, _)| query.clone()),
            objective: search.and_then(|(_, objective)| objective.cloned()),
            solves,
            found: found.cloned(),
            remarks: vec![],
        });
    }

    pub fn remark(&mut self, remark: Remark, s: &[usize], t: &[usize]) {
        if let Some(entry) = self.entries.last_mut() {
            entry.remarks.push((remark, s.to_vec(), t.to_vec()));
        }
    }
}
