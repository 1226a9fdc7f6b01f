//! The meeting plan being worked on, and the steps that led to it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use yew::AttrValue;

use super::{History, State};
use crate::meetings::Plan;
use crate::model::Problem;

/// What Undo restores: a plan and its library key.
pub type PlanStep = (Rc<Plan>, AttrValue);

/// Text that a cell refused. It stays there until it is corrected or taken back.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct Typo {
    /// The table, the row and the column, by name.
    pub cell: [String; 3],
    /// What the cell held. Once it holds something else, the text no longer stands in for it.
    pub over: String,
    /// What was typed.
    pub text: String,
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
    /// What its cells have refused.
    pub typos: Vec<Typo>,
    pub(super) history: History<PlanStep>,
}

impl Planning {
    /// A plan with the steps that Undo and Redo lead to, the nearest first.
    pub fn new((plan, key): PlanStep, past: Vec<PlanStep>, future: Vec<PlanStep>) -> Planning {
        let (problem, history) = (Rc::new(plan.to_problem()), History::of(past, future));
        Planning { plan, key, problem, typos: vec![], history }
    }

    /// The steps that Undo leads to, the nearest first.
    pub fn past(&self) -> impl Iterator<Item = &PlanStep> {
        self.history.past()
    }

    /// The steps that Redo leads to, the nearest first.
    pub fn future(&self) -> impl Iterator<Item = &PlanStep> {
        self.history.future()
    }

    fn show(&mut self, (plan, key): PlanStep) {
        if !plan.is_same_but_for_schedule(&self.plan) {
            self.problem = Rc::new(plan.to_problem());
        }
        if key != self.key {
            self.typos.clear();
        }
        (self.plan, self.key) = (plan, key);
    }

    fn step(&self) -> Rc<PlanStep> {
        Rc::new((self.plan.clone(), self.key.clone()))
    }

    /// A plan under the present key is the present one, changed here or in another tab.
    fn open(&mut self, plan: Plan, key: AttrValue) {
        if plan == *self.plan {
            self.key = key;
        } else {
            self.history.record(self.step());
            self.show((Rc::new(plan), key));
        }
    }

    fn travel(&mut self, forwards: bool) {
        if let Some(step) = self.history.travel(&self.step(), forwards) {
            self.show(Rc::unwrap_or_clone(step));
        }
    }
}

/// A change to what the Meetings view shows.
pub enum PlanAction {
    /// Shows what the tab had before a reload.
    Resume(Planning),
    /// Shows another plan, with its library key. Undo brings the present one back.
    Open(Plan, AttrValue),
    /// An edit that can be undone.
    Commit(Plan),
    /// Replaces the texts that cells have refused.
    SetTypos(Vec<Typo>),
}

impl State {
    pub(super) fn change_plan(&mut self, action: PlanAction) {
        match (action, self.planning.as_mut().map(Rc::make_mut)) {
            (PlanAction::Resume(planning), _) => self.planning = Some(Rc::new(planning)),
            (PlanAction::Open(plan, key), None) => {
                self.planning = Some(Rc::new(Planning::new((Rc::new(plan), key), vec![], vec![])));
            }
            (PlanAction::Open(plan, key), Some(planning)) => planning.open(plan, key),
            (PlanAction::Commit(plan), Some(planning)) => planning.open(plan, planning.key.clone()),
            (PlanAction::SetTypos(typos), Some(planning)) => planning.typos = typos,
            (_, None) => {}
        }
    }

    pub(super) fn travel_in_plan(&mut self, forwards: bool) {
        if let Some(planning) = &mut self.planning {
            Rc::make_mut(planning).travel(forwards);
        }
    }
}
