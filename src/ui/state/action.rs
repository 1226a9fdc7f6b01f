//! Every change to the shared state, and the reducer that makes it.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use yew::AttrValue;

use super::carry::{Carry, fits, same_answers, same_shape};
use super::{
    Document, Focus, History, LoadedScenario, Mode, Moment, Notice, State, Tab, Theme, View,
};
use crate::advice::Place;
use crate::model::{Assignment, Problem, Value};
use crate::notions::Notion;
use crate::ui::decide::{Reply, Settings};
use crate::ui::teach::ActiveLesson;

const MOST_NOTICES: usize = 4;

/// A change. Problems must be valid; anything else that does not fit the problem is dropped.
pub enum Action {
    /// Starts a new document, with no history, selection or lesson. The view stays.
    Open(Problem),
    /// As `Open`, for the library entry with this key.
    Reopen(Problem, AttrValue),
    /// An edit that can be undone.
    Commit(Problem),
    /// A change that is no step of its own: the rest of a drag, or a first layout.
    Amend(Problem),
    /// One step that can be undone: the problem as the replies so far leave it, and those replies.
    Reply(Problem, Vec<Reply>),
    /// Takes back the last edit.
    Undo,
    /// Makes it again.
    Redo,
    /// Replaces the whole selection, as a link does.
    SetFocus(Focus),
    /// Selects an assignment, or none.
    Select(Option<Assignment>),
    /// Chooses the assignment to compare with, or none.
    Compare(Option<Assignment>),
    /// Selects a notion.
    SetNotion(Notion),
    /// Chooses α, or goes back to its default.
    SetAlpha(Option<Value>),
    /// Shows a view.
    SetView(View),
    /// Shows a tab.
    SetTab(Tab),
    /// Pins a variable to a value, or frees it.
    Pin(usize, Option<usize>),
    /// Frees every variable.
    ClearPins,
    /// Shows a scenario in the tables, or the intervals again.
    LoadScenario(Option<LoadedScenario>),
    /// Greys tuples, one set per constraint; an empty list greys none.
    Grey(Vec<FixedBitSet>),
    /// Points at a cell, or at none.
    Spotlight(Option<Place>),
    /// Changes the choices made in the Decide tab.
    SetDeciding(Settings),
    /// Starts, advances or ends a lesson.
    SetLesson(Option<Rc<ActiveLesson>>),
    /// Hides or shows the answers.
    SetPredicting(bool),
    /// Enters or leaves the presenter view.
    SetPresenting(bool),
    /// Reduces the page, or restores it.
    SetMode(Mode),
    /// Chooses the colours.
    SetTheme(Theme),
    /// Shows a notice.
    Notify(Notice),
    /// Removes the notice with this text.
    Dismiss(AttrValue),
}

impl State {
    /// The reducer.
    pub fn apply(&mut self, action: Action) {
        match action {
            Action::Open(problem) => self.open(problem, None),
            Action::Reopen(problem, key) => self.open(problem, Some(key)),
            Action::Commit(problem) if self.admits(&problem) => self.commit(problem),
            Action::Reply(problem, replies) if self.is_editable() => {
                self.commit(problem);
                self.replies = Rc::new(replies);
            }
            Action::Amend(problem) if self.admits(&problem) => self.amend(problem),
            Action::Commit(_) | Action::Amend(_) | Action::Reply(..) => {}
            Action::Undo => self.travel(History::undo),
            Action::Redo => self.travel(History::redo),
            Action::SetFocus(focus) => self.focus = focus,
            Action::Select(s) => self.focus.selected = s,
            Action::Compare(s) => self.focus.compared = s,
            Action::SetNotion(notion) => self.focus.notion = notion,
            Action::SetAlpha(alpha) => self.focus.alpha = alpha,
            Action::SetView(view) => self.focus.view = view,
            Action::SetTab(tab) => self.focus.tab = tab,
            Action::Pin(x, value) => self.pin(x, value),
            Action::ClearPins => self.pins.clear(),
            Action::LoadScenario(scenario) => self.load(scenario),
            Action::Grey(tuples) => self.greyed = Rc::new(tuples),
            Action::Spotlight(place) => self.spotlight = place,
            Action::SetDeciding(settings) => self.deciding = settings,
            Action::SetLesson(lesson) => self.lesson = lesson,
            Action::SetPredicting(predicting) => self.predicting = predicting,
            Action::SetPresenting(presenting) => self.presenting = presenting,
            Action::SetMode(mode) => self.mode = mode,
            Action::SetTheme(theme) => self.theme = theme,
            Action::Notify(notice) => self.notify(notice),
            Action::Dismiss(text) => self.notices.retain(|notice| notice.text != text),
        }
        let (focus, problem) = (&mut self.focus, &self.problem);
        focus.selected.take_if(|s| !fits(problem, s));
        focus.compared.take_if(|s| !fits(problem, s));
        focus.alpha.take_if(|alpha| !problem.semiring.contains(alpha));
    }

    fn admits(&self, problem: &Problem) -> bool {
        *problem != *self.problem && (self.is_editable() || same_answers(problem, &self.problem))
    }

    fn open(&mut self, problem: Problem, key: Option<AttrValue>) {
        self.problem = Rc::new(problem);
        self.document = Document { serial: self.document.serial + 1, key, is_edited: false };
        self.history = History::default();
        self.focus = Focus { selected: None, compared: None, alpha: None, ..self.focus };
        self.pins.clear();
        self.replies = Rc::default();
        self.deciding.enough = None;
        self.lesson = None;
        self.revise();
    }

    fn moment(&self) -> Rc<Moment> {
        Rc::new((self.problem.clone(), self.replies.clone()))
    }

    fn commit(&mut self, problem: Problem) {
        self.history.record(self.moment());
        self.document.is_edited = true;
        self.change_to(Rc::new(problem));
    }

    fn amend(&mut self, problem: Problem) {
        let is_layout =
            same_answers(&problem, &self.problem) && problem.about == self.problem.about;
        self.document.is_edited |= !is_layout;
        self.change_to(Rc::new(problem));
    }

    fn travel(&mut self, step: impl Fn(&mut History<Moment>, &Rc<Moment>) -> Option<Rc<Moment>>) {
        let now = self.moment();
        if let Some((problem, replies)) = step(&mut self.history, &now).map(Rc::unwrap_or_clone) {
            self.change_to(problem);
            self.replies = replies;
        }
    }

    fn change_to(&mut self, problem: Rc<Problem>) {
        let old = std::mem::replace(&mut self.problem, problem.clone());
        if same_answers(&old, &problem) {
            let scenario = self.scenario.take();
            return self.load(scenario.map(Rc::unwrap_or_clone));
        }
        let carry = Carry::new(&old, &problem);
        for s in [&mut self.focus.selected, &mut self.focus.compared] {
            *s = s.as_ref().and_then(|s| carry.assignment(s));
        }
        self.pins = self.pins.iter().filter_map(|&pin| carry.pair(pin)).collect();
        self.pins.sort_unstable();
        self.pins.dedup_by_key(|pin| pin.0);
        if !same_shape(&old, &problem) {
            self.replies = Rc::default();
        }
        if old.semiring.is_cost() != problem.semiring.is_cost() {
            self.focus.alpha = None;
        }
        self.revise();
    }

    fn revise(&mut self) {
        self.revision += 1;
        self.subject = self.problem.clone();
        self.scenario = None;
        self.spotlight = None;
        self.greyed = Rc::default();
    }

    fn pin(&mut self, x: usize, value: Option<usize>) {
        let size = self.problem.variables.get(x).map_or(0, |variable| variable.domain.len());
        self.pins.retain(|pin| pin.0 != x);
        self.pins.extend(value.filter(|&value| value < size).map(|value| (x, value)));
        self.pins.sort_unstable();
    }

    /// Takes only the scenario's tables, since it may have been made before the last move.
    fn load(&mut self, scenario: Option<LoadedScenario>) {
        let scenario = scenario.filter(|it| same_shape(&it.problem, &self.problem));
        self.scenario = scenario.map(|loaded| {
            let mut problem = Problem::clone(&self.problem);
            for (drawn, given) in problem.constraints.iter_mut().zip(loaded.problem.constraints) {
                drawn.table = given.table;
            }
            let rival = loaded.rival.filter(|s| fits(&problem, s));
            Rc::new(LoadedScenario { problem, rival, caption: loaded.caption })
        });
    }

    fn notify(&mut self, notice: Notice) {
        self.notices.retain(|other| other.text != notice.text);
        if self.notices.len() == MOST_NOTICES {
            let mildest = self.notices.iter().position(Notice::is_passing);
            self.notices.remove(mildest.unwrap_or(0));
        }
        self.notices.push(notice);
    }
}
