//! Unknowns and assumptions: declaring a new name, changing them, and moving one in a scenario.

use super::{Activity, Command, Editor, Purpose, Selection};
use crate::model::edit::Edit;
use crate::model::{Cell, Polytope, Unknown, Value};
use crate::ui::canvas::text::{assumption_text, counted, range_text};
use crate::ui::state::LoadedScenario;

/// An edit that waits for the ranges of the new names in it.
pub(in crate::ui::canvas) struct Declaring {
    /// The first is being asked for.
    pub names: Vec<String>,
    /// The unknowns so far, and last the edit.
    edits: Vec<Edit>,
    /// What the line was open for, unless the names were typed in a cell, and what was typed.
    origin: (Option<Purpose>, [String; 2]),
}

impl Editor {
    /// Asks for the range of each name, and then makes the edits, all as one step. Only the last may
    /// need the names.
    pub(super) fn declare(&mut self, names: Vec<String>, edits: Vec<Edit>) {
        let origin = match self.input().filter(|_| self.is_typing()) {
            Some(input) => (None, [input.value(), String::new()]),
            None => (self.line.as_ref().map(|it| it.purpose), self.line_text()),
        };
        self.drop_entry();
        self.ask_range(Declaring { names, edits, origin });
    }

    fn ask_range(&mut self, declaring: Declaring) {
        self.open_line(Purpose::Declare, "");
        if let Some(line) = &mut self.line {
            line.declaring = Some(declaring);
        }
    }

    fn take_declaring(&mut self) -> Option<Declaring> {
        self.line.as_mut()?.declaring.take()
    }

    /// Takes the range that was asked for. If the edit refuses it, it is still being asked for.
    pub(super) fn give_range(&mut self, range: Cell) {
        let Some(mut declaring) = self.take_declaring() else { return };
        let mut edits = declaring.edits.clone();
        let unknown = Unknown { name: declaring.names[0].clone(), range };
        edits.insert(edits.len() - 1, Edit::AddUnknown(unknown));
        if declaring.names.len() > 1 {
            declaring.names.remove(0);
            return self.ask_range(Declaring { edits, ..declaring });
        }
        if !self.make_edits(edits) {
            return self
                .line
                .iter_mut()
                .zip([declaring])
                .for_each(|(it, own)| it.declaring = Some(own));
        }
        self.close_line();
        match declaring.origin.0 {
            None => self.step_down(),
            Some(Purpose::Add) => self.open_line(Purpose::Add, ""),
            Some(_) => {}
        }
    }

    /// Makes edits as one step, and selects the constraint that they add, if any.
    pub(super) fn make_edits(&mut self, edits: Vec<Edit>) -> bool {
        let count = self.layout.links.len();
        let is_made = self.reshape(Edit::All(edits));
        if is_made && self.layout.links.len() > count {
            self.show_new(Selection::Table(count));
        } else if is_made {
            self.status = self.description();
        }
        is_made
    }

    /// Closes the line. From the question about a range, that leads back to what was typed.
    pub fn cancel_line(&mut self) {
        let origin = self.take_declaring().map(|it| it.origin);
        self.close_line();
        match (origin, self.input()) {
            (Some((Some(purpose), [text, violated])), _) => {
                self.open_line(purpose, "");
                self.set_line_text(&text, &violated);
            }
            (Some((None, [text, _])), Some(input)) => {
                self.activity = Activity::Typing;
                input.set_value(&text);
            }
            _ => {}
        }
    }

    /// Selects something in the strip, or opens it if it was selected.
    pub fn press(&mut self, item: Selection) {
        if self.selection == item && self.state.is_editable() {
            self.run(Command::Describe);
        } else if self.finish_entry() && item.exists_in(&self.state.problem) {
            self.leave_line();
            self.select(item);
        }
    }

    /// Opens the text of the selected unknown or assumption in the line.
    pub(super) fn open_declaration(&mut self) {
        let problem = self.state.problem.clone();
        match self.selection {
            Selection::Unknown(u) => {
                let Unknown { name, range } = &problem.unknowns[u];
                let text = format!("{name} = {}..{}", range.low(), range.high());
                self.open_line(Purpose::Unknown(u), &text);
            }
            Selection::Assumption(a) => {
                self.open_line(Purpose::Assumption(a), problem.assumptions[a].text());
            }
            _ => {}
        }
    }

    /// The selected unknown, or those of the selected assumption.
    pub(super) fn selected_unknowns(&self) -> Vec<String> {
        let problem = &self.state.problem;
        match self.selection {
            Selection::Unknown(u) => vec![problem.unknowns[u].name.clone()],
            Selection::Assumption(a) => problem.assumptions[a].unknowns().map(Into::into).collect(),
            _ => vec![],
        }
    }

    /// The selected unknown or assumption in words.
    pub fn declaration(&self) -> String {
        let problem = &self.state.problem;
        match self.selection {
            Selection::Unknown(u) => {
                let Unknown { name, range } = &problem.unknowns[u];
                let cells = counted(problem.cells_using(name), "cell");
                format!("Unknown {name}, {}, in {cells}", range_text(range))
            }
            Selection::Assumption(a) => format!("Assumption {}", assumption_text(problem, a)),
            _ => String::new(),
        }
    }

    /// Gives an unknown a value in the scenario on show. Others follow as the assumptions demand.
    pub fn slide(&mut self, (u, value): (usize, Value)) {
        let problem = &self.state.problem;
        let Some(loaded) = self.state.scenario.as_deref() else { return };
        let values = loaded.problem.known_values().filter(|it| it.len() == problem.unknowns.len());
        if let Some(values) = values.filter(|it| u < it.len()) {
            let values = Polytope::of(problem).moved(&values, u, &value);
            let problem = loaded.problem.with_values(&values);
            self.show_own(LoadedScenario { problem, ..loaded.clone() });
        }
    }
}
