//! Why nothing is feasible.

use yew::prelude::*;

use super::cells::Entry;
use super::counted;
use super::grid::Grid;
use super::planner::Planner;
use crate::advice::Conflict;
use crate::meetings::block::Place;
use crate::meetings::{Agent, Chosen, List};
use crate::model::Cell;

/// Past this many, agents are left to the Attendance tab.
const MOST_AGENTS: usize = 20;

pub(super) fn view(planner: &Planner, conflict: &Conflict) -> Html {
    let (plan, meetings) = (planner.plan.clone(), conflict.members.clone());
    let all = plan.names(List::Meetings);
    let names: Vec<AttrValue> = meetings.iter().map(|&at| all[at].to_owned().into()).collect();
    let list = names.iter().map(|name| &**name).collect::<Vec<_>>().join(", ");
    let slots = counted(plan.slots.len(), "slot");
    let claim = match (meetings.len(), conflict.is_minimal) {
        (1, _) => format!("The chair rules out every slot for {list}."),
        (count, is_minimal) => format!(
            "These {count} meetings cannot be fitted together into {slots}: {list}. {}",
            if is_minimal {
                "Without any one of them, the rest fit."
            } else {
                "A smaller such set may exist."
            }
        ),
    };
    let duty = |agent: &Agent| {
        let attended = agent.meetings.iter().filter(|meeting| meetings.contains(meeting));
        let attended: Vec<&str> = attended.map(|&meeting| all[meeting]).collect();
        (attended.len() > 1).then(|| format!("{} attends {}", agent.name, attended.join(", ")))
    };
    let mut duties: Vec<String> = plan.agents.iter().filter_map(duty).collect();
    if duties.len() > MOST_AGENTS {
        let more = duties.drain(MOST_AGENTS..).count();
        duties.push(format!("and {more} more"));
    }
    let is_ruled_out = |cell: &Cell| cell.is_forbidden(&plan.semiring);
    let own = meetings.iter().map(|&at| &plan.meetings[at].preferences);
    let has_vetoes =
        own.chain(plan.pair_preferences.values()).flat_map(|it| it.palette()).any(is_ruled_out);
    let attempt = planner.on(|planner, _| {
        let slots = (0..planner.plan.slots.len()).cycle();
        planner.choose(Chosen::Own(slots.take(planner.plan.meetings.len()).collect()));
    });
    let linked = plan.linked_pairs();
    let entry = move |(row, column): Place| {
        let (a, b) = (meetings[row.min(column)], meetings[row.max(column)]);
        match linked.binary_search(&(a, b)) {
            Ok(_) => Entry::Fixed(plan.distance(a, b).to_string().into(), "Free slots needed"),
            Err(_) => Entry::Fixed("·".into(), "No constraint"),
        }
    };
    html! {
        <>
            <h2>{ "No schedule is feasible" }</h2>
            <p class="prose callout" role="status">{ claim }</p>
            <p class="muted">
                { "Add a time slot, shorten a distance or excuse an agent. " }
                if has_vetoes { { "The chair also rules some slots out, under Preferences. " } }
                <button type="button" class="link" onclick={attempt}>
                    { "Try a schedule by hand" }
                </button>
            </p>
            if !duties.is_empty() {
                <div class="meetings-conflict">
                    <div>
                        <h3>{ "Who links them" }</h3>
                        <ul>{ for duties.into_iter().map(|duty| html! { <li>{ duty }</li> }) }</ul>
                    </div>
                    <div>
                        <h3>{ "Free slots needed between them" }</h3>
                        <Grid planner={planner.clone()} label="Distances in the conflict" class="is-narrow"
                            rows={names.clone()} columns={names} {entry} />
                    </div>
                </div>
            }
        </>
    }
}
