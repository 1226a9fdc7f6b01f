//! The dialogs about files, and the parts that their forms share.

use yew::prelude::*;

use super::exercise::ExerciseForm;
use super::library::Library;
use super::open::show_opened;
use super::preview::SheetPreview;
use super::scenario::ScenarioForm;
use super::share::ShareForm;
use crate::ui::state::{Action, Panel, use_app};
use crate::ui::widgets::Dialog;

#[component]
pub(super) fn Panels() -> Html {
    let app = use_app();
    let (title, content) = match app.panel {
        None | Some(Panel::Figures | Panel::Report) => return Html::default(),
        Some(Panel::Sheet) => {
            let onclose = app.on(|()| Action::SetPanel(None));
            let onopen = move |(name, opened): (String, _)| show_opened(&app, &name, opened);
            return html! { <SheetPreview {onopen} {onclose} /> };
        }
        Some(Panel::Library) => ("Library", html! { <Library /> }),
        Some(Panel::Scenario) => ("Export a scenario", html! { <ScenarioForm /> }),
        Some(Panel::Share) => ("Share", html! { <ShareForm /> }),
        Some(Panel::Exercise) => ("New exercise like this", html! { <ExerciseForm /> }),
    };
    html! { <Dialog {title} onclose={app.on(|()| Action::SetPanel(None))}>{ content }</Dialog> }
}

/// A form whose one primary button, or Enter, submits it.
pub(super) fn form(content: Html, button: &'static str, submit: Callback<()>) -> Html {
    html! {
        <form class="stack" onsubmit={submit.reform(|event: SubmitEvent| event.prevent_default())}>
            { content }
            <button type="submit" class="button primary push">{ button }</button>
        </form>
    }
}

/// A labelled check box.
pub(super) fn check_box(label: &str, checked: bool, toggle: Callback<()>) -> Html {
    html! {
        <label class="files-check">
            <input type="checkbox" {checked} onchange={toggle.reform(|_| ())} />{ label }
        </label>
    }
}

/// A callback that stores its argument.
pub(super) fn setter<T: 'static>(state: &UseStateHandle<T>) -> Callback<T> {
    let state = state.setter();
    Callback::from(move |value| state.set(value))
}
