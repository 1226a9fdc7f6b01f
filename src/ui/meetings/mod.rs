//! Meeting scheduling in its own terms: the plan on the left, its schedules on the right.

mod cells;
mod conflict;
mod editor;
mod grid;
mod pager;
mod planner;
mod preferences;
mod reload;
mod schedules;
mod source;
mod storage;
mod timetable;
mod toolbar;

use std::rc::Rc;

use yew::prelude::*;

pub(super) use source::parse_seed;
pub(super) use storage::{PLAN_PREFIX, adopt_edited_plan, download, record_of, save_as_file};
pub(super) use timetable::timetable_texts;

use super::state::{Planning, use_app};
use super::widgets::work;
use super::worker::{Answer, use_answer_about};
use crate::api::meetings::{MeetingsRequest, MeetingsResponse};
use crate::meetings::{Chosen, List, Plan};
use crate::model::Assignment;
use crate::model::number_text::counted;
use editor::PlanEditor;
use planner::{Planner, use_planner};
use timetable::Timetable;
use toolbar::Toolbar;

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn MeetingsView() -> Html {
    let planner = use_planner();
    html! { if let Some(planner) = planner { <Schedules {planner} /> } }
}

#[derive(PartialEq, Properties)]
struct PlannerProps {
    planner: Planner,
}

#[component]
fn Schedules(PlannerProps { planner }: &PlannerProps) -> Html {
    let app = use_app();
    let (answer, schedule) = use_schedule(planner);
    let overview = match answer.shown().map(|it| &**it) {
        _ if app.predicting => {
            html! { <p class="prose muted">{ "Predict mode hides the schedules." }</p> }
        }
        Some(MeetingsResponse::Conflict(conflict)) => conflict::view(planner, conflict),
        Some(MeetingsResponse::Schedules(found)) => schedules::view(planner, found),
        _ => schedules::view(planner, &[]),
    };
    html! {
        <div class="meetings">
            <section class="meetings-plan" aria-label="The plan">
                <Toolbar planner={planner.clone()} schedule={schedule.clone()} />
                <PlanEditor planner={planner.clone()} schedule={schedule.clone()} />
            </section>
            <section class="meetings-answers" aria-label="Schedules">
                <div class="stack" aria-busy={answer.busy()}>
                    { overview }
                    if let Some(schedule) = schedule {
                        <Timetable planner={planner.clone()} {schedule} />
                    }
                </div>
                { work(&answer, "Scheduling") }
            </section>
        </div>
    }
}

/// Asks for a plan's schedules, and picks the one on show.
#[hook]
pub fn use_schedule(planning: &Planning) -> (Answer<MeetingsResponse>, Option<Rc<Assignment>>) {
    let app = use_app();
    let answer = use_answer_about(Some((planning.problem.clone(), MeetingsRequest::Schedules)));
    let schedule = match (&planning.plan.chosen, answer.shown().map(|it| &**it)) {
        (Chosen::Own(schedule), _) => Some(schedule),
        // A choice may vanish with an edit; the pessimist always has one.
        (Chosen::Choice(at), Some(MeetingsResponse::Schedules(found))) if !app.predicting => {
            found.get(*at).into_iter().chain(found.first()).flatten().next()
        }
        _ => None,
    };
    let schedule = schedule.cloned().map(Rc::new);
    (answer, schedule)
}

fn names(plan: &Plan, list: List) -> Vec<AttrValue> {
    plan.names(list).into_iter().map(|name| name.to_owned().into()).collect()
}
