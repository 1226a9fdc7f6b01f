//! A field whose text is acted on with Enter, and kept with its error if that fails.

use yew::prelude::*;

use super::Field;
use crate::model::ProblemError;

/// What [`Entry`] takes.
#[derive(PartialEq, Properties)]
pub struct EntryProps {
    /// What is asked for.
    pub label: AttrValue,
    /// An example, shown while it is empty.
    pub placeholder: AttrValue,
    /// What it shows unless the user is typing, or has typed a mistake.
    pub text: AttrValue,
    /// Acts on the text, or says what is wrong with it.
    pub onenter: Callback<String, Result<(), ProblemError>>,
}

/// A line of text with its label beside it.
#[component]
pub fn Entry(props: &EntryProps) -> Html {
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
