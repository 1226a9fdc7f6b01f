//! One problem, what has been proved about it so far, and the only door to the solver.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::sync::Arc;

use num_bigint::BigUint;

use super::methods::{METHODS, Methods};
use super::set::Set;
use super::sums::Structure;
use super::trace::Recorder;
use super::{Notion, Trace};
use crate::model::{Assignment, End, Problem, Scenario, Semiring, Value, ValueError};
use crate::solver::{self, Budget, Flow, Query, Solution, Stopped, Unproved};

/// Answers questions about one problem, sharing work between them. A question that runs out of
/// budget keeps what it proved, so asking again goes further.
pub struct Analysis {
    pub(super) problem: Arc<Problem>,
    pub(super) alpha: Value,
    /// Indexed by [`End`], like the two caches below.
    scenarios: [Option<Arc<Scenario>>; 2],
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
    recorder: Option<Recorder>,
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
            recorder: None,
        }
    }

    /// Starts on another problem, with the same methods.
    pub(super) fn on(&self, problem: impl Into<Arc<Problem>>) -> Analysis {
        Analysis { methods: self.methods, ..Analysis::general(problem) }
    }

    /// Runs `work` on a fresh analysis, so that nothing comes from a cache, and records its steps.
    pub fn traced<T>(&self, work: impl FnOnce(&mut Analysis) -> T) -> (T, Trace) {
        let mut fresh = self.on(self.problem.clone());
        fresh.alpha = self.alpha.clone();
        fresh.recorder = Some(Recorder::new(self.problem.clone()));
        let outcome = work(&mut fresh);
        (outcome, fresh.recorder.map(Recorder::finish).unwrap_or_default())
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

    /// Sets α and returns the notions to answer: those asked for or, if none are, all that can be.
    /// Fails if α is out of range, or needed and missing.
    pub fn select(
        &mut self,
        asked: &[Notion],
        alpha: Option<&Value>,
    ) -> Result<Vec<Notion>, String> {
        let semiring = self.semiring();
        match (alpha, asked.iter().find(|notion| notion.takes_alpha())) {
            (Some(alpha), _) if alpha.is_negative() && !semiring.is_signed() => {
                return Err(format!("alpha: {}", ValueError::Negative(alpha.pretty())));
            }
            (Some(alpha), _) if !semiring.is_sum() && *alpha > Value::ONE => {
                let (kind, range) = (semiring.name(), semiring.words().range);
                return Err(format!("alpha is {alpha}, but {kind} values are {range}"));
            }
            (Some(alpha), _) => self.set_alpha(alpha.clone()),
            (None, Some(notion)) => return Err(format!("{notion} needs a level, alpha")),
            (None, None) => {}
        }
        let is_wanted = |notion: &Notion| match asked {
            [] => alpha.is_some() || !notion.takes_alpha(),
            _ => asked.contains(notion),
        };
        Ok(Notion::ALL.iter().copied().filter(is_wanted).collect())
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
        let name = match end {
            End::Worst => ("the worst scenario", "every tuple at its worst"),
            End::Best => ("the best scenario", "every tuple at its best"),
        };
        let scenario = self.named(self.problem.scenario(end), name);
        self.scenarios[end as usize].insert(scenario).clone()
    }

    /// Q^s for `Best` and Q_s for `Worst`.
    pub(super) fn scenario_for(&mut self, s: &[usize], end: End) -> Arc<Scenario> {
        let others = Scenario::clone(&self.scenario(end.opposite()));
        let own = self.problem.cells_of(s).map(|cell| cell.end(end, self.semiring()).clone());
        let scenario = others.with_tuples(s, own);
        let name = match end {
            End::Worst => (
                "the candidate’s least favourable scenario",
                "its tuples at their worst, all others at their best",
            ),
            End::Best => (
                "the candidate’s most favourable scenario",
                "its tuples at their best, all others at their worst",
            ),
        };
        self.named(scenario, name)
    }

    /// Gives a scenario the name and description under which it appears in a trace.
    pub(super) fn named(
        &mut self,
        scenario: Scenario,
        name: (&'static str, &'static str),
    ) -> Arc<Scenario> {
        let scenario = Arc::new(scenario);
        self.record(|recorder| recorder.name(&scenario, name));
        scenario
    }

    /// Notes in the trace the result on which the next steps rest.
    pub(super) fn cite(&mut self, source: &'static str, claim: &'static str) {
        self.record(|recorder| recorder.cite(source, claim));
    }

    fn record(&mut self, entry: impl FnOnce(&mut Recorder)) {
        if let Some(recorder) = &mut self.recorder {
            entry(recorder);
        }
    }

    /// Some solution of `query`.
    pub(super) fn decide(&mut self, query: &Query, budget: &Budget) -> Found {
        let found = solver::find(query, budget)?;
        self.record(|recorder| recorder.decided(query, false, found.as_ref()));
        Ok(found)
    }

    /// Some solution of `query` other than `s`.
    pub(super) fn decide_other(&mut self, query: &Query, s: &[usize], budget: &Budget) -> Found {
        let mut found = None;
        solver::enumerate(query, budget, &mut |t| {
            found = (t != s).then(|| t.to_vec());
            if found.is_some() { Flow::Stop } else { Flow::Continue }
        })?;
        self.record(|recorder| recorder.decided(query, true, found.as_ref()));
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
        self.record(|recorder| recorder.optimised(objective, query, found.as_ref()));
        Ok(found)
    }
}

/// An assignment, a proof that there is none, or neither.
pub(super) type Found = Result<Option<Assignment>, Stopped>;
