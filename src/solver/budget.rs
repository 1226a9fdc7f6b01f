//! How much work is allowed, and where progress is reported.

use std::cell::Cell;
use std::rc::Rc;
use std::time::Duration;

use web_time::Instant;

use super::exhaustive::EXHAUSTIVE;
use super::tuning::{FIRST_REPORT, REPORT_INTERVAL, STEPS_PER_WORK, WORK_PER_CLOCK_READING};
use super::{GENERAL, Searches};
use crate::model::Value;

/// The budget ran out before the answer was proved.
#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
#[error("stopped before the answer was proved")]
pub struct Stopped;

/// Why a method that keeps much in memory has no result.
pub enum Halt {
    Stopped,
    TooLarge,
}

impl From<Stopped> for Halt {
    fn from(_: Stopped) -> Halt {
        Halt::Stopped
    }
}

impl Halt {
    /// `None` for a result that would be too large, so that another method can follow.
    pub fn as_none<T>(outcome: Result<T, Halt>) -> Result<Option<T>, Stopped> {
        if matches!(outcome, Err(Halt::Stopped)) { Err(Stopped) } else { Ok(outcome.ok()) }
    }
}

/// Where a search stands.
#[derive(Debug, Clone, Default, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Progress {
    /// Units of work so far, about one per search node.
    pub work: u64,
    /// The value of the best assignment found by the running optimisation.
    pub found: Option<Value>,
    /// What the running optimisation has proved cannot be beaten.
    pub bound: Option<Value>,
}

/// How much the solver may keep, and how soon it changes method. Other settings only make it
/// slower, and change the order of solutions.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Memory {
    /// Costs in the tables that eliminating variables makes.
    pub cells: u64,
    /// Bytes in each cache of solved subproblems.
    pub cache_bytes: usize,
    /// Bytes for the profiles of PO or regret, or for the tableaux of their search.
    pub profile_bytes: usize,
    /// Different costs that a count keeps for one subproblem.
    pub terms: usize,
    /// Assignments that are so few that PO and NDTOP are found by trying them all.
    pub assignments: usize,
    /// A first try gets this many times less work than usual before another method follows.
    pub haste: u64,
}

impl Default for Memory {
    /// About 200 MB at the very most.
    fn default() -> Memory {
        Memory {
            cells: 6 << 20,
            cache_bytes: 48 << 20,
            profile_bytes: 160 << 20,
            terms: 1 << 18,
            assignments: 1 << 17,
            haste: 1,
        }
    }
}

/// A method that only some problems call for. Tests ask whether their problems did.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Method {
    /// An all-different in place of a clique of tables.
    Clique,
    /// Filtering by a matching.
    HallSets,
    /// Filtering by the sums that can be reached.
    ReachableSums,
    /// A bound by the Hungarian method.
    Assignment,
    /// A bound by Lagrangian multipliers.
    Subgradient,
    /// The same, with the tables of a spanning forest.
    Forest,
    /// A linear constraint as one more sum.
    LimitAsSum,
    /// A lower bound by a search under a low ceiling.
    Deepening,
    /// The same, by the branching heuristic that was not leading.
    OtherHeuristic,
    /// An optimum by dynamic programming.
    Knapsack,
    /// A count of matchings without search.
    CountedMatchings,
    /// A count of sums without search.
    CountedSums,
    /// A search by reduced costs, in an analysis with unknowns.
    Packing,
    /// A refutation by a mixture of rivals, in a placement.
    Mixture,
    /// A member of PO as the optimum of a promising scenario.
    Walk,
}

struct Meter {
    searches: &'static Searches,
    methods: Cell<u32>,
    work: Cell<u64>,
    steps: Cell<usize>,
    next_reading: Cell<u64>,
    now: Cell<Instant>,
    next_report: Cell<Instant>,
    bounds: Cell<(Option<Value>, Option<Value>)>,
    listener: Box<dyn Fn(&Progress)>,
}

/// A limit on time, work and memory. Budgets derived from one another share their meter.
#[derive(Clone)]
pub struct Budget {
    meter: Rc<Meter>,
    deadline: Option<Instant>,
    most_work: u64,
    memory: Memory,
}

impl Budget {
    /// No limit, and nobody listening.
    pub fn unlimited() -> Budget {
        Budget::reporting(|_| {})
    }

    /// No limit; `listener` hears of long work about fifty times a second.
    pub fn reporting(listener: impl Fn(&Progress) + 'static) -> Budget {
        Budget::new(&GENERAL, Box::new(listener))
    }

    /// No limit, for searches that try every assignment that is not plainly out.
    pub fn exhaustive() -> Budget {
        Budget::new(&EXHAUSTIVE, Box::new(|_| {}))
    }

    pub(super) fn searches(&self) -> &'static Searches {
        self.meter.searches
    }

    fn new(searches: &'static Searches, listener: Box<dyn Fn(&Progress)>) -> Budget {
        let now = Instant::now();
        let meter = Meter {
            methods: Cell::new(0),
            work: Cell::new(0),
            steps: Cell::new(0),
            next_reading: Cell::new(0),
            now: Cell::new(now),
            next_report: Cell::new(now + FIRST_REPORT),
            bounds: Cell::default(),
            listener,
            searches,
        };
        Budget {
            meter: Rc::new(meter),
            deadline: None,
            most_work: u64::MAX,
            memory: Memory::default(),
        }
    }

    /// This budget, but ending after `time` at the latest.
    pub fn for_time(&self, time: Duration) -> Budget {
        let deadline =
            [self.deadline, Instant::now().checked_add(time)].into_iter().flatten().min();
        Budget { deadline, ..self.clone() }
    }

    /// This budget, but ending after `work` more units at the latest; the same on every machine.
    pub fn for_work(&self, work: u64) -> Budget {
        Budget { most_work: self.most_work.min(self.work().saturating_add(work)), ..self.clone() }
    }

    /// This budget with other limits on memory, by which tests reach every path.
    #[allow(dead_code)]
    pub fn with_memory(&self, memory: Memory) -> Budget {
        Budget { memory, ..self.clone() }
    }

    /// Whether any work on this meter has used a method.
    #[allow(dead_code)]
    pub fn has_used(&self, method: Method) -> bool {
        self.meter.methods.get() >> method as u32 & 1 == 1
    }

    pub(crate) fn note(&self, method: Method) {
        self.meter.methods.set(self.meter.methods.get() | 1 << method as u32);
    }

    pub(crate) fn memory(&self) -> &Memory {
        &self.memory
    }

    /// The work for a first try that usually gets `usual`.
    pub(crate) fn first_try(&self, usual: u64) -> u64 {
        usual.div_ceil(self.memory.haste)
    }

    /// Units of work spent so far.
    pub fn work(&self) -> u64 {
        self.meter.work.get()
    }

    /// Records work, a unit being some microseconds, and fails once the budget has run out.
    pub fn spend(&self, work: u64) -> Result<(), Stopped> {
        let meter = &self.meter;
        let total = meter.work.get() + work;
        meter.work.set(total);
        if total >= meter.next_reading.get() {
            meter.next_reading.set(total + WORK_PER_CLOCK_READING);
            meter.read_clock();
        }
        let is_late = self.deadline.is_some_and(|deadline| meter.now.get() >= deadline);
        if is_late || total > self.most_work { Err(Stopped) } else { Ok(()) }
    }

    /// Records turns of an inner loop, each some nanoseconds.
    #[inline(always)]
    pub(crate) fn step(&self, steps: usize) -> Result<(), Stopped> {
        let steps = self.meter.steps.get().saturating_add(steps);
        self.meter.steps.set(steps % STEPS_PER_WORK);
        if steps < STEPS_PER_WORK { Ok(()) } else { self.spend((steps / STEPS_PER_WORK) as u64) }
    }

    /// Runs `attempt` on at most `work` units; `None` if those ran out but this budget has not.
    /// Where it is cut short does not depend on the work done before.
    pub(crate) fn attempt<T>(
        &self,
        work: u64,
        attempt: impl FnOnce(&Budget) -> Result<T, Stopped>,
    ) -> Result<Option<T>, Stopped> {
        self.meter.steps.set(0);
        match attempt(&self.for_work(work)) {
            Ok(outcome) => Ok(Some(outcome)),
            Err(Stopped) => self.spend(0).map(|()| None),
        }
    }

    /// The time until its deadline, if it has one.
    pub fn time_left(&self) -> Duration {
        self.deadline.map_or(Duration::MAX, |it| it.saturating_duration_since(Instant::now()))
    }

    /// Whether nothing is left.
    pub fn is_spent(&self) -> bool {
        self.meter.read_clock();
        self.spend(0).is_err()
    }

    /// Sets the bounds that the next reports carry.
    pub fn set_bounds(&self, found: Option<Value>, bound: Option<Value>) {
        self.meter.bounds.set((found, bound));
    }
}

impl Meter {
    fn read_clock(&self) {
        let now = Instant::now();
        self.now.set(now);
        if now >= self.next_report.get() {
            self.next_report.set(now + REPORT_INTERVAL);
            let (found, bound) = self.bounds.take();
            let progress = Progress { work: self.work.get(), found, bound };
            (self.listener)(&progress);
            self.bounds.set((progress.found, progress.bound));
        }
    }
}
