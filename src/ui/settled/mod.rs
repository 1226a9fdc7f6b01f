//! Settled and open: the values that the members of the selected set use, for each variable.

mod figure;
mod grid;
mod pins;
mod reason;
mod standing;

use std::rc::Rc;

use yew::prelude::*;

pub use figure::figure;
pub use grid::Grid;
pub use pins::pins_note;
pub use standing::{Standing, Values, choose_value};

use super::state::{Action, use_app};
use super::widgets::{icon, icons};
use super::worker::use_answer;
use crate::api::FindValues;
use reason::Reason;

/// In a narrower or a lower window, in pixels, the grid starts folded and leaves room for the list.
const ROOM_FOR_GRID: (i32, i32) = (704, 640);

/// Asks which values the selected set uses, unless answers are hidden.
#[hook]
pub fn use_values_question() -> Values {
    let app = use_app();
    let notion = app.focus.notion;
    let alpha = notion.takes_alpha().then(|| app.alpha());
    let among = FindValues { notion, alpha, pins: app.pins.clone(), with_shares: false };
    let is_asked = !app.predicting && !app.problem.variables.is_empty();
    let answer = use_answer(is_asked.then(|| among.clone())).without_progress();
    Values { problem: app.subject().clone(), among, answer }
}

/// What [`ValuesProvider`] takes.
#[derive(PartialEq, Properties)]
pub struct ValuesProviderProps {
    /// What may call [`use_values`].
    pub children: Html,
}

/// Asks once for both the canvas and the results.
#[component]
pub fn ValuesProvider(props: &ValuesProviderProps) -> Html {
    let context = use_values_question();
    html! { <ContextProvider<Values> {context}>{ props.children.clone() }</ContextProvider<Values>> }
}

/// The values in use, inside a [`ValuesProvider`] and while answers are on show.
#[hook]
pub fn use_values() -> Option<Values> {
    let (app, values) = (use_app(), use_context::<Values>());
    values
        .filter(|it| !app.predicting && !app.is_veiled() && Rc::ptr_eq(&it.problem, app.subject()))
}

/// The sentence, the grid, the pins, and the reason why a value is ruled out.
#[component]
pub fn Settled() -> Html {
    let (app, values) = (use_app(), use_values());
    let starts_open = use_memo((), |()| {
        let window = gloo::utils::document_element();
        window.client_width() >= ROOM_FOR_GRID.0 && window.client_height() >= ROOM_FOR_GRID.1
    });
    let Some(values) = values else { return Html::default() };
    let unpin = |&(x, value): &(usize, usize)| {
        html! {
            <button type="button" class="button small" onclick={app.on(move |_| Action::Pin(x, None))}>
                <span class="visually-hidden">{ "Unpin " }</span>
                { app.problem.pins_text([(x, value)]) }{ icon(icons::CLOSE) }
            </button>
        }
    };
    // A list this short and this plain says the same at a glance, and an empty set has no values.
    let is_wanted = !app.pins.is_empty() || !(app.is_list_plain() || values.is_empty_set());
    let sentence = values.answer.shown().map(|grid| grid.text.clone());
    html! {
        <>
            if is_wanted {
                <section class="settled" aria-label="Settled and open">
                    <details open={*starts_open && !app.presenting && !app.focus.tab.needs_room()}>
                        <summary class="settled-sentence" aria-busy={values.answer.busy()}>
                            { sentence.unwrap_or_else(|| "Finding what is settled…".to_owned()) }
                        </summary>
                        <Grid />
                    </details>
                    if !app.pins.is_empty() {
                        <div class="row settled-pins">
                            <span class="hint">{ "Pinned" }</span>
                            { for app.pins.iter().map(unpin) }
                            if app.pins.len() > 1 {
                                <button type="button" class="button small quiet" onclick={app.on(|_| Action::ClearPins)}>
                                    { "Unpin all" }
                                </button>
                            }
                        </div>
                    }
                </section>
            }
            if let Some(value) = app.questioned { <Reason among={values.among} {value} /> }
        </>
    }
}
