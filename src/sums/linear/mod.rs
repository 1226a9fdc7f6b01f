//! Branch and cut for sums whose costs are all on single values: knapsacks, assignments and the
//! like. A candidate is in PO if at its best it lags behind no rival, and its regret is its lag at
//! its worst, so one search serves both.

mod bound;
mod branching;
mod covers;
mod moves;
mod pool;
mod rivals;
mod search;
mod simplex;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::tuning::TRIAL_WORK;
use super::{Amount, Program, Sink};
use crate::model::{Assignment, Value};
use crate::solver::{Budget, Stopped};
use rivals::Rivals;
use search::{Event, Search};

/// Larger totals would leave the simplex too few digits, and the exact bounds too little room.
const LARGEST_TOTAL: i64 = 1 << 44;

/// What the search for the least regret has found.
pub enum Finding {
    /// An assignment that is safer than any before, and its strongest rival.
    Safer(Assignment, Assignment),
    /// No regret is less.
    Floor(Value),
}

impl Program<i64> {
    /// No finite total is larger.
    fn dearest(&self) -> i64 {
        let dearest = |x| {
            let ends = self.stakes[self.columns.of(x)].iter().flat_map(|it| [it.own, it.rival]);
            ends.filter(|end| !end.is_never()).max()
        };
        self.columns.variables().filter_map(dearest).sum()
    }

    /// The open columns that can fall to ⊥.
    fn risks(&self) -> impl Iterator<Item = usize> {
        self.open.ones().filter(|&column| self.stakes[column].rival.is_never())
    }

    /// Whether a tableau fits in memory, the numbers in its floats, and the relaxation is strong.
    /// That of many small clashes can be far weaker than the solver's decomposition.
    pub fn suits_the_simplex(&self, budget: &Budget) -> Result<bool, Stopped> {
        let bytes = (8 * self.columns.variables().len()).saturating_mul(self.open.count_ones(..));
        let risks = self.risks().count();
        let weights =
            self.rows.iter().map(|row| row.terms.iter().fold(0, |sum, it| sum.plus(&it.1)));
        let largest = weights.fold(self.dearest().saturating_mul(1 + risks as i64), i64::max);
        if bytes > budget.memory().profile_bytes / 32 || largest >= LARGEST_TOTAL {
            return Ok(false);
        }
        if self.matching().is_some() || self.rows.iter().any(|row| row.is_knapsack()) {
            return Ok(true);
        }
        let solve = |trial: &Budget| Rivals::new(self, true).best_at(0.5, &self.open, trial);
        Ok(budget.attempt(TRIAL_WORK, solve)?.flatten().is_some_and(|(_, is_best)| is_best))
    }
}

/// Searches for members of PO or NDTOP. What one search learns speeds up the next.
pub struct Members<'a> {
    program: &'a Program<i64>,
    rivals: Rivals<'a>,
    search: Search<'a>,
}

impl<'a> Members<'a> {
    pub fn new(program: &'a Program<i64>) -> Members<'a> {
        let rivals = Rivals::new(program, false);
        Members { program, search: rivals.search_for_candidates(), rivals }
    }

    /// Some member within the columns `open`. The best in the best scenario is the likeliest.
    pub fn find(
        &mut self,
        open: &FixedBitSet,
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        self.search.restart(open, 0);
        let Some((likeliest, _)) = self.rivals.best_at(1.0, open, budget)? else { return Ok(None) };
        let mut found = Some(self.rivals.measure(likeliest, &mut self.search, budget)?)
            .filter(|it| it.lag <= 0);
        if found.is_none() {
            found = self.rivals.next_candidate(&mut self.search, &mut |_, _| false, budget)?;
        }
        Ok(found.map(|it| self.program.columns.assignment(&it.candidate)))
    }

    /// Solves the relaxations of the whole problem, from which narrower searches then start.
    pub fn warm_up(&mut self, budget: &Budget) -> Result<(), Stopped> {
        self.search.restart(&self.program.open, 0);
        if let Some((likeliest, _)) = self.rivals.best_at(1.0, &self.program.open, budget)? {
            self.rivals.measure(likeliest, &mut self.search, budget)?;
        }
        self.search.next(budget).map(drop)
    }

    /// Feeds `sink` the members within the columns `open` while it wants more.
    pub fn list(&mut self, open: &FixedBitSet, budget: &Budget, sink: Sink) -> Result<(), Stopped> {
        self.search.restart(open, 0);
        // Members that were given before the search came to their own leaf.
        let mut early = FxHashSet::<Vec<usize>>::default();
        loop {
            let mut is_known = |event: &Event, _: &Search<'_>| match event {
                Event::Whole(columns) => early.contains(columns),
                Event::Leaf(columns) => early.remove(columns),
                Event::Fractional => false,
            };
            match self.rivals.next_candidate(&mut self.search, &mut is_known, budget)? {
                Some(it) if sink(&self.program.columns.assignment(&it.candidate)) => {
                    early.extend((!it.is_leaf).then_some(it.candidate));
                }
                _ => return Ok(()),
            }
        }
    }
}

/// Tells `listener` of ever safer assignments among those that are always feasible, the top aside.
/// The last is the safest. A unit of the program's costs has so many decimal `places`.
pub fn least_regret(
    program: &Program<i64>,
    places: u32,
    budget: &Budget,
    listener: &mut dyn FnMut(Finding),
) -> Result<(), Stopped> {
    let floor_at = |units: i64| Finding::Floor(Value::decimal(units as u64, places));
    let mut safe = program.open.clone();
    program.risks().for_each(|column| safe.remove(column));
    let mut rivals = Rivals::new(program, true);
    // The optimum at the midpoints has at most twice the least regret.
    let Some((start, is_best)) = rivals.best_at(0.5, &safe, budget)? else { return Ok(()) };
    let mut search = rivals.search_for_candidates();
    search.restart(&safe, i64::MAX / 2);
    let mut safest = rivals.measure(start, &mut search, budget)?;
    let mut floor = if is_best && safe == program.open { (safest.lag + 1) / 2 } else { 0 };
    loop {
        debug_assert!(floor <= safest.lag, "a regret is below the floor");
        let [s, t] = [&safest.candidate, &safest.rival].map(|it| program.columns.assignment(it));
        listener(Finding::Safer(s, t));
        listener(floor_at(floor));
        search.lower_limit(safest.lag - 1);
        let mut follow = |_: &Event, search: &Search<'_>| {
            if search.floor() > floor {
                floor = search.floor();
                listener(floor_at(floor));
            }
            false
        };
        match rivals.next_candidate(&mut search, &mut follow, budget)? {
            Some(safer) => safest = safer,
            None => break,
        }
    }
    listener(floor_at(safest.lag));
    Ok(())
}
