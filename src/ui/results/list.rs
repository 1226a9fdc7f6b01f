//! The assignments as intervals on one axis, as in the paper's Figure 2.

use std::fmt::Write;
use std::rc::Rc;

use yew::prelude::*;

use super::columns::Columns;
use super::fit::Fit;
use super::ranking::use_ranked;
use super::row::{Place, Sheet, row};
use super::{Listing, use_listing};
use crate::api::Overview;
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::settled::{pins_note, use_values};
use crate::ui::state::{Action, App, List, SortKey, Tab, use_app};
use crate::ui::widgets::{
    Scale, WindowedList, axis, icon, icons, notion_tag, step_by_key, use_id, use_room, value_text,
    work,
};
use crate::ui::worker::Answer;

/// Rows out of sight are drawn up to this many, and only while their values are cheap to lay out.
const MOST_AT_HAND: usize = 26;
const CHEAP_VALUES: usize = 130;
/// A short pane scrolls rather than show fewer rows than this, or cut off a plain list this short.
const LEAST_ROWS: usize = 4;
const MOST_UNSCROLLED: usize = 10;
/// The list's width in rem, until it has been measured.
const USUAL_ROOM: f64 = 38.0;

#[derive(PartialEq, Properties)]
pub(super) struct AssignmentListProps {
    pub overview: Answer<Overview>,
}

#[component]
pub(super) fn AssignmentList(props: &AssignmentListProps) -> Html {
    let (app, listing, id, values) = (use_app(), use_listing(), use_id(), use_values());
    let (mut listing, ranks, ranking) = use_ranked(listing);
    let node = use_node_ref();
    // A list that is folded away measures nothing.
    let room = use_room(&node).filter(|&room| room > 0.0).unwrap_or(USUAL_ROOM);
    let fit = Fit::of(&app, &listing, room);
    let columns = use_memo((listing.clone(), values, fit.line()), |(listing, values, line)| {
        match app.is_list_plain() {
            true => Columns::default(),
            false => Columns::of(&app.problem, listing, values.as_ref(), *line),
        }
    });
    let fit = fit.around(&columns, listing.notions.len(), ranks.is_some());
    let sight = use_state_eq(|| (0, MOST_UNSCROLLED));
    let first = sight.0.min(listing.rows.len().saturating_sub(sight.1));
    let in_sight = listing.rows.iter().skip(first).take(sight.1).chain(&listing.unlisted);
    let ends = in_sight.flat_map(|row| [&row.memberships.worst, &row.memberships.best]);
    listing.scale = Scale::fitting(&app.problem.semiring, ends.collect());
    let level = level(&app, &props.overview).filter(|(_, level)| listing.scale.covers(level));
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
    let is_ranked = ranks.is_some();
    let sheet = Rc::new(Sheet { listing, columns, ranks });
    let Sheet { listing, columns, .. } = &*sheet;
    let draw = Callback::from({
        let (app, sheet) = (app.clone(), sheet.clone());
        move |index: usize| {
            row(&app, &sheet, &sheet.listing.rows[index], Some(Place { list: &id, index }))
        }
    });
    let onsight = move |rows| sight.set(rows);
    // Each new scenario brings its winner into sight.
    let order = app.scenario.as_ref().filter(|_| is_ranked).map(|it| Rc::as_ptr(it).addr());
    let class = classes!(
        "figure2",
        (listing.is_whole && !is_ranked).then_some("is-whole"),
        (app.focus.tab == Tab::Dominance).then_some("is-marked"),
        is_ranked.then_some("is-ranked"),
        fit.is_stacked.then_some("is-stacked"),
        fit.is_dotted.then_some("dotted")
    );
    let most = if app.is_list_plain() { MOST_UNSCROLLED } else { LEAST_ROWS };
    let style = format!(
        "{}--rows:{};--apart:{};--lines:{}",
        fit.style(columns),
        count.min(most),
        usize::from(listing.unlisted.is_some()),
        lines(&listing.scale, level.as_ref().map(|it| &it.1))
    );
    let least_drawn = MOST_AT_HAND.min(CHEAP_VALUES / columns.open.len().max(1));
    let has_rows = count > 0 || listing.unlisted.is_some();
    html! {
        <>
            <div ref={node} {class} {style}>
                { columns.folded(&app.problem) }
                if has_rows { <div class="figure2-head">{ headings(&app, listing, columns, is_ranked) }</div> }
                if let Some(unlisted) = &listing.unlisted {
                    <div class="figure2-apart" aria-busy={listing.test.busy()}>
                        { row(&app, &sheet, unlisted, None) }
                    </div>
                }
                <div class="figure2-rows" aria-busy={if ranking.is_running() { ranking.busy() } else { listing.page.busy() }}>
                    if count == 0 {
                        <p class="prose muted figure2-none">{ nothing_listed(&app, listing) }</p>
                    } else {
                        <WindowedList key={listing.browse.offset} label="Assignments" role="listbox" {count} row={draw}
                            {least_drawn} {active} {order} {onkeydown} {onsight} />
                    }
                </div>
                if has_rows {
                    <div class="figure2-foot">
                        <div class="figure2-line">
                            <span class="figure2-interval">
                                <span />{ axis(&listing.scale) }
                                if let Some((name, level)) = level {
                                    <span class="figure2-level" title={format!("The dashed line is at {}", value_text(&level))}>{ name }</span>
                                }
                            </span>
                        </div>
                    </div>
                }
            </div>
            if is_ranked {
                { pins_note(&app, "Ranks ignore pins: they are among all assignments.") }
                if ranking.is_unfinished() { { work(&ranking, "Ranking") } }
            }
        </>
    }
}

/// The level that decides the selected set, and its name.
fn level(app: &App, overview: &Answer<Overview>) -> Option<(&'static str, Value)> {
    match app.focus.notion {
        Notion::Nec | Notion::Pos => Some(("level α", app.alpha())),
        _ if app.is_veiled() => None,
        Notion::Uo | Notion::Ulo | Notion::Id => {
            Some(("best if lucky", overview.shown()?.best_optimum.clone()?))
        }
        _ => Some(("best if unlucky", overview.shown()?.worst_optimum.clone()?)),
    }
}

/// The backgrounds behind the bars: a dashed line at the level, and a faint one at each mark.
fn lines(scale: &Scale, level: Option<&Value>) -> String {
    let mut style = String::new();
    if let Some(level) = level {
        write!(style, "var(--dashes) {:.2}% 0/1px 100% no-repeat,", scale.position(level) * 100.0)
            .ok();
    }
    for (position, _) in scale.ticks() {
        let at = position * 100.0;
        write!(style, "linear-gradient(var(--line) 0 0) {at:.2}% 0/1px 100% no-repeat,").ok();
    }
    style + "none"
}

fn headings(app: &App, listing: &Listing, columns: &Columns, is_ranked: bool) -> Html {
    let heading = |key: SortKey, text: &'static str, title: &'static str| {
        if is_ranked {
            return html! { <span>{ text }</span> };
        }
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
    let (low, high) = match is_cost {
        _ if is_ranked => (heading(SortKey::Name, "Rank", ""), heading(SortKey::Name, "Value", "")),
        true => (best, worst),
        false => (worst, best),
    };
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
                <span class="figure2-sets" hidden={is_ranked}>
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
