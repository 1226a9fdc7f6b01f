//! Which assignments are listed: all or the members of a set, in what order, and which page.

use std::cell::Cell;
use std::rc::Rc;

use num_bigint::BigUint;
use yew::prelude::*;

use super::Listing;
use super::census::Census;
use super::order::Order;
use crate::notions::Notion;
use crate::ui::state::{App, State, use_app};
use crate::ui::widgets::{IconButton, Segmented, count_text, icons};

/// Up to this many assignments are listed at once, so that sorting covers them all.
const LISTED_WHOLE: usize = 1024;
const PAGE_ROWS: usize = 50;

#[derive(Clone, PartialEq)]
pub(super) struct Browse {
    /// The set to list, if not all assignments.
    pub filter: Option<Notion>,
    pub order: Order,
    pub offset: usize,
    pub limit: usize,
    /// The number of assignments that agree with the pins.
    pub total: BigUint,
    pub set_order: UseStateSetter<Order>,
    set_filtered: UseStateSetter<Option<(u64, bool)>>,
    set_offset: Callback<usize>,
}

fn agreeing(state: &State) -> BigUint {
    let mut sizes = state.problem.domain_sizes();
    state.pins.iter().for_each(|&(x, _)| sizes[x] = 1);
    sizes.into_iter().map(BigUint::from).product()
}

#[hook]
pub(super) fn use_browse() -> Browse {
    let (app, redraw) = (use_app(), use_force_update());
    let (order, filtered) = (use_state(Order::default), use_state(|| None));
    let total = use_memo((app.revision, app.pins.clone()), |_| agreeing(&app));
    let is_large = *total > LISTED_WHOLE.into();
    // Among very many assignments, the members are what there is to see.
    let choice = filtered.filter(|&(document, _)| document == app.document.serial);
    let filter =
        choice.map_or(is_large, |(_, is_filtered)| is_filtered).then_some(app.focus.notion);
    let alpha = filter.filter(|notion| notion.takes_alpha()).map(|_| app.alpha());
    // Another list starts at its first page.
    let paging = use_memo((app.revision, app.pins.clone(), filter, alpha), |_| {
        let offset = Rc::new(Cell::new(0));
        let turned = offset.clone();
        let turn = move |row| {
            turned.set(row);
            redraw.force_update();
        };
        (offset, Callback::from(turn))
    });
    Browse {
        filter,
        order: *order,
        offset: paging.0.get(),
        limit: if is_large { PAGE_ROWS } else { LISTED_WHOLE },
        total: BigUint::clone(&total),
        set_order: order.setter(),
        set_filtered: filtered.setter(),
        set_offset: paging.1.clone(),
    }
}

/// The choice between all assignments and the members of the selected set.
pub(super) fn filter(app: &App, browse: &Browse) -> Html {
    let (all, only) =
        (format!("All {}", count_text(&browse.total)), format!("Only {}", app.focus.notion));
    let options: Vec<AttrValue> = vec![all.into(), only.into()];
    let (set_filtered, document) = (browse.set_filtered.clone(), app.document.serial);
    let onselect = move |index| set_filtered.set(Some((document, index == 1)));
    let current = usize::from(browse.filter.is_some());
    html! {
        <div class="results-filter">
            <Segmented label="Assignments listed" {options} {current} {onselect} />
        </div>
    }
}

/// What part of the whole is listed, and the way to the other pages.
pub(super) fn pages(browse: &Browse, listing: &Listing, census: &Census) -> Html {
    let Browse { offset, limit, .. } = *browse;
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
                    onclick={browse.set_offset.reform(move |_| offset.saturating_sub(limit))} />
                <span class="hint" aria-busy={listing.page.busy()}>{ shown }</span>
                <IconButton icon={icons::RIGHT} label="Next page" disabled={!has_more}
                    onclick={browse.set_offset.reform(move |_| offset + limit)} />
            </span>
        }
    }
}
