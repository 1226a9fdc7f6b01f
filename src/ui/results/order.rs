//! Sorting the listed assignments.

use std::cmp::Ordering;

use crate::api::Row;
use crate::model::Problem;
use crate::notions::Notion;

/// A column to sort by.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) enum Key {
    /// Labelled assignments in the order of their labels, then the rest as they were listed.
    #[default]
    Name,
    Worst,
    Best,
    /// The members of the selected notion first.
    Membership,
}

/// Unless reversed, the better comes first.
#[derive(Debug, Clone, Copy, Default, PartialEq)]
pub(super) struct Order {
    pub key: Key,
    pub is_reversed: bool,
}

impl Order {
    /// The order after a click on a column's heading.
    pub(super) fn after_choosing(self, key: Key) -> Order {
        Order { key, is_reversed: key == self.key && !self.is_reversed }
    }

    /// The positions of `rows`, sorted.
    pub(super) fn sorted(self, rows: &[Row], problem: &Problem, notion: Notion) -> Vec<usize> {
        let labels = &problem.about.labels;
        let rank = |row: &Row| labels.iter().position(|it| it.assignment == row.assignment);
        let ranks: Vec<usize> = rows.iter().map(|row| rank(row).unwrap_or(usize::MAX)).collect();
        let compare = |&a: &usize, &b: &usize| {
            let (of_a, of_b) = (&rows[a].memberships, &rows[b].memberships);
            let worst = || problem.semiring.compare(&of_b.worst, &of_a.worst);
            let best = || problem.semiring.compare(&of_b.best, &of_a.best);
            let by_key = match self.key {
                Key::Name => Ordering::Equal,
                Key::Worst => worst().then_with(best),
                Key::Best => best().then_with(worst),
                Key::Membership => of_b.sets.get(&notion).cmp(&of_a.sets.get(&notion)),
            };
            let order = by_key.then((ranks[a], a).cmp(&(ranks[b], b)));
            if self.is_reversed { order.reverse() } else { order }
        };
        let mut positions: Vec<usize> = (0..rows.len()).collect();
        tiny_sort::unstable::sort_by(&mut positions, compare);
        positions
    }
}
