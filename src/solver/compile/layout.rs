//! Where each table lies in the costs of a network. Factors on one scope share a table.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::plan::{Cluster, Effort, Plan};
use super::views::Views;
use super::{Cost, plus};
use crate::model::{Factor, tuple_index};
use crate::solver::global::Global;
use crate::solver::{Budget, Stopped, distinct};

/// The place of one table.
#[derive(Clone)]
pub struct Slot {
    /// Ascending, so the variable that is eliminated first runs fastest.
    pub scope: Vec<usize>,
    pub cells: Range<usize>,
}

/// An eliminated variable.
#[derive(Clone)]
pub struct Bucket {
    /// The tables whose last variable it is.
    pub tables: Vec<Slot>,
    /// For each tuple of their other variables (its context), the least that they add up to.
    pub message: Slot,
}

/// Variables are numbered so that the searched ones come first, and each context lies before its
/// variable.
pub struct Layout {
    pub views: Views,
    /// All their variables are searched.
    pub globals: Vec<Arc<Global>>,
    /// One per searched variable.
    pub clusters: Vec<Cluster>,
    /// The tables on searched variables alone, messages included, in groups of one scope.
    pub searched_tables: Vec<Vec<Slot>>,
    /// Whether a thorough effort would eliminate a component that this one searches.
    pub could_eliminate_more: bool,
    buckets: Vec<Bucket>,
    /// The tables of the query itself. They lie before all messages.
    given: FxHashMap<Vec<usize>, Slot>,
    given_cells: usize,
    cells: usize,
}

impl Layout {
    pub fn new(
        mut views: Views,
        factors: &[&Factor],
        globals: &[&Global],
        effort: Effort,
        budget: &Budget,
    ) -> Result<Layout, Stopped> {
        let scopes_in = |views: &Views| -> Result<Vec<Vec<usize>>, Stopped> {
            let scope = |factor: &&Factor| budget.step(64).map(|()| views.scope_of(factor));
            factors.iter().map(scope).collect()
        };
        let sources = |global: &&Global| views.sources_of(&global.variables().collect::<Vec<_>>());
        let held: Vec<_> = globals.iter().map(sources).collect();
        let Plan { order, clusters, could_eliminate_more } =
            Plan::new(&views.sizes, &scopes_in(&views)?, &held, effort, budget)?;
        views.reorder(&order);

        let (searched, mut cells) = (clusters.len(), 0);
        let mut new_slot = |scope: Vec<usize>| {
            let start = cells;
            cells += scope.iter().map(|&x| views.sizes[x]).product::<usize>();
            Slot { scope, cells: start..cells }
        };
        // The searched variables' tables come first; then one for each eliminated variable.
        let mut tables_of: Vec<Vec<Slot>> = vec![vec![]; 1 + order.len() - searched];
        let bucket_of =
            |slot: &Slot| slot.scope.last().map_or(0, |x| (x + 1).saturating_sub(searched));
        let (mut given, mut given_cells) = (FxHashMap::default(), 0);
        for scope in scopes_in(&views)? {
            budget.step(64)?;
            given.entry(scope).or_insert_with_key(|scope: &Vec<usize>| {
                let slot = new_slot(scope.clone());
                given_cells = slot.cells.end;
                tables_of[bucket_of(&slot)].push(slot.clone());
                slot
            });
        }
        let mut buckets = vec![];
        for x in (searched..order.len()).rev() {
            let tables = std::mem::take(&mut tables_of[1 + x - searched]);
            let context = tables.iter().flat_map(|it| &it.scope).copied().filter(|&y| y != x);
            let message = new_slot(distinct(context));
            tables_of[bucket_of(&message)].push(message.clone());
            buckets.push(Bucket { tables, message });
        }
        buckets.reverse();
        tables_of[0].sort_by(|a, b| a.scope.cmp(&b.scope));
        let searched_tables =
            tables_of[0].chunk_by(|a, b| a.scope == b.scope).map(<[Slot]>::to_vec).collect();
        Ok(Layout {
            globals: globals.iter().map(|global| Arc::new(views.global(global))).collect(),
            views,
            clusters,
            could_eliminate_more,
            searched_tables,
            buckets,
            given,
            given_cells,
            cells,
        })
    }

    pub fn sizes(&self) -> &[usize] {
        &self.views.sizes
    }

    /// The variables that are searched.
    pub fn searched(&self) -> Range<usize> {
        0..self.clusters.len()
    }

    /// The variables that are eliminated.
    pub fn eliminated(&self) -> Range<usize> {
        self.clusters.len()..self.sizes().len()
    }

    pub fn bucket(&self, x: usize) -> &Bucket {
        &self.buckets[x - self.clusters.len()]
    }

    /// Costs in which everything is free.
    pub fn zeros(&self) -> Vec<Cost> {
        vec![0; self.cells]
    }

    /// The cells that [`Layout::eliminate`] reads but does not write.
    pub fn given_cells(&self) -> Range<usize> {
        0..self.given_cells
    }

    /// The cell of a table that `values` selects.
    #[inline(always)]
    pub fn cell(&self, slot: &Slot, values: &[usize]) -> usize {
        slot.cells.start + tuple_index(slot.scope.iter().map(|&x| (values[x], self.sizes()[x])))
    }

    /// The cost of a whole assignment.
    pub fn total(&self, costs: &[Cost], values: &[usize]) -> Cost {
        self.given.values().map(|slot| costs[self.cell(slot, values)]).fold(0, plus)
    }

    /// Adds one of the factors that the layout was made for, given the costs of its palette.
    pub fn add(
        &self,
        factor: &Factor,
        palette: &[Cost],
        costs: &mut [Cost],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let slot = &self.given[&self.views.scope_of(factor)];
        let (base, mut offsets) = self.views.offsets(factor, &slot.scope);
        let last = offsets.pop().unwrap_or_else(|| vec![0]);
        let (keys, mut tuple) = (factor.table.keys(), vec![0; offsets.len()]);
        budget.step(128)?;
        for row in costs[slot.cells.clone()].chunks_exact_mut(last.len()) {
            budget.step(4 + row.len())?;
            let start = base + offsets.iter().zip(&tuple).map(|(it, &a)| it[a]).sum::<usize>();
            for (cost, offset) in row.iter_mut().zip(&last) {
                *cost = plus(*cost, palette[keys[start + offset] as usize]);
            }
            for (value, offsets) in tuple.iter_mut().zip(&offsets).rev() {
                *value += 1;
                if *value < offsets.len() {
                    break;
                }
                *value = 0;
            }
        }
        Ok(())
    }
}
