//! Shares a budget between tasks of unknown cost, so that the cheap ones finish first.

use std::time::Duration;

use crate::solver::Budget;

const FIRST_SLICE: Duration = Duration::from_millis(4);
/// A task starts afresh in each round, so the earlier rounds add a third to its time.
const GROWTH: u32 = 4;

/// Attempts each task under ever longer slices of `budget`, until `attempt` says that it is done.
pub(super) fn in_rounds<T>(
    mut tasks: Vec<T>,
    budget: &Budget,
    mut attempt: impl FnMut(&T, &Budget) -> bool,
) {
    let mut slice = FIRST_SLICE;
    loop {
        if tasks.len() == 1 {
            slice = Duration::MAX;
        }
        tasks.retain(|task| !attempt(task, &budget.for_time(slice)));
        if tasks.is_empty() || budget.is_spent() {
            return;
        }
        slice = slice.saturating_mul(GROWTH);
    }
}
