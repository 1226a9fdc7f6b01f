//! The lesson that the user is writing.

use std::rc::Rc;

use yew::AttrValue;

use super::{Concern, State, View, same_shape};
use crate::formats::lesson::{self, Lesson, Means, Step};

/// A lesson in the making, and its author's place in it.
#[derive(Clone, PartialEq)]
pub struct Draft {
    /// The lesson, which has no steps at first.
    pub lesson: Rc<Lesson>,
    /// Its key in the library.
    pub key: AttrValue,
    /// The position of the step being edited.
    pub position: usize,
}

impl Draft {
    /// Starts the key of each lesson in the library.
    pub const PREFIX: &str = "ivscsp.lesson.";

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

    /// Whether the problem's edits only try out a task of the draft, and so are no work to keep.
    pub fn is_rehearsing(&self) -> bool {
        let Some(step) = self.draft.as_ref().and_then(Draft::step) else { return false };
        let step = self.lesson.as_ref().map_or(step, |previewed| previewed.step());
        let is_edit = step.task.as_ref().is_some_and(|it| matches!(it.means, Means::Edit { .. }));
        is_edit && self.document.key.is_none() && same_shape(&step.problem, &self.problem)
    }

    /// Shows the draft's step as a student will first see it, on a copy of its problem.
    pub(super) fn show_draft(&mut self) {
        let Some(draft) = self.draft.clone() else { return };
        (self.predicting, self.lesson, self.focus.view) = (false, None, View::Editor);
        self.withdraw(Concern::Document);
        if let Some(step) = draft.step() {
            self.open(step.problem.clone(), None);
            self.stage(&step.show);
        }
    }
}
