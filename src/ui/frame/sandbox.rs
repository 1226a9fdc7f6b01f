//! Keeps forms working in a sandboxed frame, where the browser may refuse to submit them.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{Element, EventInit};
use yew::prelude::*;

use crate::ui::state::{Mode, use_app};

/// Enter in a field counts as a click on its form's button, so clicks are all there is to hear.
#[hook]
pub(super) fn use_forms_in_sandbox() {
    let app = use_app();
    use_effect_with(app.mode != Mode::Full, |&is_embedded| {
        let (window, options) =
            (gloo::utils::window(), EventListenerOptions::enable_prevent_default());
        let listener = is_embedded.then(|| {
            EventListener::new_with_options(&window, "click", options, |click| _ = submit(click))
        });
        move || drop(listener)
    });
}

fn submit(click: &Event) -> Option<bool> {
    let button = click.target()?.dyn_into::<Element>().ok()?.closest("[type=submit]").ok()??;
    let (form, bubbling) = (button.closest("form").ok()??, EventInit::new());
    click.prevent_default();
    bubbling.set_bubbles(true);
    form.dispatch_event(&Event::new_with_event_init_dict("submit", &bubbling).ok()?).ok()
}
