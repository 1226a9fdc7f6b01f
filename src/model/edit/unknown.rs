//! The cells that a new value leaves unknown.

use super::variables::origins;
use crate::model::{Cell, Problem, ProblemError, Variable};

/// A value, by its variable's name and its own, so that other edits leave it valid.
pub type NamedValue = (String, String);

impl Problem {
    /// The values that an edit of `before`'s domains has added. A renamed one is not new.
    pub fn new_values(&self, before: &Problem) -> Vec<NamedValue> {
        let mut found = vec![];
        for (old, Variable { name, domain, .. }) in before.variables.iter().zip(&self.variables) {
            if old.name == *name && old.domain != *domain {
                let values = domain.iter().zip(origins(&old.domain, domain));
                let new = values.filter(|(_, origin)| origin.is_none());
                found.extend(new.map(|(value, _)| (name.clone(), value.clone())));
            }
        }
        found
    }

    /// For each constraint, the tuples that have one of these values and are still wholly unknown.
    /// A rule has none, since it covers new values too.
    pub fn unknown_cells(&self, values: &[NamedValue]) -> Vec<Vec<usize>> {
        let mut is_new: Vec<Vec<bool>> = vec![vec![]; self.variables.len()];
        for (name, value) in values {
            let Some(x) = self.variables.iter().position(|it| it.name == *name) else { continue };
            let domain = &self.variables[x].domain;
            is_new[x].resize(domain.len(), false);
            domain.iter().zip(&mut is_new[x]).for_each(|(it, is_new)| *is_new |= it == value);
        }
        let unknown = Cell::unknown(&self.semiring);
        let per_constraint = self.constraints.iter().map(|constraint| {
            let (scope, table) = (&constraint.scope, &constraint.table);
            if constraint.rule.is_some() || scope.iter().all(|&x| is_new[x].is_empty()) {
                return vec![];
            }
            let has_new = |mut tuple: usize| {
                scope.iter().rev().any(|&x| {
                    let size = self.variables[x].domain.len();
                    let value = tuple % size;
                    tuple /= size;
                    is_new[x].get(value) == Some(&true)
                })
            };
            (0..table.size()).filter(|&it| *table.get(it) == unknown && has_new(it)).collect()
        });
        per_constraint.collect()
    }

    pub(super) fn fill_unknown(
        &mut self,
        values: &[NamedValue],
        cell: &Cell,
    ) -> Result<(), ProblemError> {
        let tables = self.unknown_cells(values).into_iter().enumerate();
        tables.filter(|(_, tuples)| !tuples.is_empty()).try_for_each(|(c, tuples)| {
            self.set_cells(c, tuples.into_iter().map(|tuple| (tuple, cell.clone())).collect())
        })
    }
}
