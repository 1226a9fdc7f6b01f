//! Decides which variables to eliminate (the tail) and which to search (the core).

use super::Purpose;
use super::order::{Step, elimination_order};
use crate::solver::{Budget, Stopped};

/// Costs in the tables that elimination makes, over all gauges.
const MOST_NEW_CELLS: u64 = 4 << 20;
/// The most tuples visited to eliminate one variable of a component that is searched anyway.
const MOST_TUPLES_TO_TRIM: u64 = 1 << 17;

/// How much elimination is worth.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Smaller components are searched whole.
    least_variables: u64,
    /// A component is eliminated whole if that visits no more tuples than this, per variable.
    tuples_per_variable: u64,
    gauges: u64,
}

impl Effort {
    pub fn new(purpose: Purpose, sums: usize) -> Effort {
        let (least_variables, tuples_per_variable) = match (purpose, sums) {
            (Purpose::Counting, 0) => (200, 20_000),
            (_, 0) => (u64::MAX, 0),
            // Search bounds one sum well. It needs help with several, and to count.
            (Purpose::Listing | Purpose::Optimising, 1) => (0, 6_000),
            _ => (0, 200_000),
        };
        Effort { least_variables, tuples_per_variable, gauges: sums as u64 + 1 }
    }
}

/// The variables from the top of the elimination tree down, the core before the tail.
pub struct Plan {
    pub order: Vec<usize>,
    /// For each variable of the core, the depth of its cluster in the tree decomposition.
    pub depths: Vec<usize>,
}

#[derive(Clone, Default)]
struct Totals {
    variables: u64,
    tuples: u64,
    cells: u64,
}

impl Plan {
    pub fn new(
        sizes: &[usize],
        scopes: &[Vec<usize>],
        effort: Effort,
        budget: &Budget,
    ) -> Result<Plan, Stopped> {
        let count = sizes.len();
        let steps = elimination_order(sizes, scopes, budget)?;
        let visited = |step: &Step| step.tuples.saturating_mul(sizes[step.variable] as u64);
        // The variables without a step form one tree, whose number is `count`.
        let (mut times, mut trees, mut depths) =
            (vec![count; count], vec![count; count], vec![0; count]);
        let mut totals = vec![Totals::default(); count + 1];
        totals[count] =
            Totals { variables: (count - steps.len()) as u64, tuples: u64::MAX, cells: 0 };
        for (time, step) in steps.iter().enumerate().rev() {
            let x = step.variable;
            (times[x], trees[x]) = (time, x);
            if let Some(&parent) = step.context.iter().min_by_key(|&&y| times[y]) {
                let shares_cluster = steps
                    .get(times[parent])
                    .is_some_and(|it| it.context.len() < step.context.len());
                trees[x] = trees[parent];
                depths[x] = depths[parent] + usize::from(!shares_cluster);
            }
            let totals = &mut totals[trees[x]];
            totals.variables += 1;
            totals.tuples = totals.tuples.saturating_add(visited(step));
            totals.cells = totals.cells.saturating_add(step.tuples);
        }

        let mut widest = vec![0; count];
        for scope in scopes {
            scope.iter().for_each(|&x| widest[x] = scope.len().max(widest[x]));
        }
        let mut cells_left = MOST_NEW_CELLS / effort.gauges;
        let (mut is_tail, mut is_held) = (vec![false; count], vec![false; count]);
        for step in &steps {
            let (x, totals) = (step.variable, &totals[trees[step.variable]]);
            let is_whole = totals.tuples <= totals.variables * effort.tuples_per_variable
                && totals.cells <= MOST_NEW_CELLS / effort.gauges;
            // Wider tables than the problem has would weaken the bounds of the search.
            let is_trimmed =
                step.context.len() < widest[x].max(3) && visited(step) <= MOST_TUPLES_TO_TRIM;
            is_tail[x] = !is_held[x]
                && totals.variables >= effort.least_variables
                && step.tuples <= cells_left
                && (is_whole || is_trimmed);
            if is_tail[x] {
                cells_left -= step.tuples;
            } else {
                step.context.iter().for_each(|&y| is_held[y] = true);
            }
        }

        let mut order: Vec<usize> = (0..count).collect();
        order.sort_unstable_by_key(|&x| (is_tail[x], trees[x], count - times[x], x));
        let depths = order.iter().filter(|&&x| !is_tail[x]).map(|&x| depths[x]).collect();
        Ok(Plan { order, depths })
    }
}
