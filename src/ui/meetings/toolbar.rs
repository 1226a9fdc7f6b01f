//! The plan's heading, and the commands that act on it as a whole.

use std::rc::Rc;

use yew::prelude::*;

use super::planner::Planner;
use super::source::{Source, SourceDialog};
use super::{counted, storage};
use crate::formats::csplib;
use crate::meetings::{EXAMPLE_TITLE, List, Plan, example};
use crate::model::{Assignment, Semiring};
use crate::ui::state::{Action, Mode, Notice, Panel, View, use_app};
use crate::ui::widgets::{IconButton, Menu, MenuItem, icons, pick_file};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub planner: Planner,
    /// The schedule on show.
    pub schedule: Option<Rc<Assignment>>,
}

#[component]
pub(super) fn Toolbar(Props { planner, schedule }: &Props) -> Html {
    let (app, source) = (use_app(), use_state(|| None));
    let setter = source.setter();
    let ask = Callback::from(move |source| setter.set(source));
    let (held, asking) = (planner.clone(), ask.clone());
    use_effect_with(app.offered_plan.clone(), move |offered| {
        let Some(text) = offered else { return };
        match csplib::is_csplib(text) {
            true => asking.emit(Some(Source::Csplib(text.clone()))),
            false => open_record(&held, text),
        }
        held.app.dispatch(Action::OfferPlan(None));
    });
    let (can_undo, can_redo) = (app.can_undo(), app.can_redo());
    let (problem, schedule) = (planner.problem.clone(), schedule.clone());
    let open_in_editor = move |_| {
        app.dispatch(Action::Open((*problem).clone()));
        app.dispatch(Action::Select(schedule.as_deref().cloned()));
        app.dispatch(Action::SetView(View::Editor));
    };
    let save = planner.on(|planner, _| storage::download(planner));
    let plan = &planner.plan;
    let sizes = [List::Meetings, List::Agents, List::Slots]
        .map(|list| counted(plan.names(list).len(), list.noun()));
    html! {
        <div class="meetings-head">
            <div>
                <h2>{ if plan.title.is_empty() { "Meetings" } else { &plan.title } }</h2>
                <p class="muted">{ sizes.join(" · ") }</p>
                if plan.title == EXAMPLE_TITLE {
                    <p class="hint">{ "Attendance and distances are the paper’s. The preferences are random, since it prints none." }</p>
                }
            </div>
            <div class="row" hidden={planner.app.mode != Mode::Full}>
                <button type="button" class="button primary"
                    onclick={ask.reform(|_| Some(Source::Random))}>{ "Generate…" }</button>
                <button type="button" class="button quiet" title="As variables and constraints"
                    onclick={open_in_editor}>{ "Open in editor" }</button>
                <Menu label="Plan">
                    <MenuItem label="The paper’s example" hint="Its five meetings, with random preferences"
                        onclick={planner.on(|planner, _| planner.replace(example()))} />
                    <MenuItem label="New plan" hint="Two meetings and one agent to start from"
                        onclick={planner.on(|planner, _| planner.replace(blank()))} />
                    <hr />
                    <MenuItem label="Library…" hint="Every plan that you have changed in this browser"
                        onclick={planner.app.on(|_| Action::SetPanel(Some(Panel::Library)))} />
                    <MenuItem label="Open a file…" hint="A saved plan, or CSPLib problem 46"
                        onclick={|_| pick_file()} />
                    <MenuItem label="Save plan" hint="With its agents and distances"
                        onclick={save} />
                </Menu>
                <IconButton icon={icons::UNDO} label="Undo" disabled={!can_undo}
                    onclick={planner.app.on(|_| Action::Undo)} />
                <IconButton icon={icons::REDO} label="Redo" disabled={!can_redo}
                    onclick={planner.app.on(|_| Action::Redo)} />
            </div>
            if let Some(source) = (*source).clone() {
                <SourceDialog planner={planner.clone()} {source} onclose={ask.reform(|()| None)} />
            }
        </div>
    }
}

fn open_record(planner: &Planner, record: &str) {
    match Plan::from_record(record) {
        Ok(plan) => planner.replace(plan),
        Err(cause) => {
            let notice = Notice::error(format!("The meeting plan was not opened: {cause}."));
            planner.app.dispatch(Action::Notify(notice));
        }
    }
}

fn blank() -> Plan {
    let mut plan = Plan::numbered(1, 5, vec![vec![0, 1]], vec![vec![], vec![1]]);
    plan.clear_preferences(Semiring::Fuzzy);
    plan
}
