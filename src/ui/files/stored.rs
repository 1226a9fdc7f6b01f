//! The library: one record for each problem in the browser's storage and, where that fails, the
//! problem itself in memory for as long as the tab lives.

use std::cell::RefCell;
use std::rc::Rc;

use crate::formats::record::Record;
use crate::formats::{FormatError, Settings};
use crate::model::Problem;
use crate::ui::storage;

const PREFIX: &str = "ivscsp.problem.";

/// A problem that the storage would not take.
struct Unstored {
    key: String,
    problem: Rc<Problem>,
    is_downloaded: bool,
}

thread_local! {
    static UNSTORED: RefCell<Vec<Unstored>> = RefCell::default();
}

/// One line of the library.
#[derive(Clone, PartialEq)]
pub(super) struct Entry {
    pub key: String,
    pub name: String,
    pub condition: Condition,
}

/// In the order of the library, from last to first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Condition {
    Unreadable,
    /// At this time, in milliseconds since 1970.
    Saved(u64),
    Unstored,
}

pub(super) fn name_of(problem: &Problem) -> &str {
    Some(problem.about.title.trim()).filter(|title| !title.is_empty()).unwrap_or("Untitled")
}

/// A key that no other tab will choose.
pub(super) fn new_key() -> String {
    format!("{}-{}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64)
}

/// A record as it is stored.
pub(super) fn text(key: &str) -> Option<String> {
    storage::lasting()?.get_item(&format!("{PREFIX}{key}")).ok()?
}

/// Whether the storage took the record.
pub(super) fn store(key: &str, record: &str) -> bool {
    storage::lasting()
        .is_some_and(|storage| storage.set_item(&format!("{PREFIX}{key}"), record).is_ok())
}

pub(super) fn remove(key: &str) {
    storage::lasting().map(|storage| storage.remove_item(&format!("{PREFIX}{key}")));
    hold(key, None);
}

/// Keeps a problem in memory, or lets it go.
pub(super) fn hold(key: &str, problem: Option<Rc<Problem>>) {
    UNSTORED.with_borrow_mut(|unstored| {
        unstored.retain(|it| it.key != key);
        let key = key.to_owned();
        unstored.extend(problem.map(|problem| Unstored { key, problem, is_downloaded: false }));
    });
}

pub(super) fn held(key: &str) -> Option<Rc<Problem>> {
    UNSTORED.with_borrow(|all| all.iter().find(|it| it.key == key).map(|it| it.problem.clone()))
}

pub(super) fn note_download(problem: &Rc<Problem>) {
    UNSTORED.with_borrow_mut(|unstored| {
        unstored.iter_mut().for_each(|it| it.is_downloaded |= Rc::ptr_eq(&it.problem, problem));
    });
}

/// Whether closing the tab would lose work.
pub(super) fn is_at_risk() -> bool {
    UNSTORED.with_borrow(|unstored| unstored.iter().any(|it| !it.is_downloaded))
}

/// The state of a key in the storage, if it is there.
pub(super) fn entry_at(key: &str) -> Option<Entry> {
    let (name, condition) = match Record::read(&text(key)?) {
        Ok(record) => (record.name, Condition::Saved(record.saved)),
        Err(_) => ("Unreadable problem".to_owned(), Condition::Unreadable),
    };
    Some(Entry { key: key.to_owned(), name, condition })
}

/// Every problem, the latest first.
pub(super) fn entries() -> Vec<Entry> {
    let mut entries: Vec<Entry> = UNSTORED.with_borrow(|unstored| {
        let entry = |it: &Unstored| Entry {
            key: it.key.clone(),
            name: name_of(&it.problem).to_owned(),
            condition: Condition::Unstored,
        };
        unstored.iter().map(entry).collect()
    });
    let Some(storage) = storage::lasting() else { return entries };
    for name in (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?) {
        let key = name.strip_prefix(PREFIX).filter(|key| held(key).is_none());
        if let Some(entry) = key.and_then(entry_at) {
            entries.insert(entries.partition_point(|it| it.condition > entry.condition), entry);
        }
    }
    entries
}

/// A problem with its settings and, if it was read from the storage, the time of its record.
pub(super) fn load(key: &str) -> Result<(Problem, Settings, Option<u64>), FormatError> {
    if let Some(problem) = held(key) {
        return Ok((Problem::clone(&problem), Settings::new(), None));
    }
    let record = Record::read(&text(key).ok_or_else(|| FormatError::new("it was deleted"))?)?;
    Ok((record.problem()?, record.settings, Some(record.saved)))
}
