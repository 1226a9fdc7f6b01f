//! Keys that work anywhere on the page.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use yew::prelude::*;

use crate::ui::state::{Action, use_app};
use crate::ui::widgets::is_typing;

/// Keys, and what they do, for the help sheet.
pub(super) const SHORTCUTS: &[(&str, &str)] = &[
    ("Ctrl+Z", "Undo (⌘ for Ctrl on a Mac)"),
    ("Ctrl+Shift+Z", "Redo"),
    ("Ctrl+O", "Open a file"),
    ("Ctrl+S", "Download as JSON"),
    ("↑ ↓", "Select an assignment in the list"),
    ("Shift+click", "Compare with the selected assignment"),
    ("Escape", "Return from an enlarged tab"),
    ("?", "Show this sheet"),
];

#[hook]
pub(super) fn use_shortcuts(help: Callback<()>) {
    let app = use_app();
    use_effect_with((), move |()| {
        let on_key = move |event: &Event| {
            let Some(event) = event.dyn_ref::<KeyboardEvent>() else { return };
            if is_typing(event) || event.default_prevented() {
                return;
            }
            let is_command = (event.ctrl_key() || event.meta_key()) && !event.alt_key();
            match (is_command, event.key().to_lowercase().as_str()) {
                (true, "z") if !event.shift_key() => app.dispatch(Action::Undo),
                (true, "z" | "y") => app.dispatch(Action::Redo),
                (false, "?") => help.emit(()),
                _ => return,
            }
            event.prevent_default();
        };
        let (window, options) =
            (gloo::utils::window(), EventListenerOptions::enable_prevent_default());
        let listener = EventListener::new_with_options(&window, "keydown", options, on_key);
        move || drop(listener)
    });
}
