//! The browser's two stores, either of which may be blocked.

use std::sync::Once;

use js_sys::{Function, Reflect};
use wasm_bindgen::{JsCast, JsValue};
use web_sys::Storage;

/// Starts the names of a tab's items that may be dropped to make room.
pub(super) const SPARE: &str = "ivscsp.spare.";

/// What all tabs share, and later visits find.
pub(super) fn lasting() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// What this tab finds after a reload.
fn of_tab() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

/// The names of a store's items that start with `prefix`.
pub(super) fn names(storage: &Storage, prefix: &str) -> Vec<String> {
    let all = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    all.filter(|name| name.starts_with(prefix)).collect()
}

/// The time, in milliseconds since 1970.
pub(super) fn now() -> u64 {
    js_sys::Date::now() as u64
}

/// A key that no other tab will choose.
pub(super) fn new_key() -> String {
    format!("{}-{}", now(), (js_sys::Math::random() * 1e9) as u64)
}

/// Stores a piece of the user's work for good, and says whether the browser took it.
pub(super) fn keep(name: &str, text: &str) -> bool {
    let is_kept = lasting().is_some_and(|storage| storage.set_item(name, text).is_ok());
    if is_kept {
        static ASKED: Once = Once::new();
        ASKED.call_once(|| drop(ask_to_persist()));
    }
    is_kept
}

/// Asks the browser not to evict this site's storage. Plain HTTP offers no way to ask.
fn ask_to_persist() -> Option<JsValue> {
    let manager = Reflect::get(&gloo::utils::window().navigator(), &"storage".into()).ok()?;
    let persist: Function = Reflect::get(&manager, &"persist".into()).ok()?.dyn_into().ok()?;
    persist.call0(&manager).ok()
}

/// Stores something for a reload. If the store is full, the spare items make room.
pub(super) fn keep_for_tab(name: &str, text: &str) -> bool {
    let Some(storage) = of_tab() else { return false };
    storage.remove_item(name).ok();
    storage.set_item(name, text).is_ok() || {
        names(&storage, SPARE).iter().for_each(|spare| drop(storage.remove_item(spare)));
        storage.set_item(name, text).is_ok()
    }
}

/// What was stored for a reload.
pub(super) fn kept_for_tab(name: &str) -> Option<String> {
    of_tab()?.get_item(name).ok()?
}
