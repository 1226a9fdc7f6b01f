//! Meeting scheduling in its own terms: the plan on the left, its schedules on the right.

mod conflict;
mod desk;
mod editor;
mod grid;
mod pager;
mod preferences;
mod schedules;
mod source;
mod storage;
mod timetable;
mod toolbar;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use source::parse_seed;

use super::widgets::work;
use super::worker::use_answer_about;
use crate::api::meetings::{MeetingsRequest, MeetingsResponse};
use crate::meetings::{List, Plan};
use desk::{Chosen, use_desk};
use editor::PlanEditor;
use timetable::Timetable;
use toolbar::Toolbar;

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn MeetingsView() -> Html {
    let desk = use_desk();
    let answer = use_answer_about(Some((desk.problem.clone(), MeetingsRequest::Schedules)));
    let (found, overview) = match answer.shown().map(|it| &**it) {
        _ if desk.app.predicting => {
            (&[][..], html! { <p class="prose muted">{ "Predict mode hides the schedules." }</p> })
        }
        Some(MeetingsResponse::Conflict(conflict)) => (&[][..], conflict::view(&desk, conflict)),
        Some(MeetingsResponse::Schedules(found)) => (&found[..], schedules::view(&desk, found)),
        _ => (&[][..], schedules::view(&desk, &[])),
    };
    let schedule = match &desk.chosen {
        Chosen::Own(schedule) => Some(schedule),
        // A choice may vanish with an edit; the pessimist always has one.
        Chosen::Choice(at) => found.get(*at).into_iter().chain(found.first()).flatten().next(),
    };
    let schedule = schedule.cloned().map(Rc::new);
    html! {
        <div class="meetings">
            <section class="meetings-plan" aria-label="The plan">
                <Toolbar desk={desk.clone()} schedule={schedule.clone()} />
                <PlanEditor desk={desk.clone()} schedule={schedule.clone()} />
            </section>
            <section class="meetings-answers" aria-label="Schedules">
                <div class="stack" aria-busy={answer.busy()}>
                    { overview }
                    if let Some(schedule) = schedule {
                        <Timetable desk={desk.clone()} {schedule} />
                    }
                </div>
                { work(&answer, "Scheduling") }
            </section>
        </div>
    }
}

fn names(plan: &Plan, list: List) -> Vec<AttrValue> {
    plan.names(list).into_iter().map(|name| name.to_owned().into()).collect()
}

/// `1 slot`, `2 slots`.
fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
