//! Ways into a problem too large to read: pinning variables, and typing an assignment to test.

use yew::prelude::*;

use crate::model::{ProblemError, assignment_text};
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{Field, Select, icon, icons};

/// So few assignments are quicker to scroll through.
const MOST_TO_SCAN: f64 = 32.0;
const MOST_OPTIONS: usize = 500;

#[component]
pub(super) fn Probe() -> Html {
    let app = use_app();
    let assignments: f64 = app.problem.variables.iter().map(|it| it.domain.len() as f64).product();
    if assignments <= MOST_TO_SCAN && app.pins.is_empty() {
        return Html::default();
    }
    let variables = &app.problem.variables;
    let fits_lists =
        variables.iter().all(|it| it.domain.len().max(variables.len()) <= MOST_OPTIONS);
    let pin = |&(x, value): &(usize, usize)| {
        let variable = &variables[x];
        html! {
            <button type="button" class="button small" onclick={app.on(move |_| Action::Pin(x, None))}>
                <span class="visually-hidden">{ "Unpin " }</span>
                { format!("{} = {}", variable.name, variable.domain[value]) }{ icon(icons::CLOSE) }
            </button>
        }
    };
    html! {
        <>
            <div class="results-probe">
                if fits_lists { <PinPicker /> } else { <PinField /> }
                <TestField />
            </div>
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

/// For problems with too many variables or values to choose from a list.
#[component]
fn PinField() -> Html {
    let app = use_app();
    let onenter = Callback::from({
        let app = app.clone();
        move |text: String| {
            let pins = assignment_text::parse_pins(&app.problem, &text)?;
            pins.into_iter().for_each(|(x, value)| app.dispatch(Action::Pin(x, Some(value))));
            Ok(())
        }
    });
    html! { <Entry label="Pin" placeholder="variable=value" text="" {onenter} /> }
}

/// Shows the selected assignment in full, and selects whichever is typed over it.
#[component]
fn TestField() -> Html {
    let app = use_app();
    let text = use_memo((app.revision, app.focus.selected.clone()), |(_, selected)| {
        let text = selected.as_ref().map(|s| assignment_text::write(&app.problem.names_of(s)));
        AttrValue::from(text.unwrap_or_default())
    });
    let onenter = Callback::from(move |text: String| {
        let typed = (!text.trim().is_empty()).then(|| assignment_text::parse(&app.problem, &text));
        app.dispatch(Action::Select(typed.transpose()?));
        Ok(())
    });
    html! { <Entry label="Test" placeholder="any assignment: values, with commas" text={&*text} {onenter} /> }
}

#[derive(PartialEq, Properties)]
struct EntryProps {
    label: AttrValue,
    placeholder: AttrValue,
    /// What it shows unless the user is typing, or has typed a mistake.
    text: AttrValue,
    onenter: Callback<String, Result<(), ProblemError>>,
}

#[component]
fn Entry(props: &EntryProps) -> Html {
    let draft = use_state(|| None::<(String, Option<AttrValue>)>);
    let (setter, onenter) = (draft.setter(), props.onenter.clone());
    use_effect_with(props.text.clone(), {
        let setter = setter.clone();
        move |_| setter.set(None)
    });
    let (value, error) = (*draft).clone().unwrap_or_else(|| (props.text.to_string(), None));
    let oninput = move |text| draft.set(Some((text, None)));
    let onchange = move |text: String| {
        setter.set(onenter.emit(text.clone()).err().map(|error| (text, Some(error.0.into()))));
    };
    html! {
        <Field class="inline" label={&props.label} placeholder={&props.placeholder} {value} {error}
            {oninput} {onchange} />
    }
}
