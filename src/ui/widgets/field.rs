//! Labelled controls.

use web_sys::{HtmlInputElement, HtmlSelectElement};
use yew::prelude::*;

use super::use_id;

/// What [`Field`] takes.
#[derive(PartialEq, Properties)]
pub struct FieldProps {
    /// What is asked for.
    pub label: AttrValue,
    /// The text, which the owner keeps.
    pub value: AttrValue,
    /// Called with the text after every keystroke.
    pub oninput: Callback<String>,
    /// Called with the text on Enter, or on leaving after a change.
    #[prop_or_default]
    pub onchange: Callback<String>,
    /// What is wrong with the text.
    #[prop_or_default]
    pub error: Option<AttrValue>,
    /// Help, shown while nothing is wrong.
    #[prop_or_default]
    pub hint: Option<AttrValue>,
    /// An example, shown while it is empty.
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// The keyboard for touch screens: `numeric` or `decimal`.
    #[prop_or_default]
    pub inputmode: Option<AttrValue>,
    /// Whether a dialog starts here.
    #[prop_or_default]
    pub autofocus: bool,
    /// `inline` puts the label beside it.
    #[prop_or_default]
    pub class: Classes,
}

/// A line of text with its label and, under it, its error.
#[component]
pub fn Field(props: &FieldProps) -> Html {
    let id = use_id();
    let note = format!("{id}-note");
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id}>{ &props.label }</label>
            <input {id} type="text" value={&props.value} placeholder={&props.placeholder}
                inputmode={&props.inputmode} autofocus={props.autofocus} autocomplete="off"
                autocapitalize="off" spellcheck="false" aria-describedby={note.clone()}
                aria-invalid={props.error.is_some().to_string()}
                oninput={props.oninput.reform(move |event: InputEvent| text(&event))}
                onchange={props.onchange.reform(move |event: Event| text(&event))} />
            <p id={note} class={if props.error.is_some() { "error" } else { "hint" }}
                aria-live="polite">
                { props.error.as_ref().or(props.hint.as_ref()) }
            </p>
        </div>
    }
}

/// What [`Select`] takes.
#[derive(PartialEq, Properties)]
pub struct SelectProps {
    /// What is chosen.
    pub label: AttrValue,
    /// The choices.
    pub options: Vec<AttrValue>,
    /// The position of the current one.
    pub current: usize,
    /// Called with the position of the new one.
    pub onselect: Callback<usize>,
    /// `inline` puts the label beside it; `unlabelled` leaves it to screen readers.
    #[prop_or_default]
    pub class: Classes,
}

/// A drop-down list with its label.
#[component]
pub fn Select(props: &SelectProps) -> Html {
    let (node, id, current) = (use_node_ref(), use_id(), props.current);
    // The `selected` attribute stops counting once the user has touched the list.
    use_effect({
        let node = node.clone();
        move || {
            if let Some(list) = node.cast::<HtmlSelectElement>() {
                list.set_selected_index(current as i32);
            }
        }
    });
    let onchange = props.onselect.reform(|event: Event| {
        event.target_unchecked_into::<HtmlSelectElement>().selected_index().max(0) as usize
    });
    html! {
        <div class={classes!("field", props.class.clone())}>
            <label for={&id}>{ &props.label }</label>
            <select ref={node} {id} {onchange}>
                { for props.options.iter().map(|option| html! { <option>{ option }</option> }) }
            </select>
        </div>
    }
}
