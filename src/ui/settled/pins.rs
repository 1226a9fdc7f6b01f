//! What a tab says of the pins.

use yew::prelude::*;

use crate::ui::state::State;

/// A remark for as long as something is pinned.
pub fn pins_note(state: &State, text: &'static str) -> Html {
    html! { if !state.pins.is_empty() { <p class="hint">{ text }</p> } }
}
