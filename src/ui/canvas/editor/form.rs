//! The name and the values of the selected variable, or the name of the selected table.

use super::{Editor, Selection};
use crate::model::edit::{Edit, domain_text};

/// What has been typed so far.
#[derive(Clone, PartialEq)]
pub(in crate::ui::canvas) struct Form {
    pub name: String,
    /// Absent for a table.
    pub values: Option<String>,
    /// Whether the editor's error is about the name.
    pub is_name_wrong: bool,
}

impl Editor {
    pub(super) fn open_form(&mut self) {
        self.select(self.selection.table().map_or(self.selection, Selection::Table));
        self.form = self.saved_form();
    }

    fn saved_form(&self) -> Option<Form> {
        let problem = &self.state.problem;
        let (name, values) = match self.selection {
            Selection::Variable(x) => {
                (&problem.variables[x].name, Some(domain_text::write(&problem.variables[x].domain)))
            }
            _ => (&problem.constraints[self.selection.table()?].name, None),
        };
        Some(Form { name: name.clone(), values, is_name_wrong: false })
    }

    /// Makes the form's edits as one step and closes it; `false` if it must stay open.
    pub(super) fn submit_form(&mut self) -> bool {
        let changed = self.form.take().filter(|form| Some(form) != self.saved_form().as_ref());
        let Some(mut form) = changed else { return true };
        let renaming = match self.selection {
            Selection::Variable(x) => Edit::RenameVariable(x, form.name.clone()),
            Selection::Table(c) => Edit::RenameConstraint(c, form.name.clone()),
            _ => return true,
        };
        let mut outcome = self.pinned().and_then(|problem| problem.edited(renaming));
        form.is_name_wrong = outcome.is_err();
        if let (Selection::Variable(x), Some(values)) = (self.selection, &form.values) {
            outcome =
                outcome.and_then(|it| it.edited(Edit::SetDomain(x, domain_text::parse(values)?)));
        }
        let is_done = self.commit(outcome);
        self.form = (!is_done).then_some(form);
        is_done
    }

    /// Closes the form, with or without its changes, and returns to the canvas.
    pub fn close_form(&mut self, keeps_changes: bool) {
        if !keeps_changes || self.submit_form() {
            self.select(self.selection);
        }
    }

    /// Finishes whatever is being typed, before the user's next action. A faulty entry holds that
    /// action up once, to explain itself; after that it is dropped.
    pub fn finish_entry(&mut self) -> bool {
        if self.error.take().is_some() {
            (self.is_typing, self.form) = (false, None);
        }
        let is_done = self.submit_cell() && self.submit_form();
        self.wants_focus |= !is_done;
        is_done
    }
}
