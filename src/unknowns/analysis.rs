//! One problem with unknowns, what has been proved about it, and its ordinary problems.

use std::collections::BTreeMap;
use std::sync::Arc;

use num_integer::Integer;
use rustc_hash::FxHashMap;

use super::corners::Corners;
use super::cover::Cover;
use super::ledger::{Account, Ledger};
use super::rough::Rough;
use super::tuning::{
    FEW_CORNERS, FEW_UNKNOWNS, MOST_LISTED, MOST_LISTED_AMONG_MANY, MOST_SETTINGS,
};
use crate::model::{
    Affine, Assignment, Cell, End, Polytope, Problem, Scenario, Semiring, Setting, Value,
    tuple_count,
};
use crate::notions::{Analysis, Notion, Pin, Relation};
use crate::solver::{Budget, Condition, Query, Stopped};

/// Answers questions about one problem with unknowns, as an [`Analysis`] does about one without.
pub struct Parametric {
    pub(super) problem: Arc<Problem>,
    /// The same problem, with gains negated.
    pub(super) costs: Arc<Problem>,
    /// In the problem's own numbers.
    pub(super) alpha: Value,
    /// The pins that the problem's last constraints stand for.
    pub(super) decided: Vec<Pin>,
    pub(super) settings: Polytope,
    /// A setting inside, on no side that can be left.
    pub(super) centre: Setting,
    /// Settings that lie far apart: each unknown at its least and at its most.
    pub(super) probes: Vec<Rough>,
    pub(super) ledger: Ledger,
    /// Whether no cell has an interval.
    pub(super) is_sharp: bool,
    corners: Option<Arc<Corners>>,
    ordinary: FxHashMap<Setting, Analysis>,
    list: Option<Option<Arc<List>>>,
    /// Rivals that a search has found, the latest last.
    pub(super) rivals: Vec<Arc<Account>>,
    /// How badly searches by packing have lately fared.
    pub(super) misses: usize,
    /// Indexed by [`End`], like the two below.
    pub(super) extremes: [Option<Vec<Setting>>; 2],
    pub(super) optima: [Option<Arc<Account>>; 2],
    pub(super) lexicographic: [Option<Arc<Account>>; 2],
    pub(super) covers: BTreeMap<Notion, Arc<Cover>>,
    /// The sets that have been listed to the end.
    pub(super) members: BTreeMap<Notion, Arc<Vec<Assignment>>>,
}

/// All the assignments of a small problem.
pub(super) struct List {
    /// In the order of the domains.
    pub all: Vec<Arc<Account>>,
    /// NSDTOP, the cheapest at the centre first. It holds every other set but NEC and POS.
    pub contenders: Vec<Arc<Account>>,
}

/// What a cost must not pass or, if it is strict, reach.
#[derive(Clone)]
pub(super) struct Limit {
    pub level: Value,
    pub is_strict: bool,
}

impl Limit {
    pub fn at(level: Value) -> Limit {
        Limit { level, is_strict: false }
    }

    pub fn below(level: Value) -> Limit {
        Limit { level, is_strict: true }
    }

    pub fn admits(&self, cost: &Value) -> bool {
        if self.is_strict { *cost < self.level } else { *cost <= self.level }
    }
}

impl Parametric {
    /// Starts on a valid problem, with α at ⊥. Nothing is solved yet.
    pub fn new(problem: impl Into<Arc<Problem>>) -> Parametric {
        let problem = problem.into();
        let costs = match problem.semiring.is_cost() {
            true => problem.clone(),
            false => {
                let costs = Problem { semiring: Semiring::NET_COSTS, ..Problem::clone(&problem) };
                Arc::new(costs.map_cells(|cell| cell.as_loss(&problem.semiring)))
            }
        };
        let is_sharp = costs.distinct_cells().all(Cell::is_sharp);
        let settings = Polytope::of(&problem);
        let is_few = problem.unknowns.len() <= FEW_UNKNOWNS;
        let corners = is_few.then(|| Corners::of(&settings, &Budget::unlimited()).ok()).flatten();
        let axes =
            problem.unknowns.iter().map(|it| settings.affine(&Cell::named(&it.name), Cell::low));
        let probes = axes.flat_map(|it| [it.negated(), it]).filter_map(|it| settings.least(&it));
        let probes = probes.map(|it| Rough::of(&it.0)).collect();
        Parametric {
            probes,
            alpha: problem.semiring.bottom(),
            decided: vec![],
            centre: settings.centre().expect("a valid problem has a setting"),
            ledger: Ledger::new(&costs, &settings),
            is_sharp,
            corners: corners.map(Arc::new),
            problem,
            costs,
            settings,
            ordinary: Default::default(),
            list: None,
            rivals: vec![],
            misses: 0,
            extremes: Default::default(),
            optima: Default::default(),
            lexicographic: Default::default(),
            covers: BTreeMap::new(),
            members: BTreeMap::new(),
        }
    }

    /// Starts on the problem that is left once `pins` are decided; see [`Analysis::given`].
    pub fn given(&self, pins: &[Pin]) -> Option<Parametric> {
        (!pins.is_empty()).then(|| Parametric {
            decided: pins.to_vec(),
            ..Parametric::new(crate::notions::with_pins(&self.problem, pins))
        })
    }

    /// A cost in the problem's own numbers, or one of those as a cost.
    pub(super) fn own(&self, cost: &Value) -> Value {
        cost.negated_if(!self.problem.semiring.is_cost())
    }

    /// The query that every assignment answers.
    pub(super) fn everything(&self) -> Query {
        Query::all(&self.problem.domain_sizes())
    }

    pub(super) fn corners(&mut self, budget: &Budget) -> Result<Arc<Corners>, Stopped> {
        if let Some(known) = &self.corners {
            return Ok(known.clone());
        }
        Ok(self.corners.insert(Corners::of(&self.settings, budget)?.into()).clone())
    }

    /// A setting at which a function is least.
    pub(super) fn least(&self, function: &Affine) -> Setting {
        let few = self.corners.as_ref().filter(|it| it.settings().nth(FEW_CORNERS).is_none());
        let least = match few {
            Some(corners) => {
                let heights = corners.settings().map(|it| (function.dot(it), it));
                let lowest = heights.min_by(|a, b| (&a.0 * &b.1.0[0]).cmp(&(&b.0 * &a.1.0[0])));
                lowest.map(|it| it.1.clone())
            }
            None => self.settings.least(function),
        };
        least.expect("a valid problem has a setting")
    }

    /// A setting at which a total is at its worst or its best.
    pub(super) fn extreme(&self, total: &Affine, end: End) -> Setting {
        if end == End::Worst { self.least(&total.negated()) } else { self.least(total) }
    }

    /// L or U, as a cost.
    pub(super) fn bound<'a>(&self, s: &'a Account, end: End) -> &'a Value {
        s.bounds[end as usize].get_or_init(|| {
            s.total(end).map_or(Value::INFINITY, |it| it.at(&self.extreme(it, end)))
        })
    }

    /// The ordinary problem of the costs at a setting, times that setting's denominator.
    pub(super) fn ordinary(&mut self, setting: &Setting) -> &mut Analysis {
        if self.ordinary.len() >= MOST_SETTINGS && !self.ordinary.contains_key(setting) {
            self.ordinary.retain(|it, _| *it == self.centre);
        }
        let start = || Analysis::new(self.costs.scaled_at(&setting.values(), &setting.scale()));
        self.ordinary.entry(setting.clone()).or_insert_with(start)
    }

    /// The ordinary problem at the centre.
    pub(super) fn central(&mut self) -> &mut Analysis {
        self.ordinary(&self.centre.clone())
    }

    /// A limit on the cost in a scenario of the ordinary problem at `setting`. A fraction is no
    /// total there, so the decimal below it serves.
    pub(super) fn limited(
        &self,
        scenario: Arc<Scenario>,
        setting: &Setting,
        limit: &Limit,
    ) -> Condition {
        let level = limit.level.times(&setting.scale());
        if !level.is_fraction() {
            return Condition { scenario, level, strict: limit.is_strict };
        }
        let ((above, below), unit) = (level.as_fraction(), self.ledger.unit());
        let level = Value::fraction(&(above * unit).div_floor(&below), unit);
        Condition { scenario, level, strict: false }
    }

    /// A limit on the total at one end and one setting.
    pub(super) fn limit_at(&mut self, setting: &Setting, end: End, limit: &Limit) -> Condition {
        let scenario = self.ordinary(setting).scenario(end);
        self.limited(scenario, setting, limit)
    }

    /// Every assignment, if listing them costs little, or little more than reading the problem.
    pub(super) fn listed(&mut self, budget: &Budget) -> Result<Option<Arc<List>>, Stopped> {
        if let Some(known) = &self.list {
            return Ok(known.clone());
        }
        let is_few = self.problem.unknowns.len() <= FEW_UNKNOWNS;
        let most = if is_few { MOST_LISTED } else { MOST_LISTED_AMONG_MANY };
        let most = most.max(self.problem.cells()).min(budget.memory().terms);
        if tuple_count(&self.problem.domain_sizes()) > most {
            return Ok(self.list.insert(None).clone());
        }
        let mut all = vec![];
        for s in self.problem.assignments() {
            budget.spend(1 + self.problem.constraints.len() as u64 / 32)?;
            all.push(self.ledger.account(&s));
        }
        let mut sorted = all.clone();
        let cost = |it: &Account, end| it.total(end).map(|it| it.dot(&self.centre)).ok_or(());
        // Whatever is always better comes earlier.
        sorted.sort_by_cached_key(|it| (cost(it, End::Worst), cost(it, End::Best)));
        let safe = sorted.partition_point(|it| it.total(End::Worst).is_some());
        let mut contenders: Vec<Arc<Account>> = vec![];
        for s in sorted {
            let rivals = &contenders[..contenders.len().min(safe)];
            if self
                .first_among(rivals, budget, |t| self.holds(Relation::NecessarilyStrictly, t, &s))?
                .is_none()
            {
                contenders.push(s);
            }
        }
        Ok(self.list.insert(Some(Arc::new(List { all, contenders }))).clone())
    }

    /// The first of some assignments that passes a test.
    pub(super) fn first_among(
        &self,
        some: &[Arc<Account>],
        budget: &Budget,
        passes: impl Fn(&Account) -> bool,
    ) -> Result<Option<Arc<Account>>, Stopped> {
        for t in some {
            self.charge(budget)?;
            if passes(t) {
                return Ok(Some(t.clone()));
            }
        }
        Ok(None)
    }

    /// Pays for one comparison.
    pub(super) fn charge(&self, budget: &Budget) -> Result<(), Stopped> {
        budget.step(8 * (1 + self.problem.unknowns.len()))
    }
}
