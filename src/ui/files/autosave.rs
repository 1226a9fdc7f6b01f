//! Autosave. A document enters the library with its first edit, under a key of its own, and is
//! written out before another replaces it. A tab writes over a record only if that is still the
//! one it last saw; otherwise it starts a copy. Each tab also keeps what it shows, for a reload.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::stored::{self, Condition};
use super::{library, listen, save, settings};
use crate::formats::record::{self, Record};
use crate::model::Problem;
use crate::ui::state::{Action, ActiveLesson, App, Concern, Mode, Notice, State, use_app};
use crate::ui::storage;

/// A pause in the edits this long starts a save.
const PAUSE_MS: u32 = 200;
const TAB_RECORD: &str = "ivscsp.tab";
/// The settings of a tab's record that hold its library key, and that the library lags behind.
const KEY: &str = "key";
const UNSTORED: &str = "unstored";
const COPIED: &str = "This problem was also changed in another tab, so your version is now a \
                      separate copy in the library.";

#[derive(Default)]
struct Saver {
    /// The latest state, until it is saved.
    pending: Option<Rc<State>>,
    serial: u64,
    key: Option<String>,
    /// The problem last saved, and its record's body.
    last: Option<(Rc<Problem>, Option<String>)>,
    /// Whether the library lacks the latest edit.
    is_behind: bool,
    /// For each key, the time of the record that this tab last read or wrote.
    seen: BTreeMap<String, u64>,
}

thread_local! {
    static SAVER: RefCell<Saver> = RefCell::default();
}

impl Saver {
    fn save(&mut self) -> Option<Notice> {
        let state = self.pending.take()?;
        let is_new = std::mem::replace(&mut self.serial, state.document.serial) != self.serial;
        if is_new {
            self.key = state.document.key.as_deref().map(str::to_owned);
            self.is_behind = self.key.as_deref().and_then(stored::held).is_some();
        }
        let kept = self.last.take().filter(|(last, _)| !is_new && Rc::ptr_eq(last, &state.problem));
        // Positions that the page chose for a library entry are no reason to write it again.
        self.is_behind |= kept.is_none() && state.document.is_edited;
        let body = kept.map_or_else(|| record::body(&state.problem), |(_, body)| body);
        let notice = self.is_behind.then(|| self.store(&state, body.as_deref())).flatten();
        self.remember(&state, body.as_deref());
        self.last = Some((state.problem.clone(), body));
        notice
    }

    fn store(&mut self, state: &State, body: Option<&str>) -> Option<Notice> {
        let mut key = self.key.take().unwrap_or_else(stored::new_key);
        let (seen, was_held) = (self.seen.get(&key).copied(), stored::held(&key).is_some());
        stored::hold(&key, None);
        let found = stored::entry_at(&key).map(|entry| entry.condition);
        let is_taken = found.is_some() && found != seen.map(Condition::Saved);
        if is_taken {
            key = stored::new_key();
        }
        self.key = Some(key.clone());
        let saved = (js_sys::Date::now() as u64).max(seen.unwrap_or(0).saturating_add(1));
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
        let Some(storage) = storage::of_tab() else { return };
        let mut settings = settings::of(state);
        settings.extend(self.key.clone().map(|key| (KEY.to_owned(), key)));
        settings.extend(self.is_behind.then(|| (UNSTORED.to_owned(), String::new())));
        settings.extend(state.lesson.iter().flat_map(|lesson| lesson.bookmark()));
        let seen = self.key.as_ref().and_then(|key| self.seen.get(key)).copied().unwrap_or(0);
        let text =
            body.map(|body| record::write(stored::name_of(&state.problem), seen, &settings, body));
        if text.is_none_or(|text| storage.set_item(TAB_RECORD, &text).is_err()) {
            storage.remove_item(TAB_RECORD).ok();
        }
    }
}

fn unstored_notice(name: &str, has_body: bool, key: String) -> Notice {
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

/// The library key of the document on show.
pub(super) fn current_key(state: &State) -> Option<String> {
    SAVER.with_borrow(|saver| match saver.serial == state.document.serial {
        true => saver.key.clone(),
        false => state.document.key.as_deref().map(str::to_owned),
    })
}

/// Stops trying to store a document that the user has deleted, until it is edited again.
pub(super) fn forget(key: &str) {
    SAVER.with_borrow_mut(|saver| saver.is_behind &= saver.key.as_deref() != Some(key));
}

/// The actions that open a library entry, or else offer its record as a file.
pub(super) fn reopen(key: &str) -> Vec<Action> {
    match stored::load(key) {
        Ok((problem, settings, saved)) => {
            SAVER.with_borrow_mut(|saver| saver.seen.extend(saved.map(|at| (key.to_owned(), at))));
            let open = Action::Reopen(problem, key.to_owned().into());
            [open].into_iter().chain(settings::restore(&settings)).collect()
        }
        Err(error) => vec![library::report_unreadable(key, &error)],
    }
}

/// The actions that bring back what this tab showed or, in a new tab, the latest work.
pub(super) fn restore() -> Vec<Action> {
    let tab = restore_tab();
    let entries = stored::entries();
    let own = entries
        .iter()
        .find(|entry| tab.as_ref().is_none_or(|it| it.1.as_ref() == Some(&entry.key)));
    let unreadable = entries.iter().find(|entry| entry.condition == Condition::Unreadable);
    let reports = own.into_iter().chain(unreadable).filter_map(|entry| {
        Some(library::report_unreadable(&entry.key, &stored::load(&entry.key).err()?))
    });
    let opening = tab.map(|it| it.0).or_else(|| own.map(|entry| reopen(&entry.key)));
    opening.into_iter().flatten().chain(reports).collect()
}

/// The actions of this tab's record, and its library key. An unreadable one moves to the library.
fn restore_tab() -> Option<(Vec<Action>, Option<String>)> {
    let text = storage::of_tab()?.get_item(TAB_RECORD).ok()??;
    let Ok((problem, record)) = Record::read(&text).and_then(|it| Ok((it.problem()?, it))) else {
        stored::store(&stored::new_key(), &text);
        return None;
    };
    let key = record.settings.get(KEY).cloned();
    let mut actions = Vec::new();
    match key.clone() {
        Some(key) => {
            if record.settings.contains_key(UNSTORED) {
                stored::hold(&key, Some(Rc::new(problem.clone())));
                actions.push(Action::Notify(unstored_notice(&record.name, true, key.clone())));
            }
            SAVER.with_borrow_mut(|saver| saver.seen.insert(key.clone(), record.saved));
            actions.push(Action::Reopen(problem, key.into()));
        }
        None => actions.push(Action::Open(problem)),
    }
    actions.extend(settings::restore(&record.settings));
    actions.extend(ActiveLesson::resume(&record.settings).map(Action::ResumeLesson));
    Some((actions, key))
}

/// Saves after each pause, before another document opens, and when the user leaves.
#[hook]
pub(super) fn use_autosave() {
    let app = use_app();
    // Only what is stored counts, so that a stream of other actions does not put saving off.
    let addresses = (Rc::as_ptr(&app.problem), app.lesson.as_ref().map(Rc::as_ptr));
    use_effect_with((addresses, app.document.clone(), app.mode, settings::of(&app)), {
        let app = app.clone();
        move |_| {
            catch_up(&app);
            let timer = Timeout::new(PAUSE_MS, move || flush(&app));
            move || drop(timer)
        }
    });
    use_effect_with((), move |()| {
        let listeners = ["beforeunload", "pagehide", "visibilitychange"].map(|name| {
            let app = app.clone();
            listen(name, move |event| {
                flush(&app);
                if name == "beforeunload" && stored::is_at_risk() {
                    event.prevent_default();
                }
            })
        });
        move || drop(listeners)
    });
}
