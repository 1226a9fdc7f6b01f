//! The link in the address bar, and links to the present state.

use std::hash::BuildHasher;

use rustc_hash::FxBuildHasher;

use super::settings;
use crate::formats::link;
use crate::ui::site::fragment;
use crate::ui::state::{Action, ActiveLesson, Concern, Mode, Notice, State, View};
use crate::ui::storage;

const MODES: [(Mode, &str); 2] = [(Mode::Embedded, "embed=edit&"), (Mode::ReadOnly, "embed=view&")];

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
    let mut actions = vec![Action::SetMode(mode()), Action::Withdraw(Concern::Link)];
    let progress =
        (mode() != Mode::Full).then(|| storage::kept_for_tab(&progress_name())).flatten();
    let resumed = progress.and_then(|it| link::read(&it)).filter(Result::is_ok);
    let link = resumed.or_else(|| link::read(&fragment()));
    actions.extend(link.is_some().then_some(Action::Welcome(false)));
    match link {
        Some(Ok((problem, settings))) => {
            actions.push(Action::Open(problem));
            actions.extend(settings::restore(&settings));
            actions.extend(ActiveLesson::resume(&settings).map(Action::ResumeLesson));
        }
        Some(Err(error)) => {
            let text = format!(
                "The link could not be opened: {error}. Ask its sender for the whole link, or for \
                 a file. What you see is not the linked problem."
            );
            actions.push(Action::Notify(Notice::error(text).about(Concern::Link)));
        }
        None => {}
    }
    actions
}

/// The fragment of a link to this state; `None` if the problem is too large.
pub(super) fn fragment_of(state: &State) -> Option<String> {
    // An embedded page has no Share: its links only take the same student elsewhere.
    if let Some(active) = state.lesson.as_ref().filter(|_| state.mode != Mode::Full) {
        let mut settings = settings::of(state);
        settings.extend(active.bookmark());
        return link::write(&state.problem, &settings);
    }
    // A lesson starts afresh, so the problem on show would only give an answer away.
    let lesson =
        state.lesson.as_ref().map(|it| &it.lesson).or(state.draft.as_ref().map(|it| &it.lesson));
    let first = lesson.and_then(|it| it.steps.first()).filter(|_| state.focus.view == View::Editor);
    link::write(first.map_or(&state.problem, |step| &step.problem), &settings::for_link(state))
}

/// One course page may embed several links, and they share the tab's storage.
fn progress_name() -> String {
    format!("ivscsp.tab.embed.{:x}", FxBuildHasher.hash_one(fragment()))
}

/// Keeps a student's place in an embedded lesson or prediction, for a reload.
pub(super) fn keep_progress(state: &State) {
    if state.mode == Mode::Full {
        return;
    }
    let has_progress = state.lesson.is_some() || !state.prediction.guesses.is_empty();
    let (name, progress) = (progress_name(), has_progress.then(|| fragment_of(state)).flatten());
    if progress.is_some() || storage::kept_for_tab(&name).is_some() {
        storage::keep_for_tab(&name, &progress.unwrap_or_default());
    }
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
