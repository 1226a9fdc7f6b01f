//! The level α, on a slider and as an exact number.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::use_listing;
use crate::api::Overview;
use crate::model::{Cell, Semiring, Value};
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{Field, Scale, value_text};
use crate::ui::worker::Answer;

/// Once α is in use, starts it at the most that can be promised, or else reached. Only a fuzzy
/// problem has a natural middle, which stays if something can promise that much.
#[hook]
pub(super) fn use_first_alpha(overview: Answer<Overview>, is_used: bool) {
    let app = use_app();
    let semiring = &app.problem.semiring;
    let overview = overview.current().filter(|_| is_used && app.focus.alpha.is_none());
    let start = overview.and_then(|it| {
        let mut optima = it.worst_optimum.iter().chain(&it.best_optimum);
        optima.find(|it| !semiring.is_bottom(it)).cloned()
    });
    let start = start.filter(|it| !semiring.is_idempotent() || semiring.better(&app.alpha(), it));
    use_effect_with(start, move |start| {
        start.iter().for_each(|start| app.dispatch(Action::SetAlpha(Some(start.clone()))));
    });
}

#[derive(PartialEq, Properties)]
pub(super) struct AlphaSliderProps {
    pub overview: Answer<Overview>,
}

#[component]
pub(super) fn AlphaSlider(props: &AlphaSliderProps) -> Html {
    let (app, listing) = (use_app(), use_listing());
    let (alpha, semiring) = (app.alpha(), app.problem.semiring.clone());
    let optima: Vec<Value> = (props.overview.shown().iter())
        .flat_map(|it| it.worst_optimum.iter().chain(&it.best_optimum).cloned())
        .collect();

    let set_alpha = app.on(|alpha| Action::SetAlpha(Some(alpha)));

    // The list's scale depends on α when it shows members only, and would slip under the thumb.
    let room: Vec<Value> = match semiring.is_sum() {
        true => optima
            .iter()
            .flat_map(|it| [it.clone(), it.plus(&it.abs().negated_if(!semiring.is_cost()))])
            .collect(),
        false => {
            optima.iter().flat_map(|it| [it.clone(), it.times(&Value::decimal(1, 2))]).collect()
        }
    };
    let scale = match listing.is_whole {
        _ if semiring.is_idempotent() => Scale::of(&semiring, [&Value::ONE]),
        true => listing.scale.clone(),
        false => Scale::of(&semiring, &room),
    };
    let stops =
        if semiring == Semiring::Classical { vec![Value::ZERO, Value::ONE] } else { scale.stops() };
    let place = stops.partition_point(|stop| *stop < alpha).min(stops.len() - 1);
    let last = stops.len() - 1;
    let slide = set_alpha.reform(move |event: InputEvent| {
        let place = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
        stops[place.min(last)].clone()
    });

    // Half-typed text stays for as long as α is what it led to.
    let draft = use_state(|| None::<(String, Value)>);
    let text =
        draft.as_ref().filter(|it| it.1 == alpha).map_or_else(|| alpha.pretty(), |it| it.0.clone());
    let error =
        read(&text, &semiring).err().filter(|_| !text.trim().is_empty()).map(AttrValue::from);
    let description = value_text(&alpha);
    let oninput = move |text: String| {
        let level = read(&text, &semiring).inspect(|level| set_alpha.emit(level.clone()));
        draft.set(Some((text, level.unwrap_or_else(|_| alpha.clone()))));
    };
    html! {
        <div class="results-alpha">
            <Field class="inline" label="Level α" value={text} {oninput} {error} inputmode="decimal" />
            <input type="range" aria-label="Level α, slider" aria-valuetext={description} min="0"
                max={last.to_string()} value={place.to_string()} oninput={slide} />
        </div>
    }
}

fn read(text: &str, semiring: &Semiring) -> Result<Value, String> {
    // A decimal comma is welcome; in a cost, 1,000 might as well be a thousand.
    let text = if semiring.is_sum() { text.to_owned() } else { text.replace(',', ".") };
    let level = semiring.parse(&text).map_err(|error| error.to_string())?;
    Cell::single(level.clone()).check(semiring).map_err(|error| error.to_string())?;
    Ok(level)
}
