//! Finding a member of each set in one instance, against the clock.

use std::sync::Arc;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use super::timed_notions;
use crate::meetings::feasible_schedule;
use crate::model::{Problem, Value};
use crate::notions::{Analysis, Notion};
use crate::solver::Budget;

/// A browser's clock ticks every 0.1 to 1 ms, so a search is repeated for at least this long.
const BATCH: Duration = Duration::from_millis(1);

/// What one instance gave.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Trial {
    /// Whether some schedule has no clash.
    pub is_feasible: bool,
    /// One for each of [`timed_notions`].
    pub measures: Vec<Measure>,
}

/// One search for a member of a set.
#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub struct Measure {
    /// Whether the set has one.
    pub found: bool,
    /// The time taken, averaged over a batch.
    pub milliseconds: f64,
    /// The solver's steps, which are the same on every machine.
    pub steps: u64,
}

impl Measure {
    /// Times end at the last digit that a CSV file shows, so that storing them loses nothing.
    pub const TICKS_PER_MS: f64 = 10_000.0;
}

impl Trial {
    /// The search for a notion, if it is a timed one.
    pub fn measure(&self, notion: Notion) -> Option<&Measure> {
        self.measures.get(timed_notions().position(|timed| timed == notion)?)
    }
}

/// Measures every timed notion on a fuzzy problem. At the sweeps' sizes that takes milliseconds,
/// so callers stop between trials.
pub fn run_trial(problem: Problem) -> Trial {
    let problem = Arc::new(problem);
    Trial {
        is_feasible: feasible_schedule(&problem, &Budget::unlimited()) != Ok(None),
        measures: timed_notions().map(|notion| measure(&problem, notion)).collect(),
    }
}

/// Each run has an analysis and a meter of its own, so that no other affects it.
fn measure(problem: &Arc<Problem>, notion: Notion) -> Measure {
    let (start, mut runs) = (Instant::now(), 0);
    loop {
        let (mut analysis, budget) = (Analysis::new(problem.clone()), Budget::unlimited());
        analysis.set_alpha(Value::decimal(5, 1));
        let found = analysis.find(notion, &budget) != Ok(None);
        runs += 1;
        let elapsed = start.elapsed();
        if elapsed >= BATCH {
            let ticks = elapsed.as_secs_f64() * 1000.0 * Measure::TICKS_PER_MS / f64::from(runs);
            let milliseconds = ticks.round() / Measure::TICKS_PER_MS;
            return Measure { found, milliseconds, steps: budget.work() };
        }
    }
}
