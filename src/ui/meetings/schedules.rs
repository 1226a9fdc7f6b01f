//! The pessimist's, the optimist's and the necessarily optimal schedule, side by side.

use yew::prelude::*;

use super::planner::Planner;
use crate::api::meetings::CHOICES;
use crate::meetings::{Chosen, Plan};
use crate::model::{Assignment, End, Problem, Value};
use crate::ui::widgets::{Scale, axis, interval_bar, interval_text, notion_class, notion_tag};

/// For each of [`CHOICES`], a title and what it is best at.
const CAPTIONS: [(&str, &str); 3] = [
    ("The pessimist’s", "Best in the worst case."),
    ("The optimist’s", "Best in the best case."),
    ("Necessarily optimal", "Best whatever happens."),
];
/// Past this many meetings in one slot, they are only counted.
const MOST_NAMES: usize = 6;

/// `found` holds the choices that are settled so far.
pub(super) fn view(planner: &Planner, found: &[Option<Assignment>]) -> Html {
    if !planner.plan.has_preferences() {
        return html! {
            if !found.is_empty() {
                <h2>{ "A schedule exists" }</h2>
                <p class="prose" role="status">
                    { "The chair has no preferences, so all schedules without a clash are equally \
                       good. Add some under Preferences to compare a pessimist with an optimist." }
                </p>
            }
        };
    }
    let ends: Vec<_> =
        found.iter().map(|it| Some(interval(&planner.problem, it.as_ref()?))).collect();
    let scale = Scale::of(&planner.plan.semiring, ends.iter().flatten().flatten());
    let is_never_safe =
        ends.first().into_iter().flatten().any(|[worst, _]| planner.plan.semiring.is_bottom(worst));
    let shown = match planner.plan.chosen {
        Chosen::Choice(at) if matches!(found.get(at), Some(Some(_))) => Some(at),
        Chosen::Choice(_) => Some(0),
        Chosen::Own(_) => None,
    };
    let card = |(at, (title, gloss)): (usize, (&'static str, &'static str))| {
        let settled = found.get(at).map(|it| it.as_ref().zip(ends[at].as_ref()));
        let is_shown = shown == Some(at) && settled.is_some();
        let body = match settled {
            None => html! { <p class="muted">{ "Not found yet." }</p> },
            Some(None) => html! {
                <p class="prose muted">
                    { "There is none: each schedule is beaten in some scenario." }
                </p>
            },
            Some(Some((schedule, [worst, best]))) => html! {
                <>
                    <p class="meetings-worth">{ worth(&planner.plan, worst, best) }</p>
                    <div class="meetings-bar">
                        { interval_bar(&scale, worst, best) }{ axis(&scale) }
                    </div>
                    { agenda(&planner.plan, schedule) }
                </>
            },
        };
        let class =
            classes!("meetings-card", notion_class(CHOICES[at]), is_shown.then_some("is-shown"));
        let onclick = planner.on(move |planner, _| planner.choose(Chosen::Choice(at)));
        html! {
            <article {class}>
                <h3>
                    <button type="button" aria-pressed={is_shown.to_string()}
                        disabled={settled.flatten().is_none()} {onclick}>{ title }</button>
                    { notion_tag(CHOICES[at]) }
                </h3>
                <p class="hint">{ gloss }</p>
                { body }
            </article>
        }
    };
    html! {
        <>
            <h2>{ "Best schedules" }</h2>
            if is_never_safe {
                <p class="callout">
                    { "Nothing is feasible in the worst case, so the pessimist can only go by the \
                       best case." }
                </p>
            }
            <div class="meetings-cards">{ for CAPTIONS.into_iter().enumerate().map(card) }</div>
        </>
    }
}

/// L and U.
pub(super) fn interval(problem: &Problem, schedule: &[usize]) -> [Value; 2] {
    [End::Worst, End::Best].map(|end| problem.bound(schedule, end))
}

pub(super) fn worth(plan: &Plan, worst: &Value, best: &Value) -> String {
    let noun = if plan.semiring.is_cost() { "Cost" } else { "Preference" };
    format!("{noun} {}", interval_text(worst, best))
}

fn agenda(plan: &Plan, schedule: &[usize]) -> Html {
    let line = |(slot, name): (usize, &String)| {
        let held = plan.meetings.iter().zip(schedule).filter(|(_, at)| **at == slot);
        let names: Vec<&str> = held.map(|(meeting, _)| &*meeting.name).collect();
        let text = match names.len() {
            0 => "–".to_owned(),
            1..=MOST_NAMES => names.join(", "),
            count => format!("{count} meetings"),
        };
        html! {
            <><dt>{ name }</dt><dd class={names.is_empty().then_some("muted")}>{ text }</dd></>
        }
    };
    html! { <dl>{ for plan.slots.iter().enumerate().map(line) }</dl> }
}
