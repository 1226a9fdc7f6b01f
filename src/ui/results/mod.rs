//! The notions and their members.

use yew::prelude::*;

use super::state::{Action, use_app};
use super::widgets::NotionChip;
use super::worker::use_answer;
use crate::api::Analyze;

/// The notions with their counts.
#[component]
pub fn Results() -> Html {
    let app = use_app();
    let counting = Some(std::time::Duration::from_secs(1));
    let overview = use_answer(Some(Analyze { counting, ..Analyze::default() }));
    html! {
        <div class="row" aria-busy={overview.busy()}>
            for (&notion, set) in overview.shown().iter().flat_map(|it| &it.sets) {
                <NotionChip {notion} pressed={notion == app.focus.notion} onclick={app.on(Action::SetNotion)}>
                    { if set.exact { "" } else { "≥ " } }{ &set.count }
                </NotionChip>
            }
        </div>
    }
}
