//! The plan being worked on, its history, and the schedule being looked at.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::storage;
use crate::meetings::{List, Plan, PlanEdit, example};
use crate::model::{Assignment, Problem};
use crate::ui::state::{Action, App, History, Mode, Notice, View, use_app};
use crate::ui::widgets::is_typing;

/// The schedule whose timetable is shown.
#[derive(Clone, PartialEq)]
pub(super) enum Chosen {
    /// One of `api::meetings::CHOICES`, whatever it is at present.
    Choice(usize),
    /// One that the user has put together. It always fits the plan.
    Own(Assignment),
}

#[derive(Clone)]
pub(super) struct Work {
    pub plan: Rc<Plan>,
    pub problem: Rc<Problem>,
    pub chosen: Chosen,
    pub history: History<Plan>,
}

/// The work as of this render, which it dereferences to, and the ways to change it.
#[derive(Clone)]
pub(super) struct Desk {
    work: Rc<Work>,
    latest: Rc<RefCell<Rc<Work>>>,
    redraw: UseForceUpdateHandle,
    pub app: App,
}

impl Deref for Desk {
    type Target = Work;

    fn deref(&self) -> &Work {
        &self.work
    }
}

impl PartialEq for Desk {
    fn eq(&self, other: &Desk) -> bool {
        Rc::ptr_eq(&self.work, &other.work)
    }
}

impl Work {
    fn show(&mut self, plan: Rc<Plan>) {
        if plan.meetings.len() != self.plan.meetings.len()
            || plan.slots.len() < self.plan.slots.len()
        {
            self.chosen = Chosen::Choice(0);
        }
        self.problem = Rc::new(plan.to_problem());
        self.plan = plan;
    }

    fn advance(&mut self, plan: Plan) {
        if plan != *self.plan {
            self.history.record(self.plan.clone());
            self.show(Rc::new(plan));
        }
    }
}

impl Desk {
    fn update(&self, change: impl FnOnce(&mut Work)) {
        change(Rc::make_mut(&mut self.latest.borrow_mut()));
        self.redraw.force_update();
    }

    fn update_and_save(&self, is_edit: bool, change: impl FnOnce(&mut Work)) {
        self.update(change);
        let plan = self.latest.borrow().plan.clone();
        storage::save(&self.app, &plan, is_edit);
    }

    /// Makes an edit, or says why not.
    pub fn try_edit(&self, edit: PlanEdit) -> Result<(), String> {
        if !self.app.is_editable() {
            return Err("this page is read-only".to_owned());
        }
        let plan = self.latest.borrow().plan.edited(edit)?;
        self.update_and_save(true, |work| work.advance(plan));
        Ok(())
    }

    /// Makes an edit that has no field at which to show a refusal.
    pub fn edit(&self, edit: PlanEdit) {
        if let Err(cause) = self.try_edit(edit) {
            self.app.dispatch(Action::Notify(Notice::error(format!("Not changed: {cause}."))));
        }
    }

    /// Starts on another plan. Undo brings the present one back.
    pub fn replace(&self, plan: Plan) {
        self.choose(Chosen::Choice(0));
        self.update_and_save(false, |work| work.advance(plan));
    }

    pub fn choose(&self, chosen: Chosen) {
        self.update(|work| work.chosen = chosen);
    }

    /// Redoes if `forwards`, else undoes.
    pub fn travel(&self, forwards: bool) {
        let step = if forwards { History::redo } else { History::undo };
        self.update_and_save(false, |work| {
            if let Some(plan) = step(&mut work.history, &work.plan) {
                work.show(plan);
            }
        });
    }

    /// A callback that acts on this desk.
    pub fn on<E>(&self, act: impl Fn(&Desk, E) + 'static) -> Callback<E> {
        let desk = self.clone();
        Callback::from(move |event| act(&desk, event))
    }

    fn on_key(&self, event: &KeyboardEvent) {
        let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
        let key = event.key().to_lowercase();
        let is_here = self.app.latest().focus.view == View::Meetings;
        if is_here && is_command && !is_typing(event) && (key == "z" || key == "y") {
            event.prevent_default();
            self.travel(key == "y" || event.shift_key());
        }
    }

    /// Shows the editor's selection, if its problem has this plan's meetings and slots.
    fn follow(&self, selected: &Assignment) {
        let variables = &self.app.problem.variables;
        let names = variables.iter().map(|variable| &*variable.name);
        if names.eq(self.plan.names(List::Meetings))
            && variables.iter().all(|variable| variable.domain == self.plan.slots)
        {
            self.choose(Chosen::Own(selected.clone()));
        }
    }
}

#[hook]
pub(super) fn use_desk() -> Desk {
    let latest = use_mut_ref(|| {
        let plan = Rc::new(storage::load().unwrap_or_else(example));
        let problem = Rc::new(plan.to_problem());
        Rc::new(Work { plan, problem, chosen: Chosen::Choice(0), history: History::default() })
    });
    let work = latest.borrow().clone();
    let desk = Desk { work, latest, redraw: use_force_update(), app: use_app() };
    let held = desk.clone();
    use_effect_with((), move |()| {
        storage::rescue_unreadable(&held.app);
        storage::publish(&held.latest.borrow().plan);
        let desk = held.clone();
        // Every tab shows the one stored plan, so that none overwrites what it has not seen.
        let other_tabs = (desk.app.mode == Mode::Full).then(|| {
            storage::watch(move |plan| {
                storage::publish(&plan);
                desk.update(|work| work.advance(plan));
            })
        });
        let (document, options) =
            (gloo::utils::document(), EventListenerOptions::enable_prevent_default());
        let keys = EventListener::new_with_options(&document, "keydown", options, move |event| {
            event.dyn_ref().into_iter().for_each(|event| held.on_key(event));
        });
        move || drop((other_tabs, keys))
    });
    let held = desk.clone();
    use_effect_with(desk.app.focus.selected.clone(), move |selected| {
        selected.iter().for_each(|selected| held.follow(selected));
    });
    desk
}
