//! The plan's tabs: attendance, distances, preferences and names.

use std::rc::Rc;

use yew::prelude::*;

use super::desk::Desk;
use super::grid::{Entry, Grid, Place};
use super::names;
use super::preferences::Preferences;
use crate::meetings::{List, PlanEdit};
use crate::model::Assignment;
use crate::ui::widgets::{Tabs, icon, icons};

const TABS: [&str; 4] = ["Attendance", "Distances", "Preferences", "Names"];
const LISTS: [List; 3] = [List::Meetings, List::Agents, List::Slots];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub desk: Desk,
    /// The schedule on show.
    pub schedule: Option<Rc<Assignment>>,
}

#[component]
pub(super) fn PlanEditor(Props { desk, schedule }: &Props) -> Html {
    let tab = use_state_eq(|| 0);
    let panel = match *tab {
        0 => attendance(desk),
        1 => distances(desk),
        2 => html! { <Preferences desk={desk.clone()} schedule={schedule.clone()} /> },
        _ => all_names(desk),
    };
    html! {
        <Tabs label="Parts of the plan" options={TABS.map(AttrValue::Static).to_vec()}
            current={*tab}
            onselect={let tab = tab.setter(); move |at| tab.set(at)}>
            <div key={*tab} class="stack">{ panel }</div>
        </Tabs>
    }
}

/// The handler of a grid whose cells turn into edits.
pub(super) fn editing(
    desk: &Desk,
    edit: impl Fn(Place, String) -> Result<PlanEdit, String> + 'static,
) -> Callback<(Place, String), Result<(), String>> {
    let desk = desk.clone();
    Callback::from(move |(place, text)| desk.try_edit(edit(place, text)?))
}

fn add_button(desk: &Desk, list: List) -> Html {
    html! {
        <button type="button" class="button small"
            onclick={desk.on(move |desk, _| desk.edit(PlanEdit::Add(list)))}>
            { icon(icons::PLUS) }{ format!("Add {}", list.noun()) }
        </button>
    }
}

fn attendance(desk: &Desk) -> Html {
    let plan = desk.plan.clone();
    let entry =
        move |(agent, meeting): Place| Entry::Tick(plan.agents[agent].meetings.contains(&meeting));
    let onedit =
        editing(desk, |(agent, meeting), _| Ok(PlanEdit::ToggleAttendance { agent, meeting }));
    html! {
        <>
            <p class="prose">
                { "Every meeting needs a time slot. Tick the meetings (columns) that each agent \
                   (rows) must attend; the schedules follow at once." }
            </p>
            <Grid label="Attendance" class="is-narrow" {entry} {onedit}
                rows={names(&desk.plan, List::Agents)}
                columns={names(&desk.plan, List::Meetings)} />
            <div class="row">{ for LISTS.map(|list| add_button(desk, list)) }</div>
        </>
    }
}

fn distances(desk: &Desk) -> Html {
    let (plan, linked) = (desk.plan.clone(), desk.plan.linked_pairs());
    let entry = move |(a, b): Place| match linked.binary_search(&(a.min(b), a.max(b))) {
        _ if a == b => Entry::Fixed("0".into(), "The same meeting"),
        found => Entry::Text(
            plan.distance(a, b).to_string(),
            if found.is_ok() { "is-linked" } else { "muted" },
        ),
    };
    // Text that is no number gets the message of one that is too large.
    let onedit = editing(desk, |(a, b), text| {
        Ok(PlanEdit::Distance((a.min(b), a.max(b)), text.trim().parse().unwrap_or(u32::MAX)))
    });
    let meetings = names(&desk.plan, List::Meetings);
    html! {
        <>
            <p class="prose">
                { "The free slots that an agent needs to get from one meeting to another. Only the \
                   distances in bold matter now: those meetings share an agent." }
            </p>
            <Grid label="Distances" class="is-narrow" rows={meetings.clone()} columns={meetings}
                {entry} {onedit} />
        </>
    }
}

fn all_names(desk: &Desk) -> Html {
    let title = desk.plan.title.clone();
    html! {
        <>
            <Grid label="Title" class="is-list" rows={vec![AttrValue::Static("plan")]}
                columns={vec![AttrValue::Static("title")]}
                entry={move |_| Entry::Text(title.clone(), "")}
                onedit={editing(desk, |_, title| Ok(PlanEdit::Title(title)))} />
            <div class="meetings-lists">{ for LISTS.map(|list| name_list(desk, list)) }</div>
        </>
    }
}

fn name_list(desk: &Desk, list: List) -> Html {
    let names = names(&desk.plan, list);
    let rows: Vec<AttrValue> =
        (1..=names.len()).map(|at| format!("{} {at}", list.noun()).into()).collect();
    let entry = move |(at, column): Place| match column {
        0 => Entry::Text(names[at].to_string(), ""),
        _ => Entry::Remove,
    };
    let onedit = editing(desk, move |(at, column), name| {
        Ok(if column == 0 { PlanEdit::Rename(list, at, name) } else { PlanEdit::Remove(list, at) })
    });
    html! {
        <div class="stack">
            <Grid label={format!("Names of {}s", list.noun())} class="is-list" {rows} {entry}
                {onedit}
                columns={vec![AttrValue::Static("name"), AttrValue::Static("remove")]} />
            { add_button(desk, list) }
        </div>
    }
}
