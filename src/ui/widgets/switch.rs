//! A component's own on and off.

use yew::prelude::*;

/// Something that is off at first, and the way to set it.
#[hook]
pub fn use_switch() -> (bool, Callback<bool>) {
    let is_on = use_state_eq(|| false);
    (*is_on, Callback::from(move |on| is_on.set(on)))
}
