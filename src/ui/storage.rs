//! The browser's two stores, either of which may be blocked.

use web_sys::Storage;

/// What all tabs share, and later visits find.
pub(super) fn lasting() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// What this tab finds after a reload.
pub(super) fn of_tab() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}
