//! The link in the address bar, and links to the present state.

use super::settings;
use crate::formats::link;
use crate::ui::state::{Action, Mode, Notice, State, View};

const MODES: [(Mode, &str); 2] = [(Mode::Embedded, "embed=edit&"), (Mode::ReadOnly, "embed=view&")];

fn fragment() -> String {
    let hash = gloo::utils::window().location().hash().unwrap_or_default();
    hash.trim_start_matches('#').to_owned()
}

/// The address without its fragment.
pub(super) fn page_address() -> String {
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
    let link = link::read(&fragment());
    actions.extend(link.is_some().then_some(Action::Welcome(false)));
    match link {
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
    // A lesson starts afresh, so the problem on show would only give an answer away.
    let lesson =
        state.lesson.as_ref().map(|it| &it.lesson).or(state.draft.as_ref().map(|it| &it.lesson));
    let first = lesson.and_then(|it| it.steps.first()).filter(|_| state.focus.view == View::Editor);
    link::write(first.map_or(&state.problem, |step| &step.problem), &settings::for_link(state))
}

/// The address of this page with a fragment.
pub(super) fn with_fragment(fragment: &str, mode: Mode) -> String {
    let mark = MODES.into_iter().find(|it| it.0 == mode).map_or("", |it| it.1);
    format!("{}#{mark}{fragment}", page_address())
}

/// Whether the address holds a link, sound or not.
pub(super) fn has_link() -> bool {
    link::read(&fragment()).is_some()
}
