//! What a tab keeps so that Undo and Back still work after a reload. It gives way when room is short.

use super::autosave::TAB_RECORD;
use crate::formats::Settings;
use crate::formats::record::{self, Record};
use crate::model::Problem;
use crate::ui::state::{ActiveLesson, State};
use crate::ui::storage::{SPARE, keep_for_tab, kept_for_tab};

/// One step of undo is always kept, and more while they stay within these.
const MOST_STEPS: usize = 20;
const MOST_CELLS: usize = 20_000;
/// Stands between records, and cannot stand in JSON.
const SEPARATOR: &str = "\u{1e}";

/// Keeps a document's library key, its latest steps and its place in a lesson. `saved` is the time of its record.
pub(super) fn keep_entry(state: &State, key: &str, saved: u64) {
    keep_steps(state, key, saved);
    let bookmark: Settings = state.lesson.iter().flat_map(|lesson| lesson.bookmark()).collect();
    let bookmark = serde_json::to_string(&bookmark).unwrap_or_default();
    keep_for_tab(&format!("{SPARE}lesson.{key}"), &bookmark);
    keep_for_tab(&format!("{SPARE}key.{}", state.document.serial), key);
}

fn keep_steps(state: &State, key: &str, saved: u64) {
    let steps = (MOST_CELLS / state.problem.cells().max(1)).clamp(1, MOST_STEPS);
    let bodies = state.earlier_problems().take(steps).map_while(record::body);
    let records = bodies.map(|body| record::write("", saved, &Settings::new(), &body));
    keep_for_tab(&format!("{SPARE}undo.{key}"), &Vec::from_iter(records).join(SEPARATOR));
}

/// Keeps the tab's present record, which is of a document that the library does not have. Only a
/// draft's step has a history then, which goes under the document's number.
pub(super) fn keep_unchanged(state: &State) {
    keep_steps(state, &state.document.serial.to_string(), 0);
    let name = format!("{SPARE}record.{}", state.document.serial);
    kept_for_tab(TAB_RECORD).map(|text| keep_for_tab(&name, &text));
}

/// The problems that led up to the record saved at this time, the nearest first.
pub(super) fn earlier_problems(key: &str, saved: u64) -> Vec<Problem> {
    let text = kept_for_tab(&format!("{SPARE}undo.{key}")).unwrap_or_default();
    let read = |text| Record::read(text).ok().filter(|it| it.saved == saved)?.problem().ok();
    text.split(SEPARATOR).map_while(read).collect()
}

/// The lesson that was under way when this entry was last on show.
pub(super) fn lesson(key: &str) -> Option<ActiveLesson> {
    ActiveLesson::resume(
        &serde_json::from_str(&kept_for_tab(&format!("{SPARE}lesson.{key}"))?).ok()?,
    )
}

pub(super) fn key_of(serial: u64) -> Option<String> {
    kept_for_tab(&format!("{SPARE}key.{serial}"))
}

pub(super) fn record_of(serial: u64) -> Option<String> {
    kept_for_tab(&format!("{SPARE}record.{serial}"))
}
