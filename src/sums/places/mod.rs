//! PO and NDTOP of a placement: each variable takes a *place*, and each place has limits on how many.
//!
//! A placement is optimal iff the places have `prices` at which nobody would rather move, a place
//! with a positive price is full, and one with a negative price is at its least. So at each node
//! of the `search`, `narrowing` sets the variables' options against bounds on the prices, a `flow`
//! keeps them to those that some placement has, and a `mixture` of rivals bounds the total.

mod flow;
mod mixture;
mod narrowing;
mod prices;
mod search;

use std::collections::BTreeMap;

pub use search::Placer;

use super::tuning::{MOST_PLACED, MOST_PRICE_BOUNDS};
use super::{Amount, Program};

/// The place of all columns that no row limits. Its price is 0.
const FREE: usize = 0;

pub struct Placement {
    /// For each column.
    places: Vec<usize>,
    /// For each place, how many variables take it at least and at most.
    limits: Vec<[usize; 2]>,
}

impl Placement {
    /// `None` unless each row counts the columns inside or outside one place, or if it is too large.
    pub fn of<N: Amount>(program: &Program<N>) -> Option<Placement> {
        let (columns, variables) = (&program.columns, program.columns.variables().len());
        let mut own =
            Placement { places: vec![FREE; columns.count()], limits: vec![[0, variables]] };
        let mut known = BTreeMap::new();
        for row in &program.rows {
            let weight = row.terms.first().map_or(1, |it| it.1);
            let most = usize::try_from(row.most / weight)
                .ok()
                .filter(|_| row.most >= 0 && row.terms.iter().all(|it| it.1 == weight))?;
            let mut inside = Vec::from_iter(row.terms.iter().map(|it| it.0));
            inside.sort_unstable();
            let mut owners = Vec::from_iter(inside.iter().map(|&it| columns.pin(it).0));
            owners.dedup();
            let outside = Vec::from_iter(
                owners
                    .iter()
                    .flat_map(|&x| columns.of(x))
                    .filter(|it| inside.binary_search(it).is_err()),
            );
            let mut readings =
                [(inside, [0, most]), (outside, [owners.len().saturating_sub(most), variables])];
            readings.sort_by_key(|it| (!known.contains_key(&it.0), it.0.len()));
            let is_new = |all: &[usize]| all.iter().all(|&it| own.places[it] == FREE);
            let (all, [least, most]) =
                readings.into_iter().find(|it| known.contains_key(&it.0) || is_new(&it.0))?;
            let place = *known.entry(all).or_insert_with_key(|all| {
                all.iter().for_each(|&it| own.places[it] = own.limits.len());
                own.limits.push([0, variables]);
                own.limits.len() - 1
            });
            own.limits[place] = [own.limits[place][0].max(least), own.limits[place][1].min(most)];
        }
        let size = own
            .limits
            .len()
            .pow(2)
            .saturating_mul(N::WEIGHT)
            .saturating_add(columns.count() / 8 + variables);
        (variables <= MOST_PLACED && variables.saturating_mul(size) <= MOST_PRICE_BOUNDS)
            .then_some(own)
    }
}
