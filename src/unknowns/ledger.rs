//! What assignments cost, as linear functions of the unknowns, and how two compare.

use std::cmp::Ordering;
use std::sync::{Arc, OnceLock};

use num_bigint::BigInt;

use super::rough::Rough;
use crate::model::{Affine, Assignment, Cell, End, Polytope, Problem, Setting, Table, Value};

/// A cell in whole numbers.
struct Entry {
    /// Its best end; `None` if that is ∞.
    least: Option<Affine>,
    spread: Spread,
}

/// How much worse than its best end a cell can be.
enum Spread {
    None,
    Finite(Affine),
    Infinite,
}

/// Every cell of a problem of costs, over one denominator.
pub(super) struct Ledger {
    costs: Arc<Problem>,
    tables: Vec<Table<Entry>>,
    zero: Affine,
    can_fall: bool,
}

/// An assignment with its totals.
pub(super) struct Account {
    pub assignment: Assignment,
    /// The sums of its worst and of its best ends, without what is infinite.
    sums: [Affine; 2],
    /// The same in floats.
    pub rough: [Rough; 2],
    is_forbidden: bool,
    /// Its tuples that have an interval, by constraint and entry.
    open: Vec<(usize, usize)>,
    /// How many of those reach ∞.
    falls: usize,
    /// L and U, once they are needed.
    pub bounds: [OnceLock<Value>; 2],
}

/// How much less one assignment costs than another, with their intervals at given ends.
pub(super) enum Lead {
    /// Both are finite.
    By(Affine),
    /// One or both are ∞, so no setting matters. `Greater` means that the first is better.
    Fixed(Ordering),
}

impl Account {
    /// The sum of its cells at one end; `None` for ∞.
    pub fn total(&self, end: End) -> Option<&Affine> {
        let is_infinite = self.is_forbidden || (end == End::Worst && self.falls > 0);
        (!is_infinite).then_some(&self.sums[end as usize])
    }

    /// That sum at a setting.
    pub fn total_at(&self, end: End, setting: &Setting) -> Value {
        self.total(end).map_or(Value::INFINITY, |it| it.at(setting))
    }
}

fn add(sum: &mut Affine, term: &Affine) {
    sum.factors.iter_mut().zip(&term.factors).for_each(|(sum, term)| *sum += term);
}

fn less(first: &Affine, second: &Affine) -> Affine {
    let factors = first.factors.iter().zip(&second.factors).map(|(a, b)| a - b).collect();
    Affine { factors, unit: first.unit.clone() }
}

impl Ledger {
    pub fn new(costs: &Arc<Problem>, settings: &Polytope) -> Ledger {
        let parts = |cell: &'_ Cell| {
            let factors = cell.terms().iter().flat_map(|it| it.factor.ends());
            cell.ends().chain(factors).map(Value::places).max()
        };
        let unit =
            BigInt::from(10).pow(costs.distinct_cells().filter_map(parts).max().unwrap_or(0));
        let affine = |cell: &Cell, end: fn(&Cell) -> &Value| {
            (!end(cell).is_infinite()).then(|| {
                let own = settings.affine(cell, end);
                let factors = own.factors.iter().map(|it| it * &unit / &own.unit).collect();
                Affine { factors, unit: unit.clone() }
            })
        };
        let entry = |cell: &Cell| {
            let least = affine(cell, Cell::low);
            let spread = match least.as_ref().filter(|_| !cell.is_sharp()) {
                Some(least) => affine(cell, Cell::high)
                    .map_or(Spread::Infinite, |most| Spread::Finite(less(&most, least))),
                None => Spread::None,
            };
            Entry { least, spread }
        };
        let tables = Vec::from_iter(costs.constraints.iter().map(|it| it.table.map(entry)));
        let can_fall =
            tables.iter().flat_map(Table::palette).any(|it| matches!(it.spread, Spread::Infinite));
        let zero = Affine { factors: vec![BigInt::ZERO; costs.unknowns.len() + 1], unit };
        Ledger { costs: costs.clone(), tables, zero, can_fall }
    }

    /// The denominator of every total.
    pub fn unit(&self) -> &BigInt {
        &self.zero.unit
    }

    /// Whether every cell rises with an unknown at this end, and whether every cell falls with it.
    pub fn trend(&self, unknown: usize, end: End) -> (bool, bool) {
        let entries = self.tables.iter().flat_map(Table::palette);
        let slopes = entries.filter_map(|entry| {
            let slope = &entry.least.as_ref()?.factors[unknown + 1];
            Some(match (&entry.spread, end) {
                (Spread::Finite(spread), End::Worst) => slope + &spread.factors[unknown + 1],
                _ => slope.clone(),
            })
        });
        slopes.fold((true, true), |(rise, fall), it| {
            (rise && it >= BigInt::ZERO, fall && it <= BigInt::ZERO)
        })
    }

    /// Whether some cell reaches ∞ without being forbidden.
    pub fn can_fall(&self) -> bool {
        self.can_fall
    }

    pub fn account(&self, s: &[usize]) -> Arc<Account> {
        let (mut least, mut spread) = (self.zero.clone(), self.zero.clone());
        let (mut is_forbidden, mut open, mut falls) = (false, vec![], 0);
        for (c, constraint) in self.costs.constraints.iter().enumerate() {
            let tuple = self.costs.tuple_of(constraint, s);
            let entry = self.tables[c].get(tuple);
            match &entry.least {
                Some(own) => add(&mut least, own),
                None => is_forbidden = true,
            }
            match &entry.spread {
                Spread::None => continue,
                Spread::Finite(own) => add(&mut spread, own),
                Spread::Infinite => falls += 1,
            }
            open.push((c, tuple));
        }
        add(&mut spread, &least);
        let (assignment, sums, bounds) = (s.to_vec(), [spread, least], Default::default());
        let rough = sums.each_ref().map(|it: &Affine| Rough::of(&it.factors));
        Arc::new(Account { assignment, sums, rough, is_forbidden, open, falls, bounds })
    }

    /// The lead of `s` over `t` with the tuples of `s` alone at the end `own`, those of `t` alone at
    /// the other, and those of both at the end `shared`.
    pub fn lead(&self, s: &Account, t: &Account, (own, shared): (End, End)) -> Lead {
        let (mut shared_spread, mut shared_falls) = (None, 0);
        let is_shared = |it: &&(usize, usize)| {
            self.costs.constraints[it.0].same_tuple(&s.assignment, &t.assignment)
        };
        for &(c, tuple) in s.open.iter().filter(is_shared) {
            match &self.tables[c].get(tuple).spread {
                Spread::Finite(it) => {
                    add(shared_spread.get_or_insert_with(|| self.zero.clone()), it)
                }
                _ => shared_falls += 1,
            }
        }
        let is_infinite = |it: &Account, end| {
            it.is_forbidden
                || (end == End::Worst && it.falls > shared_falls)
                || (shared == End::Worst && shared_falls > 0)
        };
        let (s_falls, t_falls) = (is_infinite(s, own), is_infinite(t, own.opposite()));
        if s_falls || t_falls {
            return Lead::Fixed(t_falls.cmp(&s_falls));
        }
        let mut lead = less(&t.sums[own.opposite() as usize], &s.sums[own as usize]);
        // The sum at the worst end has the spread of the shared tuples, which cancel.
        match (shared_spread, own) {
            (Some(spread), End::Best) => lead = less(&lead, &spread),
            (Some(spread), End::Worst) => add(&mut lead, &spread),
            (None, _) => {}
        }
        Lead::By(lead)
    }
}
