//! The assignments in the order that the loaded scenario gives them.

use std::rc::Rc;

use yew::prelude::*;

use crate::api::{LISTED_IN_ORDER, Ranking, Standing};
use crate::model::{End, Problem, Value};
use crate::ui::results::{leading, name_room, selection_note, use_listing};
use crate::ui::settled::pins_note;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{
    Scale, assignment_view, count_text, interval_bar, use_room, value_text, work,
};
use crate::ui::worker::use_answer_about;
use crate::wording::Phrases;

const LEADERS: usize = 8;
/// The room for the rest of a line, and for a number, in rem.
const BESIDE_NAME: f64 = 14.0;
const NUMBER: f64 = 4.0;

/// The loaded scenario as a problem to ask about.
#[hook]
pub fn use_scenario_problem() -> Option<Rc<Problem>> {
    let scenario = use_app().scenario.clone();
    let address = scenario.as_ref().map(|scenario| Rc::as_ptr(scenario).addr());
    // Holding the scenario keeps its address from being used again.
    let held = use_memo(address, |_| scenario.map(|it| (Rc::new(it.problem.clone()), it)));
    Option::as_ref(&held).map(|(problem, _)| problem.clone())
}

#[component]
pub(super) fn Standings() -> Html {
    let (app, subject) = (use_app(), use_scenario_problem());
    let rival = app.scenario.as_ref().and_then(|scenario| scenario.rival.clone());
    let (listing, total) = (use_listing(), app.problem.assignment_count());
    let is_ranked = total <= LISTED_IN_ORDER.into();
    let mut include = leading(&listing, if is_ranked { 0 } else { LEADERS - 2 });
    include.extend(app.focus.selected.iter().chain(&rival).cloned());
    let question = subject.map(|subject| (subject, Ranking { include, limit: LEADERS }));
    let answer = use_answer_about(question);
    let node = use_node_ref();
    let room = use_room(&node).unwrap_or(f64::INFINITY);
    let Some(scenario) = &app.scenario else { return html! { <section ref={node} /> } };
    let standings = answer.shown().map_or(&[][..], |standings| standings.as_slice());
    let ends =
        |it: &Standing| [End::Worst, End::Best].map(|end| app.problem.bound(&it.assignment, end));
    let intervals: Vec<_> = standings.iter().map(ends).collect();
    let scale = Scale::of(&app.problem.semiring, intervals.iter().flatten());
    // Values that do not fit on their line give way to the number that the list has for them.
    let name = name_room(&app.problem, standings.iter().map(|it| &it.assignment));
    let has_serial = |it: &Standing| Phrases(&app.problem).serial_in_use(&it.assignment).is_some();
    let name = if standings.iter().any(has_serial) { name + NUMBER } else { name };
    let is_named = name + BESIDE_NAME <= room;
    let name = if is_named { name } else { NUMBER };
    let line = |(place, (standing, [worst, best])): (usize, (&Standing, &[_; 2]))| {
        let s = standing.assignment.clone();
        let (is_selected, is_rival) =
            (app.focus.selected.as_ref() == Some(&s), rival.as_ref() == Some(&s));
        let tags = [(standing.rank == Some(1)).then_some("optimal"), is_rival.then_some("rival")];
        let key = s.iter().map(usize::to_string).collect::<Vec<_>>().join(",");
        let name = is_named.then(|| assignment_view(&app.problem, &s));
        let number =
            (!is_named || has_serial(standing)).then(|| listing.short_name(&app.problem, &s));
        html! {
            <li {key} style={format!("--place:{place}")}>
                <button type="button" class={classes!(is_rival.then_some("is-rival"))}
                    aria-pressed={is_selected.to_string()}
                    onclick={app.on(move |_| Action::Select(Some(s.clone())))}>
                    <span class="standing-rank">{ standing.rank.map_or("–".to_owned(), |rank| count_text(&rank)) }</span>
                    { " " }<span class="standing-name"><small>{ number }</small>{ name }</span>{ " " }
                    { track(&scale, [worst, best], Some(&standing.value)) }
                    <span class="standing-value">{ value_text(&standing.value) }</span>{ " " }
                    <span class="standing-tags">{ tags.into_iter().flatten().collect::<Vec<_>>().join(", ") }</span>
                </button>
            </li>
        }
    };
    let extent = match standings.len() {
        shown if shown == 0 || total == shown.into() => match app.problem.has_unknowns() {
            true => "Move the sliders on the canvas".to_owned(),
            false => "Move the sliders in the tables".to_owned(),
        },
        _ if is_ranked => format!("The leaders of {} assignments", count_text(&total)),
        shown => selection_note(&app.problem, shown) + " Only first place is proved.",
    };
    html! {
        <section ref={node} class="standings" aria-label="Ranking">
            <div class="row">
                <h2 tabindex="-1">{ &scenario.caption }</h2>
                <span class="hint push">{ extent }</span>
            </div>
            { pins_note(&app, "The ranking ignores pins: places are among all assignments.") }
            <ol aria-busy={answer.busy()} style={format!("--count:{};--name:{name:.2}rem", standings.len())}>
                { for standings.iter().zip(&intervals).enumerate().map(line) }
            </ol>

            { work(&answer, "Ranking") }
        </section>
    }
}

/// An interval and, on it, the value that a scenario gives.
pub fn track(scale: &Scale, [worst, best]: [&Value; 2], value: Option<&Value>) -> Html {
    html! {
        <span class="standing-track">
            { interval_bar(scale, worst, best) }
            { value.map(|value| interval_bar(scale, value, value)) }
        </span>
    }
}
