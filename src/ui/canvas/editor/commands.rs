//! What buttons, keys and gestures ask for.

use super::{Editor, Kind, Purpose, Selection};
use crate::model::Problem;
use crate::model::edit::Edit;
use crate::ui::canvas::layout::Centre;
use crate::ui::state::Action;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Command {
    AddVariable,
    /// Opens the line for variables and rules, or closes it.
    Write,
    /// A table of its own for each selected variable.
    AddTable,
    /// Starts or stops picking variables.
    Connect,
    /// Starts picking variables for the selected constraint.
    Extend,
    /// Connects the picked variables, as the last ones were.
    Join,
    /// Connects the picked or selected variables so, or changes the connection just made.
    Link(Kind),
    /// Opens the form of the selected variables or table, or the text of whatever else is selected.
    Describe,
    Rename,
    Duplicate,
    Delete,
    /// Takes this variable out of the selected constraint.
    TakeOut(usize),
    /// Asks for one value for the selected cells or table.
    Fill,
    /// Shows the selected rule's table, or hides it.
    Tabulate,
    TurnIntoTable,
    /// What to do with the cells that new values have left unknown.
    TypeNew,
    FillNew,
    ContinuePattern,
    LeaveNew,
    SelectAll,
    /// Shows the selected binary table in its other form.
    Flip,
    Fit,
    Zoom(f64),
    Arrange,
    /// Opens all tables, folds them all, or leaves that to the room.
    Open(Option<bool>),
    /// Draws a dense graph whole, or not.
    Whole(bool),
    /// Draws a neighbourhood of a dense graph, or goes back to all its variables.
    Centre(Option<Centre>),
    New,
}

impl Editor {
    pub fn run(&mut self, command: Command) {
        self.pointing.forget_tap();
        if !self.finish_entry() {
            return;
        }
        if self.is_naming() {
            self.drop_entry();
        }
        let (table, was_writing) = (self.selection.table(), self.line.is_some());
        self.leave_line();
        match (command, table) {
            (Command::Fit, _) => {
                self.wants_focus = true;
                self.fit();
            }
            (Command::Zoom(factor), _) => self.zoom(factor, self.camera.size * 0.5),
            (Command::Flip, Some(c)) => self.flip(c),
            (Command::Open(is_open), _) => {
                self.options.is_open = is_open;
                self.fit();
            }
            (Command::Whole(is_whole), _) => {
                self.options.is_whole = is_whole;
                self.centre_on(None);
            }
            (Command::Centre(centre), _) => self.centre_on(centre),
            (Command::Tabulate, Some(c)) if self.selection.cursor().is_some() => {
                self.select(Selection::Table(c));
            }
            (Command::Tabulate, Some(c)) => self.go_to(Selection::cell(c, 0)),
            _ if !self.state.is_editable() => {}
            (Command::Write, _) if was_writing => self.close_line(),
            _ => self.change(command, table),
        }
    }

    fn change(&mut self, command: Command, table: Option<usize>) {
        let rule = table.filter(|&c| self.is_rule(c));
        match (command, table) {
            (Command::AddVariable, _) => self.add_variable(None),
            (Command::Write, _) => self.open_line(Purpose::Add, ""),
            (Command::AddTable, _) => self.add_tables(),
            (Command::Connect, _) => self.toggle_joining(None),
            (Command::Extend, _) => self.toggle_joining(table),
            (Command::Join, _) => self.join(),
            (Command::Link(kind), _) => self.choose_link(kind),
            (Command::Describe, Some(c)) if rule.is_some() => self.open_rule(Purpose::Change(c), c),
            (Command::Describe | Command::Rename, _) if self.selection.is_in_strip() => {
                self.open_declaration()
            }
            (Command::Describe | Command::Rename, _) => self.open_form(),
            (Command::Duplicate, _) => self.duplicate(),
            (Command::Delete, _) => self.delete(),
            (Command::TakeOut(x), Some(c)) => self.rework(c, Edit::ShrinkScope(c, x)),
            (Command::Fill, Some(c)) => self.open_line(Purpose::Fill(c), ""),
            (Command::TurnIntoTable, Some(c)) => self.turn_into_table(c),
            (Command::TypeNew, _) => self.go_to_new_cell(),
            (Command::FillNew, _) => self.open_line(Purpose::FillNew, ""),
            (Command::ContinuePattern, _) => self.continue_pattern(),
            (Command::LeaveNew, _) => self.leave_new_cells(),
            (Command::SelectAll, _) => self.select_variables(self.layout.variables.clone()),
            (Command::Arrange, _) => {
                self.edit(Edit::ClearPositions);
                self.fit();
            }
            (Command::New, _) => {
                self.dispatch(Action::Open(Problem::empty(self.state.problem.semiring.clone())));
                self.select(Selection::Nothing);
            }
            _ => {}
        }
    }
}
