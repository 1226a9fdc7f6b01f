//! The state of a search: domains, a lower bound per cost network, and the constraint graph.

use std::ops::Range;

use super::branch_and_bound::Known;
use super::branching::Heuristic;
use super::cache::Cache;
use super::graph::Graph;
use crate::solver::compile::{Cluster, Cost, CostNetwork, FORBIDDEN, Layout, plus};
use crate::solver::hard::Network;
use crate::solver::soft::{CostTable, Edac, Lagrangian};
use crate::solver::tuning::{LEAST_CLIQUE, STEPS_AT_NODE, STEPS_AT_ROOT};
use crate::solver::{Budget, Clashes, Method, Stopped, cliques};

pub struct SearchState<'a> {
    pub network: Network,
    /// One per cost network. The first *leads*: it is the one that [`SearchState::minimise`] works
    /// on.
    pub edacs: Vec<Edac>,
    /// One per cost network, to add what the global constraints know.
    pub(super) lagrangians: Vec<Lagrangian>,
    pub graph: Graph,
    /// The best values found for each variable, or else the ones to try first.
    pub witness: Vec<usize>,
    pub(super) cache: Cache<Known>,
    pub(super) clusters: &'a [Cluster],
    pub(super) heuristic: Heuristic,
    /// The variable whose first branch last failed, until it takes a value.
    pub(super) last_conflict: Option<usize>,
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
        layout.globals.iter().for_each(|global| network.add_global(global.clone()));
        let tables = cfns.iter().map(|cfn| merged_tables(layout, cfn, budget));
        let mut tables = tables.collect::<Result<Vec<_>, _>>()?;
        let is_soft = |place: usize| tables.iter().any(|tables| tables[place].is_soft());
        let is_soft: Vec<bool> = (0..layout.searched_tables.len()).map(is_soft).collect();
        let is_kept = replace_cliques(sizes, &tables[0], &is_soft, &mut network, budget)?;
        let mut graph = Graph::new(sizes, &network, !is_soft.contains(&true));
        for (place, table) in tables[0].iter().enumerate().filter(|&(place, _)| is_kept[place]) {
            graph.link(table.scope, is_soft[place]);
            if table.costs.contains(&FORBIDDEN) {
                network.add(table.scope, |tuple| table.costs[tuple] < FORBIDDEN, budget)?;
            }
        }
        for tables in &mut tables {
            let mut is_kept = is_kept.iter();
            tables.retain(|_| is_kept.next() == Some(&true));
        }
        let mut state = SearchState {
            lagrangians: cfns.iter().map(|_| Lagrangian::new(sizes, &network)).collect(),
            network,
            edacs: tables.into_iter().map(|tables| Edac::new(sizes, tables)).collect(),
            graph,
            witness: vec![],
            cache: Cache::new(budget.memory()),

            clusters: &layout.clusters,
            heuristic: Heuristic::Structure,
            last_conflict: None,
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
        let mut steps = if self.marks.len() <= 1 { STEPS_AT_ROOT } else { STEPS_AT_NODE };
        loop {
            let variables = self.graph.variables(&part);
            if !self.network.propagate(budget)? {
                return Ok(false);
            }
            let mark = self.network.domains.mark();
            for (edac, &ceiling) in self.edacs.iter_mut().zip(ceilings) {
                if !edac.propagate(variables, ceiling, &mut self.network.domains, budget)? {
                    return Ok(false);
                }
            }
            if self.network.domains.mark() == mark && !self.network.globals.is_empty() {
                if !self.filter_by_relaxations(&part, ceilings, steps, budget)? {
                    return Ok(false);
                }
                steps /= 2;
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
        self.lagrangians.iter_mut().for_each(Lagrangian::save);
    }

    /// Returns to the last saved state, and forgets it.
    pub fn restore(&mut self) {
        if let Some(mark) = self.marks.pop() {
            self.network.undo(mark);
            self.edacs.iter_mut().for_each(Edac::restore);
            self.lagrangians.iter_mut().for_each(Lagrangian::restore);
        }
    }

    /// The number of saved states.
    pub fn saves(&self) -> usize {
        self.marks.len()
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

/// Adds an all-different for each clique of "different" tables. Returns which tables still matter.
fn replace_cliques(
    sizes: &[usize],
    tables: &[CostTable],
    is_soft: &[bool],
    network: &mut Network,
    budget: &Budget,
) -> Result<Vec<bool>, Stopped> {
    let mut different = vec![];
    for (place, CostTable { scope, costs }) in tables.iter().enumerate() {
        let clashes = Clashes::of(scope, sizes, |tuple| costs[tuple] == FORBIDDEN);
        different.extend(clashes.map(|it| it.alone_in((!is_soft[place]).then_some(place))));
    }
    let (mut is_kept, has_costs) = (vec![true; tables.len()], is_soft.contains(&true));
    for group in cliques(sizes, &different, LEAST_CLIQUE, budget)? {
        let is_near = |table: &&CostTable| {
            table.scope.len() > 1 && table.scope.iter().any(|x| group.scope.contains(x))
        };
        // Where other tables matter more, EDAC does better with the clique's own.
        let mut is_main = false;
        if has_costs {
            let others = if group.is_contended() { group.factors.len() } else { 0 };
            budget.step(tables.len() * group.scope.len())?;
            is_main = tables.iter().filter(is_near).nth(group.factors.len() + others).is_none();
        }
        if is_main || group.is_tight() {
            group.factors.iter().for_each(|&place| is_kept[place] = false);
            budget.note(Method::Clique);
            network.add_global(group.into());
        }
    }
    Ok(is_kept)
}
