//! A change that is on show while it is being chosen: one step if it is kept, and none if not.

use std::rc::Rc;

use super::carry::same_answers;
use super::history::History;
use super::{Concern, Moment, State};
use crate::model::Problem;

/// What a trial goes back to.
pub(super) struct Trial {
    pub problem: Rc<Problem>,
    history: History<Moment>,
    is_edited: bool,
}

impl State {
    /// Whether the problem on show may yet be dropped.
    pub fn is_trying(&self) -> bool {
        self.trial.is_some()
    }

    /// This state as it would be if its trial were dropped, which is what gets saved.
    pub fn without_trial(mut self: Rc<State>) -> Rc<State> {
        if self.is_trying() {
            Rc::make_mut(&mut self).drop_trial();
        }
        self
    }

    pub(super) fn try_out(&mut self, mut problem: Problem) {
        match &self.trial {
            Some(trial) if same_answers(&trial.problem, &problem) => self.drop_trial(),
            _ if same_answers(&self.problem, &problem) => {}
            Some(_) => {
                self.retitle_attempt(&mut problem);
                self.amend(problem);
            }
            None => {
                let (history, is_edited) = (self.history.clone(), self.document.is_edited);
                let trial = Trial { problem: self.problem.clone(), history, is_edited };
                self.commit(problem);
                self.trial = Some(Rc::new(trial));
            }
        }
    }

    pub(super) fn keep_trial(&mut self) {
        if self.trial.take().is_some() {
            self.withdraw(Concern::SingleValues);
        }
    }

    pub(super) fn drop_trial(&mut self) {
        let Some(trial) = self.trial.take() else { return };
        self.change_to(trial.problem.clone(), None);
        (self.history, self.document.is_edited) = (trial.history.clone(), trial.is_edited);
        self.earlier = None;
    }
}
