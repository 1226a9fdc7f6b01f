//! Changing the problem, and undoing that.

use std::rc::Rc;

use super::carry::{same_answers, same_shape};
use super::{Concern, Moment, Notice, State, View};
use crate::model::edit::{Effect, Moves};
use crate::model::{Arrange, Problem};

/// An edit's outcome.
pub struct Edited {
    /// The problem after it.
    pub problem: Problem,
    /// What it did to the problem on show.
    pub effect: Effect,
}

impl State {
    pub(super) fn edit(&mut self, Edited { problem, effect }: Edited) {
        if self.admits(&problem) {
            let notice = effect.notice(&self.problem, &problem);
            self.take_step(problem, Some(effect.moves));
            if let Some(text) = notice {
                self.notify(Notice::info(text).about(Concern::Deletion));
            }
        }
    }

    pub(super) fn admits(&self, problem: &Problem) -> bool {
        *problem != *self.problem && (self.is_editable() || same_answers(problem, &self.problem))
    }

    pub(super) fn moment(&self) -> Rc<Moment> {
        Rc::new((self.problem.clone(), self.replies.clone()))
    }

    pub(super) fn commit(&mut self, problem: Problem) {
        self.take_step(problem, None);
    }

    fn take_step(&mut self, mut problem: Problem, moves: Option<Moves>) {
        self.keep_trial();
        self.retitle_attempt(&mut problem);
        self.withdraw(Concern::Deletion);
        self.history.record(self.moment());
        self.document.is_edited = true;
        self.change_to(Rc::new(problem), moves);
    }

    pub(super) fn amend(&mut self, problem: Problem) {
        let is_layout =
            same_answers(&problem, &self.problem) && problem.about == self.problem.about;
        self.document.is_edited |= !is_layout;
        self.change_to(Rc::new(problem), None);
    }

    pub(super) fn travel(&mut self, forwards: bool) {
        match self.focus.view {
            View::Editor => {
                let moment = self.history.travel(&self.moment(), forwards);
                let Some((problem, replies)) = moment.map(Rc::unwrap_or_clone) else { return };
                (self.document.is_edited, self.trial) = (true, None);
                self.withdraw(Concern::Deletion);
                self.change_to(problem, None);
                self.replies = replies;
            }
            View::Meetings => self.travel_in_plan(forwards),
            View::Experiments => {}
        }
    }

    /// The selection and the pins follow the `moves` of an edit, or else the names.
    pub(super) fn change_to(&mut self, problem: Rc<Problem>, moves: Option<Moves>) {
        let old = std::mem::replace(&mut self.problem, problem.clone());
        if same_answers(&old, &problem) {
            let scenario = self.scenario.take();
            return self.load(scenario.map(Rc::unwrap_or_clone));
        }
        let earlier = self.trial.as_ref().map_or(&old, |it| &it.problem);
        self.earlier =
            (earlier.semiring.name() == problem.semiring.name()).then(|| earlier.clone());
        let moves = moves.unwrap_or_else(|| Moves::between(&old, &problem));
        for s in [&mut self.focus.selected, &mut self.focus.compared] {
            *s = s.as_ref().and_then(|s| moves.assignment(s, &problem));
        }
        self.pins = self.pins.iter().filter_map(|&pin| moves.pair(pin)).collect();
        self.pins.arrange();
        self.pins.dedup_by_key(|pin| pin.0);
        if !same_shape(&old, &problem) {
            self.replies = Rc::default();
        }
        let is_sum = old.semiring.is_sum() || problem.semiring.is_sum();
        if is_sum && old.semiring.name() != problem.semiring.name() {
            self.focus.alpha = None;
        }
        self.revise();
    }

    pub(super) fn revise(&mut self) {
        self.revision += 1;
        self.subject = self.problem.clone();
        self.scenario = None;
        self.spotlight = None;
        self.conflict = None;
        self.greyed = Rc::default();
    }
}
