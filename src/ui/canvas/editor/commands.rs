//! What buttons, keys and gestures ask for.

use super::{Editor, Joining, Selection};
use crate::model::edit::Edit;
use crate::model::{Point, Problem, Variable};
use crate::ui::canvas::layout::Layout;
use crate::ui::state::Action;

#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Command {
    AddVariable,
    /// A unary constraint on the selected variable.
    AddTable,
    /// Starts or stops picking variables.
    Connect,
    /// Starts picking variables for the selected table.
    Extend,
    /// Makes the constraint of the picked variables.
    Join,
    /// Opens the form of the selected variable or table.
    Describe,
    Delete,
    /// Shows the selected binary table in its other form.
    Flip,
    Fit,
    Zoom(f64),
    Arrange,
    /// Opens all tables, or folds them.
    Fold,
    New,
}

impl Editor {
    pub fn run(&mut self, command: Command) {
        self.pointing.forget_tap();
        if !self.finish_entry() {
            return;
        }
        match (command, self.selection) {
            (Command::Fit, _) => {
                self.is_fitting = true;
                self.keep_fitted();
            }
            (Command::Zoom(factor), _) => self.zoom(factor, self.camera.size * 0.5),
            (Command::Flip, Selection::Table(c) | Selection::Cells { table: c, .. }) => {
                self.flip(c)
            }
            (Command::Fold, _) => {
                (self.options.is_open, self.is_fitting) = (Some(self.layout.is_folded), true);
                self.show(Layout::new(&self.state.problem, &self.options));
            }
            _ if !self.state.is_editable() => {}
            (Command::AddVariable, _) => self.add_variable(self.layout.free_place()),
            (Command::AddTable, Selection::Variable(x)) => self.connect(None, vec![x]),
            (Command::Connect, _) => self.toggle_joining(None),
            (Command::Extend, selection) => self.toggle_joining(selection.table()),
            (Command::Join, _) => {
                if let Some(Joining { table, picked }) =
                    self.joining.take_if(|it| !it.picked.is_empty())
                {
                    self.connect(table, picked);
                }
            }
            (Command::Describe, _) => self.open_form(),
            (Command::Delete, _) => self.delete(),
            (Command::Arrange, _) => {
                self.commit(self.state.problem.edited(Edit::ClearPositions));
                self.run(Command::Fit);
            }
            (Command::New, _) => {
                self.dispatch(Action::Open(Problem::empty(self.state.problem.semiring.clone())));
                self.select(Selection::Nothing);
            }
            (Command::AddTable | Command::Flip, _) => {}
        }
    }

    pub(super) fn zoom(&mut self, factor: f64, pixel: Point) {
        self.is_fitting = false;
        self.camera.zoom_by(factor, pixel);
    }

    pub(super) fn pan(&mut self, pixels: Point) {
        self.is_fitting = false;
        self.camera.offset = self.camera.offset + pixels;
    }

    /// Goes to the variable of that name, or the first whose name starts so.
    pub fn find(&mut self, name: &str) {
        let (name, variables) = (name.trim().to_lowercase(), &self.state.problem.variables);
        let names = || variables.iter().map(|variable| variable.name.to_lowercase());
        let found = names()
            .position(|it| it == name)
            .or_else(|| names().position(|it| it.starts_with(&name)));
        let Some(x) = found else {
            self.error = Some(format!("no variable is named “{name}”"));
            return;
        };
        self.is_fitting = false;
        self.camera.fit(self.layout.nodes[x], 1.0);
        self.select(Selection::Variable(x));
    }

    pub(super) fn add_variable(&mut self, place: Point) {
        let variable =
            Variable { position: Some(place.rounded()), ..self.state.problem.next_variable() };
        if self.reshape(Edit::AddVariable(variable)) {
            self.show_new(Selection::Variable(self.layout.nodes.len() - 1));
        }
    }

    /// Adds variables to a constraint, or makes a new one of them, and goes to its first cell.
    pub(super) fn connect(&mut self, table: Option<usize>, variables: Vec<usize>) {
        let outcome = self.pinned().and_then(|problem| match table {
            None => problem.edited(Edit::AddConstraint(variables)),
            Some(c) => {
                variables.into_iter().try_fold(problem, |it, x| it.edited(Edit::ExtendScope(c, x)))
            }
        });
        if self.commit(outcome) {
            self.show_new(Selection::cell(table.unwrap_or(self.layout.marks.len() - 1), 0));
        }
    }

    /// Selects what was just made. A small drawing that has outgrown the stage is fitted again.
    fn show_new(&mut self, selection: Selection) {
        let (bounds, view) = (self.layout.bounds, self.camera.view());
        if view.union(bounds) != view && bounds.scale_within(view.size()) > 0.7 {
            self.camera.fit(bounds, self.camera.zoom / self.camera.natural);
        }
        self.go_to(selection);
        self.status.insert_str(0, "Added. ");
    }

    fn toggle_joining(&mut self, table: Option<usize>) {
        if self.joining.take().is_some() {
            return self.select(self.selection);
        }
        let picked = match self.selection {
            Selection::Variable(x) => vec![x],
            _ => vec![],
        };
        self.select(picked.first().map_or(Selection::Nothing, |&x| Selection::Variable(x)));
        self.joining = Some(Joining { table, picked });
        self.status =
            "Connecting. Arrow keys choose a variable, Space picks it, Enter finishes.".into();
    }

    /// Picks a variable for the constraint under way, or drops it again.
    pub(super) fn pick(&mut self, x: usize) {
        self.select(Selection::Variable(x));
        let Some(Joining { picked, .. }) = &mut self.joining else { return };
        let was_picked = picked.contains(&x);
        picked.retain(|&other| other != x);
        picked.extend((!was_picked).then_some(x));
        let verb = if was_picked { "Dropped" } else { "Picked" };
        self.status = format!("{verb} {}", self.state.problem.variables[x].name);
    }

    fn delete(&mut self) {
        let (edit, gone) = match self.selection {
            Selection::Nothing => return,
            Selection::Variable(x) => (Edit::DeleteVariable(x), self.selection),
            Selection::Table(c) | Selection::Cells { table: c, .. } => {
                (Edit::DeleteConstraint(c), Selection::Table(c))
            }
        };
        self.selection = gone;
        let description = self.description();
        if self.reshape(edit) {
            self.select(Selection::Nothing);
            self.status = format!("Deleted. {description}");
        }
    }

    fn flip(&mut self, c: usize) {
        if !self.options.flipped.remove(&c) {
            self.options.flipped.insert(c);
        }
        self.scrolls.remove(&c);
        self.show(Layout::around(&self.state.problem, &self.options, &self.layout.centres()));
        self.go_to(self.selection);
    }

    /// The edit that puts a variable or an open table somewhere else.
    pub(super) fn moving(&self, item: Selection, to: Point) -> Option<Edit> {
        match item {
            Selection::Variable(x) => Some(Edit::MoveVariable(x, to.rounded())),
            Selection::Table(c) if self.raised() != Some(c) && !self.layout.is_folded => {
                Some(Edit::MoveConstraint(c, to.rounded()))
            }
            _ => None,
        }
        .filter(|_| self.state.is_editable())
    }
}
