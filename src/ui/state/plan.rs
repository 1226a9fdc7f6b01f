//! The meeting plan being worked on, and the schedule being looked at.

use std::rc::Rc;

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
    /// The plan as variables and constraints.
    pub problem: Rc<Problem>,
    /// The schedule on show.
    pub chosen: Chosen,
    pub(super) history: History<Plan>,
}

impl Planning {
    pub(super) fn new(plan: Plan) -> Planning {
        let (problem, history) = (Rc::new(plan.to_problem()), History::default());
        Planning { plan: Rc::new(plan), problem, chosen: Chosen::Choice(0), history }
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

    pub(super) fn commit(&mut self, plan: Plan) {
        if plan != *self.plan {
            self.history.record(self.plan.clone());
            self.show(Rc::new(plan));
        }
    }

    pub(super) fn travel(&mut self, forwards: bool) {
        if let Some(plan) = self.history.travel(&self.plan, forwards) {
            self.show(plan);
        }
    }
}
