//! The name and the values of the selected variables, or the name of the selected constraint.

use web_sys::{HtmlElement, HtmlInputElement};

use super::{Editor, Selection};
use crate::model::edit::{Edit, domain_text};

/// The state of the open form. What is typed stays in its inputs until it is submitted.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Form {
    Open,
    /// Open, and the editor's error is about the name.
    WrongName,
}

impl Editor {
    fn form_inputs(&self) -> Option<(HtmlInputElement, HtmlInputElement)> {
        self.elements.name.cast().zip(self.elements.values.cast())
    }

    /// The selection's name and, for a variable, its values.
    fn saved_form(&self) -> Option<(String, String)> {
        let problem = &self.state.problem;
        Some(match self.selection {
            Selection::Variable(x) => {
                let variable = &problem.variables[x];
                (variable.name.clone(), domain_text::write(&variable.domain))
            }
            Selection::Several => {
                let first = &problem.variables[*self.group.first()?].domain;
                let is_shared = self.group.iter().all(|&x| problem.variables[x].domain == *first);
                (String::new(), if is_shared { domain_text::write(first) } else { String::new() })
            }
            _ => (problem.constraints[self.selection.table()?].name.clone(), String::new()),
        })
    }

    pub(super) fn open_form(&mut self) {
        self.select(self.selection.table().map_or(self.selection, Selection::Table));
        if let Some((inputs, (name, values))) = self.form_inputs().zip(self.saved_form()) {
            inputs.0.set_value(&name);
            inputs.1.set_value(&values);
            self.form = Some(Form::Open);
        }
    }

    /// Shows or hides the form. If it is open, returns the input where typing starts.
    pub(super) fn settle_form(&self) -> Option<HtmlElement> {
        let (form, (name, values)) =
            self.elements.form.cast::<HtmlElement>().zip(self.form_inputs())?;
        let is_opening = form.hidden() && self.form.is_some();
        form.set_hidden(self.form.is_none());
        values.set_disabled(self.selection.table().is_some());
        name.set_disabled(self.selection == Selection::Several);
        let first = if name.disabled() { values } else { name };
        if is_opening {
            first.set_selection_range(0, u32::MAX).ok();
        }
        self.form.map(|_| first.into())
    }

    /// Makes the form's edits as one step and closes it; `false` if it must stay open.
    pub(super) fn submit_form(&mut self) -> bool {
        let typed = self.form.take().and(self.form_inputs()).map(|it| (it.0.value(), it.1.value()));
        let Some((name, values)) = typed.filter(|it| Some(it) != self.saved_form().as_ref()) else {
            return true;
        };
        let renaming = match self.selection {
            Selection::Variable(x) => Edit::RenameVariable(x, name),
            Selection::Table(c) => Edit::RenameConstraint(c, name),
            _ => Edit::All(vec![]),
        };
        let mut outcome = self.pinned().edited(renaming);
        let form = if outcome.is_err() { Form::WrongName } else { Form::Open };
        let variables = self.selected_variables();
        if !variables.is_empty() {
            let edit = |domain| Edit::SetDomains(variables, domain);
            outcome = outcome.and_then(|it| it.edited(edit(domain_text::parse(&values)?)));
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
