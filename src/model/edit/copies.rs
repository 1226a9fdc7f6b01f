//! Copies of variables and tables.

use super::rules::kept;
use crate::model::rule::Change;
use crate::model::{Constraint, Point, Problem, ProblemError, Variable};

impl Problem {
    pub(super) fn duplicate_variable(
        &mut self,
        x: usize,
        place: Option<Point>,
    ) -> Result<(), ProblemError> {
        let (original, copy) = (self.variable_mut(x)?.clone(), self.variables.len());
        let name = self.unused_name(&original.name, 2);
        self.add_variables(vec![Variable { name, position: place, ..original.clone() }])?;
        let fate = |_| kept(&original, copy);
        let (change, mut copies) = (Change::new(&self.variables, self, &fate), vec![]);
        for own in self.constraints.iter().filter(|it| it.scope == [x]) {
            let moved = match own.text() {
                Some(_) => change.follow(own)?,
                None => Some(Constraint { scope: vec![copy], ..own.clone() }),
            };
            let beside = |((own, from), to): ((Point, Point), Point)| Point {
                x: own.x + to.x - from.x,
                y: own.y + to.y - from.y,
            };
            let position = own.position.zip(original.position).zip(place).map(beside);
            copies.extend(moved.map(|it| Constraint { position, ..it }));
        }
        self.constraints.extend(copies);
        Ok(())
    }

    pub(super) fn duplicate_constraint(&mut self, c: usize) -> Result<(), ProblemError> {
        let copy = Constraint { position: None, ..self.constraint_mut(c)?.clone() };
        self.constraints.push(copy);
        Ok(())
    }
}

/// For a block with headings that name another table, the row and column of the field for each
/// tuple of a table over domains of these sizes. The block is a list or a grid of the same size.
pub fn fields_under_headings(
    fields: &[Vec<String>],
    sizes: &[usize],
    problem: &Problem,
) -> Option<Vec<(usize, usize)>> {
    let is_name = |field: &String| problem.known_cell(field).is_err();
    let size: usize = sizes.iter().product();
    let grid = (sizes.len() == 2).then(|| (sizes[0], sizes[1]));
    let mut shapes = [(size, 1)].into_iter().chain(grid).chain([(1, size)]);
    let width = fields.iter().map(Vec::len).max()?;
    fields[0].first().filter(|corner| is_name(corner))?;
    shapes.find_map(|(rows, columns)| {
        let top = fields.len().checked_sub(rows).filter(|&top| top <= 1)?;
        let left = width.checked_sub(columns).filter(|&left| left <= sizes.len())?;
        let spots: Vec<(usize, usize)> =
            (0..size).map(|tuple| (top + tuple / columns, left + tuple % columns)).collect();
        let is_cell = |&(row, column): &(usize, usize)| {
            fields[row].get(column).is_none_or(|field| field.is_empty() || !is_name(field))
        };
        (top + left > 0 && spots.iter().all(is_cell)).then_some(spots)
    })
}
