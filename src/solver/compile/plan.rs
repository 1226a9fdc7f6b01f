//! Decides which variables to eliminate and which to search (after Larrosa, "Boosting search with
//! variable elimination", 2000).
//!
//! A variable is eliminated only if all below it in the elimination tree are.

use super::Purpose;
use super::order::{Step, elimination_order};
use crate::solver::tuning::{MOST_TUPLES_TO_BYPASS, MOST_TUPLES_TO_TRIM, THOROUGH_TUPLES};
use crate::solver::{Budget, Memory, Stopped};

/// How much elimination is worth.
#[derive(Clone, Copy)]
pub struct Effort {
    /// Smaller components are searched whole.
    least_variables: u64,
    /// A component is eliminated whole if that visits no more tuples than this, per variable.
    tuples_per_variable: u64,
    /// The same, once search has proved slow.
    thorough_tuples: u64,
    most_cells: u64,
}

impl Effort {
    pub fn new(purpose: Purpose, sums: usize, is_thorough: bool, memory: &Memory) -> Effort {
        let (least_variables, at_first, thorough_tuples) = match (purpose, sums) {
            // Among hard constraints alone, search sees more structure than the graph shows.
            (Purpose::Counting, 0) => (200, 20_000, 20_000),
            (_, 0) => (u64::MAX, 0, 0),
            (_, 1) => (0, 60_000, THOROUGH_TUPLES),
            // Search bounds each sum on its own, and so gains less with several.
            _ => (0, 400_000, 400_000),
        };
        let tuples_per_variable =
            if is_thorough { thorough_tuples } else { at_first / memory.haste };
        let most_cells = memory.cells / if sums > 1 { sums as u64 + 1 } else { 1 };
        Effort { least_variables, tuples_per_variable, thorough_tuples, most_cells }
    }
}

/// Where a variable first appears in the tree decomposition.
#[derive(Clone, Copy)]
pub struct Cluster {
    pub depth: usize,
    pub size: usize,
}

/// The variables from the top of the elimination tree down, the searched before the eliminated.
pub struct Plan {
    pub order: Vec<usize>,
    /// One per searched variable.
    pub clusters: Vec<Cluster>,
    pub could_eliminate_more: bool,
}

#[derive(Clone, Default)]
struct Totals {
    variables: u64,
    tuples: u64,
    cells: u64,
}

impl Plan {
    /// `scopes` are those of tables, and `held` those of constraints that cannot be eliminated.
    pub fn new(
        sizes: &[usize],
        scopes: &[Vec<usize>],
        held: &[Vec<usize>],
        effort: Effort,
        budget: &Budget,
    ) -> Result<Plan, Stopped> {
        let count = sizes.len();
        let steps = match held {
            [] => elimination_order(sizes, scopes, budget)?,
            _ => elimination_order(sizes, &[scopes, held].concat(), budget)?,
        };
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

        let (mut is_eliminated, mut is_held) = (vec![false; count], vec![false; count]);
        for &x in held.iter().flatten() {
            (is_held[x], totals[trees[x]].tuples) = (true, u64::MAX);
        }
        let mut widest = vec![0; count];
        for scope in scopes {
            scope.iter().for_each(|&x| widest[x] = scope.len().max(widest[x]));
        }
        let fits = |totals: &Totals, tuples_per_variable: u64| {
            totals.tuples <= totals.variables * tuples_per_variable
                && totals.cells <= effort.most_cells
        };
        let could_eliminate_more = totals
            .iter()
            .any(|it| fits(it, effort.thorough_tuples) && !fits(it, effort.tuples_per_variable));
        let mut cells_left = effort.most_cells;
        for step in &steps {
            let (x, totals) = (step.variable, &totals[trees[step.variable]]);
            let is_whole = fits(totals, effort.tuples_per_variable);
            let most =
                if step.context.len() <= 2 { MOST_TUPLES_TO_BYPASS } else { MOST_TUPLES_TO_TRIM };
            // Wider tables than the problem has would weaken the bounds of the search.
            let is_trimmed = step.context.len() < widest[x].max(3) && visited(step) <= most;
            is_eliminated[x] = !is_held[x]
                && totals.variables >= effort.least_variables
                && step.tuples <= cells_left
                && (is_whole || is_trimmed);
            if is_eliminated[x] {
                cells_left -= step.tuples;
            } else {
                step.context.iter().for_each(|&y| is_held[y] = true);
            }
        }

        let mut order: Vec<usize> = (0..count).collect();
        order.sort_by_key(|&x| (is_eliminated[x], trees[x], count - times[x], x));
        let size = |x: usize| {
            steps.get(times[x]).map_or(count - steps.len(), |step| step.context.len() + 1)
        };
        let searched = order.iter().filter(|&&x| !is_eliminated[x]);
        let clusters = searched.map(|&x| Cluster { depth: depths[x], size: size(x) }).collect();
        Ok(Plan { order, clusters, could_eliminate_more })
    }
}
