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
        let Constraint { mut scope, table, .. } = self.constraint_mut(c)?.clone();
        if scope.contains(&x) {
            let name = &self.variable_mut(x)?.name;
            return Err(ProblemError(format!("“{name}” is already in that constraint")));
        }
        self.variable_mut(x)?;
        scope.push(x);
        if self.constraints[c].is_all_different() {
            return self.set_rule(c, &self.all_different_text(&scope));
        }
        self.table_mut(c)?;
        let size = self.table_size(&scope, self.cells() - table.size())?;
        let repeated = |&key: &u32| std::iter::repeat_n(key, size / table.size());
        let keys = table.keys().iter().flat_map(repeated).collect();
        let constraint = self.constraint_mut(c)?;
        constraint.table = Table::from_palette(table.palette().to_vec(), keys);
        constraint.scope = scope;
        Ok(())
    }

    pub(super) fn shrink_scope(&mut self, c: usize, x: usize) -> Result<(), ProblemError> {
        let Constraint { mut scope, table, .. } = self.constraint_mut(c)?.clone();
        let axis = scope.iter().position(|&other| other == x);
        let axis = axis.ok_or_else(|| refusal("that variable is not in that constraint"))?;
        if self.constraints[c].text().is_some() {
            return self.shrink_rule(c, x);
        }
        let sizes = self.scope_sizes(&scope);
        let (size, stride) = (sizes[axis], sizes[axis + 1..].iter().product::<usize>());
        let merged = |tuple: usize| {
            let first = tuple / stride * stride * size + tuple % stride;
            (1..size)
                .map(|value| table.get(first + value * stride))
                .try_fold(table.get(first).clone(), around)
        };
        scope.remove(axis);
        let cells: Option<_> = (0..table.size() / size).map(merged).collect();
        self.constraints[c].table = cells.ok_or_else(|| {
            refusal("cells that differ in their unknowns cannot be merged; make them alike first")
        })?;
        self.constraints[c].scope = scope;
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

/// The least interval around two cells, if the unknowns add the same to both.
fn around(all: Cell, cell: &Cell) -> Option<Cell> {
    if all == *cell {
        return Some(all);
    }
    let (low, high) = (all.low().min(cell.low()), all.high().max(cell.high()));
    let terms = all.terms();
    let is_alike =
        terms.len() == cell.terms().len() && terms.iter().all(|it| cell.terms().contains(it));
    is_alike.then(|| Cell::between(low.clone(), high.clone()).with_terms(terms.to_vec()))
}
