//! Editing cells as in a spreadsheet, and choosing their values in a scenario.

use web_sys::HtmlInputElement;

use super::{Activity, Editor, Purpose, Selection};
use crate::model::cell_text::CellTextError;
use crate::model::edit::Edit;
use crate::model::{Cell, Value, tuple_at};
use crate::ui::canvas::block::Block;
use crate::ui::canvas::sheet::{Sheet, Spot};
use crate::ui::canvas::slider::Slider;
use crate::ui::canvas::text::range_text;
use crate::ui::state::{Action, LoadedScenario};

impl Editor {
    pub(super) fn input(&self) -> Option<HtmlInputElement> {
        self.elements.input.cast()
    }

    pub(super) fn cell(&self, c: usize, tuple: usize) -> &Cell {
        self.state.problem.constraints[c].table.get(tuple)
    }

    /// The scenario on show, and what it has in place of a cell.
    fn fixed(&self, c: usize, tuple: usize) -> Option<(&LoadedScenario, &Cell)> {
        let loaded = self.state.scenario.as_deref().filter(|_| !self.cell(c, tuple).is_single())?;
        Some((loaded, loaded.problem.constraints[c].table.get(tuple)))
    }

    /// The value of a cell in the scenario on show, unless it is the same in all.
    fn worth(&self, c: usize, tuple: usize) -> Option<Value> {
        self.fixed(c, tuple).map(|(loaded, cell)| loaded.problem.worth_of(cell).low().clone())
    }

    /// The same, if it has a slider.
    pub fn chosen(&self, c: usize, tuple: usize) -> Option<Value> {
        self.worth(c, tuple).filter(|_| !self.cell(c, tuple).is_sharp())
    }

    /// What the drawing shows about a cell, for those who cannot see it.
    pub(super) fn cell_notes(&self, c: usize, tuple: usize) -> String {
        let problem = &self.state.problem;
        let uses = |s: &Vec<usize>| problem.tuple_of(&problem.constraints[c], s) == tuple;
        let is_selected = self.lights.selected.as_ref().is_some_and(uses);
        let [sets_worst, sets_best] = self.lights.bounds_set_by(self.cell(c, tuple), problem);
        let is_sum = problem.semiring.is_sum();
        let notes = [
            (is_selected, ", used by the selected assignment"),
            (
                is_selected && sets_worst,
                if is_sum { ", counts in its worst value" } else { ", sets L" },
            ),
            (
                is_selected && sets_best,
                if is_sum { ", counts in its best value" } else { ", sets U" },
            ),
            (self.lights.rival.as_ref().is_some_and(uses), ", used by the rival"),
            (self.state.is_greyed(c, tuple), ", cut"),
        ];
        let (cell, worth) = (self.cell(c, tuple), self.worth(c, tuple));
        let reach =
            || cell.has_terms().then(|| format!(", {}", range_text(&problem.reach_of(cell))));
        let chosen = worth.map(|it| format!(", {} in this scenario", it.pretty())).or_else(reach);
        chosen.as_deref().into_iter().chain(notes.iter().filter(|it| it.0).map(|it| it.1)).collect()
    }

    /// The selected cells, or all those of the selected table.
    pub(super) fn block<'a>(&'a self, c: usize, sheet: &'a Sheet) -> Block<'a> {
        let (problem, constraint) = (&self.state.problem, &self.state.problem.constraints[c]);
        let [a, b] = match self.selection {
            Selection::Cells { cursor, anchor, .. } => [cursor, anchor],
            _ => [0, constraint.table.size() - 1],
        }
        .map(|tuple| sheet.spot_of(tuple));
        let first = Spot { row: a.row.min(b.row), column: a.column.min(b.column) };
        let last = Spot { row: a.row.max(b.row), column: a.column.max(b.column) };
        Block { problem, constraint, sheet, first, last }
    }

    /// Whether a cell takes typing. A rule's does only in a scenario.
    pub(super) fn is_writable(&self, c: usize, tuple: usize) -> bool {
        self.state.is_editable() && (!self.is_rule(c) || self.chosen(c, tuple).is_some())
    }

    pub fn start_typing(&mut self) {
        let Some((c, tuple)) = self.selection.cursor() else { return };
        let (is_writable, kind) =
            (self.is_writable(c, tuple), self.state.problem.constraints[c].kind());
        self.activity = if is_writable { Activity::Typing } else { Activity::Choosing };
        self.error = (self.state.is_editable() && !is_writable).then(|| {
            format!("this table follows its {kind}: edit the {kind}, or turn it into a table")
        });
    }

    /// Opens the cell's present text for changes.
    pub(super) fn edit_cell(&mut self) {
        self.start_typing();
        self.input().map(|input| input.set_selection_range(u32::MAX, u32::MAX));
    }

    /// The focus has gone elsewhere. In another window, the user may only be fetching a number.
    pub fn leave_cell(&mut self) {
        if !self.has_focus() && self.error.is_none() {
            self.submit_cell();
        }
    }

    /// Takes the draft in the cell, if there is one; `false` if it is at fault and stays.
    pub(super) fn submit_cell(&mut self) -> bool {
        let draft = self.input().filter(|_| self.is_typing()).map(|input| input.value());
        let Some(((c, tuple), draft)) = self.selection.cursor().zip(draft) else { return true };
        // A fault that is still on show has been read, and nothing was typed since.
        let (is_insisting, problem) = (self.error.take().is_some(), self.state.problem.clone());
        match problem.typed_cell(&draft, &problem.semiring) {
            Err(error) => self.error = Some(error.0),
            Ok(cell) if cell.is_single() && self.fixed(c, tuple).is_some() => {
                self.choose_typed(c, tuple, cell.low().clone());
            }
            Ok(cell) => match (problem.slip_in(&cell), problem.new_names(&cell)) {
                (Some(slip), _) if !is_insisting => {
                    self.error = Some(format!("{slip} Press Enter again for a new unknown"));
                }
                (_, names) if !names.is_empty() => {
                    self.declare(names, vec![Edit::SetCells(c, vec![(tuple, cell)])]);
                    return false;
                }
                _ => match problem.known_cell(&draft) {
                    Ok(cell) => self.set_cells(c, vec![(tuple, cell)]),
                    Err(error) => self.error = Some(error.0),
                },
            },
        }
        if self.error.is_none() {
            self.drop_entry();
        }
        !self.is_typing()
    }

    fn choose_typed(&mut self, c: usize, tuple: usize, value: Value) {
        let Some((loaded, _)) = self.fixed(c, tuple) else { return };
        let (cell, interval) = (self.cell(c, tuple), loaded.problem.worth_of(self.cell(c, tuple)));
        if cell.is_sharp() {
            self.error = Some(format!("this cell is {cell}: move the sliders of its unknowns"));
        } else if interval.contains(&value) {
            self.choose(c, tuple, value, &interval);
        } else {
            self.error =
                Some(format!("a scenario chooses a value inside the interval, here {interval}"));
        }
    }

    pub(super) fn set_cells(&mut self, c: usize, cells: Vec<(usize, Cell)>) {
        self.edit(Edit::SetCells(c, cells));
    }

    /// Makes the selected cells unknown. No signed cell says that, so there it asks for their range.
    pub(super) fn clear_cells(&mut self, c: usize) {
        let semiring = &self.state.problem.semiring;
        if !semiring.is_signed() || self.is_rule(c) || !self.state.is_editable() {
            self.set_block(c, Cell::unknown(semiring));
        } else if self.selection.cursor().is_some() && !self.selection.is_block() {
            self.error = Some(CellTextError::NoBest.to_string());
        } else if self.finish_entry() {
            self.open_line(Purpose::Fill(c), "");
        }
    }

    fn set_block(&mut self, c: usize, cell: Cell) {
        self.edit(self.filling_block(c, cell));
        self.status = self.description();
    }

    fn filling_block(&self, c: usize, cell: Cell) -> Edit {
        let Some(panel) = self.panel(c) else { return Edit::All(vec![]) };
        let cells = self.block(c, &panel.sheet).tuples().map(|it| (it, cell.clone())).collect();
        Edit::SetCells(c, cells)
    }

    /// The edit that gives one value to a selected block, or else to the whole table.
    pub(super) fn filling(&self, c: usize, cell: Cell) -> Edit {
        if self.selection.is_block() {
            self.filling_block(c, cell)
        } else {
            Edit::FillTable(c, cell)
        }
    }

    /// Goes on after an entry: down, to the next column, or through a run of one-variable tables.
    pub(super) fn step_down(&mut self) {
        let Some((c, tuple)) = self.selection.cursor() else { return };
        let Some(sheet) = self.panel(c).map(|panel| panel.sheet) else { return };
        let (spot, constraints) = (sheet.spot_of(tuple), &self.state.problem.constraints);
        let is_own = |c: usize| {
            constraints.get(c).is_some_and(|it| it.scope.len() == 1 && it.text().is_none())
        };
        if spot.row + 1 < sheet.count.row {
            self.move_cursor(1, 0, false);
        } else if spot.column + 1 < sheet.count.column {
            self.move_cursor(isize::MIN, 1, false);
        } else {
            let is_run = is_own(c) && is_own(c + 1);
            self.go_to(if is_run { Selection::cell(c + 1, 0) } else { self.selection });
        }
    }

    /// Moves the cursor by rows and columns, alone or stretching the block.
    pub(super) fn move_cursor(&mut self, rows: isize, columns: isize, is_stretching: bool) {
        let Selection::Cells { table, cursor, anchor } = self.selection else { return };
        let Some(sheet) = self.panel(table).map(|panel| panel.sheet) else { return };
        let cursor = sheet.tuple_at(sheet.step(sheet.spot_of(cursor), rows, columns));
        let anchor = if is_stretching { anchor } else { cursor };
        self.go_to(Selection::Cells { table, cursor, anchor });
    }

    /// Goes to the next or the previous cell, on through the tables and at last out of them.
    pub(super) fn tab(&mut self, is_backwards: bool) {
        let Some((c, tuple)) = self.selection.cursor() else { return };
        let constraints = &self.state.problem.constraints;
        let (size, is_table) =
            (|c: usize| constraints[c].table.size(), |&c: &usize| !self.is_rule(c));
        let next = match (is_backwards, tuple.checked_sub(1)) {
            (true, Some(previous)) => Some((c, previous)),
            (true, None) => (0..c).rfind(is_table).map(|c| (c, size(c) - 1)),
            (false, _) if tuple + 1 < size(c) => Some((c, tuple + 1)),
            (false, _) => (c + 1..constraints.len()).find(is_table).map(|c| (c, 0)),
        };
        self.go_to(next.map_or(Selection::Table(c), |(c, tuple)| Selection::cell(c, tuple)));
    }

    pub(super) fn scroll(&mut self, c: usize, first: Spot) {
        if self.scrolls.insert(c, first) != Some(first) && self.layout.panel(c).is_some() {
            self.painted.forget();
        }
    }

    /// Moves the slider under the cursor to its next stop.
    pub(super) fn nudge(&mut self, c: usize, tuple: usize, is_upwards: bool) {
        let Some((_, fixed)) = self.fixed(c, tuple) else { return };
        let cell = self.cell(c, tuple);
        let (interval, thumb) = (cell.leading_interval(), cell.leading_part_of(fixed));
        let slider = Slider::new(&interval, &self.state.problem.semiring);
        if let Some(value) = slider.next(thumb.low(), is_upwards) {
            self.choose(c, tuple, value, &interval);
        }
    }

    /// Changes one cell of the scenario on show to a value of `scale`. In a cell with terms, each
    /// interval goes as far along as that is.
    pub(super) fn choose(&mut self, c: usize, tuple: usize, value: Value, scale: &Cell) {
        let Some((loaded, fixed)) = self.fixed(c, tuple) else { return };
        let cell = self.cell(c, tuple);
        let cell =
            if cell.has_terms() { cell.in_step_with(&value, scale) } else { Cell::single(value) };
        if cell == *fixed {
            return;
        }
        let mut changed = loaded.clone();
        self.status = changed.problem.worth_of(&cell).to_string();
        let values =
            tuple_at(tuple, &changed.problem.scope_sizes(&changed.problem.constraints[c].scope));
        if changed.problem.set_cell(c, &values, cell).is_ok() {
            self.show_own(changed);
        }
    }

    /// Shows a scenario that the user has changed.
    pub(super) fn show_own(&mut self, scenario: LoadedScenario) {
        let caption = "Your scenario".to_owned();
        self.dispatch(Action::LoadScenario(Some(LoadedScenario { caption, ..scenario })));
    }
}
