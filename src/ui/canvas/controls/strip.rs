//! The strip of unknowns and assumptions, with the handles of a range or a scenario's sliders.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::handle::{Handle, filtered};
use crate::model::{Arrange, Cell, Polytope, Semiring, Subject, Value};
use crate::ui::canvas::editor::{Editor, Grip, Selection};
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
        let hover = handle.on(Editor::hover);
        let grip = editor.grip.as_ref().filter(|it| it.item == item);
        items.push(html! {
            <span onpointerenter={hover.reform(move |_| Some(item))} onpointerleave={hover.reform(|_| None)}>
                <button type="button" class="button quiet small"
                    aria-pressed={(editor.selection == item).to_string()}
                    onclick={handle.on(Editor::press).reform(move |_| item)}>
                    <i>{ name }</i>{ rest }
                </button>
                if let Some(slider) = slider { { slider } }
                if let Some(grip) = grip { { handles(editor, handle, grip) } }
            </span>
        });
    };
    for (u, unknown) in problem.unknowns.iter().enumerate() {
        let slider = values
            .get(u)
            .map(|it| slider(editor, handle, u, &unknown.name, &settings.range_of(u), it));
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

/// A mark at a share of a track.
pub(super) fn tick(class: &'static str, share: f64) -> Html {
    html! { <i {class} style={format!("--at:{share:.3}")} /> }
}

/// For a pointer only: the keys for an interval's ends are the canvas's.
fn handles(editor: &Editor, handle: &Handle, grip: &Grip) -> Html {
    let ([low, high], grab) = (grip.shares(), handle.on(Editor::grab_end));
    let marks = editor.marks.of(&grip.subject).iter().map(|it| tick("tick", grip.ruler.share(it)));
    html! {
        <span class="canvas-grip" style={format!("--low:{low:.3};--high:{high:.3}")}>
            { for marks }
            <span class="low" onpointerdown={grab.reform(|event| (event, false))} />
            <span class="high" onpointerdown={grab.reform(|event| (event, true))} />
        </span>
    }
}

fn slider(
    editor: &Editor,
    handle: &Handle,
    u: usize,
    name: &str,
    range: &Cell,
    value: &Value,
) -> Html {
    let mut stops = Slider::new(range, &Semiring::NET_COSTS).stops();
    let marks = editor.marks.of(&Subject::Unknown(name.to_owned()));
    stops.arrange();
    stops.dedup();
    let nearest = cheapest(stops.iter().map(|it| it.minus(value).abs().to_f64())).unwrap_or(0);
    let (last, shown) = (stops.len() - 1, value_text(value));
    // The thumb goes from stop to stop, however unevenly the first and the last are spaced.
    let share = |mark: &Value| {
        let above = stops.partition_point(|it| it < mark);
        let [from, to] = [stops.get(above.checked_sub(1)?)?, stops.get(above)?].map(Value::to_f64);
        Some((above as f64 - (to - mark.to_f64()) / (to - from)) / last as f64)
    };
    let ticks: Html = marks.iter().filter_map(share).map(|it| tick("tick", it)).collect();
    let oninput = filtered(&handle.on(Editor::slide), move |event: InputEvent| {
        let stop = event.target_unchecked_into::<HtmlInputElement>().value_as_number();
        Some((u, stops.get(stop as usize)?.clone()))
    });
    html! {
        <>
            <span class="canvas-track">
            <input type="range" aria-label={name.to_owned()} aria-valuetext={shown.clone()}
                title={range_text(range)} disabled={last == 0} max={last.to_string()}
                value={nearest.to_string()} {oninput} />
            <span>{ ticks }</span>
            </span>
            <b>{ shown }</b>
        </>
    }
}
