//! How robust is my choice?

use yew::prelude::*;

use super::choice::{named, role};
use super::{Topic, adjust, candidate, link, link_to, verdict, work};
use crate::api::advice::{MeasureRobustness, NextQuestion, QuestionReport, RobustnessReport};
use crate::model::Semiring;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::Segmented;
use crate::ui::worker::use_answer;

const CLASSICAL: &str = "Classical values are 0 or 1, so they cannot be a little off. Switch to \
                         the fuzzy semiring to ask how far they could be.";
const DEFINITION: &str = "Every interval is widened at both ends, until some scenario has a \
                          better assignment. Forbidden tuples stay forbidden.";

#[component]
pub(super) fn Robustness() -> Html {
    let app = use_app();
    let (percent, can_widen) = (app.deciding.percent, app.problem.semiring != Semiring::Classical);
    let request =
        MeasureRobustness { assignment: candidate(&app), percent, pins: app.pins.clone() };
    let measured = use_answer(can_widen.then_some(request));
    let is_beaten = measured.shown().is_some_and(|it| it.widening.is_none());
    let winner =
        use_answer(is_beaten.then_some(NextQuestion { skipped: vec![], pins: app.pins.clone() }));
    if !can_widen {
        return verdict(CLASSICAL.into());
    }
    let options: Vec<AttrValue> = vec!["By an amount".into(), "By a percentage".into()];
    let onselect = adjust(&app, |settings, index| settings.percent = index == 1);
    html! {
        <>
            <div class="decide-answer" aria-busy={measured.busy()}>
                { verdict(super::glossed(measured.shown().map_or("", |it| &it.text))) }
                { measured.shown().and_then(|it| duel(&app, it)).unwrap_or_default() }
                if let Some(found) = winner.shown().filter(|_| is_beaten) { { next_step(&app, found) } }
            </div>
            if is_beaten {
                { work(&winner, "Looking for a necessarily optimal assignment") }
            } else {
                <Segmented label="How to widen" {options} current={usize::from(percent)} {onselect} />
                <p class="hint">
                    { super::glossed(DEFINITION) }
                    { app.problem.has_unknowns().then_some(" The ranges of unknowns widen too, and their factors do not.") }
                </p>
            }
            { work(&measured, "Widening") }
        </>
    }
}

fn duel(app: &App, report: &RobustnessReport) -> Option<Html> {
    let s = named(&app.problem, Some(&report.assignment))?;
    let own = if candidate(app).is_some() { "Selected" } else { "Best candidate" };
    let other = if report.widening.is_some() { "First to take over" } else { "Can beat it" };
    Some(html! {
        <div class="decide-duel">
            { role(app, own, &s, None) }
            { named(&app.problem, report.rival.as_ref()).map(|t| role(app, other, &t, Some(&s))) }
        </div>
    })
}

/// What to do about a choice that has no robustness to measure.
fn next_step(app: &App, winner: &QuestionReport) -> Html {
    let advice = match named(&app.problem, winner.necessarily_optimal.as_ref()) {
        Some(s) => html! {
            <>
                { "Another assignment is necessarily optimal. " }
                { link("Measure that one", app.on(move |_| Action::Select(Some(s.clone())))) }
            </>
        },
        None => html! {
            <>
                { "Nothing is necessarily optimal here, so there is no margin to measure. " }
                { link_to(app, Topic::Ask, "Find out more") }{ " until something is, or " }
                { link_to(app, Topic::Safest, "take the safest") }{ "." }
            </>
        },
    };
    html! { <p class="callout">{ advice }</p> }
}
