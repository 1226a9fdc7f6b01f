//! Opening a problem closes another, which stays at hand with its history and its selection.

use std::rc::Rc;

use yew::AttrValue;

use super::{ActiveLesson, Concern, Focus, History, List, Prediction, Reply, State};
use crate::model::{Problem, limits};

const MOST_CLOSED: usize = 30;

/// What undo restores: a problem, and the replies that had been given about it.
pub(super) type Moment = (Rc<Problem>, Rc<Vec<Reply>>);

/// The identity of a piece of work, which edits keep and opening changes.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Document {
    /// Its number, which no other document of this tab has.
    pub serial: u64,
    /// The library entry that it was opened from.
    pub key: Option<AttrValue>,
    /// Whether the user has changed it since it came on show.
    pub is_edited: bool,
}

pub(super) struct Closed {
    serial: u64,
    moment: Rc<Moment>,
    history: History<Moment>,
    focus: Focus,
    pins: Vec<(usize, usize)>,
    lesson: Option<Rc<ActiveLesson>>,
    prediction: Rc<Prediction>,
}

impl State {
    /// Whether a report of the problem is on offer. It would give a student the answers.
    pub fn has_report(&self) -> bool {
        let is_on_show = self.mode == super::Mode::Full && self.focus.view == super::View::Editor;
        is_on_show
            && !self.predicting
            && self.open_task().is_none()
            && !self.problem.variables.is_empty()
    }

    /// Whether [`super::Action::Return`] can show this document.
    pub fn has_document(&self, serial: u64) -> bool {
        self.problem_of(serial).is_some()
    }

    pub(super) fn problem_of(&self, serial: u64) -> Option<&Problem> {
        let closed = || self.closed.iter().find(|it| it.serial == serial).map(|it| &*it.moment.0);
        (serial == self.document.serial).then_some(&*self.problem).or_else(closed)
    }

    /// The problems that undo leads back to, the nearest first.
    pub fn earlier_problems(&self) -> impl Iterator<Item = &Problem> {
        self.history.past().map(|(problem, _)| &**problem)
    }

    pub(super) fn open(&mut self, problem: Problem, key: Option<AttrValue>) {
        self.last_serial += 1;
        self.exchange(Rc::new(problem), self.last_serial, key);
    }

    fn exchange(&mut self, problem: Rc<Problem>, serial: u64, key: Option<AttrValue>) {
        self.drop_trial();
        (self.shows_spread, self.earlier) = (false, None);
        let closed = Closed {
            serial: self.document.serial,
            moment: self.moment(),
            history: std::mem::take(&mut self.history),
            focus: self.focus.clone(),
            pins: std::mem::take(&mut self.pins),
            lesson: self.lesson.take(),
            prediction: std::mem::take(&mut self.prediction),
        };
        self.closed.insert(0, Rc::new(closed));
        self.closed.truncate(MOST_CLOSED);
        // Together they take no more memory than the largest problem that can be opened.
        let mut cells = 0;
        self.closed.retain(|it| {
            cells += it.moment.0.cells();
            cells <= limits::CELLS
        });
        self.problem = problem;
        self.document = Document { serial, key, is_edited: false };
        self.focus = Focus { selected: None, compared: None, alpha: None, ..self.focus };
        self.replies = Rc::default();
        self.deciding.enough = None;
        self.against.clear();
        self.list = List::default();
        for concern in [Concern::Document, Concern::Link, Concern::SingleValues, Concern::Deletion]
        {
            self.withdraw(concern);
        }
        self.revise();
    }

    pub(super) fn return_to(&mut self, serial: u64, key: Option<AttrValue>) {
        let Some(at) = self.closed.iter().position(|it| it.serial == serial) else { return };
        let (closed, left) = (self.closed.remove(at), self.lesson.clone());
        self.exchange(closed.moment.0.clone(), serial, key);
        self.replies = closed.moment.1.clone();
        self.history = closed.history.clone();
        self.focus = closed.focus.clone();
        self.pins = closed.pins.clone();
        self.lesson = closed.lesson.clone();
        self.prediction = closed.prediction.clone();
        self.find_step();
        // Going back a step does not undo the tasks done since.
        if let (Some(active), Some(left)) = (&mut self.lesson, left)
            && active.source == left.source
        {
            Rc::make_mut(active).done.clone_from(&left.done);
        }
    }

    pub(super) fn recall(&mut self, earlier: Vec<Problem>) {
        for problem in earlier.into_iter().rev() {
            self.history.record(Rc::new((Rc::new(problem), Rc::default())));
        }
    }
}
