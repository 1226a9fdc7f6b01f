//! Branch and cut for sums whose costs are all on single values: knapsacks, assignments and the
//! like. A candidate is in PO if at its best it lags behind no rival, and its regret is its lag at
//! its worst, so one search serves both.

mod bound;
mod branching;
mod pool;
mod rivals;
mod search;
mod simplex;

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashSet;

use super::amount::Amount;
use super::program::Program;
use crate::model::Assignment;
use crate::solver::{Budget, Stopped};
use rivals::Rivals;
use search::{Event, Search};

/// Larger totals would leave the simplex too few digits, and the exact bounds too little room.
const LARGEST_TOTAL: i64 = 1 << 40;

/// What the search for the least regret has found.
pub enum Finding {
    /// An assignment that is safer than any before, and its strongest rival.
    Safer(Assignment, Assignment),
    /// No regret is less than this many units of the last decimal place.
    Floor(u64),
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

    /// Whether a tableau fits in memory with room to grow, and the costs in its floats.
    pub fn suits_the_simplex(&self, budget: &Budget) -> bool {
        let bytes = (8 * self.columns.variables().len()).saturating_mul(self.open.count_ones(..));
        bytes <= budget.memory().profile_bytes / 32 && self.dearest() < LARGEST_TOTAL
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

    /// Feeds `sink` the members within the columns `open` while it wants more.
    pub fn list(
        &mut self,
        open: &FixedBitSet,
        budget: &Budget,
        sink: &mut dyn FnMut(&[usize]) -> bool,
    ) -> Result<(), Stopped> {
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
/// The last is the safest.
pub fn least_regret(
    program: &Program<i64>,
    budget: &Budget,
    listener: &mut dyn FnMut(Finding),
) -> Result<(), Stopped> {
    let mut safe = program.open.clone();
    program
        .open
        .ones()
        .filter(|&it| program.stakes[it].rival.is_never())
        .for_each(|it| safe.remove(it));
    let mut rivals = Rivals::new(program, true);
    // It has at most twice the least regret.
    let Some(start) = rivals.best_at_midpoints(&safe, budget)? else { return Ok(()) };
    let mut search = rivals.search_for_candidates();
    search.restart(&safe, i64::MAX / 2);
    let mut safest = rivals.measure(start, &mut search, budget)?;
    let mut floor = if safe == program.open { (safest.lag + 1) / 2 } else { 0 };
    loop {
        let [s, t] = [&safest.candidate, &safest.rival].map(|it| program.columns.assignment(it));
        listener(Finding::Safer(s, t));
        listener(Finding::Floor(floor as u64));
        search.lower_limit(safest.lag - 1);
        let mut follow = |_: &Event, search: &Search<'_>| {
            if search.floor() > floor {
                floor = search.floor();
                listener(Finding::Floor(floor as u64));
            }
            false
        };
        match rivals.next_candidate(&mut search, &mut follow, budget)? {
            Some(safer) => safest = safer,
            None => break,
        }
    }
    listener(Finding::Floor(safest.lag as u64));
    Ok(())
}
