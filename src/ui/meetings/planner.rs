//! The plan as components hold it: what there is to draw, and the ways to change it.

use std::cell::RefCell;
use std::ops::Deref;
use std::rc::Rc;

use gloo::events::EventListener;
use yew::prelude::*;

use super::source::Form;
use super::{reload, storage};
use crate::meetings::{Chosen, EXAMPLE_TITLE, List, Plan, PlanEdit, example};
use crate::ui::state::{Action, App, Mode, Notice, PlanAction, Planning, Typo, use_app};

/// The shared state, for components that render again only when the Meetings view's part changes.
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
    pub fn latest(&self) -> Rc<Planning> {
        self.app.latest().planning.clone().unwrap_or_else(|| self.planning.clone())
    }

    fn save(&self, is_edit: bool) {
        let planning = self.latest();
        let saved = self.saved.replace(Some(planning.plan.clone()));
        if !saved.is_some_and(|saved| Rc::ptr_eq(&saved, &planning.plan)) {
            storage::save(&self.app, &planning, is_edit);
        }
    }

    /// The plan after some edits, or why they are refused.
    pub fn edited(&self, edits: Vec<PlanEdit>) -> Result<Plan, String> {
        let is_choice = matches!(edits[..], [PlanEdit::Choose(_)]);
        if !is_choice && !self.app.is_editable() {
            return Err("this page is read-only".to_owned());
        }
        let (present, is_title) = (&self.latest().plan, matches!(edits[..], [PlanEdit::Title(_)]));
        let mut plan = present.edited(edits)?;
        if !is_title && plan.title == EXAMPLE_TITLE && !plan.is_same_but_for_schedule(present) {
            plan.title += " (changed)";
        }
        Ok(plan)
    }

    /// Makes some edits as one step, or says why not.
    pub fn try_edit(&self, edits: Vec<PlanEdit>) -> Result<(), String> {
        let before = self.latest().plan.clone();
        let plan = self.edited(edits)?;
        let moved = displaced(&before, &plan).map(|text| Action::Notify(Notice::info(text)));
        self.app.dispatch_all([Action::Plan(PlanAction::Commit(plan))].into_iter().chain(moved));
        self.save(true);
        Ok(())
    }

    /// Makes an edit that has no field at which to show a refusal.
    pub fn edit(&self, edit: PlanEdit) {
        if let Err(cause) = self.try_edit(vec![edit]) {
            self.app.dispatch(Action::Notify(Notice::error(format!("Not changed: {cause}."))));
        }
    }

    /// Starts on another plan. Undo brings the present one back.
    pub fn replace(&self, plan: Plan) {
        self.app.dispatch(opening(plan));
    }

    pub fn choose(&self, chosen: Chosen) {
        self.edit(PlanEdit::Choose(chosen));
    }

    /// Takes the refused texts out of some cells, and perhaps leaves a new one.
    pub fn replace_typos(&self, cells: &[[String; 3]], new: Option<Typo>) {
        let old = self.latest().typos.clone();
        let typos =
            Vec::from_iter(old.iter().filter(|it| !cells.contains(&it.cell)).cloned().chain(new));
        if typos != old {
            self.app.dispatch(Action::Plan(PlanAction::SetTypos(typos)));
        }
    }

    /// A callback that acts on the plan.
    pub fn on<E>(&self, act: impl Fn(&Planner, E) + 'static) -> Callback<E> {
        let planner = self.clone();
        Callback::from(move |event| act(&planner, event))
    }
}

/// Says which meetings of the user's own schedule an edit has put in another slot.
fn displaced(before: &Plan, after: &Plan) -> Option<String> {
    let (Chosen::Own(old), Chosen::Own(new)) = (&before.chosen, &after.chosen) else { return None };
    (after.slots.len() < before.slots.len()).then_some(())?;
    let moved = (0..old.len()).filter(|&it| before.slots[old[it]] != after.slots[new[it]]);
    let (moved, names) = (Vec::from_iter(moved), after.names(List::Meetings));
    let slot = &after.slots[new[*moved.first()?]];
    let names = Vec::from_iter(moved.iter().map(|&it| names[it])).join(", ");
    Some(format!("Your schedule used that time slot, so {names} moved to {slot}."))
}

fn opening(plan: Plan) -> Action {
    let key = storage::key_for(&plan);
    Action::Plan(PlanAction::Open(plan, key))
}

/// Shows what this tab had, then any plan that another has stored since. An embedded page has only
/// its link.
fn start(app: &App) {
    let (kept, is_full) = (reload::kept(app.mode), app.mode == Mode::Full);
    let first = match &kept {
        Some((_, is_overtaken)) => storage::load().filter(|_| is_full && *is_overtaken),
        None if is_full => Some(storage::load().unwrap_or_else(example)),
        None => {
            let linked = app.offered_plan.as_deref().and_then(|it| Plan::from_record(it).ok());
            Some(linked.unwrap_or_else(example))
        }
    };
    if is_full {
        storage::rescue_unreadable(app);
    } else if kept.is_some() {
        app.dispatch(Action::OfferPlan(None));
    }
    app.dispatch_all(kept.map(|it| Action::Plan(PlanAction::Resume(it.0))));
    app.dispatch_all(first.map(opening));
}

/// `None` until the stored plan has been opened, which this sees to.
#[hook]
pub(super) fn use_planner() -> Option<Planner> {
    let (app, last_form, saved) = (use_app(), use_mut_ref(Form::default), use_mut_ref(|| None));
    use_effect_with((), {
        let (app, saved) = (app.clone(), saved.clone());
        move |()| {
            let shown = |app: &App| app.latest().planning.as_ref().map(|it| it.plan.clone());
            start(&app);
            // A plan that the browser would not take before the reload is still to be saved.
            let stored = storage::load().unwrap_or_else(example);
            saved.replace(shown(&app).filter(|plan| **plan == stored));
            let leaving = EventListener::new(&gloo::utils::window(), "pagehide", {
                let app = app.clone();
                move |_| reload::keep(&app.latest())
            });
            // Every tab shows the one stored plan, so that none overwrites what it has not seen.
            let other_tabs = (app.mode == Mode::Full).then(|| {
                storage::watch(move |plan| {
                    app.dispatch(opening(plan));
                    saved.replace(shown(&app));
                })
            });
            move || drop((leaving, other_tabs))
        }
    });
    let planner = app.planning.clone().map(|planning| Planner { planning, last_form, saved, app });
    use_effect_with(planner.clone(), |planner| {
        if let Some(planner) = planner {
            planner.save(false);
            reload::drop_stale_link(&planner.app.latest());
        }
    });
    planner
}
