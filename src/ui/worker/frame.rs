//! However many answers arrive between two frames, their components render once, and together.

use std::cell::RefCell;

use wasm_bindgen::prelude::*;
use yew::UseForceUpdateHandle;

thread_local! {
    static WAITING: RefCell<Vec<UseForceUpdateHandle>> = RefCell::default();
}

pub(super) fn redraw_in_next_frame(component: &UseForceUpdateHandle) {
    WAITING.with_borrow_mut(|waiting| {
        if waiting.is_empty() {
            let redraw = || WAITING.take().iter().for_each(UseForceUpdateHandle::force_update);
            let callback = Closure::once_into_js(redraw);
            gloo::utils::window().request_animation_frame(callback.unchecked_ref()).ok();
        }
        waiting.push(component.clone());
    });
}
