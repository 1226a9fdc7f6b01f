//! The browser's history: an entry for each view and problem, and links pasted into the address bar.
//!
//! An embedded page adds no entries, since they would be those of the page around it.

use gloo::utils::history;
use yew::prelude::*;

use super::{address, autosave, listen, restore};
use crate::ui::state::{Action, App, Concern, Mode, State, View, use_app};

/// What an entry holds: `1797820215942 Editor`.
fn place(state: &State) -> String {
    format!("{} {}", state.document.serial, state.focus.view.name())
}

fn present_entry() -> Option<String> {
    history().state().ok()?.as_string()
}

/// Makes the present entry stand for what is on show. Its link may stay only while it describes
/// that, since a reload would go back to it.
fn mark(state: &State, keeps_link: bool) {
    if state.mode == Mode::Full {
        let address = (!keeps_link && address::has_link()).then(address::page_address);
        history().replace_state_with_url(&place(state).into(), "", address.as_deref()).ok();
    }
}

fn arrive(app: &App) -> Option<()> {
    let entry = present_entry()?;
    let (serial, view) = entry.split_once(' ')?;
    let (serial, view) =
        (serial.parse().ok()?, View::ALL.into_iter().find(|it| it.name() == view)?);
    autosave::flush(app);
    app.dispatch_all(restore::document(&app.latest(), serial));
    app.dispatch_all([Action::SetMode(Mode::Full), Action::SetView(view), Action::SetPanel(None)]);
    app.dispatch(Action::Withdraw(Concern::Link));
    mark(&app.latest(), false);
    Some(())
}

#[hook]
pub(super) fn use_navigation() {
    let app = use_app();
    use_effect_with((), {
        let app = app.clone();
        move |()| {
            mark(&app.latest(), true);
            let linking = app.clone();
            let listeners = [
                listen("popstate", move |_| _ = arrive(&app)),
                listen("hashchange", move |_| {
                    linking.dispatch_all(address::linked());
                    mark(&linking.latest(), true);
                }),
            ];
            move || drop(listeners)
        }
    });
    let is_edited = app.document.is_edited;
    let is_outdated = is_edited || app.lesson.is_some() || !app.prediction.guesses.is_empty();
    use_effect_with((place(&app), is_outdated, is_edited), move |_| {
        let state = app.latest();
        // A long render may end after a link has arrived, and before its event has.
        if state.mode == Mode::Full && present_entry().is_none() && address::has_link() {
            return;
        }
        let has_moved = state.mode == Mode::Full && present_entry() != Some(place(&state));
        if has_moved {
            let address = address::page_address();
            history().push_state_with_url(&place(&state).into(), "", Some(&address)).ok();
        } else if is_outdated {
            mark(&state, false);
        }
        if (has_moved || is_edited) && state.notices.iter().any(|it| it.concern == Concern::Link) {
            app.dispatch(Action::Withdraw(Concern::Link));
        }
    });
}
