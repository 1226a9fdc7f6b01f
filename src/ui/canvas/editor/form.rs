//! The name and the values of the selected variables, or the name of the selected constraint.

use web_sys::{HtmlElement, HtmlInputElement};

use super::new_cells::NewCells;
use super::{Activity, Editor, Selection};
use crate::model::edit::{Edit, Effect, domain_text};
use crate::model::{Cell, Problem, ProblemError, cell_text};

/// In a problem with more cells, an edit is too slow to be tried at each key.
const MOST_PREVIEWED: usize = 200_000;

#[derive(Clone, Copy, Default, PartialEq)]
pub(in crate::ui::canvas) enum Field {
    #[default]
    Name,
    Values,
    /// For the cells of new values, where no cell stands for unknown.
    Range,
}

/// The open form. What is typed stays in its inputs until it is submitted.
#[derive(Default)]
pub(in crate::ui::canvas) struct Form {
    /// The field that the editor's error is about.
    pub at_fault: Field,
    /// What submitting it would do.
    pub preview: String,
    /// How many new cells need the range.
    pub new_cells: usize,
}

type Fault = (Field, String);

/// What the name and the values would do.
struct Trial {
    edit: Edit,
    outcome: (Problem, Effect),
    new_cells: usize,
}

impl Editor {
    /// In the order of [`Field`].
    fn form_inputs(&self) -> Option<[HtmlInputElement; 3]> {
        let elements = &self.elements;
        Some([elements.name.cast()?, elements.values.cast()?, elements.range.cast()?])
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
            inputs.iter().zip([&*name, &*values, ""]).for_each(|(it, text)| it.set_value(text));
            self.activity = Activity::Describing(Form::default());
        }
    }

    /// Shows or hides the form. If it is open, returns the input where typing starts.
    pub(super) fn settle_form(&self) -> Option<HtmlElement> {
        let (element, inputs) = self.elements.form.cast::<HtmlElement>().zip(self.form_inputs())?;
        let is_opening = element.hidden();
        element.set_hidden(self.form().is_none());
        let (form, [name, values, range]) = (self.form()?, &inputs);
        name.set_disabled(self.selection == Selection::Several);
        values.set_disabled(self.selection.table().is_some());
        range.set_disabled(form.new_cells == 0);
        let first = inputs.into_iter().skip(form.at_fault as usize).find(|it| !it.disabled())?;
        if is_opening {
            first.set_selection_range(0, u32::MAX).ok();
        }
        Some(first.into())
    }

    /// `None` if nothing was changed.
    fn try_form(&self) -> Option<Result<Trial, Fault>> {
        let [name, values, _] = self.form_inputs()?.map(|it| it.value());
        let typed = Some((name, values)).filter(|it| Some(it) != self.saved_form().as_ref());
        typed.map(|(name, values)| self.try_entries(name, &values))
    }

    fn try_entries(&self, name: String, values: &str) -> Result<Trial, Fault> {
        let mut edits = match self.selection {
            Selection::Variable(x) => vec![Edit::RenameVariable(x, name)],
            Selection::Table(c) => vec![Edit::RenameConstraint(c, name)],
            _ => vec![],
        };
        let (pinned, variables) = (self.pinned(), self.selected_variables());
        pinned.edited(Edit::All(edits.clone())).map_err(|error| (Field::Name, error.0))?;
        let in_values = |error: ProblemError| (Field::Values, error.0);
        if !variables.is_empty() {
            edits.push(Edit::SetDomains(variables, domain_text::parse(values).map_err(in_values)?));
        }
        let edit = Edit::All(edits);
        let (problem, effect) = pinned.edited_with_effect(edit.clone()).map_err(in_values)?;
        let added =
            if problem.semiring.is_signed() { effect.moves.added(&problem) } else { vec![] };
        let tuples = problem.new_cells(&added, &Cell::unknown(&problem.semiring));
        Ok(Trial { edit, new_cells: tuples.iter().map(Vec::len).sum(), outcome: (problem, effect) })
    }

    /// Says what the form would do, as it is typed.
    pub fn read_form(&mut self) {
        self.error = None;
        if self.state.problem.cells() <= MOST_PREVIEWED {
            let trial = self.try_form().and_then(Result::ok);
            self.activity = Activity::Describing(self.form_for(trial.as_ref()));
        }
    }

    fn form_for(&self, trial: Option<&Trial>) -> Form {
        trial.map_or_else(
            Form::default,
            |Trial { outcome: (problem, effect), new_cells, .. }| {
                let preview = effect.preview(&self.state.problem, problem);
                Form { preview, new_cells: *new_cells, ..Form::default() }
            },
        )
    }

    /// Makes the form's edits as one step and closes it; `false` if it must stay open.
    pub(super) fn submit_form(&mut self) -> bool {
        if self.form().is_none() {
            return true;
        }
        let (trial, fault) = match self.try_form().transpose() {
            Ok(trial) => {
                let fault = trial.as_ref().and_then(|trial| self.make(trial).err());
                (trial, fault)
            }
            Err(fault) => (None, Some(fault)),
        };
        let Some((at_fault, cause)) = fault else {
            self.drop_entry();
            return true;
        };
        self.activity = Activity::Describing(Form { at_fault, ..self.form_for(trial.as_ref()) });
        (self.error, self.wants_focus) = (Some(cause), true);
        false
    }

    fn make(&mut self, trial: &Trial) -> Result<(), Fault> {
        if trial.new_cells == 0 {
            self.commit(Ok(trial.outcome.clone()));
            return Ok(());
        }
        let ((problem, effect), in_range) = (&trial.outcome, |cause| (Field::Range, cause));
        let typed = self.form_inputs().map(|[.., range]| range.value()).unwrap_or_default();
        if typed.trim().is_empty() {
            return Err(in_range("give the widest range that you believe, such as -2 to 5".into()));
        }
        let cell =
            cell_text::parse(&typed, &problem.semiring).map_err(|it| in_range(it.to_string()))?;
        let (added, held) = (effect.moves.added(problem), Cell::unknown(&problem.semiring));
        let edits = vec![trial.edit.clone(), Edit::FillNew(added, held, cell.clone())];
        let outcome = self.pinned().edited_with_effect(Edit::All(edits));
        let outcome = outcome.map_err(|error| in_range(error.0))?;
        // Several cells seldom have the same range, so the page offers to go through them.
        self.new_cells = NewCells::holding((trial.new_cells > 1).then_some(cell));
        self.commit(Ok(outcome));
        Ok(())
    }

    /// Closes the form, with or without its changes, and returns to the canvas.
    pub fn close_form(&mut self, keeps_changes: bool) {
        if !keeps_changes || self.submit_form() {
            self.select(self.selection);
        }
    }
}
