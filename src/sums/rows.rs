//! Hard constraints as linear inequalities over columns.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use super::program::Columns;
use super::tuning::{MOST_CLASHING, MOST_TERMS};
use crate::model::rule::{Part, Test};
use crate::model::{Constraint, Table, tuple_at};
use crate::solver::{AllDifferent, Budget, Stopped, left_out};

/// The weighted sum of some columns is at most `most`.
pub struct Row {
    /// Columns and their coefficients.
    pub terms: Vec<(usize, i64)>,
    pub most: i64,
    /// One over the largest coefficient.
    pub scale: f64,
}

impl Row {
    pub fn new(terms: impl IntoIterator<Item = (usize, i64)>, most: i64) -> Arc<Row> {
        let terms: Vec<_> = terms.into_iter().filter(|term| term.1 != 0).collect();
        let largest = terms.iter().map(|term| term.1.abs()).max().unwrap_or(1);
        Arc::new(Row { terms, most, scale: 1.0 / largest as f64 })
    }

    fn at_most_one(columns: impl IntoIterator<Item = usize>) -> Arc<Row> {
        Row::new(columns.into_iter().map(|column| (column, 1)), 1)
    }

    /// Whether its coefficients differ.
    pub fn is_knapsack(&self) -> bool {
        self.terms.iter().any(|term| term.1 != self.terms[0].1)
    }

    /// By how much a point passes the limit, to scale.
    #[inline(always)]
    pub fn excess(&self, point: &[f64]) -> f64 {
        let terms = self.terms.iter().map(|&(column, weight)| weight as f64 * point[column]);
        (terms.sum::<f64>() - self.most as f64) * self.scale
    }
}

struct Writer<'a> {
    columns: &'a Columns,
    rows: Vec<Arc<Row>>,
    clashes: Vec<[usize; 2]>,
    terms: usize,
}

/// The rows of some constraints, each given with which of its entries are forbidden. `None` if
/// they are too many, or a rule has no linear form.
pub fn rows_of(
    hard: &[(&Constraint, Table<bool>)],
    columns: &Columns,
    budget: &Budget,
) -> Result<Option<Vec<Arc<Row>>>, Stopped> {
    let mut writer = Writer { columns, rows: vec![], clashes: vec![], terms: 0 };
    for (constraint, forbidden) in hard.iter().filter(|it| it.1.palette().contains(&true)) {
        budget.step(16 * constraint.scope.len() + forbidden.size())?;
        let is_linear = |part: &Part| !matches!(part.test, Test::Linear { inside: false, .. });
        let written = match constraint.form().filter(|form| form.parts.iter().all(is_linear)) {
            Some(form)
                if constraint.rule.as_ref().is_some_and(|it| {
                    it.violated().is_none() && it.exceptions().next().is_none()
                }) =>
            {
                form.parts.iter().try_for_each(|part| writer.part(&constraint.scope, part))
            }
            _ if constraint.is_unexpanded() => None,
            _ => writer.table(&constraint.scope, &mut forbidden.iter().copied()),
        };
        if written.is_none() {
            return Ok(None);
        }
    }
    if !writer.clashes.is_empty() {
        if columns.count() > MOST_CLASHING {
            return Ok(None);
        }
        writer.cover_clashes(budget)?;
    }
    Ok(Some(writer.rows))
}

impl Writer<'_> {
    fn part(&mut self, scope: &[usize], part: &Part) -> Option<()> {
        let scope: Vec<usize> = part.places.iter().map(|&place| scope[place]).collect();
        let columns = self.columns;
        match &part.test {
            Test::AllDifferent { codes } => {
                let holders = AllDifferent::new(codes.clone()).holders;
                let column = |&(place, value): &(usize, usize)| columns.at((scope[place], value));
                let mut shared = holders.iter().filter(|it| it.len() > 1);
                shared.try_for_each(|it| self.push(Row::at_most_one(it.iter().map(column))))
            }
            Test::Linear { weights, low, high, .. } => {
                let (lacks, total) = left_out(weights);
                let all = || scope.iter().flat_map(|&x| columns.of(x));
                let limits = [(weights, *high), (&lacks, total - low)];
                let mut binding = limits.into_iter().filter(|&(_, most)| most < total);
                binding.try_for_each(|(it, most)| self.push(Row::new(all().zip(it.concat()), most)))
            }
            Test::Table { allowed, .. } => {
                let tuples: usize = scope.iter().map(|&x| columns.of(x).len()).product();
                self.table(&scope, &mut (0..tuples).map(|tuple| !allowed.contains(tuple)))
            }
        }
    }

    fn table(&mut self, scope: &[usize], forbidden: &mut dyn Iterator<Item = bool>) -> Option<()> {
        let columns = self.columns;
        let sizes: Vec<usize> = scope.iter().map(|&x| columns.of(x).len()).collect();
        for (index, _) in forbidden.enumerate().filter(|(_, is_forbidden)| *is_forbidden) {
            let tuple = scope.iter().copied().zip(tuple_at(index, &sizes));
            match tuple.map(|pin| columns.at(pin)).collect::<Vec<_>>()[..] {
                [a, b] => self.count(1).map(|()| self.clashes.push([a, b]))?,
                ref all => {
                    self.push(Row::new(all.iter().map(|&it| (it, 1)), all.len() as i64 - 1))?
                }
            }
        }
        Some(())
    }

    fn count(&mut self, terms: usize) -> Option<()> {
        self.terms += terms;
        (self.terms <= MOST_TERMS).then_some(())
    }

    fn push(&mut self, row: Arc<Row>) -> Option<()> {
        self.count(row.terms.len()).map(|()| self.rows.push(row))
    }

    /// Covers the forbidden pairs by cliques, each grown greedily. Tables that say "different"
    /// between all pairs of some variables thus become one row for each value.
    fn cover_clashes(&mut self, budget: &Budget) -> Result<(), Stopped> {
        let (columns, count) = (self.columns, self.columns.count());
        let mut clashing = vec![FixedBitSet::with_capacity(count); count];
        for &[a, b] in &self.clashes {
            clashing[a].insert(b);
            clashing[b].insert(a);
        }
        let mut uncovered = clashing.clone();
        for (column, others) in clashing.iter_mut().enumerate() {
            others.insert_range(columns.of(columns.pin(column).0));
            others.remove(column);
        }
        for &[a, b] in &self.clashes {
            if !uncovered[a].contains(b) {
                continue;
            }
            let (mut clique, mut joining) = (vec![a, b], clashing[a].clone());
            joining.intersect_with(&clashing[b]);
            while let Some(next) = joining.minimum() {
                joining.intersect_with(&clashing[next]);
                clique.push(next);
            }
            budget.step(clique.len() * (clique.len() + count / 64))?;
            clique.iter().for_each(|&a| clique.iter().for_each(|&b| uncovered[a].remove(b)));
            self.rows.push(Row::at_most_one(clique));
        }
        Ok(())
    }
}
