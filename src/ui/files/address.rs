//! The link in the address bar, and links to the present state.

use wasm_bindgen::JsValue;
use yew::prelude::*;

use super::{listen, settings};
use crate::formats::link;
use crate::ui::state::{Action, Mode, Notice, State, use_app};

const MODES: [(Mode, &str); 2] = [(Mode::Embedded, "embed=edit&"), (Mode::ReadOnly, "embed=view&")];

fn fragment() -> String {
    let hash = gloo::utils::window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').to_owned()
}

fn page_address() -> String {
    let address = gloo::utils::window().location().href().unwrap_or_default();
    address.split('#').next().unwrap_or_default().to_owned()
}

/// How much of the page the address asks for.
pub(super) fn mode() -> Mode {
    let fragment = fragment() + "&";
    MODES.into_iter().find(|(_, mark)| fragment.starts_with(mark)).map_or(Mode::Full, |it| it.0)
}

/// The actions that open the link in the address, or say what is wrong with it.
pub(super) fn linked() -> Vec<Action> {
    let mut actions = vec![Action::SetMode(mode())];
    match link::read(&fragment()) {
        Some(Ok((problem, settings))) => {
            actions.push(Action::Open(problem));
            actions.extend(settings::restore(&settings));
        }
        Some(Err(error)) => actions.push(Action::Notify(Notice::error(format!(
            "The link could not be opened: {error}. Ask its sender for the whole link, or for a \
             file. What you see is not the linked problem."
        )))),
        None => {}
    }
    actions
}

/// The fragment of a link to this state; `None` if the problem is too large.
pub(super) fn fragment_of(state: &State) -> Option<String> {
    link::write(&state.problem, &settings::for_link(state))
}

/// The address of this page with a fragment.
pub(super) fn with_fragment(fragment: &str, mode: Mode) -> String {
    let mark = MODES.into_iter().find(|it| it.0 == mode).map_or("", |it| it.1);
    format!("{}#{mark}{fragment}", page_address())
}

/// Opens links that are pasted into the address bar. A link stays there only while it describes
/// the problem on show, since a reload would go back to it.
#[hook]
pub(super) fn use_address() {
    let app = use_app();
    let linked_serial = use_mut_ref(|| app.document.serial);
    use_effect_with((), {
        let (app, linked_serial) = (app.clone(), linked_serial.clone());
        move |()| {
            let listener = listen("hashchange", move |_| {
                app.dispatch_all(linked());
                linked_serial.replace(app.latest().document.serial);
            });
            move || drop(listener)
        }
    });
    use_effect_with((app.document.clone(), app.lesson.is_some()), move |(document, is_lesson)| {
        let is_outdated =
            *is_lesson || document.is_edited || document.serial > *linked_serial.borrow();
        if is_outdated && mode() == Mode::Full && link::read(&fragment()).is_some() {
            let history = gloo::utils::history();
            history.replace_state_with_url(&JsValue::NULL, "", Some(&page_address())).ok();
        }
    });
}
