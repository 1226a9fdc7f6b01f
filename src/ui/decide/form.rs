//! The field in which the user says what a cell holds.

use yew::prelude::*;

use crate::model::{Cell, Semiring, cell_text};
use crate::ui::widgets::Field;

/// What [`ReplyForm`] takes.
#[derive(PartialEq, Properties)]
pub struct ReplyFormProps {
    /// What is known of the cell; nothing while the next question is being chosen.
    pub known: Option<Cell>,
    /// The values that a cell may hold.
    pub semiring: Semiring,
    /// Called with what is known now, which is the same again for "don't know".
    pub onreply: Callback<Cell>,
}

/// Takes a value, a narrower interval, or "don't know".
#[component]
pub fn ReplyForm(props: &ReplyFormProps) -> Html {
    let (text, fault) = (use_state(String::new), use_state_eq(|| None::<AttrValue>));
    use_effect_with(props.known.clone(), {
        let fault = fault.setter();
        move |_| fault.set(None)
    });
    let reply = {
        let (known, semiring) = (props.known.clone(), props.semiring.clone());
        let (text, fault, onreply) = (text.setter(), fault.setter(), props.onreply.clone());
        Callback::from(move |answer: String| {
            match known.as_ref().map(|known| read(&answer, known, &semiring)) {
                Some(Ok(cell)) => {
                    text.set(String::new());
                    fault.set(None);
                    onreply.emit(cell);
                }
                Some(Err(cause)) => fault.set(Some(cause.into())),
                None => {}
            }
        })
    };
    let (value, error) = ((*text).clone(), (*fault).clone());
    let onsubmit = reply.reform({
        let value = value.clone();
        move |event: SubmitEvent| {
            event.prevent_default();
            value.clone()
        }
    });
    let oninput = move |typed| {
        text.set(typed);
        fault.set(None);
    };
    let placeholder = match props.semiring {
        Semiring::Classical => "0 or 1",
        _ => "value or interval",
    };
    // A button that is really disabled would lose the focus between two questions.
    let waits = props.known.is_none().then_some("true");
    html! {
        <form class="decide-form" {onsubmit}>
            <Field class="unlabelled" label="Your answer" {placeholder} {value} {error} {oninput} />
            <button type="submit" class="button primary" aria-disabled={waits}>{ "Answer" }</button>
            <button type="button" class="button" aria-disabled={waits}
                onclick={reply.reform(|_| "?".to_owned())}>{ "Don’t know" }</button>
        </form>
    }
}

fn read(answer: &str, known: &Cell, semiring: &Semiring) -> Result<Cell, String> {
    match cell_text::parse(answer, semiring) {
        _ if answer.trim() == "?" => Ok(known.clone()),
        _ if answer.trim().is_empty() => {
            Err(format!("Type a value or an interval within {known}."))
        }
        Ok(cell) if cell == Cell::unknown(semiring) && !semiring.is_signed() => Ok(known.clone()),
        Ok(cell) if cell.is_within(known) => Ok(cell),
        Ok(cell) => Err(format!("{cell} does not lie within {known}.")),
        Err(cause) => Err(cause.to_string()),
    }
}
