//! Soft arc consistency (EDAC): a lower bound on one gauge over the core.
//!
//! Costs move between tables, single values and the bound, in ways that keep the total of every
//! assignment and leave no cost negative. Tables are never written: each value remembers how much
//! has moved to it from each table. After a propagation every variable has a value without cost,
//! and a table with at most one open variable has no cost left.

mod evaluate;
mod ledger;
mod pair;
mod propagate;
mod wide;

use super::agenda::Agenda;
use super::compile::{Cost, FORBIDDEN};
use super::hard::{Domains, strides_of};
use ledger::Ledger;
use pair::Side;
use wide::Wide;

/// The ledger's account for the lower bound. Then follows, per variable, its share of the bound.
const BOUND: usize = 0;

/// A table on some variables of the core.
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
pub struct Soft {
    /// Whether all allowed assignments cost the same, so that there is nothing to propagate.
    pub is_flat: bool,
    /// Per variable, the value that last had no cost and full supports.
    favourites: Vec<usize>,
    ledger: Ledger,
    /// Per variable, the first account of its values' costs.
    unary: Vec<usize>,
    tables: Vec<Vec<Cost>>,
    sides: Vec<Vec<Side>>,
    wides: Vec<Wide>,
    wides_of: Vec<Vec<usize>>,
    /// Per account of a side, the other variable's value that last supported it.
    residues: Vec<u32>,
    /// The most that the bound may be.
    ceiling: Cost,
    /// How much of the domains' trail has been read.
    seen: usize,
    /// Variables that lost values.
    shrunk: Agenda,
    /// Variables whose values may no longer fully support those of earlier variables.
    raised: Agenda,
    /// Variables around which a favourite may have lost its full supports.
    disturbed: Agenda,
    /// Variables whose favourite must be checked.
    doubtful: Agenda,
    stale_wides: Agenda,
    /// Scratch: values and what each must gain, and values to remove.
    gains: Vec<(usize, Cost)>,
    doomed: Vec<usize>,
    /// Scratch: tuples of a wide table, each as an offset and an amount to add to the entry there.
    partners: Vec<(usize, Cost)>,
    /// Turns of inner loops not yet charged to the budget.
    steps: usize,
}

impl Soft {
    /// `tables` have distinct scopes.
    pub fn new(sizes: &[usize], tables: Vec<CostTable>) -> Soft {
        let count = sizes.len();
        let is_flat = !tables.iter().any(CostTable::is_soft);
        let mut soft = Soft { is_flat, ..Soft::default() };
        soft.ledger.open(1 + count);
        soft.unary = sizes.iter().map(|&size| soft.ledger.open(size)).collect();
        (soft.sides, soft.wides_of) = (vec![vec![]; count], vec![vec![]; count]);
        for CostTable { scope, costs } in tables {
            match *scope {
                [] => soft.ledger.add(BOUND, costs[0]),
                _ if is_flat => {}
                [x] => (0..sizes[x]).for_each(|a| soft.ledger.add(soft.unary[x] + a, costs[a])),
                _ => soft.add_table(scope, sizes, costs),
            }
        }
        soft.residues = vec![0; soft.ledger.accounts()];
        soft.favourites = vec![0; count];
        [soft.shrunk, soft.raised, soft.disturbed, soft.doubtful] = [count; 4].map(Agenda::full);
        soft.stale_wides = Agenda::full(soft.wides.len());
        soft
    }

    fn add_table(&mut self, scope: &[usize], sizes: &[usize], costs: Vec<Cost>) {
        let table = self.tables.len();
        self.tables.push(costs);
        let moved: Vec<usize> = scope.iter().map(|&x| self.ledger.open(sizes[x])).collect();
        if let [x, y] = *scope {
            let side = Side {
                table,
                x,
                y,
                x_stride: sizes[y],
                y_stride: 1,
                x_moved: moved[0],
                y_moved: moved[1],
            };
            self.sides[x].push(side);
            self.sides[y].push(side.flipped());
        } else {
            scope.iter().for_each(|&x| self.wides_of[x].push(self.wides.len()));
            self.wides.push(Wide {
                table,
                scope: scope.to_vec(),
                strides: strides_of(scope, sizes),
                moved,
            });
        }
    }

    /// No assignment within the domains costs less.
    pub fn bound(&self) -> Cost {
        self.ledger[BOUND]
    }

    /// What giving `x` this value adds to the bound, at least.
    #[inline(always)]
    pub fn cost_of(&self, x: usize, value: usize) -> Cost {
        self.ledger[self.unary[x] + value]
    }

    /// The most promising value of `x`, which has no cost.
    pub fn favourite(&self, x: usize, domains: &Domains) -> usize {
        let merit = |&a: &usize| (self.cost_of(x, a), a != self.favourites[x]);
        domains.values(x).min_by_key(merit).unwrap_or(0)
    }

    /// A state to return to, after a successful propagation.
    pub fn save(&mut self) {
        self.ledger.save(self.seen);
    }

    /// Returns to the last saved state, and forgets it.
    pub fn restore(&mut self) {
        self.seen = self.ledger.restore();
        self.clear_agendas();
    }

    fn clear_agendas(&mut self) {
        for agenda in [&mut self.shrunk, &mut self.raised, &mut self.disturbed, &mut self.doubtful]
        {
            agenda.clear();
        }
        self.stale_wides.clear();
    }
}
