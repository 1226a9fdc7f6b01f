//! Lifted cover inequalities, which bring the relaxation of a knapsack row near to its whole points.
//!
//! A *cover* is some columns that cannot all be taken. The inequality that says so is extended to
//! each other column in turn, with the best coefficient that keeps it true. The point only guides
//! the choices; the coefficients come from exact dynamic programming.

use std::sync::Arc;

use crate::sums::Row;
use crate::sums::tuning::{LARGEST_LIMIT, WHOLE};

/// An inequality that follows from `row`, whose weights are positive, and that `point` may violate.
pub fn lifted_cover(row: &Row, point: &[f64]) -> Option<Arc<Row>> {
    let mut items = row.terms.clone();
    items.sort_by(|a, b| point[b.0].total_cmp(&point[a.0]).then(a.1.cmp(&b.1)));
    let (taken, rest) = items.split_at(items.partition_point(|it| point[it.0] > 1.0 - WHOLE));
    // The taken columns are first held at 1, and the cover is made of the most favoured others.
    let mut room = row.most - taken.iter().map(|it| it.1).sum::<i64>();
    let mut weight = 0;
    let size = 1 + rest.iter().take_while(|it| point[it.0] > WHOLE).position(|it| {
        weight += it.1;
        weight > room
    })?;
    let (cover, outside) = rest.split_at(size);
    let (shared, untaken) = outside.split_at(outside.partition_point(|it| point[it.0] > WHOLE));
    let mut lifting = Lifting { lightest: vec![0], terms: vec![] };
    cover.iter().for_each(|&item| lifting.add(item, 1));
    let mut limit = lifting.most_within(room)?;
    let mut waiting = vec![];
    for &item in shared {
        match lifting.most_within(room - item.1) {
            Some(most) => lifting.add(item, limit - most),
            None => waiting.push(item),
        }
    }
    for &item in taken.iter().rev() {
        room += item.1;
        let most = lifting.most_within(room).filter(|&most| most <= LARGEST_LIMIT)?;
        lifting.add(item, most - limit);
        limit = most;
    }
    for &item in waiting.iter().chain(untaken) {
        lifting.add(item, limit - lifting.most_within(room - item.1).unwrap_or(0));
        lifting.lightest.truncate(limit + 1);
    }
    Some(Row::new(lifting.terms, limit as i64))
}

struct Lifting {
    /// The least weight with which the terms so far add up to at least 0, 1, 2 and so on.
    lightest: Vec<i64>,
    terms: Vec<(usize, i64)>,
}

impl Lifting {
    /// The largest sum of the terms within a weight.
    fn most_within(&self, room: i64) -> Option<usize> {
        self.lightest.partition_point(|&weight| weight <= room).checked_sub(1)
    }

    fn add(&mut self, (column, weight): (usize, i64), coefficient: usize) {
        if coefficient > 0 {
            self.terms.push((column, coefficient as i64));
            self.lightest.resize(self.lightest.len() + coefficient, i64::MAX);
            for sum in (1..self.lightest.len()).rev() {
                let with = self.lightest[sum.saturating_sub(coefficient)].saturating_add(weight);
                self.lightest[sum] = self.lightest[sum].min(with);
            }
        }
    }
}
