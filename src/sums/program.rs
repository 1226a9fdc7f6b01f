//! A problem whose costs are all on single values, as a 0–1 program: one *column* for each value,
//! of which each variable takes one, and linear rows for whatever is forbidden.

use std::ops::Range;
use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::amount::Amount;
use super::duel::{Duel, Stake};
use super::rows::{Row, rows_of};
use crate::model::{Pin, Problem};
use crate::solver::{Budget, Stopped};

/// Which columns belong to which variable.
#[derive(Clone)]
pub struct Columns {
    starts: Vec<usize>,
    owners: Vec<usize>,
}

impl Columns {
    fn new(sizes: &[usize]) -> Columns {
        let mut columns = Columns { starts: vec![0], owners: vec![] };
        for (x, &size) in sizes.iter().enumerate() {
            columns.owners.extend(std::iter::repeat_n(x, size));
            columns.starts.push(columns.owners.len());
        }
        columns
    }

    pub fn count(&self) -> usize {
        self.owners.len()
    }

    pub fn variables(&self) -> Range<usize> {
        0..self.starts.len() - 1
    }

    #[inline(always)]
    pub fn of(&self, x: usize) -> Range<usize> {
        self.starts[x]..self.starts[x + 1]
    }

    pub fn at(&self, (x, value): Pin) -> usize {
        self.starts[x] + value
    }

    /// The variable and the value of a column.
    pub fn pin(&self, column: usize) -> Pin {
        (self.owners[column], column - self.starts[self.owners[column]])
    }

    /// The assignment that takes these columns, one for each variable in order.
    pub fn assignment(&self, chosen: &[usize]) -> Vec<usize> {
        chosen.iter().map(|&column| self.pin(column).1).collect()
    }

    /// Removes from `open` the other columns of this one's variable.
    pub fn choose(&self, open: &mut FixedBitSet, column: usize) {
        let all = self.of(self.owners[column]);
        open.remove_range(all.start..column);
        open.remove_range(column + 1..all.end);
    }
}

pub struct Program<N> {
    pub columns: Columns,
    /// No coefficient is negative.
    pub rows: Vec<Arc<Row>>,
    /// For each column.
    pub stakes: Vec<Stake<N>>,
    /// The columns that may be optimal somewhere. Neither candidates nor rivals need the others.
    pub open: FixedBitSet,
}

impl<N: Amount> Program<N> {
    /// `None` if some cost lies on several variables. The duel must favour the candidate.
    pub fn new(
        problem: &Problem,
        duel: &Duel<N>,
        budget: &Budget,
    ) -> Result<Option<Program<N>>, Stopped> {
        let columns = Columns::new(&problem.domain_sizes());
        let mut stakes = vec![Stake { own: N::zero(), rival: N::zero() }; columns.count()];
        let mut hard = vec![];
        for (constraint, table) in problem.constraints.iter().zip(&duel.tables) {
            let mut allowed = table.palette().iter().filter(|it| !it.own.is_never());
            let Some(first) = allowed.clone().next() else { return Ok(None) };
            match constraint.scope[..] {
                [x] if !constraint.is_unexpanded() => {
                    for (total, stake) in stakes[columns.of(x)].iter_mut().zip(table.iter()) {
                        *total = Stake {
                            own: total.own.and(&stake.own),
                            rival: total.rival.and(&stake.rival),
                        };
                    }
                }
                [] if !first.rival.is_never() => {}
                _ if allowed.all(|it| it.own == first.own && it.rival == first.own) => {
                    hard.push((constraint, table.map(|it| it.own.is_never())));
                }
                _ => return Ok(None),
            }
        }
        let Some(rows) = rows_of(&hard, &columns, budget)? else { return Ok(None) };
        let mut open = FixedBitSet::with_capacity(columns.count());
        open.extend((0..columns.count()).filter(|&column| !stakes[column].own.is_never()));
        let mut program = Program { columns, rows, stakes, open };
        program.close_dead_ends(budget)?;
        Ok(Some(program))
    }

    /// Closes each value that at its best is dearer than another at its worst together with making
    /// room for that other, by moving all that share a row with it to values that are in no row.
    fn close_dead_ends(&mut self, budget: &Budget) -> Result<(), Stopped> {
        let (columns, stakes) = (&self.columns, &self.stakes);
        let mut prices: Vec<N> = stakes.iter().map(|stake| stake.rival.clone()).collect();
        let cheapest = |prices: &[N], x| prices[columns.of(x)].iter().min().cloned();
        let mut unbound = prices.clone();
        let terms = self.rows.iter().flat_map(|row| &row.terms);
        terms.for_each(|&(column, _)| unbound[column] = N::never());
        let refuges: Vec<N> = columns.variables().filter_map(|x| cheapest(&unbound, x)).collect();
        for row in &self.rows {
            budget.step(8 * N::WEIGHT * row.terms.len())?;
            let eviction = |&(column, _): &(usize, i64)| match &stakes[column].own {
                own if own.is_never() => N::zero(),
                own => refuges[columns.pin(column).0].and(&N::zero().minus(own)).max(N::zero()),
            };
            let evictions: Vec<N> = row.terms.iter().map(eviction).collect();
            let stuck = evictions.iter().filter(|it| it.is_never()).count();
            let finite = evictions.iter().filter(|it| !it.is_never());
            let all = finite.fold(N::zero(), |total, it| total.and(it));
            for (&(column, weight), own) in row.terms.iter().zip(&evictions) {
                let others = match (stuck, own.is_never()) {
                    _ if weight > row.most || all.is_never() => N::never(),
                    (0, _) => all.minus(own),
                    (1, true) => all.clone(),
                    _ => N::never(),
                };
                prices[column] = prices[column].and(&others);
            }
        }
        for x in columns.variables() {
            let price = cheapest(&prices, x).unwrap_or_else(N::never);
            columns.of(x).filter(|&it| stakes[it].own > price).for_each(|it| self.open.remove(it));
        }
        Ok(())
    }

    /// Whether these columns, one for each variable in order, meet every row.
    pub fn admits(&self, chosen: &[usize]) -> bool {
        let is_taken = |column: usize| chosen[self.columns.pin(column).0] == column;
        self.rows.iter().all(|row| {
            row.terms.iter().filter(|it| is_taken(it.0)).map(|it| it.1).sum::<i64>() <= row.most
        })
    }

    /// The open columns within `domains`.
    pub fn within(&self, domains: &[FixedBitSet]) -> FixedBitSet {
        let mut open = self.open.clone();
        for (x, domain) in domains.iter().enumerate() {
            domain.zeroes().for_each(|value| open.remove(self.columns.at((x, value))));
        }
        open
    }

    /// For each column the one row that it is in, if no two columns of a row can be taken together
    /// and none is in two rows: a matching of variables to rows.
    pub fn matching(&self) -> Option<Vec<Option<usize>>> {
        let mut places = vec![None; self.columns.count()];
        for (position, row) in self.rows.iter().enumerate() {
            for &(column, weight) in &row.terms {
                if weight != row.most || places[column].replace(position).is_some() {
                    return None;
                }
            }
        }
        Some(places)
    }
}
