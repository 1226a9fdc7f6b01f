//! Helpers for the keyboard and for assistive technology.

use std::sync::atomic::{AtomicUsize, Ordering};

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement};
use yew::prelude::*;

/// An element id that no other component has.
#[hook]
pub fn use_id() -> AttrValue {
    static NEXT: AtomicUsize = AtomicUsize::new(0);
    let id = use_memo((), |()| format!("id{}", NEXT.fetch_add(1, Ordering::Relaxed)).into());
    AttrValue::clone(&id)
}

/// Whether a key is meant for a text field or a dialog, so that shortcuts should leave it alone.
pub fn is_typing(event: &KeyboardEvent) -> bool {
    let fields = "input:not([type=range],[type=checkbox],[type=radio]), textarea, select, dialog";
    let target = event.target_dyn_into::<Element>();
    target.is_some_and(|it| matches!(it.closest(fields), Ok(Some(_))))
}

/// Where an arrow key, Home or End leads among `count` items, going round at the ends. Any such
/// key is consumed.
pub fn step_by_key(event: &KeyboardEvent, from: Option<usize>, count: usize) -> Option<usize> {
    let last = count.checked_sub(1)?;
    let to = match event.key().as_str() {
        "ArrowDown" | "ArrowRight" => from.map_or(0, |from| (from + 1) % count),
        "ArrowUp" | "ArrowLeft" => from.and_then(|from| from.checked_sub(1)).unwrap_or(last),
        "Home" => 0,
        "End" => last,
        _ => return None,
    };
    event.prevent_default();
    Some(to)
}

/// Gives the focus to the first element in `parent` that matches `selector`, if there is one.
pub fn focus_first(parent: &Element, selector: &str) {
    if let Ok(Some(first)) = parent.query_selector(selector) {
        first.unchecked_into::<HtmlElement>().focus().ok();
    }
}

/// Moves the focus by [`step_by_key`] among the elements in `parent` that match `selector`.
pub fn move_focus(event: &KeyboardEvent, parent: &NodeRef, selector: &str) -> Option<usize> {
    let items = parent.cast::<Element>()?.query_selector_all(selector).ok()?;
    let active = gloo::utils::document().active_element().map(Into::into);
    let from = (0..items.length()).position(|index| items.get(index) == active);
    let to = step_by_key(event, from, items.length() as usize)?;
    items.get(to as u32)?.dyn_ref::<HtmlElement>()?.focus().ok()?;
    Some(to)
}
