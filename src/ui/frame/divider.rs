//! The line between the problem and its results, which can be dragged or moved with the arrows.

use web_sys::Element;
use yew::prelude::*;

use crate::ui::state::{Action, use_app};

/// The results' share of the page's width, in percent.
const NARROWEST: f64 = 28.0;
const USUAL: f64 = 47.0;
const WIDEST: f64 = 80.0;
const STEP: f64 = 3.0;

#[component]
pub(super) fn Divider() -> Html {
    let app = use_app();
    let share = app.results_share.unwrap_or(USUAL);
    let resize = app.on(|share: f64| Action::Divide(Some(share.clamp(NARROWEST, WIDEST))));
    let onpointerdown = |event: PointerEvent| {
        event.target_unchecked_into::<Element>().set_pointer_capture(event.pointer_id()).ok();
    };
    let onpointermove = {
        let resize = resize.clone();
        move |event: PointerEvent| {
            if event.target_unchecked_into::<Element>().has_pointer_capture(event.pointer_id()) {
                let width = f64::from(gloo::utils::document_element().client_width());
                resize.emit(100.0 - 100.0 * f64::from(event.client_x()) / width);
            }
        }
    };
    let onkeydown = move |event: KeyboardEvent| match event.key().as_str() {
        "ArrowLeft" => resize.emit(share + STEP),
        "ArrowRight" => resize.emit(share - STEP),
        _ => {}
    };
    html! {
        <div class="divider" role="separator" aria-orientation="vertical" tabindex="0"
            aria-label="Width of the results" title="Drag to resize; double-click to restore"
            aria-valuemin={NARROWEST.to_string()} aria-valuemax={WIDEST.to_string()}
            aria-valuenow={format!("{share:.0}")} {onpointerdown} {onkeydown}
            {onpointermove}
            ondblclick={app.on(|_| Action::Divide(None))} />
    }
}
