//! Which variable to branch on. Any choice keeps a search complete.
//!
//! The weighted heuristic is dom/wdeg (Boussemart, Hemery, Lecoutre and Saïs, "Boosting systematic
//! search by weighting constraints", 2004) with the last conflict first (Lecoutre, Saïs, Tabary and
//! Vidal, "Reasoning from last conflict(s) in constraint programming", 2009).

use std::ops::Range;

use super::SearchState;
use crate::solver::tuning::MOST_VALUES_TRIED_SINGLY;

/// Neither is the better on all problems, and each can be exponentially worse.
#[derive(Clone, Copy, Default, PartialEq)]
pub enum Heuristic {
    /// dom/deg, along the tree decomposition where that is narrow.
    #[default]
    Structure,
    /// dom/wdeg, after the last conflict.
    Conflicts,
}

impl Heuristic {
    pub fn other(self) -> Heuristic {
        if self == Heuristic::Structure { Heuristic::Conflicts } else { Heuristic::Structure }
    }
}

impl SearchState<'_> {
    /// The heuristic to trust until one has beaten the other. While domains are only being halved
    /// the graph stays as it is, and so says little.
    pub(super) fn likelier_heuristic(&self, part: &Range<usize>) -> Heuristic {
        let values: usize =
            self.graph.variables(part).iter().map(|&x| self.network.domains.size(x)).sum();
        if values > MOST_VALUES_TRIED_SINGLY * part.len() {
            Heuristic::Conflicts
        } else {
            Heuristic::Structure
        }
    }

    /// The variable of a component that the present heuristic picks.
    pub(super) fn choose(&self, part: &Range<usize>) -> usize {
        let (variables, domains) = (self.graph.variables(part), &self.network.domains);
        if self.heuristic == Heuristic::Conflicts {
            let weighted =
                || self.pick(part, false, &|x| self.edacs[0].conflicts_around(x, domains));
            return self.last_conflict.filter(|x| variables.contains(x)).unwrap_or_else(weighted);
        }
        // A component that is large for its width is best taken apart along the tree.
        let is_narrow = variables.iter().all(|&x| 3 * self.clusters[x].size < part.len());
        self.pick(part, is_narrow, &|_| 0)
    }

    /// A variable of a component that is highest in the tree decomposition.
    pub fn choose_along_tree(&self, part: &Range<usize>) -> usize {
        self.pick(part, true, &|_| 0)
    }

    /// The variable with the fewest values for its open neighbours and its `weight`, and `by_tree`
    /// among those highest in the tree. Switches come first.
    fn pick(&self, part: &Range<usize>, by_tree: bool, weight: &dyn Fn(usize) -> u64) -> usize {
        let (variables, network) = (self.graph.variables(part).iter().copied(), &self.network);
        let rank =
            |x: usize| (if by_tree { self.clusters[x].depth } else { 0 }, !network.is_switch(x));
        let top = variables.clone().map(rank).min();
        let measure = |x: usize| {
            let degree = self.graph.degree(x, network) + network.globals_of[x].len();
            (x, network.domains.size(x) as u64, degree as u64 + weight(x))
        };
        let candidates = variables.filter(|&x| Some(rank(x)) == top).map(measure);
        let best = candidates.min_by(|&(x, x_size, x_degree), &(y, y_size, y_degree)| {
            (x_size * y_degree, x).cmp(&(y_size * x_degree, y))
        });
        best.map_or(0, |(x, ..)| x)
    }
}
