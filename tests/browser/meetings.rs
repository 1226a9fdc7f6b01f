//! Meetings and experiments.

/// The same pinned instances as natively.
#[path = "../meetings/generator.rs"]
mod generator;

use gloo::storage::{LocalStorage, Storage};
use ivscsp::meetings::Plan;
use ivscsp::ui::experiments::ExperimentsView;
use ivscsp::ui::meetings::MeetingsView;
use ivscsp::ui::state::Store;
use wasm_bindgen_test::wasm_bindgen_test;
use yew::prelude::*;

use crate::page::{Mounted, mount, settle};

const KEY: &str = "ivscsp.meetings.plan";

async fn show(children: Html) -> Mounted<Store> {
    type Props = <Store as BaseComponent>::Properties;
    mount::<Store>(Props { start: Callback::from(|()| vec![]), children }).await
}

#[wasm_bindgen_test]
async fn a_stored_version_1_plan_opens_and_an_edit_is_stored() {
    LocalStorage::raw().set_item(KEY, include_str!("../meetings/plan-v1.json")).unwrap();
    let view = show(html! { <MeetingsView /> }).await;
    assert_eq!(view.texts(".meetings-head h2"), ["Monday"]);
    view.find("[aria-label='Ada, Budget']").click();
    settle().await;
    let stored = LocalStorage::raw().get_item(KEY).unwrap().unwrap();
    assert_eq!(Plan::from_record(&stored).unwrap().agents[0].meetings, [1]);
    LocalStorage::clear();
}

#[wasm_bindgen_test]
async fn plots_have_axes_and_legends_before_any_result() {
    let view = show(html! { <ExperimentsView /> }).await;
    assert_eq!(view.texts("svg[data-figure]").len(), 12);
    let plot = "[data-figure='Finding a schedule: general notions, by agents']";
    assert_eq!(view.texts(&format!("{plot} .legend")), ["NO", "PO", "NEC(0.5)", "POS(0.5)"]);
    let texts = view.texts(&format!("{plot} text"));
    for expected in ["Agents (n)", "Milliseconds", "No results yet"] {
        assert!(texts.iter().any(|text| text == expected), "{texts:?}");
    }
}
