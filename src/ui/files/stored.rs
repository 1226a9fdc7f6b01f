//! The library: one record for each problem, plan or lesson in the browser's storage and, where that
//! fails, the problem itself in memory for as long as the tab lives.

use std::cell::RefCell;
use std::rc::Rc;

use crate::formats::record::Record;
use crate::formats::{FormatError, Settings};
use crate::model::Problem;
use crate::ui::meetings::PLAN_PREFIX;
use crate::ui::state::Draft;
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

/// What an entry holds.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Kind {
    Problem,
    Plan,
    Lesson,
}

/// A plan's or a lesson's key is its whole name in the storage, and so tells its kind.
pub(super) fn kind(key: &str) -> Kind {
    match key {
        _ if key.starts_with(PLAN_PREFIX) => Kind::Plan,
        _ if key.starts_with(Draft::PREFIX) => Kind::Lesson,
        _ => Kind::Problem,
    }
}

fn item_name(key: &str) -> String {
    if kind(key) == Kind::Problem { format!("{PREFIX}{key}") } else { key.to_owned() }
}

/// A record as it is stored.
pub(super) fn text(key: &str) -> Option<String> {
    storage::lasting()?.get_item(&item_name(key)).ok()?
}

/// Whether the storage took the record.
pub(super) fn store(key: &str, record: &str) -> bool {
    storage::keep(&item_name(key), record)
}

pub(super) fn remove(key: &str) {
    storage::lasting().map(|storage| storage.remove_item(&item_name(key)));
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

/// Every entry, the latest first.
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
    for name in [PREFIX, PLAN_PREFIX, Draft::PREFIX]
        .iter()
        .flat_map(|prefix| storage::names(&storage, prefix))
    {
        let key =
            Some(name.strip_prefix(PREFIX).unwrap_or(&name)).filter(|key| held(key).is_none());
        if let Some(entry) = key.and_then(entry_at) {
            entries.insert(entries.partition_point(|it| it.condition > entry.condition), entry);
        }
    }
    entries
}

/// An entry's record, with only its header read.
pub(super) fn record(key: &str) -> Result<Record, FormatError> {
    Record::read(&text(key).ok_or_else(|| FormatError::new("it was deleted"))?)
}

/// A problem with its settings and, if it was read from the storage, the time of its record.
pub(super) fn load(key: &str) -> Result<(Problem, Settings, Option<u64>), FormatError> {
    if let Some(problem) = held(key) {
        return Ok((Problem::clone(&problem), Settings::new(), None));
    }
    let record = record(key)?;
    Ok((record.problem()?, record.settings, Some(record.saved)))
}
