//! Edits of scopes and cells.

use super::refusal;
use crate::model::{Cell, Constraint, Problem, ProblemError, Table};

impl Problem {
    pub(super) fn add_constraint(&mut self, scope: Vec<usize>) -> Result<(), ProblemError> {
        let size = self.table_size(&scope, self.cells())?;
        let table = Table::filled(size, Cell::single(self.semiring.unit()));
        self.constraints.push(Constraint::new(scope, table));
        Ok(())
    }

    pub(super) fn extend_scope(&mut self, c: usize, x: usize) -> Result<(), ProblemError> {
        let Constraint { mut scope, table, .. } = self.table_mut(c)?.clone();
        if scope.contains(&x) {
            let name = &self.variable_mut(x)?.name;
            return Err(ProblemError(format!("“{name}” is already in that constraint")));
        }
        scope.push(x);
        let size = self.table_size(&scope, self.cells() - table.size())?;
        let repeated = |&key: &u32| std::iter::repeat_n(key, size / table.size());
        let keys = table.keys().iter().flat_map(repeated).collect();
        let constraint = self.constraint_mut(c)?;
        constraint.table = Table::from_palette(table.palette().to_vec(), keys);
        constraint.scope = scope;
        Ok(())
    }

    pub(super) fn set_cells(
        &mut self,
        c: usize,
        cells: Vec<(usize, Cell)>,
    ) -> Result<(), ProblemError> {
        let table = &mut self.table_mut(c)?.table;
        let (mut palette, mut keys) = (table.palette().to_vec(), table.keys().to_vec());
        for (tuple, cell) in cells {
            let key = keys.get_mut(tuple).ok_or_else(|| refusal("that tuple does not exist"))?;
            if palette.last() != Some(&cell) {
                palette.push(cell);
            }
            *key = palette.len() as u32 - 1;
        }
        *table = Table::from_palette(palette, keys);
        Ok(())
    }
}
