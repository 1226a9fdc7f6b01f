//! The assignments as intervals on one axis, as in the paper's Figure 2.

use std::fmt::Write;

use web_sys::Element;
use yew::prelude::*;

use super::columns::Columns;
use super::row::{Place, row};
use super::{Listing, name_room, use_listing};
use crate::ui::settled::use_values;
use crate::ui::state::{Action, App, List, SortKey, Tab, use_app};
use crate::ui::widgets::{
    WindowedList, axis, icon, icons, notion_tag, step_by_key, use_id, use_room, value_text,
};

/// With more notions than this, memberships are dots under a heading.
const MOST_NAMED_SETS: usize = 6;
/// What a row's number, its interval and its named sets need, in rem.
const BESIDE_COLUMNS: f64 = 21.0;
/// Rows out of sight are drawn up to this many, and only while their values are cheap to lay out.
const MOST_AT_HAND: usize = 26;
const CHEAP_VALUES: usize = 130;
/// A short pane scrolls rather than show fewer rows than this, or cut off a plain list this short.
const LEAST_ROWS: usize = 4;
const MOST_UNSCROLLED: usize = 10;
const MOST_MEASURED: usize = 64;
/// Rows have their values only near what is in sight, which moves in steps of this many rem.
const SLIDE: f64 = 12.0;
const USUAL_ROOM: f64 = 48.0;
/// The room for each character of a short name, in rem.
const NAME_LETTER: f64 = 0.54;

#[component]
pub(super) fn AssignmentList() -> Html {
    let (app, listing, id, values) = (use_app(), use_listing(), use_id(), use_values());
    let node = use_node_ref();
    let room = use_room(&node);
    let columns =
        use_memo((listing.clone(), values), |(listing, values)| match app.is_list_plain() {
            true => Columns::default(),
            false => Columns::of(&app.problem, listing, values.as_ref()),
        });
    let (slid, sight) = (use_state_eq(|| 0.0), room.unwrap_or(USUAL_ROOM));
    let drawn = columns.between(*slid - SLIDE, *slid + sight + SLIDE);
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
        let (app, listing, columns, drawn) =
            (app.clone(), listing.clone(), columns.clone(), drawn.clone());
        move |index: usize| {
            row(
                &app,
                &listing,
                (&columns, drawn.clone()),
                &listing.rows[index],
                Some(Place { list: &id, index }),
            )
        }
    });
    let onslide = {
        let node = node.clone();
        move |left: i32| {
            let pixels = node.cast::<Element>().map_or(1, |list| list.client_width().max(1));
            slid.set((f64::from(left) * sight / f64::from(pixels) / SLIDE).floor() * SLIDE);
            slide_headings(&node, left);
        }
    };
    let is_crowded = room.is_some_and(|room| room < columns.width() + BESIDE_COLUMNS);
    let is_crowded = is_crowded && !app.is_list_plain();
    let class = classes!(
        "figure2",
        listing.is_whole.then_some("is-whole"),
        (app.focus.tab == Tab::Dominance).then_some("is-ranked"),
        (!app.is_list_plain()).then_some("has-columns"),
        (listing.notions.len() > MOST_NAMED_SETS || is_crowded).then_some("dotted")
    );
    let least_drawn = MOST_AT_HAND.min(CHEAP_VALUES / columns.open.len().max(1));
    let has_rows = count > 0 || listing.unlisted.is_some();
    html! {
        <div ref={node} {class} style={sizes(&app, &listing, &columns)}>
            { columns.folded(&app.problem) }
            if has_rows { <div class="figure2-head">{ headings(&app, &listing, &columns) }</div> }
            if let Some(unlisted) = &listing.unlisted {
                <div class="figure2-apart" aria-busy={listing.test.busy()}>
                    { row(&app, &listing, (&columns, drawn), unlisted, None) }
                </div>
            }
            <div class="figure2-rows" aria-busy={listing.page.busy()}>
                if count == 0 {
                    <p class="prose muted figure2-none">{ nothing_listed(&app, &listing) }</p>
                } else {
                    <WindowedList key={listing.browse.offset} label="Assignments" role="listbox" {count} row={draw}
                        {least_drawn} {active} {onkeydown} {onslide} />
                }
            </div>
            if has_rows {
                <div class="figure2-foot">
                    <div class="figure2-line"><span class="figure2-interval"><span />{ axis(&listing.scale) }</span></div>
                </div>
            }
        </div>
    }
}

/// Keeps what stands above the rows in line with them.
fn slide_headings(list: &NodeRef, left: i32) -> Option<()> {
    let list = list.cast::<Element>()?;
    for part in [".figure2-head", ".figure2-apart"] {
        list.query_selector(part).ok()??.set_scroll_left(left);
    }
    Some(())
}

/// The sizes of the list and its columns, and the lines behind the bars.
fn sizes(app: &App, listing: &Listing, columns: &Columns) -> String {
    let rows = || listing.rows.iter().chain(&listing.unlisted);
    let ends =
        rows().take(MOST_MEASURED).flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
    let digits = ends.map(|value| value_text(value).chars().count()).max().unwrap_or(0);
    let last = listing.rows.iter().map(|row| &row.assignment).max();
    let named = rows().take(MOST_MEASURED).map(|row| &row.assignment).chain(last);
    let name = match app.is_list_plain() {
        true => name_room(&app.problem, named),
        // Not by their letters: any change here restyles every row.
        false => {
            let lengths = named.map(|s| listing.short_name(&app.problem, s).chars().count());
            lengths.max().unwrap_or(0) as f64 * NAME_LETTER
        }
    };
    let (sets, codes) =
        (listing.notions.len(), listing.notions.iter().map(|it| it.code().len()).sum::<usize>());
    let most = if app.is_list_plain() { MOST_UNSCROLLED } else { LEAST_ROWS };
    let least = listing.rows.len().min(most) + usize::from(listing.unlisted.is_some());
    let mut style = format!(
        "--least-rows:{least};--digits:{digits};--name:{name:.2}rem;--sets:{sets};--codes:{codes};--columns:"
    );
    for column in &columns.open {
        write!(style, " {:.2}rem", column.width).ok();
    }
    style += " 0px;--lines:";
    for (position, _) in listing.scale.ticks() {
        let at = position * 100.0;
        write!(style, "linear-gradient(var(--line) 0 0) {at:.2}% 0/1px 100% no-repeat,").ok();
    }
    style + "none"
}

fn headings(app: &App, listing: &Listing, columns: &Columns) -> Html {
    let heading = |key: SortKey, text: &'static str, title: &'static str| {
        let (order, list) = (listing.browse.order, app.list);
        let is_sorted = order.key == key;
        html! {
            <button type="button" {title} aria-pressed={is_sorted.to_string()}
                onclick={app.on(move |_| Action::SetList(List { order: Some(order.after_choosing(key)), ..list }))}>
                <span class="visually-hidden">{ "Sort by " }</span>{ text }
                if is_sorted && list.order.is_some() {
                    { icon(if order.is_reversed { icons::UP } else { icons::DOWN }) }
                }
            </button>
        }
    };
    let worst = heading(SortKey::Worst, "Worst", "Its value in the worst scenario. Click to sort.");
    let best = heading(SortKey::Best, "Best", "Its value in the best scenario. Click to sort.");
    let is_cost = app.problem.semiring.is_cost();
    let (low, high) = if is_cost { (best, worst) } else { (worst, best) };
    html! {
        <div class="figure2-line">
            <span class="figure2-name">
                { heading(SortKey::Name, if app.is_list_plain() { "Assignment" } else { "#" }, "One value for each variable. Click to sort.") }
            </span>
            { columns.headings(&app.problem) }
            <span class="figure2-interval">
                { low }
                <span class="figure2-sense">
                    <span>{ if is_cost { "← lower is better" } else { "higher is better →" } }</span>
                </span>
                { high }
                <span class="figure2-sets">
                    { heading(SortKey::Membership, "Belongs to", "Click to put the members of the selected notion first.") }
                    { for listing.notions.iter().map(|&notion| notion_tag(notion)) }
                </span>
            </span>
        </div>
    }
}

/// Only a finished search may call a set empty.
fn nothing_listed(app: &App, listing: &Listing) -> String {
    let is_proved = listing.page.shown().is_some_and(|page| page.has_more == Some(false));
    let pinned = if app.pins.is_empty() { "" } else { " with the pinned values" };
    match listing.browse.filter {
        Some(notion) if is_proved && !listing.page.is_stale() => {
            format!(
                "No assignment{pinned} is {}.",
                notion.name_in(&app.problem.semiring).to_lowercase()
            )
        }
        _ if listing.page.is_running() => String::new(),
        _ => "None found so far.".to_owned(),
    }
}
