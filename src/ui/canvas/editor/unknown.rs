//! The cells that new values leave unknown, and the ways to fill them.

use super::{Editor, Selection};
use crate::model::edit::{Edit, NamedValue};
use crate::model::{Cell, Problem};

#[derive(Default)]
pub(in crate::ui::canvas) struct Unknown {
    /// The values added since the problem was opened. Undo keeps them, so that Redo finds them.
    values: Vec<NamedValue>,
    /// For each constraint, their tuples that are still unknown.
    tuples: Vec<Vec<usize>>,
    /// The edits that carry on tables which only ask whether two values are the same.
    pattern: Vec<Edit>,
}

impl Unknown {
    pub fn count(&self) -> usize {
        self.tuples.iter().map(Vec::len).sum()
    }

    pub fn has_pattern(&self) -> bool {
        !self.pattern.is_empty()
    }

    pub(super) fn follow(&mut self, old: &Problem, problem: &Problem) {
        if old.variables.len() == problem.variables.len() && old.variables != problem.variables {
            // One edit may rename a variable and add to its values.
            let mut old = old.clone();
            for (before, after) in old.variables.iter_mut().zip(&problem.variables) {
                let own = self.values.iter_mut().filter(|value| value.0 == before.name);
                own.for_each(|value| value.0.clone_from(&after.name));
                before.name.clone_from(&after.name);
            }
            self.values.extend(problem.new_values(&old));
        }
        self.tuples =
            if self.values.is_empty() { vec![] } else { problem.unknown_cells(&self.values) };
        let tables = self.tuples.iter().enumerate().filter(|(_, tuples)| !tuples.is_empty());
        self.pattern = tables.filter_map(|(c, tuples)| continued(problem, c, tuples)).collect();
    }
}

/// For a table with one cell wherever two values are the same and another wherever they differ,
/// the edit that gives the `unknown` tuples theirs.
fn continued(problem: &Problem, c: usize, unknown: &[usize]) -> Option<Edit> {
    let constraint = &problem.constraints[c];
    let &[x, y] = &constraint.scope[..] else { return None };
    let (rows, columns) = (&problem.variables[x].domain, &problem.variables[y].domain);
    let is_same =
        |tuple: usize| usize::from(rows[tuple / columns.len()] == columns[tuple % columns.len()]);
    let mut cells: [Option<&Cell>; 2] = [None; 2];
    for tuple in (0..constraint.table.size()).filter(|it| unknown.binary_search(it).is_err()) {
        let cell = constraint.table.get(tuple);
        (*cells[is_same(tuple)].get_or_insert(cell) == cell).then_some(())?;
    }
    let cells = [cells[0]?, cells[1]?];
    Some(Edit::SetCells(c, unknown.iter().map(|&it| (it, cells[is_same(it)].clone())).collect()))
}

impl Editor {
    /// The first cell that is still unknown, after this one or else from the start.
    pub(super) fn next_unknown(&self, after: Option<(usize, usize)>) -> Option<Selection> {
        let all = self.unknown.tuples.iter().enumerate();
        let all = all.flat_map(|(c, tuples)| tuples.iter().map(move |&tuple| (c, tuple)));
        let (c, tuple) = all.clone().find(|&it| Some(it) > after).or(all.clone().next())?;
        Some(Selection::cell(c, tuple))
    }

    pub(super) fn is_new_and_unknown(&self, (c, tuple): (usize, usize)) -> bool {
        self.unknown.tuples.get(c).is_some_and(|tuples| tuples.binary_search(&tuple).is_ok())
    }

    pub(super) fn go_to_unknown(&mut self) {
        self.next_unknown(None).into_iter().for_each(|cell| self.go_to(cell));
    }

    pub(super) fn fill_unknown(&mut self, cell: Cell) {
        self.commit(
            self.state.problem.edited(Edit::FillUnknown(self.unknown.values.clone(), cell)),
        );
    }

    pub(super) fn continue_pattern(&mut self) {
        self.commit(self.state.problem.edited(Edit::All(self.unknown.pattern.clone())));
        self.select(self.selection);
    }

    pub(super) fn leave_unknown(&mut self) {
        self.unknown = Unknown::default();
        self.select(self.selection);
    }
}
