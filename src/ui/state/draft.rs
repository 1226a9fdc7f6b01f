//! The lesson that the user is writing.

use std::rc::Rc;

use yew::AttrValue;

use super::{Concern, State, View, same_answers, same_shape};
use crate::formats::lesson::{self, Lesson, Means, Show, Step};
use crate::model::Problem;

/// A lesson in the making, and its author's place in it.
#[derive(Clone, PartialEq)]
pub struct Draft {
    /// The lesson, which has no steps at first.
    pub lesson: Rc<Lesson>,
    /// Its key in the library.
    pub key: AttrValue,
    /// The position of the step being edited.
    pub position: usize,
    /// One for each step.
    pub asides: Vec<Aside>,
}

/// What the author has done in a step that is no part of the lesson, and must not be lost.
#[derive(Clone, Default, PartialEq)]
pub struct Aside {
    /// The number of the document that shows the step, whose edits are the step's.
    pub screen: Option<u64>,
    /// The problem after edits that try the task out, or that the task would not survive.
    pub trial: Option<Rc<Problem>>,
    /// The step as it was with other kinds of task, the latest last.
    pub shelved: Vec<Rc<Step>>,
}

impl Draft {
    /// Starts the key of each lesson in the library.
    pub const PREFIX: &str = "ivscsp.lesson.";

    /// A lesson at its first step, with nothing set aside.
    pub fn new(lesson: Rc<Lesson>, key: AttrValue) -> Draft {
        Draft { asides: vec![Aside::default(); lesson.steps.len()], lesson, key, position: 0 }
    }

    /// What is set aside in the step being edited.
    pub fn aside(&self) -> Option<&Aside> {
        self.asides.get(self.position)
    }

    /// The step being edited.
    pub fn step(&self) -> Option<&Step> {
        self.lesson.steps.get(self.position)
    }
}

impl State {
    /// The title and the file of the lesson under way, or else of the one being written.
    pub fn lesson_file(&self) -> Option<(&str, String)> {
        let under_way = self.lesson.as_ref().map(|it| (&*it.lesson.title, it.source.to_string()));
        under_way.or_else(|| {
            let draft = self.draft.as_ref().filter(|it| it.step().is_some())?;
            Some((&draft.lesson.title, lesson::write(&draft.lesson)))
        })
    }

    /// Whether the problem on show is that of the step being edited.
    pub fn shows_draft(&self) -> bool {
        let screen = self.draft.as_ref().and_then(|draft| draft.aside()?.screen);
        self.lesson.is_none() && screen == Some(self.document.serial)
    }

    /// Whether the problem's edits go into the draft or try out its preview, and so need no entry of
    /// their own in the library.
    pub fn is_rehearsing(&self) -> bool {
        let previewed = self.lesson.as_ref().filter(|_| self.draft.is_some()).map(|it| it.step());
        let is_tried = |step: &Step| {
            step.task.as_ref().is_some_and(|it| matches!(it.means, Means::Edit { .. }))
                && same_shape(&step.problem, &self.problem)
        };
        self.document.key.is_none() && (self.shows_draft() || previewed.is_some_and(is_tried))
    }

    /// Shows the draft's step as a student will first see it, but for its trial.
    pub(super) fn show_draft(&mut self) {
        let Some(draft) = self.draft.clone() else { return };
        self.leave_lesson();
        (self.predicting, self.focus.view) = (false, View::Editor);
        self.withdraw(Concern::Document);
        let Some((step, aside)) = draft.step().zip(draft.aside()) else { return };
        let wanted = aside.trial.as_deref().unwrap_or(&step.problem);
        let is_current =
            |&serial: &u64| self.problem_of(serial).is_some_and(|it| same_answers(it, wanted));
        // The document that it had keeps its history.
        if let Some(serial) = aside.screen.filter(is_current) {
            self.return_to(serial, None);
        } else {
            self.open(wanted.clone(), None);
            self.recall(aside.trial.iter().map(|_| step.problem.clone()).collect());
        }
        self.stage(&step.show);
        if let Some(draft) = &mut self.draft {
            draft.asides[draft.position].screen = Some(self.document.serial);
        }
    }

    /// Turns to the step that the document on show belongs to, if there is one.
    pub(super) fn find_step(&mut self) {
        let (screen, Some(draft)) = (Some(self.document.serial), &mut self.draft) else { return };
        let position = draft.asides.iter().position(|it| it.screen == screen);
        draft.position = position.unwrap_or(draft.position);
    }

    /// Takes an edit of the step's problem into the step or, if its task is in the way, its trial.
    pub(super) fn follow_edit(&mut self) {
        if !self.shows_draft() || !self.document.is_edited {
            return;
        }
        self.withdraw(Concern::Draft);
        let Show { alpha, select, compare, .. } = self.show();
        let (problem, Some(draft)) = (&self.problem, &mut self.draft) else { return };
        let (at, trial) = (draft.position, &mut draft.asides[draft.position].trial);
        let step = &draft.lesson.steps[at];
        if !same_answers(&step.problem, problem) && (trial.is_some() || !can_take(step, problem)) {
            *trial = Some(problem.clone());
            return;
        }
        *trial = None;
        let step = &mut Rc::make_mut(&mut draft.lesson).steps[at];
        if !has_values_of(&step.problem, problem) {
            (step.show.alpha, step.show.select, step.show.compare) = (alpha, select, compare);
        }
        step.problem = Problem::clone(problem);
    }
}

/// Whether a step can start from this problem instead, with its task as it is.
fn can_take(step: &Step, problem: &Problem) -> bool {
    let Some(task) = &step.task else { return !problem.variables.is_empty() };
    has_values_of(&step.problem, problem)
        && match task.means {
            Means::Select => true,
            Means::Scenario => task.solution.is_none(),
            Means::Edit { .. } => false,
        }
}

/// Whether each assignment of one is the same assignment of the other.
fn has_values_of(a: &Problem, b: &Problem) -> bool {
    same_shape(a, b) && a.variables.iter().zip(&b.variables).all(|(a, b)| a.domain == b.domain)
}
