//! The plan's heading, and the commands that act on it as a whole.

use std::rc::Rc;

use yew::prelude::*;

use super::desk::Desk;
use super::source::{Source, SourceDialog};
use super::{counted, storage};
use crate::formats::csplib;
use crate::meetings::{List, Plan, example};
use crate::model::{Assignment, Semiring};
use crate::ui::files::{pick_file, take_offer};
use crate::ui::state::{Action, Mode, Notice, View, use_app};
use crate::ui::widgets::{IconButton, Menu, MenuItem, icons};

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub desk: Desk,
    /// The schedule on show.
    pub schedule: Option<Rc<Assignment>>,
}

#[component]
pub(super) fn Toolbar(Props { desk, schedule }: &Props) -> Html {
    let (app, source) = (use_app(), use_state(|| None));
    let setter = source.setter();
    let ask = Callback::from(move |source| setter.set(source));
    let (held, asking) = (desk.clone(), ask.clone());
    use_effect(move || match take_offer("csplib").or_else(|| take_offer(storage::LINK_NAME)) {
        Some(text) if csplib::is_csplib(&text) => asking.emit(Some(Source::Csplib(text.into()))),
        Some(text) => open_record(&held, &text),
        None => {}
    });
    let (problem, schedule) = (desk.problem.clone(), schedule.clone());
    let open_in_editor = move |_| {
        app.dispatch(Action::Open((*problem).clone()));
        app.dispatch(Action::Select(schedule.as_deref().cloned()));
        app.dispatch(Action::SetView(View::Editor));
    };
    let save = desk.on(|desk, _| storage::save_as_file(&desk.plan.to_record()));
    let plan = &desk.plan;
    let sizes = [List::Meetings, List::Agents, List::Slots]
        .map(|list| counted(plan.names(list).len(), list.noun()));
    html! {
        <div class="meetings-head">
            <div>
                <h2>{ if plan.title.is_empty() { "Meetings" } else { &plan.title } }</h2>
                <p class="muted">{ sizes.join(" · ") }</p>
            </div>
            <div class="row" hidden={desk.app.mode != Mode::Full}>
                <button type="button" class="button primary"
                    onclick={ask.reform(|_| Some(Source::Random))}>{ "Generate…" }</button>
                <button type="button" class="button quiet" title="As variables and constraints"
                    onclick={open_in_editor}>{ "Open in editor" }</button>
                <Menu label="Plan">
                    <MenuItem label="The paper’s example" hint="Five meetings, with Table 4"
                        onclick={desk.on(|desk, _| desk.replace(example()))} />
                    <MenuItem label="New plan" hint="Two meetings and one agent to start from"
                        onclick={desk.on(|desk, _| desk.replace(blank()))} />
                    <LastEdited desk={desk.clone()} />
                    <hr />
                    <MenuItem label="Open a file…" hint="A saved plan, or CSPLib problem 46"
                        onclick={|_| pick_file()} />
                    <MenuItem label="Save plan" hint="With its agents and distances"
                        onclick={save} />
                </Menu>
                <IconButton icon={icons::UNDO} label="Undo" disabled={!desk.history.can_undo()}
                    onclick={desk.on(|desk, _| desk.travel(false))} />
                <IconButton icon={icons::REDO} label="Redo" disabled={!desk.history.can_redo()}
                    onclick={desk.on(|desk, _| desk.travel(true))} />
            </div>
            if let Some(source) = (*source).clone() {
                <SourceDialog desk={desk.clone()} {source} onclose={ask.reform(|()| None)} />
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct LastEditedProps {
    desk: Desk,
}

/// A component of its own, so that storage is read only when the menu opens.
#[component]
fn LastEdited(LastEditedProps { desk }: &LastEditedProps) -> Html {
    let Some(record) = storage::last_edited() else { return Html::default() };
    html! {
        <MenuItem label="Your last edited plan" hint="Kept when another is generated or opened"
            onclick={desk.on(move |desk, _| open_record(desk, &record))} />
    }
}

fn open_record(desk: &Desk, record: &str) {
    match Plan::from_record(record) {
        Ok(plan) => desk.replace(plan),
        Err(cause) => {
            let notice = Notice::error(format!("The meeting plan was not opened: {cause}."));
            desk.app.dispatch(Action::Notify(notice));
        }
    }
}

fn blank() -> Plan {
    let mut plan = Plan::numbered(1, 5, vec![vec![0, 1]], vec![vec![], vec![1]]);
    plan.clear_preferences(Semiring::Fuzzy);
    plan
}
