//! Keeping plans in the browser: the one on show, and in the library each that was changed by hand.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;
use yew::{AttrValue, Callback};

use crate::formats::Settings;
use crate::formats::record::{self, Record};
use crate::meetings::Plan;
use crate::ui::state::{Action, App, Concern, Mode, Notice, Planning};
use crate::ui::storage;
use crate::ui::widgets;

const KEY: &str = "ivscsp.meetings.plan";
/// Starts the name of each library entry, which is also its key.
pub const PLAN_PREFIX: &str = "ivscsp.plan.";
/// Where release 1.0 kept the one plan that was last changed by hand.
const EDITED_KEY: &str = "ivscsp.meetings.edited";
/// Where a record that cannot be read is put, out of the way of the next edit.
const UNREADABLE_KEY: &str = "ivscsp.meetings.unreadable";
const NOT_KEPT: &str = "This meeting plan could not be kept in the browser, whose storage is full \
                        or blocked. Save it as a file before you leave.";
/// More preferences than this fit in no browser's storage, so they are not even written out.
const MOST_CELLS: usize = 500_000;

fn item(name: &str) -> Option<String> {
    storage::lasting()?.get_item(name).ok()?
}

/// The plan that all tabs share, as it is stored.
pub(super) fn stored_record() -> Option<String> {
    item(KEY)
}

pub(super) fn load() -> Option<Plan> {
    Plan::from_record(&stored_record()?).ok()
}

/// The key of the library entry that holds this very plan, or else a new one.
pub(super) fn key_for(plan: &Plan) -> AttrValue {
    let keys = storage::lasting().map(|it| storage::names(&it, PLAN_PREFIX)).unwrap_or_default();
    let record = record_of(plan);
    let holds = |key: &String| {
        let entry = item(key).and_then(|text| Record::read(&text).ok());
        entry.is_some_and(|entry| Some(entry.body()) == record.as_deref())
    };
    keys.into_iter()
        .find(holds)
        .unwrap_or_else(|| PLAN_PREFIX.to_owned() + &storage::new_key())
        .into()
}

fn enter(key: &str, plan: &Plan, record: &str) -> bool {
    let name = if plan.title.trim().is_empty() { "Untitled plan" } else { plan.title.trim() };
    storage::keep(key, &record::write(name, storage::now(), &Settings::new(), record))
}

/// Moves the plan that release 1.0 set aside into the library.
pub fn adopt_edited_plan() -> Option<()> {
    let plan = Plan::from_record(&item(EDITED_KEY)?).ok()?;
    enter(&key_for(&plan), &plan, &plan.to_record()).then_some(())?;
    storage::lasting()?.remove_item(EDITED_KEY).ok()
}

/// The plan as text, unless it is too large to keep.
pub fn record_of(plan: &Plan) -> Option<String> {
    let cells: usize = plan.pair_preferences.values().map(|table| table.size()).sum();
    (cells <= MOST_CELLS).then(|| plan.to_record())
}

/// Stores the plan, or warns that it cannot. An embedded page leaves the visitor's plan alone.
pub(super) fn save(app: &App, Planning { plan, key, .. }: &Planning, is_edit: bool) {
    if app.mode != Mode::Full {
        return;
    }
    let is_kept = storage::lasting().zip(record_of(plan)).is_some_and(|(storage, record)| {
        let entry = item(key).and_then(|text| Record::read(&text).ok());
        let is_due = entry.map_or(is_edit, |entry| entry.body() != record);
        // The entry comes first, since other tabs look for it on hearing of the plan.
        (!is_due || enter(key, plan, &record)) && storage.set_item(KEY, &record).is_ok()
    });
    if !is_kept {
        let plan = plan.clone();
        let save = Callback::from(move |()| save_as_file(&plan.to_record()));
        app.dispatch(Action::Notify(
            Notice::warning(NOT_KEPT).about(Concern::UnsavedPlan).with_action("Save plan", save),
        ));
    } else {
        app.dispatch(Action::Withdraw(Concern::UnsavedPlan));
    }
}

/// Saves the plan on show, with its schedule, as a file.
pub fn download(planning: &Planning) {
    save_as_file(&planning.plan.to_record());
}

pub fn save_as_file(record: &str) {
    widgets::download("meeting-plan.json", "application/json", record.as_bytes());
}

/// Keeps a copy of a stored record that cannot be read, and offers it as a file.
pub(super) fn rescue_unreadable(app: &App) {
    let Some(record) = stored_record() else { return };
    let Err(cause) = Plan::from_record(&record) else { return };
    storage::lasting().map(|storage| storage.set_item(UNREADABLE_KEY, &record));
    let notice = Notice::warning(format!("Your stored meeting plan was not opened: {cause}."));
    let save = Callback::from(move |()| save_as_file(&record));
    app.dispatch(Action::Notify(notice.with_action("Download it", save)));
}

/// Reports each plan that another tab stores.
pub(super) fn watch(hear: impl Fn(Plan) + 'static) -> EventListener {
    EventListener::new(&gloo::utils::window(), "storage", move |event| {
        let key = event.dyn_ref::<StorageEvent>().and_then(StorageEvent::key);
        key.filter(|key| key == KEY).and_then(|_| load()).into_iter().for_each(&hear);
    })
}
