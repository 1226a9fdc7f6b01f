//! The cells of new values, until they are filled.

use rustc_hash::FxHashSet;

use crate::model::{Cell, Problem, ProblemError};

/// A value, by its variable's name and its own, so that other edits leave it valid.
pub type NamedValue = (String, String);

impl Problem {
    /// For each constraint, the tuples that have one of these values and still hold this cell.
    /// A rule or a formula has none, since it covers new values too.
    pub fn new_cells(&self, values: &[NamedValue], held: &Cell) -> Vec<Vec<usize>> {
        let mut is_new: Vec<Vec<bool>> = vec![vec![]; self.variables.len()];
        for own in values.chunk_by(|a, b| a.0 == b.0) {
            let Some(x) = self.variables.iter().position(|it| it.name == own[0].0) else {
                continue;
            };
            let names: FxHashSet<&String> = own.iter().map(|it| &it.1).collect();
            let domain = &self.variables[x].domain;
            is_new[x].resize(domain.len(), false);
            domain
                .iter()
                .zip(&mut is_new[x])
                .for_each(|(it, is_new)| *is_new |= names.contains(it));
        }
        let per_constraint = self.constraints.iter().map(|constraint| {
            let (scope, table) = (&constraint.scope, &constraint.table);
            if constraint.text().is_some() || scope.iter().all(|&x| is_new[x].is_empty()) {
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
            (0..table.size()).filter(|&it| table.get(it) == held && has_new(it)).collect()
        });
        per_constraint.collect()
    }

    pub(super) fn fill_new(
        &mut self,
        values: &[NamedValue],
        held: &Cell,
        cell: &Cell,
    ) -> Result<(), ProblemError> {
        let tables = self.new_cells(values, held).into_iter().enumerate();
        tables.filter(|(_, tuples)| !tuples.is_empty()).try_for_each(|(c, tuples)| {
            self.set_cells(c, tuples.into_iter().map(|tuple| (tuple, cell.clone())).collect())
        })
    }
}
