//! Rivals that differ in one variable. They refute most candidates without a search.

use super::Analysis;
use super::analysis::Found;
use crate::model::{Arrange, Cell, End, Value};
use crate::solver::{Budget, distinct};

/// The worst and the best value of some tuples together, indexed by [`End`].
pub(super) type Span = [Value; 2];

impl Analysis {
    /// The span of the tuples of `s` in the constraints on `x`.
    pub(super) fn span_at(&self, s: &[usize], x: usize) -> Span {
        let (problem, semiring) = (&self.problem, self.semiring());
        let mut span = [semiring.unit(), semiring.unit()];
        for &position in &self.touching()[x] {
            let constraint = &problem.constraints[position];
            let cell = constraint.table.get(problem.tuple_of(constraint, s));
            for end in [End::Worst, End::Best] {
                span[end as usize] = semiring.combine(&span[end as usize], cell.end(end, semiring));
            }
        }
        span
    }

    /// A neighbour of `s` that `wins`, given the spans of the neighbour and of `s` with their
    /// shared tuples at their best. Sums and products leave those out, which needs U(s) > ⊥.
    pub(super) fn winning_flip(
        &self,
        s: &[usize],
        wins: impl Fn(&Span, &Span) -> bool,
        budget: &Budget,
    ) -> Found {
        let semiring = self.semiring();
        let mut weakest_first = vec![];
        if semiring.is_idempotent() {
            weakest_first
                .extend(self.problem.cells_of(s).map(Cell::high).zip(&self.problem.constraints));
            weakest_first.arrange_by(|a, b| a.0.cmp(b.0));
        }
        let mut t = s.to_vec();
        for (x, variable) in self.problem.variables.iter().enumerate() {
            budget.spend(1 + (variable.domain.len() * self.touching()[x].len() / 64) as u64)?;
            let elsewhere = weakest_first.iter().find(|(_, it)| !it.scope.contains(&x));
            let shared = elsewhere.map_or(semiring.unit(), |(high, _)| Value::clone(high));
            let span = |t: &[usize]| self.span_at(t, x).map(|own| semiring.combine(&own, &shared));
            let own = span(s);
            for value in (0..variable.domain.len()).filter(|&value| value != s[x]) {
                t[x] = value;
                if wins(&span(&t), &own) {
                    return Ok(Some(t));
                }
            }
            t[x] = s[x];
        }
        Ok(None)
    }

    /// The variables that fix the tuples in which `s` and `t` differ. In sums and products, a rival
    /// of `s` carries over to every assignment that agrees with `s` on them.
    pub(crate) fn around_difference(&self, s: &[usize], t: &[usize]) -> Vec<usize> {
        let differing = (0..s.len()).filter(|&x| s[x] != t[x]);
        let constraints = differing.flat_map(|x| &self.touching()[x]);
        distinct(constraints.flat_map(|&it| &self.problem.constraints[it].scope).copied())
    }
}
