//! The strip of unknowns and assumptions. In a scenario, each unknown has its slider there.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::handle::{Handle, filtered};
use crate::model::{Cell, Polytope, Semiring, Value};
use crate::ui::canvas::editor::{Editor, Selection};
use crate::ui::canvas::geometry::cheapest;
use crate::ui::canvas::slider::Slider;
use crate::ui::canvas::text::{assumption_text, range_text, short};
use crate::ui::widgets::value_text;

/// An empty element while the problem has no unknowns.
pub(super) fn view(editor: &Editor, handle: &Handle) -> Html {
    let problem = &editor.state.problem;
    if !problem.has_unknowns() {
        return html! { <div /> };
    }
    let values = editor.state.scenario.as_ref().and_then(|it| it.problem.known_values());
    let (values, settings) = (values.unwrap_or_default(), Polytope::of(problem));
    let mut items = vec![];
    let mut add = |item: Selection, name: String, rest: String, slider: Option<Html>| {
        items.push(html! {
            <span>
                <button type="button" class="button quiet small"
                    aria-pressed={(editor.selection == item).to_string()}
                    onclick={handle.on(Editor::press).reform(move |_| item)}>
                    <i>{ name }</i>{ rest }
                </button>
                if let Some(slider) = slider { { slider } }
            </span>
        });
    };
    for (u, unknown) in problem.unknowns.iter().enumerate() {
        let slider =
            values.get(u).map(|it| slider(handle, u, &unknown.name, &settings.range_of(u), it));
        let range = if slider.is_some() { String::new() } else { range_text(&unknown.range) };
        add(Selection::Unknown(u), short(&unknown.name), format!(" {range}"), slider);
    }
    for a in 0..problem.assumptions.len() {
        add(Selection::Assumption(a), String::new(), assumption_text(problem, a), None);
    }
    html! {
        <div class="canvas-strip" role="group" aria-label="Unknowns">
            <span class="hint">{ "Unknowns" }</span>
            { for items }
        </div>
    }
}

fn slider(handle: &Handle, u: usize, name: &str, range: &Cell, value: &Value) -> Html {
    let mut stops = Slider::new(range, &Semiring::NET_COSTS).stops();
    stops.sort();
    stops.dedup();
    let nearest = cheapest(stops.iter().map(|it| it.minus(value).abs().to_f64())).unwrap_or(0);
    let (last, shown) = (stops.len() - 1, value_text(value));
    let oninput = filtered(&handle.on(Editor::slide), move |event: InputEvent| {
        let stop = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Some((u, stops.get(stop as usize)?.clone()))
    });
    html! {
        <>
            <input type="range" aria-label={name.to_owned()} aria-valuetext={shown.clone()}
                title={range_text(range)} disabled={last == 0} max={last.to_string()}
                value={nearest.to_string()} {oninput} />
            <b>{ shown }</b>
        </>
    }
}
