//! The dialogs about files, which any part of the page can call up.

use std::cell::RefCell;

use yew::prelude::*;

use super::library::Library;
use super::scenario::ScenarioForm;
use super::share::ShareForm;
use super::widen::WidenForm;
use crate::ui::teach::ExportDialog;
use crate::ui::widgets::Dialog;

/// A dialog about files.
#[derive(Clone, Copy, PartialEq)]
pub enum Panel {
    /// The problems stored in this browser.
    Library,
    /// A scenario as a file for toulbar2.
    Scenario,
    /// Figures as images, and tables as LaTeX.
    Figures,
    /// Links to the problem.
    Share,
    /// Single values into intervals.
    Widen,
}

thread_local! {
    static SHOWN: RefCell<Option<UseStateSetter<Option<Panel>>>> = RefCell::default();
}

fn set(panel: Option<Panel>) {
    let shown = SHOWN.with_borrow(Clone::clone);
    shown.iter().for_each(|shown| shown.set(panel));
}

/// Opens a dialog. An embedded page has none.
pub fn show(panel: Panel) {
    set(Some(panel));
}

pub(super) fn close() {
    set(None);
}

#[component]
pub(super) fn Panels() -> Html {
    let shown = use_state_eq(|| None);
    SHOWN.set(Some(shown.setter()));
    let (title, content) = match *shown {
        None => return Html::default(),
        Some(Panel::Figures) => return html! { <ExportDialog onclose={|()| close()} /> },
        Some(Panel::Library) => ("Library", html! { <Library /> }),
        Some(Panel::Scenario) => ("Export a scenario", html! { <ScenarioForm /> }),
        Some(Panel::Share) => ("Share", html! { <ShareForm /> }),
        Some(Panel::Widen) => ("Widen values", html! { <WidenForm /> }),
    };
    html! { <Dialog {title} onclose={|()| close()}>{ content }</Dialog> }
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
