//! Autosave. A document enters the library when it is opened from a file, or else with its first
//! edit, under a key of its own, and is written out before another replaces it. A tab writes over a
//! record only if that is still the one it last saw; otherwise it starts a copy. Each tab also keeps
//! what it shows, for a reload.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::stored::{self, Condition};
use super::{address, listen, save, settings, spare};
use crate::formats::{Settings, record};
use crate::model::Problem;
use crate::ui::state::{Action, App, Concern, Mode, Notice, State, use_app};
use crate::ui::storage;

/// A pause in the edits this long starts a save.
const PAUSE_MS: u32 = 200;
/// A longer record of a file that nobody has changed would crowd out work that exists nowhere else.
const LONGEST_UNCHANGED: usize = 500_000;
pub(super) const TAB_RECORD: &str = "ivscsp.tab";
/// The settings of a tab's record that hold its document's number and library key, and that the
/// library lags behind.
pub(super) const SERIAL: &str = "serial";
pub(super) const KEY: &str = "key";
pub(super) const UNSTORED: &str = "unstored";
const COPIED: &str = "This problem was also changed in another tab, so your version is now a \
                      separate copy in the library.";

#[derive(Default)]
struct Saver {
    /// The latest state, until it is saved.
    pending: Option<Rc<State>>,
    serial: u64,
    key: Option<String>,
    /// The state last saved, and the body of its problem's record.
    last: Option<(Rc<State>, Option<String>)>,
    /// Whether the library lacks the latest edit.
    is_behind: bool,
    /// For each key, the time of the record that this tab last read or wrote.
    seen: BTreeMap<String, u64>,
    /// The number and key of each document that has been on show, the latest last.
    keys: Vec<(u64, String)>,
}

thread_local! {
    static SAVER: RefCell<Saver> = RefCell::default();
}

impl Saver {
    fn save(&mut self) -> Option<Notice> {
        let state = self.pending.take()?.without_trial();
        let is_new = std::mem::replace(&mut self.serial, state.document.serial) != self.serial;
        if is_new {
            self.put_by();
            self.key = state.document.key.as_deref().map(str::to_owned);
            self.is_behind = self.key.as_deref().and_then(stored::held).is_some();
        }
        let kept = self
            .last
            .take()
            .filter(|(last, _)| !is_new && Rc::ptr_eq(&last.problem, &state.problem));
        // Positions that the page chose for a library entry are no reason to write it again.
        self.is_behind |= kept.is_none() && state.document.is_edited && !state.is_rehearsing();
        let body = kept.map_or_else(|| record::body(&state.problem), |(_, body)| body);
        let notice = self.is_behind.then(|| self.store(&state, body.as_deref())).flatten();
        self.remember(&state, body.as_deref());
        self.keys.retain(|it| it.0 != self.serial);
        self.keys.extend(self.key.clone().map(|key| (self.serial, key)));
        self.last = Some((state, body));
        notice
    }

    /// The time of the record that this tab last read or wrote under the present key.
    fn seen_time(&self) -> u64 {
        self.key.as_ref().and_then(|key| self.seen.get(key)).copied().unwrap_or(0)
    }

    /// Keeps what Back and Undo will need of the document last saved, should the page be reloaded.
    fn put_by(&self) {
        let Some((state, _)) = &self.last else { return };
        match &self.key {
            Some(key) => spare::keep_entry(state, key, self.seen_time()),
            None => spare::keep_unchanged(state),
        }
    }

    fn store(&mut self, state: &State, body: Option<&str>) -> Option<Notice> {
        let mut key = self.key.take().unwrap_or_else(storage::new_key);
        let (seen, was_held) = (self.seen.get(&key).copied(), stored::held(&key).is_some());
        stored::hold(&key, None);
        let found = stored::entry_at(&key).map(|entry| entry.condition);
        let is_taken = found.is_some() && found != seen.map(Condition::Saved);
        if is_taken {
            key = storage::new_key();
        }
        self.key = Some(key.clone());
        let saved = storage::now().max(seen.unwrap_or(0).saturating_add(1));
        let name = stored::name_of(&state.problem);
        let text = body.map(|body| record::write(name, saved, &settings::of(state), body));
        self.is_behind = !text.is_some_and(|text| stored::store(&key, &text));
        if self.is_behind {
            stored::hold(&key, Some(state.problem.clone()));
            return (!was_held).then(|| unstored_notice(name, body.is_some(), key));
        }
        self.seen.insert(key, saved);
        let is_copy = is_taken && found != Some(Condition::Unreadable);
        let recovered = was_held.then(|| Notice::info("Your work is being saved again."));
        is_copy.then(|| Notice::warning(COPIED)).or(recovered)
    }

    fn remember(&self, state: &State, body: Option<&str>) {
        let mut settings = settings::of(state);
        settings.insert(SERIAL.to_owned(), self.serial.to_string());
        settings.extend(self.key.clone().map(|key| (KEY.to_owned(), key)));
        settings.extend(self.is_behind.then(|| (UNSTORED.to_owned(), String::new())));
        settings.extend(state.lesson.iter().flat_map(|lesson| lesson.bookmark()));
        let name = stored::name_of(&state.problem);
        let text = body.map(|body| record::write(name, self.seen_time(), &settings, body));
        storage::keep_for_tab(TAB_RECORD, &text.unwrap_or_default());
    }
}

pub(super) fn unstored_notice(name: &str, has_body: bool, key: String) -> Notice {
    let cause =
        if has_body { "this browser’s storage is full or blocked" } else { "it is too large" };
    let text = format!("“{name}” is not being saved: {cause}. Download it to keep it.");
    let download =
        Callback::from(move |()| stored::held(&key).iter().for_each(save::download_json));
    Notice::warning(text).about(Concern::UnsavedProblem).with_action("Download", download)
}

/// Makes the latest state the one to save, after saving that of another document.
fn catch_up(app: &App) {
    let state = app.latest();
    let identity = |state: &State| (state.document.serial, state.mode);
    let pending = SAVER.with_borrow(|saver| saver.pending.as_deref().map(identity));
    if pending.is_some_and(|pending| pending != identity(&state)) {
        save_pending(app);
    }
    SAVER.with_borrow_mut(|saver| saver.pending = (state.mode == Mode::Full).then_some(state));
}

/// Saves now, even what has not been rendered yet.
pub(super) fn flush(app: &App) {
    catch_up(app);
    save_pending(app);
}

fn save_pending(app: &App) {
    let Some(notice) = SAVER.with_borrow_mut(Saver::save) else { return };
    if !stored::is_at_risk() {
        app.dispatch(Action::Withdraw(Concern::UnsavedProblem));
    }
    app.dispatch(Action::Notify(notice));
}

/// Puts a problem that was just read in the library, unless it is there already, and gives its key.
/// If it does not fit, its first edit will say so.
pub(super) fn adopt(app: &App, problem: &Problem) -> Option<String> {
    flush(app);
    let body = record::body(problem).filter(|body| body.len() <= LONGEST_UNCHANGED)?;
    let name = stored::name_of(problem);
    let mut namesakes = stored::entries().into_iter().filter(|entry| entry.name == name);
    let twin = namesakes.find_map(|entry| {
        let record = stored::record(&entry.key).ok().filter(|it| it.body() == body.trim())?;
        stored::held(&entry.key).is_none().then_some((entry.key, record.saved))
    });
    let (key, saved) = twin.or_else(|| {
        let (key, saved) = (storage::new_key(), storage::now());
        let text = record::write(name, saved, &Settings::new(), &body);
        stored::store(&key, &text).then_some((key, saved))
    })?;
    note_seen(&key, saved);
    Some(key)
}

/// The library key of the document on show.
pub(super) fn current_key(state: &State) -> Option<String> {
    SAVER.with_borrow(|saver| match saver.serial == state.document.serial {
        true => saver.key.clone(),
        false => state.document.key.as_deref().map(str::to_owned),
    })
}

/// The library key of a document that has been on show.
pub(super) fn key_of(serial: u64) -> Option<String> {
    SAVER.with_borrow(|saver| saver.keys.iter().find(|it| it.0 == serial).map(|it| it.1.clone()))
}

/// The document that last showed an entry, unless another tab has changed the entry since.
pub(super) fn document_of(key: &str) -> Option<u64> {
    SAVER.with_borrow(|saver| {
        let seen = saver.seen.get(key).copied().map(Condition::Saved);
        let is_current = stored::entry_at(key).is_none_or(|entry| Some(entry.condition) == seen);
        saver.keys.iter().rfind(|it| is_current && it.1 == key).map(|it| it.0)
    })
}

/// Notes the time of a record that this tab has read.
pub(super) fn note_seen(key: &str, saved: u64) {
    SAVER.with_borrow_mut(|saver| saver.seen.insert(key.to_owned(), saved));
}

/// Stops trying to store a document that the user has deleted, until it is edited again.
pub(super) fn forget(key: &str) {
    SAVER.with_borrow_mut(|saver| saver.is_behind &= saver.key.as_deref() != Some(key));
}

/// Saves after each pause, before another document opens, and when the user leaves.
#[hook]
pub(super) fn use_autosave() {
    let app = use_app();
    // Only what is stored counts, so that a stream of other actions does not put saving off.
    let addresses = (Rc::as_ptr(&app.problem), app.lesson.as_ref().map(Rc::as_ptr));
    use_effect_with(
        (addresses, app.is_trying(), app.document.clone(), app.mode, settings::of(&app)),
        {
            let app = app.clone();
            move |_| {
                catch_up(&app);
                let timer = Timeout::new(PAUSE_MS, move || flush(&app));
                move || drop(timer)
            }
        },
    );
    use_effect_with((), move |()| {
        let listeners = ["beforeunload", "pagehide", "visibilitychange"].map(|name| {
            let app = app.clone();
            listen(name, move |event| {
                flush(&app);
                SAVER.with_borrow(Saver::put_by);
                address::keep_progress(&app.latest());
                if name == "beforeunload" && stored::is_at_risk() {
                    event.prevent_default();
                }
            })
        });
        move || drop(listeners)
    });
}
