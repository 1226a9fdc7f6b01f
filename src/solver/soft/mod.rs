//! A lower bound on one cost network by existential directional arc consistency (de Givry, Heras,
//! Zytnicki and Larrosa, "Existential arc consistency: getting closer to full arc consistency in
//! weighted CSPs", 2005).
//!
//! Costs are projected and extended between tables, unary costs and the bound c∅, which keeps the
//! total of every assignment and leaves no cost negative. Tables are never written: each value
//! remembers how much has moved to it from each table. After a propagation every variable has a
//! value without cost, and a table with at most one open variable has no cost left.

mod binary;
mod evaluate;
mod forest;
mod knapsack;
mod lagrangian;
mod nary;
mod propagate;
mod trail;

pub use lagrangian::Lagrangian;

use super::agenda::Agenda;
use super::compile::{Cost, FORBIDDEN};
use super::domains::Domains;
use super::hard::strides_of;
use binary::Arc;
use nary::Nary;
use trail::TrailedCosts;

/// The index in `costs` of the lower bound. Then follows, per variable, its share of the bound.
const BOUND: usize = 0;

/// A table on some searched variables.
pub struct CostTable<'a> {
    pub scope: &'a [usize],
    pub costs: Vec<Cost>,
}

impl CostTable<'_> {
    /// Whether it does more than allow and forbid.
    pub fn is_soft(&self) -> bool {
        !self.scope.is_empty() && self.costs.iter().any(|&cost| cost != 0 && cost < FORBIDDEN)
    }
}

/// The bound has passed the ceiling, or a domain is empty.
struct Conflict;

#[derive(Default)]
pub struct Edac {
    /// Whether all allowed assignments cost the same, so that there is nothing to propagate.
    pub is_flat: bool,
    /// Per variable, the value that last had no cost and full supports.
    supports: Vec<usize>,
    costs: TrailedCosts,
    /// Per variable, the first index of its values' costs.
    unary: Vec<usize>,
    tables: Vec<Vec<Cost>>,
    arcs: Vec<Vec<Arc>>,
    naries: Vec<Nary>,
    naries_of: Vec<Vec<usize>>,
    /// Per value of an arc, the other variable's value that last supported it.
    residues: Vec<u32>,
    /// Per table, the failed propagations in which it was the last binary one to move a cost.
    conflicts: Vec<u64>,
    last_table: Option<usize>,
    /// The most that the bound may be.
    ceiling: Cost,
    /// How much of the domains' trail has been read.
    seen: usize,
    /// Variables that lost values.
    shrunk: Agenda,
    /// Variables whose values may no longer fully support those of earlier variables.
    raised: Agenda,
    /// Variables around which an existential support may have lost its full supports.
    disturbed: Agenda,
    /// Variables whose existential support must be checked.
    doubtful: Agenda,
    stale_naries: Agenda,
    /// Scratch: values and what each must gain, and values to remove.
    gains: Vec<(usize, Cost)>,
    pruned: Vec<usize>,
    /// Scratch: tuples of an n-ary table, each as an offset and an amount to add to the entry
    /// there.
    partners: Vec<(usize, Cost)>,
    /// Turns of inner loops not yet charged to the budget.
    steps: usize,
}

impl Edac {
    /// `tables` have distinct scopes.
    pub fn new(sizes: &[usize], tables: Vec<CostTable>) -> Edac {
        let count = sizes.len();
        let is_flat = !tables.iter().any(CostTable::is_soft);
        let mut edac = Edac { is_flat, ..Edac::default() };
        edac.costs.grow(1 + count);
        edac.unary = sizes.iter().map(|&size| edac.costs.grow(size)).collect();
        (edac.arcs, edac.naries_of) = (vec![vec![]; count], vec![vec![]; count]);
        for CostTable { scope, costs } in tables {
            match *scope {
                [] => edac.costs.add(BOUND, costs[0]),
                _ if is_flat => {}
                [x] => (0..sizes[x]).for_each(|a| edac.costs.add(edac.unary[x] + a, costs[a])),
                _ => edac.add_table(scope, sizes, costs),
            }
        }
        edac.conflicts = vec![0; edac.tables.len()];
        edac.residues = vec![0; edac.costs.len()];
        edac.supports = vec![0; count];
        [edac.shrunk, edac.raised, edac.disturbed, edac.doubtful] = [count; 4].map(Agenda::full);
        edac.stale_naries = Agenda::full(edac.naries.len());
        edac
    }

    fn add_table(&mut self, scope: &[usize], sizes: &[usize], costs: Vec<Cost>) {
        let table = self.tables.len();
        self.tables.push(costs);
        let moved: Vec<usize> = scope.iter().map(|&x| self.costs.grow(sizes[x])).collect();
        if let [x, y] = *scope {
            let arc = Arc {
                table,
                x,
                y,
                x_stride: sizes[y],
                y_stride: 1,
                x_moved: moved[0],
                y_moved: moved[1],
            };
            self.arcs[x].push(arc);
            self.arcs[y].push(arc.flipped());
        } else {
            scope.iter().for_each(|&x| self.naries_of[x].push(self.naries.len()));
            self.naries.push(Nary {
                table,
                scope: scope.to_vec(),
                strides: strides_of(scope, sizes),
                moved,
            });
        }
    }

    /// No assignment within the domains costs less.
    pub fn bound(&self) -> Cost {
        self.costs[BOUND]
    }

    /// What giving `x` this value adds to the bound, at least.
    #[inline(always)]
    pub fn cost_of(&self, x: usize, value: usize) -> Cost {
        self.costs[self.unary[x] + value]
    }

    /// The conflicts of the tables between `x` and other open variables.
    pub fn conflicts_around(&self, x: usize, domains: &Domains) -> u64 {
        self.arcs[x]
            .iter()
            .filter(|arc| domains.is_open(arc.y))
            .map(|arc| self.conflicts[arc.table])
            .sum()
    }

    /// The most promising value of `x`, which has no cost.
    pub fn support(&self, x: usize, domains: &Domains) -> usize {
        let merit = |&a: &usize| (self.cost_of(x, a), a != self.supports[x]);
        domains.values(x).min_by_key(merit).unwrap_or(0)
    }

    /// A state to return to, after a successful propagation.
    pub fn save(&mut self) {
        self.costs.save(self.seen);
    }

    /// Returns to the last saved state, and forgets it.
    pub fn restore(&mut self) {
        self.seen = self.costs.restore();
        self.clear_agendas();
    }

    fn clear_agendas(&mut self) {
        for agenda in [&mut self.shrunk, &mut self.raised, &mut self.disturbed, &mut self.doubtful]
        {
            agenda.clear();
        }
        self.stale_naries.clear();
    }
}
