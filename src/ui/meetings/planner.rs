//! The plan as components hold it: what there is to draw, and the ways to change it.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use yew::prelude::*;

use super::source::Form;
use super::storage;
use crate::meetings::{EXAMPLE_TITLE, List, Plan, PlanEdit, example};
use crate::model::Assignment;
use crate::ui::state::{Action, App, Chosen, Mode, Notice, PlanAction, Planning, use_app};

/// The shared state, for components that render again only when its plan or schedule changes.
#[derive(Clone)]
pub(super) struct Planner {
    planning: Rc<Planning>,
    /// What was last generated, to vary next time.
    pub last_form: Rc<RefCell<Form>>,
    /// The plan as the browser has it, which needs no saving.
    saved: Rc<RefCell<Option<Rc<Plan>>>>,
    pub app: App,
}

impl Deref for Planner {
    type Target = Planning;

    fn deref(&self) -> &Planning {
        &self.planning
    }
}

impl PartialEq for Planner {
    fn eq(&self, other: &Planner) -> bool {
        Rc::ptr_eq(&self.planning, &other.planning)
    }
}

impl Planner {
    fn latest(&self) -> Rc<Planning> {
        self.app.latest().planning.clone().unwrap_or_else(|| self.planning.clone())
    }

    fn save(&self, is_edit: bool) {
        let planning = self.latest();
        let saved = self.saved.replace(Some(planning.plan.clone()));
        if !saved.is_some_and(|saved| Rc::ptr_eq(&saved, &planning.plan)) {
            storage::save(&self.app, &planning, is_edit);
        }
    }

    /// Makes an edit, or says why not.
    pub fn try_edit(&self, edit: PlanEdit) -> Result<(), String> {
        if !self.app.is_editable() {
            return Err("this page is read-only".to_owned());
        }
        let is_title = matches!(edit, PlanEdit::Title(_));
        let mut plan = self.latest().plan.edited(edit)?;
        if !is_title && plan.title == EXAMPLE_TITLE {
            plan.title += " (changed)";
        }
        self.app.dispatch(Action::Plan(PlanAction::Commit(plan)));
        self.save(true);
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
        self.app.dispatch(opening(plan));
    }

    pub fn choose(&self, chosen: Chosen) {
        self.app.dispatch(Action::Plan(PlanAction::Choose(chosen)));
    }

    /// A callback that acts on the plan.
    pub fn on<E>(&self, act: impl Fn(&Planner, E) + 'static) -> Callback<E> {
        let planner = self.clone();
        Callback::from(move |event| act(&planner, event))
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

fn opening(plan: Plan) -> Action {
    let key = storage::key_for(&plan);
    Action::Plan(PlanAction::Open(plan, key))
}

/// `None` until the stored plan has been opened, which this sees to.
#[hook]
pub(super) fn use_planner() -> Option<Planner> {
    let (app, last_form, saved) = (use_app(), use_mut_ref(Form::default), use_mut_ref(|| None));
    use_effect_with((), {
        let (app, saved) = (app.clone(), saved.clone());
        move |()| {
            let is_full = app.mode == Mode::Full;
            if is_full {
                storage::rescue_unreadable(&app);
            }
            let show_stored = move |plan| {
                app.dispatch(opening(plan));
                saved.replace(app.latest().planning.as_ref().map(|it| it.plan.clone()));
            };
            show_stored(storage::load().filter(|_| is_full).unwrap_or_else(example));
            // Every tab shows the one stored plan, so that none overwrites what it has not seen.
            let other_tabs = is_full.then(|| storage::watch(show_stored));
            move || drop(other_tabs)
        }
    });
    let planner = app.planning.clone().map(|planning| Planner { planning, last_form, saved, app });
    use_effect_with(planner.clone(), |planner| planner.iter().for_each(|it| it.save(false)));
    use_effect_with(planner.as_ref().and_then(|it| it.app.focus.selected.clone()), {
        let planner = planner.clone();
        move |selected| planner.iter().zip(selected).for_each(|(planner, s)| planner.follow(s))
    });
    planner
}
