//! The state of a search in the core: domains, a bound per gauge, and components.

use std::ops::Range;

use super::descent::Known;
use super::memo::Memo;
use super::parts::Parts;
use crate::solver::compile::{Cluster, Cost, FORBIDDEN, Gauge, Layout, plus};
use crate::solver::hard::Network;
use crate::solver::soft::{CostTable, Soft};
use crate::solver::{Budget, Stopped};

pub struct Core<'a> {
    pub network: Network,
    /// One per gauge. The first *leads*: it is the one that [`Core::minimise`] works on.
    pub softs: Vec<Soft>,
    pub parts: Parts,
    /// The best values found for each variable, or else the ones to try first.
    pub witness: Vec<usize>,
    pub(super) memo: Memo<Known>,
    clusters: &'a [Cluster],
    /// The domains' mark at each save.
    marks: Vec<usize>,
}

impl<'a> Core<'a> {
    /// The propagated root, or `None` if it shows that no assignment is within the limits.
    pub fn new(
        layout: &'a Layout,
        gauges: &[Gauge],
        hint: Option<&[usize]>,
        budget: &Budget,
    ) -> Result<Option<Core<'a>>, Stopped> {
        let sizes = &layout.sizes()[layout.core()];
        let mut network = Network::new(sizes);
        let mut is_soft = vec![false; layout.core_tables.len()];
        let mut softs = vec![];
        for gauge in gauges {
            let tables = merged_tables(layout, gauge, budget)?;
            for (table, is_soft) in tables.iter().zip(&mut is_soft) {
                *is_soft |= table.is_soft();
                if softs.is_empty() && table.costs.contains(&FORBIDDEN) {
                    network.add(table.scope, |tuple| table.costs[tuple] < FORBIDDEN, budget)?;
                }
            }
            softs.push(Soft::new(sizes, tables));
        }
        let mut parts = Parts::new(sizes, !is_soft.contains(&true));
        for (group, is_soft) in layout.core_tables.iter().zip(is_soft) {
            parts.link(&group[0].scope, is_soft);
        }
        let mut core = Core {
            network,
            softs,
            parts,
            witness: vec![],
            memo: Memo::new(budget.memory()),

            clusters: &layout.clusters,
            marks: vec![],
        };
        let limits: Vec<Cost> = gauges.iter().map(|gauge| gauge.limit).collect();
        if !core.network.start(budget)? || !core.propagate(layout.core(), &limits, budget)? {
            return Ok(None);
        }
        let favourite = |x: usize| core.softs[0].favourite(x, &core.network.domains);
        core.witness =
            layout.core().map(|x| hint.map_or_else(|| favourite(x), |it| it[x])).collect();
        Ok(Some(core))
    }

    /// Propagates changes within `part` until nothing changes, in as many gauges as there are
    /// `ceilings`. Returns whether their bounds stay within them.
    pub fn propagate(
        &mut self,
        part: Range<usize>,
        ceilings: &[Cost],
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let variables = self.parts.variables(&part);
        loop {
            if !self.network.propagate(budget)? {
                return Ok(false);
            }
            let mark = self.network.domains.mark();
            for (soft, &ceiling) in self.softs.iter_mut().zip(ceilings) {
                if !soft.propagate(variables, ceiling, &mut self.network.domains, budget)? {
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
        self.softs.iter_mut().for_each(Soft::save);
    }

    /// Returns to the last saved state, and forgets it.
    pub fn restore(&mut self) {
        if let Some(mark) = self.marks.pop() {
            self.network.undo(mark);
            self.softs.iter_mut().for_each(Soft::restore);
        }
    }

    /// The number of saved states.
    pub fn saves(&self) -> usize {
        self.marks.len()
    }

    /// Whether a component is so large for its width that it is best taken apart along the tree.
    pub fn is_narrow(&self, part: &Range<usize>) -> bool {
        self.parts.variables(part).iter().all(|&x| 3 * self.clusters[x].size < part.len())
    }

    /// The variable of a component to branch on: the one with the fewest values for its open
    /// neighbours, and `by_tree` among those highest in the tree decomposition.
    pub fn choose(&self, part: &Range<usize>, by_tree: bool) -> usize {
        let variables = self.parts.variables(part).iter().copied();
        let depth = |x: usize| if by_tree { self.clusters[x].depth } else { 0 };
        let top = variables.clone().map(depth).min();
        let measure = |x: usize| {
            (x, self.network.domains.size(x) as u64, self.parts.degree(x, &self.network) as u64)
        };
        let candidates = variables.filter(|&x| Some(depth(x)) == top).map(measure);
        let best = candidates.min_by(|&(x, x_size, x_degree), &(y, y_size, y_degree)| {
            (x_size * y_degree, x).cmp(&(y_size * x_degree, y))
        });
        best.map_or(0, |(x, ..)| x)
    }
}

/// A gauge's tables on the core, one per scope.
fn merged_tables<'a>(
    layout: &'a Layout,
    gauge: &Gauge,
    budget: &Budget,
) -> Result<Vec<CostTable<'a>>, Stopped> {
    let mut tables = vec![];
    for group in &layout.core_tables {
        budget.step(64 + group.len() * group[0].cells.len())?;
        let mut costs = gauge.costs[group[0].cells.clone()].to_vec();
        for slot in &group[1..] {
            let more = &gauge.costs[slot.cells.clone()];
            costs.iter_mut().zip(more).for_each(|(cost, &more)| *cost = plus(*cost, more));
        }
        tables.push(CostTable { scope: &group[0].scope, costs });
    }
    Ok(tables)
}
