//! One problem, what has been proved about it so far, and the searches that a trace can follow.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigUint;

use super::set::Set;
use super::sums::{METHODS, Methods};
use super::trace::{Aim, Log, Remark, Run, Search};
use super::{Notion, Pin};
use crate::model::{Assignment, End, Problem, Scenario, Semiring, Value};
use crate::solver::{self, Budget, Flow, Query, Solution, Stopped, Unproved};
use crate::sums::Structure;

/// Answers questions about one problem, sharing work between them. A question that runs out of
/// budget keeps what it proved, so asking again goes further.
pub struct Analysis {
    pub(super) problem: Arc<Problem>,
    pub(super) alpha: Value,
    /// The pins that the problem's last constraints stand for.
    pub(super) decided: Vec<Pin>,
    /// Indexed by [`End`], like the two caches below.
    pub(super) scenarios: [Option<Arc<Scenario>>; 2],
    pub(super) optima: [Option<Solution>; 2],
    pub(super) lexicographic: [Option<Assignment>; 2],
    /// The Pareto points of (L, U) found so far, by falling L.
    pub(super) front: Vec<Assignment>,
    pub(super) margins: Option<Arc<Scenario>>,
    pub(super) sets: BTreeMap<Notion, Set>,
    pub(super) counts: BTreeMap<Notion, BigUint>,
    pub(super) methods: Option<Methods>,
    pub(super) structures: BTreeMap<Notion, Option<Arc<Structure>>>,
    pub(super) has_many_ties: Option<bool>,
    /// Rivals that have lately refuted a candidate, the latest first.
    pub(super) refuters: Vec<Assignment>,
    pub(super) components: Option<Vec<(Vec<usize>, Analysis)>>,
    touching: OnceCell<Vec<Vec<usize>>>,
    /// Kept only while an answer is traced.
    pub(super) log: Option<Box<Log>>,
}

impl Analysis {
    /// Starts on a valid problem, with α at ⊥. Nothing is solved yet.
    pub fn new(problem: impl Into<Arc<Problem>>) -> Analysis {
        Analysis { methods: Some(METHODS), ..Analysis::general(problem) }
    }

    /// As [`Analysis::new`], without the special methods for sums. The answers are the same, but
    /// PO and NDTOP are found by testing candidates.
    pub fn general(problem: impl Into<Arc<Problem>>) -> Analysis {
        let problem = problem.into();
        Analysis {
            alpha: problem.semiring.bottom(),
            problem,
            decided: vec![],
            scenarios: Default::default(),
            optima: Default::default(),
            lexicographic: Default::default(),
            front: vec![],
            margins: None,
            sets: BTreeMap::new(),
            counts: BTreeMap::new(),
            methods: None,
            structures: BTreeMap::new(),
            has_many_ties: None,
            refuters: vec![],
            components: None,
            touching: OnceCell::new(),
            log: None,
        }
    }

    /// Starts on another problem, with the same methods.
    pub(super) fn on(&self, problem: impl Into<Arc<Problem>>) -> Analysis {
        Analysis { methods: self.methods, ..Analysis::general(problem) }
    }

    /// The problem.
    pub fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    /// Sets the level of Nec(α) and Pos(α).
    pub fn set_alpha(&mut self, alpha: Value) {
        // Under a signed bound only a whole total is known to be ⊥, and α stands for one.
        self.alpha =
            if self.semiring().is_signed() { self.semiring().capped(&alpha) } else { alpha };
    }

    pub(super) fn semiring(&self) -> &Semiring {
        &self.problem.semiring
    }

    /// For each variable, the positions of the constraints on it.
    pub(crate) fn touching(&self) -> &[Vec<usize>] {
        self.touching.get_or_init(|| {
            let mut touching = vec![vec![]; self.problem.variables.len()];
            for (position, constraint) in self.problem.constraints.iter().enumerate() {
                constraint.scope.iter().for_each(|&x| touching[x].push(position));
            }
            touching
        })
    }

    /// The query that every assignment answers.
    pub fn everything(&self) -> Query {
        Query::all(&self.problem.domain_sizes())
    }

    /// The query for the assignments that are better than ⊥ in some scenario.
    pub(crate) fn feasible(&mut self) -> Query {
        self.above_bottom(self.everything(), End::Best)
    }

    /// The solutions of `query` that are better than ⊥ in the worst or the best scenario.
    pub(crate) fn above_bottom(&mut self, query: Query, end: End) -> Query {
        query.better_than(&self.scenario(end), &self.semiring().bottom())
    }

    /// The worst or the best scenario.
    pub fn scenario(&mut self, end: End) -> Arc<Scenario> {
        if let Some(known) = &self.scenarios[end as usize] {
            return known.clone();
        }
        let scenario = Arc::new(self.problem.scenario(end));
        self.scenarios[end as usize].insert(scenario).clone()
    }

    /// Q^s for `Best` and Q_s for `Worst`.
    pub(crate) fn scenario_for(&mut self, s: &[usize], end: End) -> Arc<Scenario> {
        let others = Scenario::clone(&self.scenario(end.opposite()));
        let own = self.problem.cells_of(s).map(|cell| cell.end(end, self.semiring()).clone());
        Arc::new(others.with_tuples(s, own))
    }

    /// Tests an assignment or, without one, finds a member, and keeps a log. It starts afresh, so
    /// that nothing comes from a cache.
    pub fn trace(&self, notion: Notion, tested: Option<&[usize]>, budget: &Budget) -> Run {
        let mut fresh = self.on(self.problem.clone());
        fresh.alpha = self.alpha.clone();
        fresh.log = Some(Box::default());
        let answer = match tested {
            Some(s) => fresh.test(notion, s, budget).map(|it| it.member.then(|| s.to_vec())),
            None => fresh.find(notion, budget),
        };
        let Analysis { problem, alpha, scenarios, optima, log, .. } = fresh;
        let (tested, log) = (tested.map(<[usize]>::to_vec), *log.unwrap_or_default());
        Run { problem, notion, alpha, tested, scenarios, optima, log, answer }
    }

    /// Logs what the next search is for, and which assignment it concerns, if any.
    pub(super) fn aim(&mut self, aim: Aim, s: &[usize]) {
        if let Some(log) = &mut self.log {
            log.aim(aim, s);
        }
    }

    /// Logs how that aim was met: by which search, if it took one, and with what outcome.
    pub(super) fn outcome(&mut self, search: Option<Search<'_>>, found: Option<&Assignment>) {
        if let Some(log) = &mut self.log {
            log.outcome(search, found);
        }
    }

    /// Logs a comparison of `s` with `t`, which takes no search.
    pub(super) fn remark(&mut self, remark: Remark, s: &[usize], t: &[usize]) {
        if let Some(log) = &mut self.log {
            log.remark(remark, s, t);
        }
    }

    /// Some solution of `query`.
    pub(super) fn decide(&mut self, query: &Query, budget: &Budget) -> Found {
        let found = solver::find(query, budget)?;
        self.outcome(Some((query, None)), found.as_ref());
        Ok(found)
    }

    /// Some solution of `query` other than `s`.
    pub(crate) fn decide_other(&mut self, query: &Query, s: &[usize], budget: &Budget) -> Found {
        let mut found = None;
        solver::enumerate(query, budget, &mut |t| {
            found = (t != s).then(|| t.to_vec());
            if found.is_some() { Flow::Stop } else { Flow::Continue }
        })?;
        self.outcome(Some((query, None)), found.as_ref());
        Ok(found)
    }

    /// A solution of `query` that is best in `objective`.
    pub(super) fn optimise(
        &mut self,
        objective: &Arc<Scenario>,
        query: &Query,
        budget: &Budget,
    ) -> Result<Option<Solution>, Unproved> {
        let found = solver::optimise(objective, query, budget)?;
        self.outcome(Some((query, Some(objective))), found.as_ref().map(|it| &it.assignment));
        Ok(found)
    }
}

/// An assignment, a proof that there is none, or neither.
pub(crate) type Found = Result<Option<Assignment>, Stopped>;
