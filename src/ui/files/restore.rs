//! The actions that bring earlier work back: from memory, from the library or from the tab's record.

use std::rc::Rc;

use super::autosave::{self, KEY, SERIAL, TAB_RECORD, UNSTORED, unstored_notice};
use super::stored::{self, Condition, Kind};
use super::{library, settings, spare};
use crate::formats::record::Record;
use crate::ui::state::{Action, ActiveLesson, Notice, State};
use crate::ui::storage;

/// Opens a library entry, with its history if this tab has it.
pub(super) fn entry(state: &State, key: &str) -> Vec<Action> {
    match autosave::document_of(key).filter(|&serial| state.has_document(serial)) {
        Some(serial) => vec![Action::Return(serial, Some(key.to_owned().into()))],
        None => read_entry(key),
    }
}

/// Opens a library entry as it is stored, or else offers its record as a file.
fn read_entry(key: &str) -> Vec<Action> {
    let (problem, settings, saved) = match stored::load(key) {
        Ok(loaded) => loaded,
        Err(error) => return vec![library::report_unreadable(key, &error)],
    };
    let mut actions = vec![Action::Reopen(problem, key.to_owned().into())];
    if let Some(saved) = saved {
        autosave::note_seen(key, saved);
        actions.push(Action::Recall(spare::earlier_problems(key, saved)));
    }
    actions.extend(settings::restore(&settings));
    actions.extend(spare::lesson(key).map(Action::ResumeLesson));
    actions
}

/// Opens a document that this tab has shown, before a reload or since.
pub(super) fn document(state: &State, serial: u64) -> Vec<Action> {
    if serial == state.document.serial {
        return vec![];
    }
    if let Some(key) = autosave::key_of(serial).or_else(|| spare::key_of(serial)) {
        return entry(state, &key);
    }
    if state.has_document(serial) {
        return vec![Action::Return(serial, None)];
    }
    let kept = spare::record_of(serial).and_then(|text| tab_record(&text));
    let lost = "That problem is no longer at hand. You had not changed it, so open it again.";
    kept.map_or_else(|| vec![Action::Notify(Notice::info(lost))], |it| it.0)
}

/// Brings back what this tab showed or, in a new tab, the latest problem.
pub(super) fn last_work() -> Vec<Action> {
    let text = storage::kept_for_tab(TAB_RECORD).filter(|text| !text.is_empty());
    let tab = text.as_deref().and_then(tab_record);
    if let Some(unreadable) = text.filter(|_| tab.is_none()) {
        stored::store(&storage::new_key(), &unreadable);
    }
    let mut entries = stored::entries();
    entries.retain(|entry| stored::kind(&entry.key) == Kind::Problem);
    let own = entries
        .iter()
        .find(|entry| tab.as_ref().is_none_or(|it| it.1.as_ref() == Some(&entry.key)));
    let unreadable = entries.iter().find(|entry| entry.condition == Condition::Unreadable);
    let reports = own.into_iter().chain(unreadable).filter_map(|entry| {
        Some(library::report_unreadable(&entry.key, &stored::load(&entry.key).err()?))
    });
    let opening = tab.map(|it| it.0).or_else(|| own.map(|entry| read_entry(&entry.key)));
    opening.into_iter().flatten().chain(reports).collect()
}

/// The actions of a tab's record, and its library key.
fn tab_record(text: &str) -> Option<(Vec<Action>, Option<String>)> {
    let record = Record::read(text).ok()?;
    let (problem, key) = (record.problem().ok()?, record.settings.get(KEY).cloned());
    let mut actions = Vec::new();
    match &key {
        Some(key) => {
            if record.settings.contains_key(UNSTORED) {
                stored::hold(key, Some(Rc::new(problem.clone())));
                actions.push(Action::Notify(unstored_notice(&record.name, true, key.clone())));
            }
            autosave::note_seen(key, record.saved);
            actions.push(Action::Reopen(problem, key.clone().into()));
            actions.push(Action::Recall(spare::earlier_problems(key, record.saved)));
        }
        None => {
            let earlier = record.settings.get(SERIAL).map(|it| spare::earlier_problems(it, 0));
            actions.extend([Action::Open(problem), Action::Recall(earlier.unwrap_or_default())]);
        }
    }
    actions
        .extend(record.settings.get(SERIAL).and_then(|it| it.parse().ok()).map(Action::Renumber));
    actions.extend(settings::restore(&record.settings));
    actions.extend(ActiveLesson::resume(&record.settings).map(Action::ResumeLesson));
    Some((actions, key))
}
