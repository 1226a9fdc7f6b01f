//! The lesson under way, and setting the page up as one of its steps or an example asks.

use std::rc::Rc;

use super::carry::same_answers;
use super::{Deciding, Focus, LoadedScenario, MapFigure, State, Tab, Topic, View};
use crate::formats::lesson::{self, Lesson, Pane, Show, Step};
use crate::formats::{FormatError, Settings};
use crate::model::Problem;

const SOURCE: &str = "lesson";
const STEP: &str = "lesson-step";
const DONE: &str = "lesson-done";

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
}

impl ActiveLesson {
    /// The lesson in a file, at its first step.
    pub fn read(source: &str) -> Result<ActiveLesson, FormatError> {
        let lesson = Rc::new(lesson::read(source)?);
        Ok(ActiveLesson { lesson, source: source.into(), position: 0, done: vec![] })
    }

    /// The step on show.
    pub fn step(&self) -> &Step {
        &self.lesson.steps[self.position]
    }

    /// The lesson, its step and the tasks done, as settings that a tab keeps through a reload.
    pub fn bookmark(&self) -> [(String, String); 3] {
        let done: Vec<String> = self.done.iter().map(usize::to_string).collect();
        [
            (SOURCE.to_owned(), self.source.to_string()),
            (STEP.to_owned(), self.position.to_string()),
            (DONE.to_owned(), done.join(",")),
        ]
    }

    /// The lesson at the bookmark among these settings, if there is one.
    pub fn resume(settings: &Settings) -> Option<ActiveLesson> {
        let start = ActiveLesson::read(settings.get(SOURCE)?).ok()?;
        let step = |text: &str| text.parse().ok().filter(|&it| it < start.lesson.steps.len());
        let position = step(settings.get(STEP)?)?;
        let done = settings.get(DONE)?.split(',').filter_map(step).collect();
        Some(ActiveLesson { position, done, ..start })
    }
}

impl State {
    /// Whether the student has changed the step's problem. After a reload, that shows in its having
    /// come from the library.
    pub fn is_attempted(&self) -> bool {
        self.document.is_edited || self.document.key.is_some()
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
        self.enter(lesson, 0);
    }

    pub(super) fn turn_to(&mut self, position: usize) {
        if let Some(active) = self.lesson.as_deref().cloned() {
            self.enter(active, position);
        }
    }

    fn enter(&mut self, active: ActiveLesson, position: usize) {
        let Some(Step { problem, show, .. }) = active.lesson.steps.get(position) else { return };
        if self.lesson.is_none() || self.is_attempted() || active.step().problem != *problem {
            self.open(problem.clone(), None);
        }
        self.stage(show);
        self.lesson = Some(Rc::new(ActiveLesson { position, ..active }));
    }

    pub(super) fn solve_task(&mut self) {
        if let Some(active) = self.lesson.as_mut().filter(|it| !it.done.contains(&it.position)) {
            let active = Rc::make_mut(active);
            active.done.push(active.position);
        }
    }

    pub(super) fn stage(&mut self, show: &Show) {
        let pane = show.tab.unwrap_or(Pane::Why);
        let (tab, topic) = match pane {
            Pane::Why => (Tab::Why, None),
            Pane::Dominance => (Tab::Dominance, None),
            Pane::Scenario => (Tab::Scenario, None),
            Pane::Map | Pane::Plane => (Tab::Map, None),
            Pane::Steps => (Tab::Steps, None),
            Pane::Decide => (Tab::Decide, None),
            Pane::Safest => (Tab::Decide, Some(Topic::Safest)),
            Pane::Ask => (Tab::Decide, Some(Topic::Ask)),
            Pane::Odds => (Tab::Decide, Some(Topic::Odds)),
            Pane::Robustness => (Tab::Decide, Some(Topic::Robustness)),
        };
        self.focus = Focus {
            selected: show.select.clone(),
            compared: show.compare.clone(),
            notion: show.notion.unwrap_or(self.focus.notion),
            alpha: show.alpha.clone(),
            view: View::Editor,
            tab,
        };
        self.pins.clear();
        self.load(show.scenario.map(|end| LoadedScenario::extreme(&self.problem, end)));
        self.map = if pane == Pane::Plane { MapFigure::Plane } else { MapFigure::default() };
        if let Some(topic) = topic {
            self.deciding = Deciding { topic, ..Deciding::default() };
        }
    }
}
