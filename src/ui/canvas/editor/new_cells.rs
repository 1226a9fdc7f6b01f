//! The cells that new values leave unknown, and the ways to fill them.

use super::{Editor, Selection};
use crate::model::edit::{Edit, Moves, NamedValue};
use crate::model::{Cell, Problem};

#[derive(Default)]
pub(in crate::ui::canvas) struct NewCells {
    /// The values added since the problem was opened. Undo keeps them, so that Redo finds them.
    values: Vec<NamedValue>,
    /// What their cells were all given, where no cell stands for unknown.
    pub range: Option<Cell>,
    /// For each constraint, their tuples that have not been filled since.
    tuples: Vec<Vec<usize>>,
    /// The edits that carry on tables which only ask whether two values are the same.
    pattern: Vec<Edit>,
}

impl NewCells {
    pub(super) fn holding(range: Option<Cell>) -> NewCells {
        NewCells { range, ..NewCells::default() }
    }

    /// What a new cell holds until it is filled.
    fn held(&self, problem: &Problem) -> Option<Cell> {
        let semiring = &problem.semiring;
        if semiring.is_signed() { self.range.clone() } else { Some(Cell::unknown(semiring)) }
    }

    pub fn count(&self) -> usize {
        self.tuples.iter().map(Vec::len).sum()
    }

    pub fn has_pattern(&self) -> bool {
        !self.pattern.is_empty()
    }

    pub(super) fn follow(&mut self, old: &Problem, problem: &Problem) {
        if old.variables.len() == problem.variables.len() && old.variables != problem.variables {
            // One edit may rename a variable and add to its values.
            let moves = Moves::between(old, problem);
            for (owner, _) in &mut self.values {
                let x = old.variables.iter().position(|it| it.name == *owner);
                if let Some(y) = x.and_then(|x| moves.variable(x)) {
                    owner.clone_from(&problem.variables[y].name);
                }
            }
            self.values.extend(moves.added(problem));
        }
        let held = self.held(problem).filter(|_| !self.values.is_empty());
        self.tuples = held.map(|held| problem.new_cells(&self.values, &held)).unwrap_or_default();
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
    pub(super) fn next_new_cell(&self, after: Option<(usize, usize)>) -> Option<Selection> {
        let all = self.new_cells.tuples.iter().enumerate();
        let all = all.flat_map(|(c, tuples)| tuples.iter().map(move |&tuple| (c, tuple)));
        let (c, tuple) = all.clone().find(|&it| Some(it) > after).or(all.clone().next())?;
        Some(Selection::cell(c, tuple))
    }

    pub(super) fn is_new_and_unknown(&self, (c, tuple): (usize, usize)) -> bool {
        self.new_cells.tuples.get(c).is_some_and(|tuples| tuples.binary_search(&tuple).is_ok())
    }

    pub(super) fn go_to_new_cell(&mut self) {
        self.next_new_cell(None).into_iter().for_each(|cell| self.go_to(cell));
    }

    /// The edit that gives them all one cell.
    pub(super) fn filling_new(&self, cell: Cell) -> Edit {
        let held = self.new_cells.held(&self.state.problem);
        let fill = held.map(|held| Edit::FillNew(self.new_cells.values.clone(), held, cell));
        Edit::All(Vec::from_iter(fill))
    }

    pub(super) fn continue_pattern(&mut self) {
        self.edit(Edit::All(self.new_cells.pattern.clone()));
        self.select(self.selection);
    }

    pub(super) fn leave_new_cells(&mut self) {
        self.new_cells = NewCells::default();
        self.select(self.selection);
    }
}
