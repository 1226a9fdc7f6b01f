//! Ways into a problem too large to read: pinning variables, and typing an assignment to test.

use yew::prelude::*;

use crate::model::assignment_text;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{Field, Select, icon, icons};

/// So few assignments are quicker to scroll through.
const MOST_TO_SCAN: f64 = 32.0;

#[component]
pub(super) fn Probe() -> Html {
    let app = use_app();
    let assignments: f64 = app.problem.variables.iter().map(|it| it.domain.len() as f64).product();
    if assignments <= MOST_TO_SCAN && app.pins.is_empty() {
        return Html::default();
    }
    let pin = |&(x, value): &(usize, usize)| {
        let variable = &app.problem.variables[x];
        html! {
            <button type="button" class="button small" onclick={app.on(move |_| Action::Pin(x, None))}>
                <span class="visually-hidden">{ "Unpin " }</span>
                { format!("{} = {}", variable.name, variable.domain[value]) }{ icon(icons::CLOSE) }
            </button>
        }
    };
    html! {
        <>
            <div class="results-probe"><PinPicker /><TestField /></div>
            if !app.pins.is_empty() {
                <div class="row results-pins">
                    <span class="hint">{ "Counts and list keep to" }</span>
                    { for app.pins.iter().map(pin) }
                    <button type="button" class="button small quiet" onclick={app.on(|_| Action::ClearPins)}>
                        { "Unpin all" }
                    </button>
                </div>
            }
        </>
    }
}

#[component]
fn PinPicker() -> Html {
    let (app, chosen) = (use_app(), use_state(|| 0));
    let variables = &app.problem.variables;
    let x = (*chosen).min(variables.len().saturating_sub(1));
    let Some(variable) = variables.get(x) else { return Html::default() };
    let names: Vec<AttrValue> = variables.iter().map(|it| it.name.clone().into()).collect();
    let values = variable.domain.iter().map(|value| value.clone().into());
    let values: Vec<AttrValue> = ["any".into()].into_iter().chain(values).collect();
    let current = app.pins.iter().find(|pin| pin.0 == x).map_or(0, |pin| pin.1 + 1);
    html! {
        <>
            <Select class="inline" label="Pin" options={names} current={x} onselect={move |x| chosen.set(x)} />
            <Select class="inline" label="to" options={values} {current}
                onselect={app.on(move |place: usize| Action::Pin(x, place.checked_sub(1)))} />
        </>
    }
}

/// Shows the selected assignment in full, and selects whichever is typed over it.
#[component]
fn TestField() -> Html {
    let (app, redraw) = (use_app(), use_force_update());
    let draft = use_memo((app.revision, app.focus.selected.clone()), |(_, selected)| {
        let text = selected.as_ref().map(|s| assignment_text::write(&app.problem.names_of(s)));
        std::cell::RefCell::new((text.unwrap_or_default(), None))
    });
    let (value, error): (String, Option<AttrValue>) = draft.borrow().clone();
    let set = Callback::from(move |entry| {
        *draft.borrow_mut() = entry;
        redraw.force_update();
    });
    let oninput = set.reform(|text| (text, None));
    let onchange = move |text: String| match assignment_text::parse(&app.problem, &text) {
        _ if text.trim().is_empty() => app.dispatch(Action::Select(None)),
        Ok(s) => app.dispatch(Action::Select(Some(s))),
        Err(error) => set.emit((text, Some(error.0.into()))),
    };
    html! {
        <Field class="inline" label="Test" placeholder="any assignment: values, with commas" {value} {error}
            {oninput} {onchange} />
    }
}
