//! The assignments as intervals on one axis, as in the paper's Figure 2.

use std::fmt::Write;

use yew::prelude::*;

use super::browse::Browse;
use super::row::{Place, row};
use super::{Listing, use_listing};
use crate::ui::state::{Action, App, List, SortKey, use_app};
use crate::ui::widgets::{
    WindowedList, assignment_text, axis, icon, icons, notion_tag, step_by_key, use_id, value_text,
};

/// With more notions than this, memberships are dots under a heading.
const MOST_NAMED_SETS: usize = 6;
/// So short a list is never cut off for the sake of a row or two.
const MOST_UNSCROLLED: usize = 10;

#[derive(PartialEq, Properties)]
pub(super) struct AssignmentListProps {
    pub browse: Browse,
}

#[component]
pub(super) fn AssignmentList(AssignmentListProps { browse }: &AssignmentListProps) -> Html {
    let (app, listing, id) = (use_app(), use_listing(), use_id());
    let (rows, count) = (listing.rows.clone(), listing.rows.len());
    let selected = rows.iter().position(|row| Some(&row.assignment) == app.focus.selected.as_ref());
    let onkeydown = {
        let app = app.clone();
        move |event: KeyboardEvent| {
            if let Some(to) = step_by_key(&event, selected, count) {
                app.dispatch(Action::Select(Some(rows[to].assignment.clone())));
            } else if event.key() == "Escape" {
                app.dispatch(if app.focus.compared.is_some() {
                    Action::Compare(None)
                } else {
                    Action::Select(None)
                });
            }
        }
    };
    let active = selected.map(|index| (index, AttrValue::from(format!("{id}-{index}"))));
    let draw = Callback::from({
        let (app, listing) = (app.clone(), listing.clone());
        move |index: usize| {
            row(&app, &listing, &listing.rows[index], Some(Place { list: &id, index }))
        }
    });
    let class = classes!(
        "figure2",
        listing.is_whole.then_some("is-whole"),
        (listing.notions.len() > MOST_NAMED_SETS).then_some("dotted")
    );
    html! {
        <div {class} style={columns(&app, &listing)}>
            if count > 0 || listing.unlisted.is_some() { { headings(&app, &listing, browse) } }
            if let Some(unlisted) = &listing.unlisted {
                <div class="figure2-apart" aria-busy={listing.test.busy()}>
                    { row(&app, &listing, unlisted, None) }
                </div>
            }
            <div aria-busy={listing.page.busy()}>
                if count == 0 {
                    <p class="prose muted figure2-none">{ nothing_listed(&app, &listing, browse) }</p>
                } else {
                    <WindowedList key={browse.offset} label="Assignments" role="listbox" {count} row={draw}
                        {active} {onkeydown} />
                }
            </div>
            if count > 0 || listing.unlisted.is_some() {
                <div class="figure2-line figure2-foot"><span /><span />{ axis(&listing.scale) }</div>
            }
        </div>
    }
}

/// The sizes of the list and its columns, and the lines behind the bars.
fn columns(app: &App, listing: &Listing) -> String {
    let rows = || listing.rows.iter().take(64).chain(&listing.unlisted);
    let ends = rows().flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
    let digits = ends.map(|value| value_text(value).chars().count()).max().unwrap_or(0);
    let label = |s| app.problem.label_of(s).map_or(0, |label| label.chars().count());
    let name = |s| assignment_text(&app.problem, s).chars().count() + label(s);
    let letters = rows().map(|row| name(&row.assignment)).max().unwrap_or(0);
    let unscrolled =
        Some(listing.rows.len()).filter(|&rows| listing.is_whole && rows <= MOST_UNSCROLLED);
    let least = unscrolled.map(|rows| format!("--least-rows:{rows}.1;")).unwrap_or_default();
    let mut lines = String::new();
    for (position, _) in listing.scale.ticks() {
        write!(
            lines,
            "linear-gradient(var(--line) 0 0) {:.2}% 0/1px 100% no-repeat,",
            position * 100.0
        )
        .ok();
    }
    let (sets, codes) =
        (listing.notions.len(), listing.notions.iter().map(|it| it.code().len()).sum::<usize>());
    format!(
        "{least}--digits:{digits};--letters:{letters};--sets:{sets};--codes:{codes};--lines:{lines}none"
    )
}

fn headings(app: &App, listing: &Listing, browse: &Browse) -> Html {
    let heading = |key: SortKey, text: &'static str, title: &'static str| {
        let (order, list) = (browse.order, app.list);
        let is_sorted = order.key == key;
        html! {
            <button type="button" {title} aria-pressed={is_sorted.to_string()}
                onclick={app.on(move |_| Action::SetList(List { order: order.after_choosing(key), ..list }))}>
                <span class="visually-hidden">{ "Sort by " }</span>{ text }
                if is_sorted && order != Default::default() {
                    { icon(if order.is_reversed { icons::UP } else { icons::DOWN }) }
                }
            </button>
        }
    };
    let worst =
        heading(SortKey::Worst, "Worst", "L(s), its value in the worst scenario. Click to sort.");
    let best =
        heading(SortKey::Best, "Best", "U(s), its value in the best scenario. Click to sort.");
    let is_cost = app.problem.semiring.is_cost();
    let (low, high) = if is_cost { (best, worst) } else { (worst, best) };
    html! {
        <div class="figure2-line figure2-head">
            { heading(SortKey::Name, "Assignment", "One value for each variable. Click to sort.") }
            { low }
            <span class="figure2-sense">
                <span>{ if is_cost { "← lower is better" } else { "higher is better →" } }</span>
            </span>
            { high }
            <span class="figure2-sets">
                { heading(SortKey::Membership, "Belongs to", "Click to put the members of the selected notion first.") }
                { for listing.notions.iter().map(|&notion| notion_tag(notion)) }
            </span>
        </div>
    }
}

/// Only a finished search may call a set empty.
fn nothing_listed(app: &App, listing: &Listing, browse: &Browse) -> String {
    let is_proved = listing.page.shown().is_some_and(|page| page.has_more == Some(false));
    let pinned = if app.pins.is_empty() { "" } else { " with the pinned values" };
    match browse.filter {
        Some(notion) if is_proved && !listing.page.is_stale() => {
            format!("No assignment{pinned} is {}.", notion.name().to_lowercase())
        }
        _ if listing.page.is_running() => String::new(),
        _ => "None found so far.".to_owned(),
    }
}
