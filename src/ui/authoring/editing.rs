//! The changes that the editor makes to the draft.

use std::rc::Rc;

use yew::prelude::*;

use super::wording::instruction;
use crate::formats::lesson::{
    self, Lesson, MOST_STEPS, Means, Pane, Solution, Step, Task, differences,
};
use crate::formats::record;
use crate::model::{End, Problem};
use crate::ui::state::{
    Action, ActiveLesson, App, Aside, Concern, Draft, Notice, State, same_answers, same_shape,
};

/// The store, as the editor uses it. Each method reads the latest state.
#[derive(Clone)]
pub(super) struct Editing(pub App);

impl Editing {
    pub fn on<E>(&self, handle: impl Fn(&Editing, E) + 'static) -> Callback<E> {
        let editing = self.clone();
        Callback::from(move |event| handle(&editing, event))
    }

    pub fn change(&self, change: impl FnOnce(&mut Draft)) {
        let Some(mut draft) = self.0.latest().draft.clone() else { return };
        change(&mut draft);
        self.0.dispatch_all([Action::Withdraw(Concern::Draft), Action::SetDraft(Some(draft))]);
    }

    /// Changes the step being edited, and what it has set aside.
    pub fn change_with_aside(&self, change: impl FnOnce(&mut Step, &mut Aside)) {
        self.change(|Draft { lesson, position, asides, .. }| {
            if let Some(step) = Rc::make_mut(lesson).steps.get_mut(*position) {
                change(step, &mut asides[*position]);
            }
        });
    }

    pub fn change_step(&self, change: impl FnOnce(&mut Step)) {
        self.change_with_aside(|step, _| change(step));
    }

    /// Forgets the trial, if that is what is on show.
    pub fn end_trial(&self) {
        if self.0.latest().shows_draft() {
            self.change_with_aside(|_, aside| aside.trial = None);
        }
    }

    /// An instruction that the author has not reworded follows the task.
    pub fn change_task(&self, change: &dyn Fn(&mut Task)) {
        self.change_step(|Step { task, problem, .. }| {
            let Some(task) = task else { return };
            let is_usual = task.text == instruction(task, problem);
            change(task);
            if is_usual {
                task.text = instruction(task, problem);
            }
        });
    }

    /// Makes a change that takes something away, says so, and offers to take it back.
    pub fn with_undo(&self, loss: &'static str, change: &dyn Fn()) {
        let before = self.0.latest().draft.clone();
        change();
        self.show();
        let app = self.0.clone();
        let undo =
            move |()| app.dispatch_all([Action::SetDraft(before.clone()), Action::ShowDraft]);
        self.notify(Notice::info(loss).with_action("Undo", undo.into()));
    }

    pub fn notify(&self, notice: Notice) {
        self.0.dispatch(Action::Notify(notice.about(Concern::Draft)));
    }

    pub fn show(&self) {
        self.0.dispatch(Action::ShowDraft);
    }

    pub fn turn_to(&self, index: usize) {
        self.change(|draft| draft.position = index);
        self.show();
    }

    pub fn add_step(&self) {
        let state = self.0.latest();
        if state.draft.as_ref().is_some_and(|it| it.lesson.steps.len() == MOST_STEPS) {
            return self.notify(Notice::error(format!("A lesson has at most {MOST_STEPS} steps.")));
        }
        let Some(step) = self.screen(&state) else { return };
        self.end_trial();
        self.change(|Draft { lesson, position, asides, .. }| {
            let lesson = Rc::make_mut(lesson);
            if lesson.title.is_empty() {
                lesson.title.clone_from(&step.problem.about.title);
            }
            *position = lesson.steps.len().min(*position + 1);
            lesson.steps.insert(*position, step);
            asides.insert(*position, Aside::default());
        });
        self.show();
    }

    /// A step that starts from what is on screen.
    fn screen(&self, state: &State) -> Option<Step> {
        let fault = match record::body(&state.problem) {
            _ if state.problem.variables.is_empty() => "Draw or open a problem first.",
            None => "This problem is too large for a lesson.",
            Some(_) => {
                let problem = Problem::clone(&state.problem);
                return Some(Step { text: String::new(), problem, show: state.show(), task: None });
            }
        };
        self.notify(Notice::error(fault));
        None
    }

    /// Makes the step start from what is on screen. Its task can stay only on the same shape.
    pub fn retake(&self) {
        let state = self.0.latest();
        let Some((old, mut new)) =
            state.draft.as_ref().and_then(Draft::step).zip(self.screen(&state))
        else {
            return;
        };
        new.text.clone_from(&old.text);
        new.task = old.task.clone().filter(|_| same_shape(&old.problem, &new.problem));
        start_on_sliders(&mut new);
        // Of a solution only the changes are stored, and those belong to the old cells.
        let is_outdated = |it: &mut Solution| {
            !matches!(it, Solution::Select(_)) && !same_answers(&old.problem, &new.problem)
        };
        let text = match new.task.as_mut().map(|task| task.solution.take_if(is_outdated)) {
            None if old.task.is_some() => "The step has another problem now, so its task is gone.",
            Some(Some(_)) => "The step has other numbers now, so its task needs a new solution.",
            _ => "The step now starts from this screen.",
        };
        self.with_undo(text, &|| {
            self.change_with_aside(|step, aside| {
                step.clone_from(&new);
                (aside.screen, aside.trial) = (None, None);
            });
        });
    }

    /// Takes what is on screen as the task's solution, in the form that a file gives back.
    pub fn take_solution(&self) {
        let state = self.0.latest();
        let Some(mut step) = state.draft.as_ref().and_then(Draft::step).cloned() else { return };
        let Some(task) = &mut step.task else { return };
        let is_edit = matches!(task.means, Means::Edit { .. });
        let solution = match task.means {
            _ if differences(&step.problem, &state.problem).is_none() => {
                Err("The variables, values, constraints and semiring have to stay.")
            }
            Means::Select => state
                .focus
                .selected
                .clone()
                .map(Solution::Select)
                .ok_or("Select an assignment first."),
            Means::Scenario => (state.scenario.as_ref())
                .map(|it| Solution::Scenario(it.problem.clone()))
                .ok_or("Move the sliders of the Scenario tab first."),
            Means::Edit { .. } => Ok(Solution::Edited(Problem::clone(&state.problem))),
        };
        task.solution = match solution {
            Ok(solution) => Some(solution),
            Err(fault) => return self.notify(Notice::error(fault)),
        };
        match lesson::read(&lesson::write(&Lesson { steps: vec![step], ..Lesson::default() })) {
            Ok(mut read) => {
                self.change_step(|step| *step = read.steps.swap_remove(0));
                if is_edit {
                    self.end_trial();
                }
                self.show();
            }
            Err(error) => self.notify(Notice::error(format!("That cannot be stored: {error}."))),
        }
    }

    pub fn preview(&self) {
        let Some(draft) = self.0.latest().draft.clone() else { return };
        match ActiveLesson::read(&lesson::write(&draft.lesson)) {
            Ok(lesson) => self.0.dispatch(Action::Preview(lesson)),
            Err(error) => self.notify(Notice::error(format!("The lesson has a fault: {error}."))),
        }
    }
}

/// A task that asks for a scenario needs the sliders on show.
pub(super) fn start_on_sliders(step: &mut Step) {
    if step.task.as_ref().is_some_and(|task| task.means == Means::Scenario) {
        step.show.tab = Some(Pane::Scenario);
        step.show.scenario.get_or_insert(End::Worst);
    }
}
