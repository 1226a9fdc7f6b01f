//! The meeting plan being worked on, and the schedule being looked at.

use std::rc::Rc;

use yew::AttrValue;

use super::{History, State};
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

/// A change to what the Meetings view shows.
pub enum PlanAction {
    /// Shows another plan, with its library key. Undo brings the present one back.
    Open(Plan, AttrValue),
    /// An edit that can be undone.
    Commit(Plan),
    /// Chooses the schedule on show.
    Choose(Chosen),
}

impl State {
    pub(super) fn change_plan(&mut self, action: PlanAction) {
        match (action, self.planning.as_mut().map(Rc::make_mut)) {
            (PlanAction::Open(plan, key), None) => {
                self.planning = Some(Rc::new(Planning::new(plan, key)));
            }
            (PlanAction::Open(plan, key), Some(planning)) => planning.open(plan, key),
            (PlanAction::Commit(plan), Some(planning)) => planning.commit(plan),
            (PlanAction::Choose(chosen), Some(planning)) => planning.chosen = chosen,
            (_, None) => {}
        }
    }

    pub(super) fn travel_in_plan(&mut self, forwards: bool) {
        if let Some(planning) = &mut self.planning {
            Rc::make_mut(planning).travel(forwards);
        }
    }
}
