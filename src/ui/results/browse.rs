//! The part of the list on show, and the controls that choose it.

use num_bigint::BigUint;
use yew::prelude::*;

use super::Listing;
use super::census::Census;
use crate::notions::Notion;
use crate::ui::state::{Action, App, List, Order, use_app};
use crate::ui::widgets::{IconButton, Segmented, count_text, icons};

#[derive(Clone, PartialEq)]
pub(super) struct Browse {
    /// The set to list, if not all assignments.
    pub filter: Option<Notion>,
    pub order: Order,
    pub offset: usize,
    pub limit: usize,
    /// The number of assignments that agree with the pins.
    pub total: BigUint,
}

#[hook]
pub(super) fn use_browse() -> Browse {
    let app = use_app();
    let total = use_memo((app.revision, app.pins.clone()), |_| {
        app.pinned_sizes().into_iter().map(BigUint::from).product::<BigUint>()
    });
    let List { order, offset, .. } = app.list;
    Browse {
        filter: app.listed_set(),
        order,
        offset,
        limit: app.page_rows(),
        total: BigUint::clone(&total),
    }
}

/// The choice between all assignments and the members of the selected set.
pub(super) fn filter(app: &App, browse: &Browse) -> Html {
    let (all, only) =
        (format!("All {}", count_text(&browse.total)), format!("Only {}", app.focus.notion));
    let options: Vec<AttrValue> = vec![all.into(), only.into()];
    let list = app.list;
    let onselect =
        app.on(move |index| Action::SetList(List { is_filtered: Some(index == 1), ..list }));
    let current = usize::from(browse.filter.is_some());
    html! {
        <div class="results-filter">
            <Segmented label="Assignments listed" {options} {current} {onselect} />
        </div>
    }
}

/// What part of the whole is listed, and the way to the other pages.
pub(super) fn pages(app: &App, browse: &Browse, listing: &Listing, census: &Census) -> Html {
    let Browse { offset, limit, .. } = *browse;
    let list = app.list;
    let turn = app.on(move |offset| Action::SetList(List { offset, ..list }));
    let has_more = listing.page.shown().is_some_and(|page| page.has_more != Some(false));
    let of = browse
        .filter
        .map_or_else(|| count_text(&browse.total), |notion| census.size(notion).in_words());
    let sorted = if browse.order == Order::default() { "" } else { ", sorted within the page" };
    let shown = match listing.rows.len() {
        0 => format!("from {}", offset + 1),
        rows => format!("{}–{} of {of}{sorted}", offset + 1, offset + rows),
    };
    html! {
        if offset > 0 || (has_more && !listing.rows.is_empty()) {
            <span class="results-pages">
                <IconButton icon={icons::LEFT} label="Previous page" disabled={offset == 0}
                    onclick={turn.reform(move |_| offset.saturating_sub(limit))} />
                <span class="hint" aria-busy={listing.page.busy()}>{ shown }</span>
                <IconButton icon={icons::RIGHT} label="Next page" disabled={!has_more}
                    onclick={turn.reform(move |_| offset + limit)} />
            </span>
        }
    }
}
