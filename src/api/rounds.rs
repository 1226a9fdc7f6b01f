//! Shares a budget between tasks of unknown cost, so that the cheap ones finish first.

use std::time::Duration;

use crate::solver::Budget;

const FIRST_SLICE: Duration = Duration::from_millis(4);
/// A task starts afresh in each round, so the earlier rounds add a third to its time.
pub(super) const GROWTH: u32 = 4;

/// Attempts each task for ever longer slices of time, until `attempt` says that it is done or
/// `budget` is spent.
pub(super) fn in_rounds<T>(
    mut tasks: Vec<T>,
    budget: &Budget,
    mut attempt: impl FnMut(&T, Duration) -> bool,
) {
    let mut slice = FIRST_SLICE;
    loop {
        tasks.retain(|task| !attempt(task, slice));
        if tasks.is_empty() || budget.is_spent() {
            return;
        }
        slice = if tasks.len() == 1 { Duration::MAX } else { slice.saturating_mul(GROWTH) };
    }
}
