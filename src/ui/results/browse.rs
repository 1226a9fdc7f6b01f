//! The part of the list on show, and the controls that choose it.

use num_bigint::BigUint;
use yew::prelude::*;

use super::Listing;
use super::census::{Census, Size};
use crate::notions::Notion;
use crate::ui::state::{Action, App, List, Order, use_app};
use crate::ui::widgets::{IconButton, Segmented, count_text, icon, icons};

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
pub(super) fn use_browse(census: &Census) -> Browse {
    let app = use_app();
    let total = use_memo((app.revision, app.pins.clone()), |_| {
        app.pinned_sizes().into_iter().map(BigUint::from).product::<BigUint>()
    });
    let filter = app.listed_set();
    let size = filter.and_then(|notion| match census.size(notion) {
        Size::Exactly(count) => count.try_into().ok(),
        _ => None,
    });
    Browse {
        filter,
        order: app.order(),
        offset: app.list.offset,
        limit: app.page_rows(size),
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
pub(super) fn pages(app: &App, listing: &Listing, census: &Census) -> Html {
    let browse = &listing.browse;
    let Browse { offset, limit, .. } = *browse;
    let list = app.list;
    let turn = app.on(move |offset| Action::SetList(List { offset, ..list }));
    let has_more = listing.page.shown().is_some_and(|page| page.has_more != Some(false));
    let of = browse
        .filter
        .map_or_else(|| count_text(&browse.total), |notion| census.size(notion).in_words());
    let listed = listing.rows.len() + listing.folded;
    let shown = match listed {
        0 => format!("from {}", offset + 1),
        rows => format!("{}–{} of {of}", offset + 1, offset + rows),
    };
    html! {
        if offset > 0 || (has_more && listed > 0) {
            <span class="results-pages">
                <IconButton icon={icons::LEFT} label="Previous page" disabled={offset == 0}
                    onclick={turn.reform(move |_| offset.saturating_sub(limit))} />
                <span class="hint" title="Each page is sorted by itself." aria-busy={listing.page.busy()}>{ shown }</span>
                <IconButton icon={icons::RIGHT} label="Next page" disabled={!has_more || listed < limit}
                    onclick={turn.reform(move |_| offset + limit)} />
            </span>
        }
    }
}

/// The line that stands for the infeasible assignments, or folds them again.
pub(super) fn infeasible(app: &App, listing: &Listing) -> Option<Html> {
    let (list, count) = (app.list, Some(listing.infeasible).filter(|&count| count > 0)?);
    let onclick =
        app.on(move |_| Action::SetList(List { shows_infeasible: !list.shows_infeasible, ..list }));
    Some(html! {
        <button type="button" class="button small quiet muted" {onclick}
            aria-expanded={list.shows_infeasible.to_string()} title="Ruled out even in the best case">
            { icon(if list.shows_infeasible { icons::UP } else { icons::DOWN }) }
            { format!("{} infeasible", count_text(&count)) }
        </button>
    })
}
