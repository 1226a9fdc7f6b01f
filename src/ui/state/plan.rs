//! The meeting plan being worked on, and the schedule being looked at.

use std::rc::Rc;

use yew::AttrValue;

use super::History;
use crate::meetings::Plan;
use crate::model::{Assignment, Problem};

/// The schedule whose timetable is shown.
#[derive(Clone, PartialEq)]
pub enum Chosen {
    /// One of `api::meetings::CHOICES`, whatever it is at present.
    Choice(usize),
    /// One that the user has put together. It always fits the plan.
    Own(Assignment),
}

/// What the Meetings view shows.
#[derive(Clone)]
pub struct Planning {
    /// The plan.
    pub plan: Rc<Plan>,
    /// Where in the library it is kept, once it has been changed by hand.
    pub key: AttrValue,
    /// The plan as variables and constraints.
    pub problem: Rc<Problem>,
    /// The schedule on show.
    pub chosen: Chosen,
    pub(super) history: History<(Rc<Plan>, AttrValue)>,
}

impl Planning {
    pub(super) fn new(plan: Plan, key: AttrValue) -> Planning {
        let (problem, history) = (Rc::new(plan.to_problem()), History::default());
        Planning { plan: Rc::new(plan), key, problem, chosen: Chosen::Choice(0), history }
    }

    fn show(&mut self, plan: Rc<Plan>) {
        if plan.meetings.len() != self.plan.meetings.len()
            || plan.slots.len() < self.plan.slots.len()
        {
            self.chosen = Chosen::Choice(0);
        }
        self.problem = Rc::new(plan.to_problem());
        self.plan = plan;
    }

    fn moment(&self) -> Rc<(Rc<Plan>, AttrValue)> {
        Rc::new((self.plan.clone(), self.key.clone()))
    }

    pub(super) fn commit(&mut self, plan: Plan) {
        if plan != *self.plan {
            self.history.record(self.moment());
            self.show(Rc::new(plan));
        }
    }

    /// A plan under the present key is the present one, as another tab has changed it.
    pub(super) fn open(&mut self, plan: Plan, key: AttrValue) {
        self.commit(plan);
        if key != self.key {
            (self.key, self.chosen) = (key, Chosen::Choice(0));
        }
    }

    pub(super) fn travel(&mut self, forwards: bool) {
        let moment = self.history.travel(&self.moment(), forwards);
        if let Some((plan, key)) = moment.map(Rc::unwrap_or_clone) {
            self.key = key;
            self.show(plan);
        }
    }
}
