//! What a tab says of the pins.

use yew::prelude::*;

use crate::notions::Pin;
use crate::ui::state::State;

/// `Main = fish`.
pub fn pin_text(state: &State, (x, value): Pin) -> String {
    let variable = &state.problem.variables[x];
    format!("{} = {}", variable.name, variable.domain[value])
}

/// A remark for as long as something is pinned.
pub fn pins_note(state: &State, text: &'static str) -> Html {
    html! { if !state.pins.is_empty() { <p class="hint">{ text }</p> } }
}
