//! A small field whose setting follows its text whenever that is valid.

use yew::prelude::*;

use super::Deciding;
use crate::ui::state::{Action, State, use_app};
use crate::ui::widgets::Field;

/// Reads a text into the settings, or says what is wrong with it.
pub(super) type Read = fn(&str, &State, &mut Deciding) -> Result<(), &'static str>;

#[derive(Properties)]
pub(super) struct SettingFieldProps {
    pub label: &'static str,
    /// The setting as it stands.
    pub value: String,
    pub read: Read,
}

impl PartialEq for SettingFieldProps {
    fn eq(&self, other: &SettingFieldProps) -> bool {
        self.label == other.label && self.value == other.value
    }
}

#[component]
pub(super) fn SettingField(props: &SettingFieldProps) -> Html {
    let (app, read) = (use_app(), props.read);
    // What was typed is shown only until the settings change in some other way.
    let draft = use_state(|| None::<(Deciding, String, Option<&'static str>)>);
    let (value, error) = match &*draft {
        Some((settings, text, error)) if *settings == app.deciding => (text.clone(), *error),
        _ => (props.value.clone(), None),
    };
    let oninput = move |text: String| {
        let state = app.latest();
        let mut settings = state.deciding.clone();
        let error = read(text.trim(), &state, &mut settings).err();
        draft.set(Some((settings.clone(), text, error)));
        app.dispatch(Action::SetDeciding(settings));
    };
    html! {
        <Field class="inline decide-setting" label={props.label} inputmode="decimal" {value}
            error={error.map(AttrValue::Static)} {oninput} />
    }
}
