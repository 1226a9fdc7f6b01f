//! The plan's tabs: attendance, distances, preferences and names.

use std::rc::Rc;

use yew::prelude::*;

use super::cells::{Entry, reader};
use super::grid::Grid;
use super::names;
use super::planner::Planner;
use super::preferences::Preferences;
use crate::meetings::block::Place;
use crate::meetings::{List, PlanEdit, limits};
use crate::model::Assignment;
use crate::ui::widgets::{Tabs, icon, icons};

const TABS: [&str; 4] = ["Attendance", "Distances", "Preferences", "Names"];
const LISTS: [List; 3] = [List::Meetings, List::Agents, List::Slots];

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub planner: Planner,
    /// The schedule on show.
    pub schedule: Option<Rc<Assignment>>,
}

#[component]
pub(super) fn PlanEditor(Props { planner, schedule }: &Props) -> Html {
    let tab = use_state_eq(|| 0);
    let panel = match *tab {
        0 => attendance(planner),
        1 => distances(planner),
        2 => html! { <Preferences planner={planner.clone()} schedule={schedule.clone()} /> },
        _ => all_names(planner),
    };
    html! {
        <Tabs label="Parts of the plan" options={TABS.map(AttrValue::Static).to_vec()}
            current={*tab}
            onselect={let tab = tab.setter(); move |at| tab.set(at)}>
            <div key={*tab} class="stack">{ panel }</div>
        </Tabs>
    }
}

fn add_button(planner: &Planner, list: List) -> Html {
    html! {
        <button type="button" class="button small"
            onclick={planner.on(move |planner, _| planner.edit(PlanEdit::Add(list)))}>
            { icon(icons::PLUS) }{ format!("Add {}", list.noun()) }
        </button>
    }
}

fn attendance(planner: &Planner) -> Html {
    let plan = planner.plan.clone();
    let entry =
        move |(agent, meeting): Place| Entry::Tick(plan.agents[agent].meetings.contains(&meeting));
    let read = reader(|(agent, meeting), _| Ok(PlanEdit::ToggleAttendance { agent, meeting }));
    html! {
        <>
            <p class="prose">
                { "Every meeting needs a time slot. Tick the meetings (columns) that each agent \
                   (rows) must attend; the schedules follow at once." }
            </p>
            <Grid planner={planner.clone()}
                label="Attendance" class="is-narrow" {entry} {read}
                rows={names(&planner.plan, List::Agents)}
                columns={names(&planner.plan, List::Meetings)} />
            <div class="row">{ for LISTS.map(|list| add_button(planner, list)) }</div>
        </>
    }
}

fn distances(planner: &Planner) -> Html {
    let (plan, linked) = (planner.plan.clone(), planner.plan.linked_pairs());
    let entry = move |(a, b): Place| match linked.binary_search(&(a.min(b), a.max(b))) {
        _ if a == b => Entry::Fixed("0".into(), "The same meeting"),
        found => Entry::Text(
            plan.distance(a, b).to_string(),
            if found.is_ok() { "is-linked" } else { "muted" },
        ),
    };
    let read = reader(|(a, b), text| {
        let distance = text.trim().parse().ok().filter(|&it| it <= limits::DISTANCE);
        let refusal =
            || format!("a distance must be a whole number from 0 to {}", limits::DISTANCE);
        Ok(PlanEdit::Distance((a.min(b), a.max(b)), distance.ok_or_else(refusal)?))
    });
    let meetings = names(&planner.plan, List::Meetings);
    html! {
        <>
            <p class="prose">
                { "The free slots that an agent needs to get from one meeting to another. Only the \
                   distances in bold matter now: those meetings share an agent." }
            </p>
            <Grid planner={planner.clone()}
                label="Distances" class="is-narrow" rows={meetings.clone()} columns={meetings}
                {entry} {read} />
        </>
    }
}

fn all_names(planner: &Planner) -> Html {
    let title = planner.plan.title.clone();
    html! {
        <>
            <Grid planner={planner.clone()}
                label="Title" class="is-list" rows={vec![AttrValue::Static("plan")]}
                columns={vec![AttrValue::Static("title")]}
                entry={move |_| Entry::Text(title.clone(), "")}
                read={reader(|_, title| Ok(PlanEdit::Title(title)))} />
            <div class="meetings-lists">{ for LISTS.map(|list| name_list(planner, list)) }</div>
        </>
    }
}

fn name_list(planner: &Planner, list: List) -> Html {
    let names = names(&planner.plan, list);
    let rows: Vec<AttrValue> =
        (1..=names.len()).map(|at| format!("{} {at}", list.noun()).into()).collect();
    let entry = move |(at, column): Place| match column {
        0 => Entry::Text(names[at].to_string(), ""),
        _ => Entry::Remove,
    };
    let read = reader(move |(at, column), name| {
        Ok(if column == 0 { PlanEdit::Rename(list, at, name) } else { PlanEdit::Remove(list, at) })
    });
    html! {
        <div class="stack">
            <Grid planner={planner.clone()}
                label={format!("Names of {}s", list.noun())} class="is-list" {rows} {entry}
                {read}
                columns={vec![AttrValue::Static("name"), AttrValue::Static("remove")]} />
            { add_button(planner, list) }
        </div>
    }
}
