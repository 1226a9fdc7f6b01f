//! The state of a search: domains, a lower bound per cost network, and the constraint graph.

use std::ops::Range;

use super::branch_and_bound::Known;
use super::cache::Cache;
use super::graph::Graph;
use crate::solver::compile::{Cluster, Cost, CostNetwork, FORBIDDEN, Layout, plus};
use crate::solver::hard::Network;
use crate::solver::soft::{CostTable, Edac};
use crate::solver::{Budget, Stopped};

pub struct SearchState<'a> {
    pub network: Network,
    /// One per cost network. The first *leads*: it is the one that [`SearchState::minimise`] works
    /// on.
    pub edacs: Vec<Edac>,
    pub graph: Graph,
    /// The best values found for each variable, or else the ones to try first.
    pub witness: Vec<usize>,
    pub(super) cache: Cache<Known>,
    clusters: &'a [Cluster],
    /// The domains' mark at each save.
    marks: Vec<usize>,
}

impl<'a> SearchState<'a> {
    /// The propagated root, or `None` if it shows that no assignment is within the limits.
    pub fn new(
        layout: &'a Layout,
        cfns: &[CostNetwork],
        hint: Option<&[usize]>,
        budget: &Budget,
    ) -> Result<Option<SearchState<'a>>, Stopped> {
        let sizes = &layout.sizes()[layout.searched()];
        let mut network = Network::new(sizes);
        let mut is_soft = vec![false; layout.searched_tables.len()];
        let mut edacs = vec![];
        for cfn in cfns {
            let tables = merged_tables(layout, cfn, budget)?;
            for (table, is_soft) in tables.iter().zip(&mut is_soft) {
                *is_soft |= table.is_soft();
                if edacs.is_empty() && table.costs.contains(&FORBIDDEN) {
                    network.add(table.scope, |tuple| table.costs[tuple] < FORBIDDEN, budget)?;
                }
            }
            edacs.push(Edac::new(sizes, tables));
        }
        let mut graph = Graph::new(sizes, !is_soft.contains(&true));
        for (group, is_soft) in layout.searched_tables.iter().zip(is_soft) {
            graph.link(&group[0].scope, is_soft);
        }
        let mut state = SearchState {
            network,
            edacs,
            graph,
            witness: vec![],
            cache: Cache::new(budget.memory()),

            clusters: &layout.clusters,
            marks: vec![],
        };
        let limits: Vec<Cost> = cfns.iter().map(|cfn| cfn.limit).collect();
        if !state.network.start(budget)? || !state.propagate(layout.searched(), &limits, budget)? {
            return Ok(None);
        }
        let support = |x: usize| state.edacs[0].support(x, &state.network.domains);
        state.witness =
            layout.searched().map(|x| hint.map_or_else(|| support(x), |it| it[x])).collect();
        Ok(Some(state))
    }

    /// Propagates changes within `part` until nothing changes, in as many cost networks as there
    /// are `ceilings`. Returns whether their bounds stay within them.
    pub fn propagate(
        &mut self,
        part: Range<usize>,
        ceilings: &[Cost],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let variables = self.graph.variables(&part);
        loop {
            if !self.network.propagate(budget)? {
                return Ok(false);
            }
            let mark = self.network.domains.mark();
            for (edac, &ceiling) in self.edacs.iter_mut().zip(ceilings) {
                if !edac.propagate(variables, ceiling, &mut self.network.domains, budget)? {
                    return Ok(false);
                }
            }
            if self.network.domains.mark() == mark {
                return Ok(true);
            }
        }
    }

    /// Remembers a propagated state.
    pub fn save(&mut self) {
        self.marks.push(self.network.domains.mark());
        self.edacs.iter_mut().for_each(Edac::save);
    }

    /// Returns to the last saved state, and forgets it.
    pub fn restore(&mut self) {
        if let Some(mark) = self.marks.pop() {
            self.network.undo(mark);
            self.edacs.iter_mut().for_each(Edac::restore);
        }
    }

    /// The number of saved states.
    pub fn saves(&self) -> usize {
        self.marks.len()
    }

    /// Whether a component is so large for its width that it is best taken apart along the tree.
    pub fn is_narrow(&self, part: &Range<usize>) -> bool {
        self.graph.variables(part).iter().all(|&x| 3 * self.clusters[x].size < part.len())
    }

    /// The variable of a component to branch on: the one with the fewest values for its open
    /// neighbours, and `by_tree` among those highest in the tree decomposition.
    pub fn choose(&self, part: &Range<usize>, by_tree: bool) -> usize {
        let variables = self.graph.variables(part).iter().copied();
        let depth = |x: usize| if by_tree { self.clusters[x].depth } else { 0 };
        let top = variables.clone().map(depth).min();
        let measure = |x: usize| {
            (x, self.network.domains.size(x) as u64, self.graph.degree(x, &self.network) as u64)
        };
        let candidates = variables.filter(|&x| Some(depth(x)) == top).map(measure);
        let best = candidates.min_by(|&(x, x_size, x_degree), &(y, y_size, y_degree)| {
            (x_size * y_degree, x).cmp(&(y_size * x_degree, y))
        });
        best.map_or(0, |(x, ..)| x)
    }
}

/// A cost network's tables on searched variables, one per scope.
fn merged_tables<'a>(
    layout: &'a Layout,
    cfn: &CostNetwork,
    budget: &Budget,
) -> Result<Vec<CostTable<'a>>, Stopped> {
    let mut tables = vec![];
    for group in &layout.searched_tables {
        budget.step(64 + group.len() * group[0].cells.len())?;
        let mut costs = cfn.costs[group[0].cells.clone()].to_vec();
        for slot in &group[1..] {
            let more = &cfn.costs[slot.cells.clone()];
            costs.iter_mut().zip(more).for_each(|(cost, &more)| *cost = plus(*cost, more));
        }
        tables.push(CostTable { scope: &group[0].scope, costs });
    }
    Ok(tables)
}
