//! The place in a lesson, as settings that a tab keeps through a reload.

use super::ActiveLesson;
use crate::formats::Settings;

const SOURCE: &str = "lesson";
const STEP: &str = "lesson-step";
const DONE: &str = "lesson-done";

impl ActiveLesson {
    /// The lesson, its step and the tasks done.
    pub(in crate::ui) fn bookmark(&self) -> [(String, String); 3] {
        let done: Vec<String> = self.done.iter().map(usize::to_string).collect();
        [
            (SOURCE.to_owned(), self.source.to_string()),
            (STEP.to_owned(), self.position.to_string()),
            (DONE.to_owned(), done.join(",")),
        ]
    }

    /// The lesson at the bookmark among these settings, if there is one.
    pub(in crate::ui) fn resume(settings: &Settings) -> Option<ActiveLesson> {
        let start = ActiveLesson::read(settings.get(SOURCE)?).ok()?;
        let step = |text: &str| text.parse().ok().filter(|&it| it < start.lesson.steps.len());
        let position = step(settings.get(STEP)?)?;
        let done = settings.get(DONE)?.split(',').filter_map(step).collect();
        Some(ActiveLesson { position, done, ..start })
    }
}
