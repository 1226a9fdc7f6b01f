//! What makes a reload change nothing: the tab keeps its plan with Undo and Redo, and a link leaves
//! the address once it no longer holds the plan on show.

use std::hash::BuildHasher;
use std::rc::Rc;

use rustc_hash::FxBuildHasher;
use serde::{Deserialize, Serialize};

use super::storage::{record_of, stored_record};
use crate::formats::link;
use crate::meetings::Plan;
use crate::ui::site::fragment;
use crate::ui::state::{Mode, PlanStep, Planning, State, Typo};
use crate::ui::storage::{SPARE, keep_for_tab, kept_for_tab};

/// One step each way is always kept, and more while they stay within these.
const MOST_STEPS: usize = 20;
const MOST_BYTES: usize = 500_000;

/// A plan's record and its library key.
type Step = (String, String);

#[derive(Serialize, Deserialize)]
struct Kept {
    /// A hash of the plan that all tabs shared when this one was left.
    shared: u64,
    present: Step,
    past: Vec<Step>,
    future: Vec<Step>,
    typos: Vec<Typo>,
}

/// Embedded pages share their tab with one another, so each goes by its link.
fn item_name(mode: Mode) -> String {
    match mode {
        Mode::Full => format!("{SPARE}plan"),
        _ => format!("{SPARE}plan.{}", FxBuildHasher.hash_one(fragment())),
    }
}

fn shared_hash() -> u64 {
    FxBuildHasher.hash_one(stored_record())
}

fn written<'a>(steps: impl Iterator<Item = &'a PlanStep>) -> Vec<Step> {
    let mut bytes = 0;
    let write = |(plan, key): &PlanStep| {
        let record = (bytes < MOST_BYTES).then(|| record_of(plan))??;
        bytes += record.len();
        Some((record, key.to_string()))
    };
    steps.take(MOST_STEPS).map_while(write).collect()
}

/// Keeps what the view shows for the next load of this tab.
pub(super) fn keep(state: &State) {
    let Some(planning) = &state.planning else { return };
    let kept = record_of(&planning.plan).map(|record| Kept {
        shared: shared_hash(),
        present: (record, planning.key.to_string()),
        past: written(planning.past()),
        future: written(planning.future()),
        typos: planning.typos.clone(),
    });
    let text = kept.and_then(|kept| serde_json::to_string(&kept).ok());
    keep_for_tab(&item_name(state.mode), &text.unwrap_or_default());
}

/// What the view showed before a reload, and whether another tab has stored a plan since.
pub(super) fn kept(mode: Mode) -> Option<(Planning, bool)> {
    let kept: Kept = serde_json::from_str(&kept_for_tab(&item_name(mode))?).ok()?;
    let read = |(record, key): Step| Some((Rc::new(Plan::from_record(&record).ok()?), key.into()));
    let [past, future] =
        [kept.past, kept.future].map(|steps| steps.into_iter().map_while(read).collect());
    let mut planning = Planning::new(read(kept.present)?, past, future);
    planning.typos = kept.typos;
    Some((planning, kept.shared != shared_hash()))
}

/// Takes a link out of the address if a reload would open its plan over the one on show.
pub(super) fn drop_stale_link(state: &State) -> Option<()> {
    (state.mode == Mode::Full && state.offered_plan.is_none()).then_some(())?;
    let (_, settings) = link::read(&fragment())?.ok()?;
    let linked = settings.values().find_map(|text| Plan::from_record(text).ok())?;
    (linked != *state.planning.as_ref()?.plan).then_some(())?;
    let (history, address) =
        (gloo::utils::history(), gloo::utils::window().location().href().ok()?);
    history.replace_state_with_url(&history.state().ok()?, "", address.split('#').next()).ok()
}
