//! Help with choosing when nothing is necessarily optimal: four questions, one open at a time.

mod choice;
pub mod form;
mod interview;
mod odds;
mod regret;
mod robustness;
mod safest;
mod setting_field;
mod top;
mod trail;

use yew::prelude::*;

use super::state::{Action, App, Deciding, Reply, Topic, use_app};
use super::widgets::{self, Segmented, glossed, link};
use super::worker::{Answer, Status};
use crate::api::advice::FindSafest;
use crate::model::Assignment;
use crate::notions::agrees;

const NOTHING_FEASIBLE: &str = "Nothing is feasible, so there is nothing to choose. Relax or remove \
                                one of the conflicting constraints, which are named above and lit \
                                in the drawing.";

/// The Decide tab.
#[component]
pub fn DecideTab() -> Html {
    let app = use_app();
    let topic = app.deciding.topic;
    let options: Vec<AttrValue> = Topic::ALL.map(|topic| topic.question().into()).into();
    let onselect = adjust(&app, |settings, index: usize| settings.topic = Topic::ALL[index]);
    let answer = match topic {
        _ if app.conflict.is_some() => verdict(glossed(NOTHING_FEASIBLE)),
        Topic::Safest => html! { <safest::Safest /> },
        Topic::Ask => html! { <interview::Interview /> },
        Topic::Odds => html! { <odds::Odds /> },
        Topic::Robustness => html! { <robustness::Robustness /> },
    };
    html! {
        <div class="decide">
            if !app.pins.is_empty() { { given(&app) } }
            <Segmented label="Question" {options} current={topic as usize} {onselect}>
                { answer }
            </Segmented>
        </div>
    }
}

/// Says that the pins count as decided, and so that a selection without them is left out.
fn given(app: &App) -> Html {
    let pins: Vec<String> = app.pins.iter().map(|&pin| app.problem.pins_text([pin])).collect();
    let is_left_out = app.focus.selected.is_some() && candidate(app).is_none();
    html! {
        <p class="hint">
            { "Taking " }<b>{ pins.join(", ") }</b>
            { " as decided: only assignments with the pinned values are chosen from or compared with." }
            { is_left_out.then_some(" The selected one is not among them.") }
        </p>
    }
}

/// The selected assignment, if it has the pinned values.
fn candidate(app: &App) -> Option<Assignment> {
    app.focus.selected.clone().filter(|s| agrees(s, &app.pins))
}

/// Asks for the safest assignment or, given one, for its regret.
fn regret_of(app: &App, assignment: Option<Assignment>) -> FindSafest {
    FindSafest { assignment, with_scenario: false, pins: app.pins.clone() }
}

/// A callback that changes the settings.
fn adjust<E: 'static>(app: &App, change: impl Fn(&mut Deciding, E) + 'static) -> Callback<E> {
    let store = app.clone();
    app.on(move |event| {
        let mut settings = store.latest().deciding.clone();
        change(&mut settings, event);
        Action::SetDeciding(settings)
    })
}

/// A link to another of the questions.
fn link_to(app: &App, topic: Topic, text: &'static str) -> Html {
    link(text, adjust(app, move |settings, _| settings.topic = topic))
}

/// Progress and Stop. The solver's own bounds are left out: they belong to one of the many
/// searches behind an answer, and would be mistaken for bounds on the answer.
fn work<T>(answer: &Answer<T>, doing: &str) -> Html {
    let mut answer = answer.clone();
    if let Status::Running(progress) = &mut answer.status {
        (progress.found, progress.bound) = (None, None);
    }
    widgets::work(&answer, doing)
}

/// The answer in words, which screen readers announce.
fn verdict(text: Html) -> Html {
    html! { <p class="prose" role="status">{ text }</p> }
}
