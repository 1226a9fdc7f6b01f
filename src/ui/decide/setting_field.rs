//! A small field whose setting follows its text whenever that is valid.

use yew::prelude::*;

use super::Settings;
use crate::ui::state::{Action, State, use_app};
use crate::ui::widgets::Field;

/// Reads a text into the settings, or says what is wrong with it.
pub(super) type Read = fn(&str, &State, &mut Settings) -> Result<(), &'static str>;

#[derive(Properties)]
pub(super) struct SettingFieldProps {
    pub label: &'static str,
    /// The text to start with.
    pub initial: String,
    pub read: Read,
}

impl PartialEq for SettingFieldProps {
    fn eq(&self, other: &SettingFieldProps) -> bool {
        self.label == other.label
    }
}

#[component]
pub(super) fn SettingField(props: &SettingFieldProps) -> Html {
    let (app, read) = (use_app(), props.read);
    let draft = use_state(|| (props.initial.clone(), None::<&'static str>));
    let (value, error) = (*draft).clone();
    let oninput = move |text: String| {
        let state = app.latest();
        let mut settings = state.deciding.clone();
        let error = read(text.trim(), &state, &mut settings).err();
        app.dispatch(Action::SetDeciding(settings));
        draft.set((text, error));
    };
    html! {
        <Field class="inline decide-setting" label={props.label} inputmode="decimal" {value}
            error={error.map(AttrValue::Static)} {oninput} />
    }
}
