//! Lessons in the editor: starting one, and moving between its steps.

mod bookmark;
mod card;
mod menu;
mod task;

use std::rc::Rc;

pub use card::LessonStrip;
pub(super) use menu::LessonMenu;

use super::stage::{open, stage};
use crate::formats::lesson::{self, Lesson, Step};
use crate::formats::{self, FormatError};
use crate::ui::state::{Action, App, Notice, State};

/// The lesson under way, as the shared state keeps it.
#[derive(Clone)]
pub struct ActiveLesson {
    lesson: Rc<Lesson>,
    /// The text of its file, for links to carry.
    source: Rc<str>,
    position: usize,
    /// The positions of the steps whose tasks have been done.
    done: Vec<usize>,
}

impl ActiveLesson {
    fn read(source: &str) -> Result<ActiveLesson, FormatError> {
        let lesson = Rc::new(lesson::read(source)?);
        Ok(ActiveLesson { lesson, source: source.into(), position: 0, done: vec![] })
    }

    fn step(&self) -> &Step {
        &self.lesson.steps[self.position]
    }

    fn start(&self, app: &App) {
        app.dispatch(Action::SetPredicting(false));
        app.dispatch(Action::SetLesson(None));
        self.enter(app, 0);
    }

    /// Sets the page up for a step, from the beginning.
    fn enter(&self, app: &App, position: usize) {
        let Some(Step { problem, show, .. }) = self.lesson.steps.get(position) else { return };
        let state = app.latest();
        if state.lesson.is_none() || is_attempted(&state) || self.step().problem != *problem {
            open(app, problem.clone(), show);
        } else {
            stage(app, show);
        }
        let active = ActiveLesson { position, ..self.clone() };
        app.dispatch(Action::SetLesson(Some(Rc::new(active))));
    }
}

/// Whether the student has changed the step's problem. After a reload, that shows in its having
/// come from the library.
fn is_attempted(state: &State) -> bool {
    state.document.is_edited || state.document.key.is_some()
}

/// Starts the lesson in a file, or says what is wrong with it.
pub fn open_lesson(app: &App, file_name: &str, bytes: &[u8]) {
    match formats::decode(bytes, &mut vec![]).and_then(|text| ActiveLesson::read(&text)) {
        Ok(lesson) => lesson.start(app),
        Err(error) => {
            app.dispatch(Action::Notify(Notice::error(format!(
                "{file_name} was not opened: {error}"
            ))));
        }
    }
}
