//! The lesson under way.

use std::rc::Rc;

use super::carry::same_answers;
use super::{Concern, LoadedScenario, State, Tab};
use crate::formats::lesson::{self, Claim, Condition, Lesson, Means, Solution, Step, Task};
use crate::formats::{FormatError, Settings};
use crate::model::Problem;

const SOURCE: &str = "lesson";
const STEP: &str = "lesson-step";
const DONE: &str = "lesson-done";
const SHOWN: &str = "lesson-shown";

/// A lesson, and the student's place in it.
#[derive(Clone)]
pub struct ActiveLesson {
    /// The lesson.
    pub lesson: Rc<Lesson>,
    /// The text of its file, for links to carry.
    pub source: Rc<str>,
    /// The position of the step on show.
    pub position: usize,
    /// The positions of the steps whose tasks have been done.
    pub done: Vec<usize>,
    /// Whether the page shows the step's own solution, rather than the student's.
    pub is_shown: bool,
}

impl ActiveLesson {
    /// The lesson in a file, at its first step.
    pub fn read(source: &str) -> Result<ActiveLesson, FormatError> {
        let lesson = Rc::new(lesson::read(source)?);
        Ok(ActiveLesson {
            lesson,
            source: source.into(),
            position: 0,
            done: vec![],
            is_shown: false,
        })
    }

    /// The step on show.
    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.position]
    }

    /// The lesson, its step and the tasks done, as settings that a tab keeps through a reload.
    pub fn bookmark(&self) -> [(String, String); 4] {
        let done: Vec<String> = self.done.iter().map(usize::to_string).collect();
        [
            (SOURCE.to_owned(), self.source.to_string()),
            (STEP.to_owned(), self.position.to_string()),
            (DONE.to_owned(), done.join(",")),
            (SHOWN.to_owned(), self.is_shown.to_string()),
        ]
    }

    /// The lesson at the bookmark among these settings, if there is one.
    pub fn resume(settings: &Settings) -> Option<ActiveLesson> {
        let start = ActiveLesson::read(settings.get(SOURCE)?).ok()?;
        let step = |text: &str| text.parse().ok().filter(|&it| it < start.lesson.steps.len());
        let position = step(settings.get(STEP)?)?;
        let done = settings.get(DONE)?.split(',').filter_map(step).collect();
        let is_shown = settings.get(SHOWN).is_some_and(|it| it == "true");
        Some(ActiveLesson { position, done, is_shown, ..start })
    }
}

impl State {
    /// Whether the student has changed the step's problem. After a reload, that shows in its having
    /// come from the library, or in its numbers.
    pub fn is_attempted(&self) -> bool {
        let differs =
            |it: &ActiveLesson| !it.is_shown && !same_answers(&it.step().problem, &self.problem);
        self.document.is_edited
            || self.document.key.is_some()
            || self.lesson.as_deref().is_some_and(differs)
    }

    /// Keeps a changed problem from passing for the lesson's own, on the page or in the library.
    pub(super) fn retitle_attempt(&self, attempt: &mut Problem) {
        if self
            .lesson
            .as_ref()
            .is_some_and(|it| it.step().problem.about.title == attempt.about.title)
            && !same_answers(attempt, &self.problem)
        {
            attempt.about.title += " (my attempt)";
        }
    }

    pub(super) fn start_lesson(&mut self, lesson: ActiveLesson) {
        (self.predicting, self.lesson) = (false, None);
        self.withdraw(Concern::Draft);
        self.enter(lesson, 0);
    }

    /// A solution that was only shown goes with the lesson, or it would pass for the problem itself.
    pub(super) fn leave_lesson(&mut self) {
        let shown = self.lesson.clone().filter(|it| it.is_shown && !self.is_attempted());
        if let Some(active) = shown.filter(|it| !same_answers(&it.step().problem, &self.problem)) {
            self.turn_to(active.position);
        }
        self.lesson = None;
    }

    pub(super) fn turn_to(&mut self, position: usize) {
        if let Some(active) = self.lesson.as_deref().cloned() {
            self.enter(active, position);
        }
    }

    fn enter(&mut self, active: ActiveLesson, position: usize) {
        let Some(Step { problem, show, .. }) = active.lesson.steps.get(position) else { return };
        let is_untouched = self.lesson.is_some() && !active.is_shown && !self.is_attempted();
        if !is_untouched || active.step().problem != *problem {
            self.open(problem.clone(), None);
        }
        self.stage(show);
        self.lesson = Some(Rc::new(ActiveLesson { position, is_shown: false, ..active }));
    }

    pub(super) fn solve_task(&mut self) {
        if self.open_task().is_some()
            && let Some(active) = &mut self.lesson
        {
            let active = Rc::make_mut(active);
            active.done.push(active.position);
        }
    }

    pub(super) fn show_solution(&mut self) {
        let Some(active) = self.lesson.as_deref().cloned() else { return };
        let step = active.step().clone();
        self.enter(active.clone(), active.position);
        match step.task.and_then(|task| task.solution) {
            Some(Solution::Select(s)) => self.focus.selected = Some(s),
            Some(Solution::Scenario(problem)) => {
                let caption = "One scenario that does it".to_owned();
                self.focus.tab = Tab::Scenario;
                self.load(Some(LoadedScenario { problem, caption, rival: None }));
            }
            Some(Solution::Edited(problem)) => {
                self.open(problem, None);
                self.stage(&step.show);
            }
            None => return,
        }
        self.lesson = Some(Rc::new(ActiveLesson { is_shown: true, ..active }));
    }

    /// The task that the student has yet to do, in the step on show.
    pub fn open_task(&self) -> Option<&Task> {
        let active = self.lesson.as_ref().filter(|it| !it.done.contains(&it.position))?;
        active.step().task.as_ref().filter(|_| !active.is_shown)
    }

    /// Whether the task is to select an assignment, so that nothing may lead straight to one.
    pub fn is_choosing(&self) -> bool {
        self.open_task().is_some_and(|task| task.means == Means::Select)
    }

    /// Whether the task is to pick out a set's member, so that the list must not mark them.
    pub fn is_veiled(&self) -> bool {
        self.open_task().is_some_and(|task| {
            matches!(task.goal[..], [Condition { assignment: None, claim: Claim::In(..), .. }])
        })
    }
}
