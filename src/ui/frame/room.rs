//! How much of the page the chosen tab fills.

use gloo::events::EventListener;
use yew::prelude::*;

use crate::ui::widgets::{IconButton, icons, is_typing};

const HALF: &str = "fills-half";
const WINDOW: &str = "fills-window";

/// The class of the results pane while the tab is enlarged, and the buttons that change it.
#[hook]
pub(super) fn use_enlargement() -> (Option<&'static str>, Html) {
    let filled = use_state_eq(|| None);
    use_effect_with(filled.setter(), |filled| {
        let filled = filled.clone();
        let listener = EventListener::new(&gloo::utils::window(), "keydown", move |event| {
            let event = wasm_bindgen::JsCast::dyn_ref::<KeyboardEvent>(event);
            // An open dialog or menu has the first claim.
            let rival = || gloo::utils::document().query_selector("dialog[open], .menu-list");
            if event.is_some_and(|it| it.key() == "Escape" && !is_typing(it))
                && matches!(rival(), Ok(None))
            {
                filled.set(None);
            }
        });
        move || drop(listener)
    });
    let toggle = |class, enlarge, shrink| {
        let (is_on, filled) = (*filled == Some(class), filled.setter());
        let (icon, label) = if is_on { shrink } else { enlarge };
        html! { <IconButton {icon} {label} onclick={move |_| filled.set((!is_on).then_some(class))} /> }
    };
    let buttons = html! {
        <span class="answers-room">
            { toggle(HALF, (icons::UP, "Fill this half"), (icons::DOWN, "Show the results again")) }
            { toggle(WINDOW, (icons::ENLARGE, "Fill the window"), (icons::SHRINK, "Show the whole page again")) }
        </span>
    };
    (*filled, buttons)
}
