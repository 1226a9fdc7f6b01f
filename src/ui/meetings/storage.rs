//! Keeping the plan in the browser, and offering it as a file.

use gloo::events::EventListener;
use wasm_bindgen::JsCast;
use web_sys::StorageEvent;
use yew::Callback;

use crate::meetings::Plan;
use crate::ui::state::{Action, App, Concern, Mode, Notice};
use crate::ui::storage;
use crate::ui::widgets::download;

const KEY: &str = "ivscsp.meetings.plan";
/// A copy of the plan that was last changed by hand, which opening another leaves alone.
const EDITED_KEY: &str = "ivscsp.meetings.edited";
/// Where a record that cannot be read is put, out of the way of the next edit.
const UNREADABLE_KEY: &str = "ivscsp.meetings.unreadable";
const NOT_KEPT: &str = "This meeting plan could not be kept in the browser, whose storage is full \
                        or blocked. Save it as a file before you leave.";
/// More preferences than this fit in no browser's storage, so they are not even written out.
const MOST_CELLS: usize = 500_000;

fn stored() -> Option<String> {
    storage::lasting()?.get_item(KEY).ok()?
}

pub(super) fn load() -> Option<Plan> {
    Plan::from_record(&stored()?).ok()
}

pub(super) fn last_edited() -> Option<String> {
    storage::lasting()?.get_item(EDITED_KEY).ok()?
}

/// The plan as text, unless it is too large to keep.
pub fn record_of(plan: &Plan) -> Option<String> {
    let cells: usize = plan.pair_preferences.values().map(|table| table.size()).sum();
    (cells <= MOST_CELLS).then(|| plan.to_record())
}

/// Stores the plan, or warns that it cannot. An embedded page leaves the visitor's plan alone.
pub(super) fn save(app: &App, plan: &Plan, is_edited: bool) {
    if app.mode != Mode::Full {
        return;
    }
    let keys = if is_edited { &[KEY, EDITED_KEY][..] } else { &[KEY] };
    let is_kept = storage::lasting().zip(record_of(plan)).is_some_and(|(storage, record)| {
        keys.iter().all(|key| storage.set_item(key, &record).is_ok())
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

pub fn save_as_file(record: &str) {
    download("meeting-plan.json", "application/json", record.as_bytes());
}

/// Keeps a copy of a stored record that cannot be read, and offers it as a file.
pub(super) fn rescue_unreadable(app: &App) {
    let Some(record) = stored() else { return };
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
