//! Opening, saving and sharing problems. Opening one never loses another: see [`autosave`].

mod address;
mod archives;
mod autosave;
mod drafts;
mod dropping;
mod exercise;
mod last_sheet;
mod library;
mod menus;
mod navigation;
mod open;
mod panels;
mod preview;
mod report;
mod restore;
mod save;
mod scenario;
mod settings;
mod share;
mod sheet_cells;
mod spare;
mod stored;

use gloo::events::{EventListener, EventListenerOptions};
use yew::prelude::*;

pub use menus::{FileButtons, FullPageLink};

use super::meetings;
use super::state::{Action, Mode, use_app};

/// The actions that set the page up before its first render, after it has opened the running
/// example: those of the link in the address, or else those that bring back the last work.
pub fn start_up() -> Vec<Action> {
    let linked = address::linked();
    let is_embedded = address::mode() != Mode::Full;
    if !is_embedded {
        meetings::adopt_edited_plan();
    }
    let is_opened = linked.iter().any(|action| matches!(action, Action::Open(_)));
    let restored = if is_embedded || is_opened { Vec::new() } else { restore::last_work() };
    let draft = (!is_embedded && !is_opened).then(drafts::last_draft).flatten();
    restored.into_iter().chain(draft).chain(linked).collect()
}

/// Always mounted: autosave, the browser's history, dropped files and the dialogs.
#[component]
pub fn FileServices() -> Html {
    let app = use_app();
    autosave::use_autosave();
    drafts::use_draft_saving();
    navigation::use_navigation();
    html! { if app.mode == Mode::Full { <dropping::FileTarget /><panels::Panels /><report::ReportServices /> } }
}

/// Listens on the window, with the right to prevent an event's default.
fn listen(name: &'static str, handle: impl FnMut(&Event) + 'static) -> EventListener {
    let options = EventListenerOptions::enable_prevent_default();
    EventListener::new_with_options(&gloo::utils::window(), name, options, handle)
}
