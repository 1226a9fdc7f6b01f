//! One schedule as a timetable per agent, in which meetings can be moved.

use std::rc::Rc;

use yew::prelude::*;

use super::pager::{page_around, pager};
use super::planner::Planner;
use super::schedules::{interval, worth};
use super::{counted, names};
use crate::meetings::{Chosen, EXAMPLE_SCHEDULE, List, Plan, Visit, example};
use crate::model::Assignment;
use crate::ui::state::{State, use_app};
use crate::ui::widgets::Select;

const AGENTS: usize = 20;
/// Past this many, clashes are only counted.
const MOST_CLASHES: usize = 6;

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub planner: Planner,
    pub schedule: Rc<Assignment>,
}

#[component]
pub(super) fn Timetable(Props { planner, schedule }: &Props) -> Html {
    let (plan, top, picked) = (&planner.plan, use_state_eq(|| 0), use_state_eq(|| 0));
    let app = use_app();
    let moved = (*picked).min(plan.meetings.len() - 1);
    let pick = Callback::from(move |meeting| picked.set(meeting));
    let chip = |visit: &Visit| {
        let meeting = visit.meeting;
        html! {
            <span class={classes!("meetings-visit", visit.clashes.then_some("is-clash"))}
                onclick={pick.reform(move |_| meeting)}>
                { &plan.meetings[meeting].name }
                if visit.clashes { <b title="Clash">{ " !" }</b> }
            </span>
        }
    };
    let row = |agent: usize| {
        let day = plan.timetable(agent, schedule);
        let cell = |slot: usize| {
            let held = day.iter().filter(|visit| visit.slot == slot);
            html! {
                <td>
                    { for held.map(chip) }
                    if is_travelling(&day, slot) { <span class="meetings-travel">{ "travel" }</span> }
                </td>
            }
        };
        html! {
            <tr>
                <th scope="row">{ &plan.agents[agent].name }</th>
                { for (0..plan.slots.len()).map(cell) }
            </tr>
        }
    };
    let clashes = plan.clashes(schedule);
    let mut faults: Vec<String> =
        clashes.iter().take(MOST_CLASHES).map(|it| plan.clash_text(it)).collect();
    if clashes.len() > MOST_CLASHES {
        faults.push(format!("And {} more.", clashes.len() - MOST_CLASHES));
    }
    let verdict = match clashes.len() {
        0 => "no clashes".to_owned(),
        1 => "1 clash".to_owned(),
        count => format!("{count} clashes"),
    };
    let [worst, best] = interval(&planner.problem, schedule);
    let value = plan.has_preferences().then(|| format!("{} · ", worth(plan, &worst, &best)));
    let present = schedule.clone();
    let onmove = planner.on(move |planner, slot| {
        let mut changed = (*present).clone();
        changed[moved] = slot;
        planner.choose(Chosen::Own(changed));
    });
    let show_papers = planner.on(|planner, _| planner.choose(Chosen::Own(EXAMPLE_SCHEDULE.into())));
    let selected = selection(&app, plan).filter(|it| it != &**schedule);
    let show_selected =
        selected.map(|it| planner.on(move |planner, _| planner.choose(Chosen::Own(it.clone()))));
    let is_own = matches!(plan.chosen, Chosen::Own(_));
    let idle = (0..plan.meetings.len()).filter(|&it| plan.attendees(it).next().is_none()).count();
    html! {
        <div class="meetings-timetable stack">
            <div class="row">
                <h2>{ if is_own { "Timetable of your schedule" } else { "Timetable" } }</h2>
                <p class="push" role="status">{ value }{ verdict }</p>
            </div>
            <div class="meetings-scroll" tabindex="0" role="group" aria-label="Timetable per agent">
                <table style={format!("--slots:{}", plan.slots.len())}>
                    <thead>
                        <tr>
                            <td />
                            for slot in &plan.slots { <th scope="col">{ slot }</th> }
                        </tr>
                    </thead>
                    <tbody>{ for page_around(*top, plan.agents.len(), AGENTS).map(row) }</tbody>
                </table>
            </div>
            if idle > 0 {
                <p class="hint">
                    { format!("Not shown: {} that nobody attends.", counted(idle, "meeting")) }
                </p>
            }
            <div class="row">
                <Select class="inline" label="Move" options={names(plan, List::Meetings)}
                    current={moved} onselect={&pick} />
                <Select class="inline" label="to slot" options={names(plan, List::Slots)}
                    current={schedule[moved]} onselect={onmove} />
                if plan.is_same_but_for_schedule(&example()) {
                    <button type="button" class="link push" onclick={show_papers}>
                        { "Show the schedule in the paper" }
                    </button>
                }
                if let Some(onclick) = show_selected {
                    <button type="button" class="link" {onclick}>{ "Show the editor’s selection" }</button>
                }
                { pager("Agents", &names(plan, List::Agents), (*top, AGENTS),
                    Callback::from(move |at| top.set(at))) }
            </div>
            if !faults.is_empty() {
                <ul class="meetings-clashes">
                    { for faults.into_iter().map(|it| html! { <li>{ it }</li> }) }
                </ul>
            }
        </div>
    }
}

/// The editor's selection, if its problem has this plan's meetings and slots.
fn selection(state: &State, plan: &Plan) -> Option<Assignment> {
    let variables = &state.problem.variables;
    let fits = variables.iter().map(|variable| &*variable.name).eq(plan.names(List::Meetings))
        && variables.iter().all(|variable| variable.domain == plan.slots);
    state.focus.selected.clone().filter(|_| fits)
}

fn is_travelling(day: &[Visit], slot: usize) -> bool {
    let last = day.iter().rfind(|visit| visit.slot <= slot);
    last.is_some_and(|it| (1..=it.travel as usize).contains(&(slot - it.slot)))
}

/// The timetable of every agent as rows of text, under a row of the slots.
pub fn timetable_texts(plan: &Plan, schedule: &[usize]) -> Vec<Vec<String>> {
    let name = |visit: &Visit| {
        plan.meetings[visit.meeting].name.clone() + if visit.clashes { " !" } else { "" }
    };
    let mut rows = vec![[&[String::new()], &plan.slots[..]].concat()];
    for (at, agent) in plan.agents.iter().enumerate() {
        let day = plan.timetable(at, schedule);
        let cell = |slot| match is_travelling(&day, slot) {
            true => "travel".to_owned(),
            false => Vec::from_iter(day.iter().filter(|it| it.slot == slot).map(name)).join(", "),
        };
        rows.push(
            [agent.name.clone()].into_iter().chain((0..plan.slots.len()).map(cell)).collect(),
        );
    }
    rows
}
