//! One assignment: its name, its interval and the sets that it belongs to.

use std::rc::Rc;

use yew::prelude::*;

use super::Listing;
use super::columns::Columns;
use super::ranking::Ranks;
use crate::api::Row;
use crate::model::Value;
use crate::model::number_text::grouped;
use crate::notions::Notion;
use crate::ui::state::{Action, App, Tab};
use crate::ui::widgets::{
    assignment_name, assignment_view, count_text, interval_bar, notion_class, value_text,
};

/// Where a row stands in its list box.
pub(super) struct Place<'a> {
    pub list: &'a str,
    pub index: usize,
}

/// Selects an assignment or, with Shift, compares the selected one with it.
pub(in crate::ui) fn pick(app: &App, s: &[usize]) -> Callback<MouseEvent> {
    let (app, s) = (app.clone(), s.to_vec());
    Callback::from(move |event: MouseEvent| {
        if event.shift_key() {
            app.dispatch(Action::Compare(Some(s.clone())));
            // The picture of scenarios shows where each is ahead.
            if app.focus.tab != Tab::Scenario {
                app.dispatch(Action::SetTab(Tab::Dominance));
            }
        } else {
            app.dispatch(Action::Select(Some(s.clone())));
        }
    })
}

/// What all the rows are drawn with.
pub(super) struct Sheet {
    pub listing: Listing,
    pub columns: Rc<Columns>,
    pub ranks: Option<Rc<Ranks>>,
}

pub(super) fn row(app: &App, sheet: &Sheet, row: &Row, place: Option<Place<'_>>) -> Html {
    let Sheet { listing, columns, ranks } = sheet;
    let (s, sets) = (&row.assignment, &row.memberships);
    let (low, high) = ((&sets.worst).min(&sets.best), (&sets.worst).max(&sets.best));
    let membership = |notion| membership(app, row, notion);
    let index = place.as_ref().map(|place| place.index);
    let verdict =
        listing.rivals.current().zip(index).and_then(|(it, index)| it.verdicts.get(index));
    let (rank, rank_in_words) = match verdict {
        Some((true, true)) => ("is-level", ", dominates the selected one and is dominated by it"),
        Some((true, false)) => ("is-above", ", dominates the selected one"),
        Some((false, true)) => ("is-below", ", dominated by the selected one"),
        _ => ("", ""),
    };
    let is_selected = app.focus.selected.as_ref() == Some(s);
    let class = classes!(
        "figure2-line",
        "figure2-row",
        rank,
        is_selected.then_some("is-selected"),
        (!is_selected && app.rival() == Some(s)).then_some("is-rival"),
        (membership(app.focus.notion) == Some(true)).then_some("is-member"),
    );
    let mark = |class: &'static str, value: &Value| {
        html! { <span {class} style={format!("left:{:.2}%", listing.scale.position(value) * 100.0)} /> }
    };
    let standing = ranks.as_ref().map(|ranks| ranks.of(s));
    let mut label = spoken(app, listing, row) + rank_in_words;
    let (left, right, last) = match &standing {
        Some((value, rank)) => {
            let tags = match (*rank == Some(1), app.rival() == Some(s)) {
                (true, true) => "optimal, rival",
                (true, false) => "optimal",
                (false, true) => "rival",
                (false, false) => "",
            };
            let (place, value) =
                (rank.map_or("–".to_owned(), |it| count_text(&it)), grouped(value_text(value)));
            label += &format!("; in this scenario {value}, rank {place} {tags}");
            ((place, None), (value, None), html! { <span class="figure2-tags">{ tags }</span> })
        }
        None => {
            let tags = listing.notions.iter().map(|&notion| tag(notion, membership(notion)));
            let number = |value: &Value| (grouped(value_text(value)), Some(value.pretty()));
            (number(low), number(high), html! { <span class="figure2-sets">{ for tags }</span> })
        }
    };
    html! {
        <div key={index.unwrap_or(0)} {class} onclick={pick(app, s)} aria-label={label}
            role={if index.is_some() { "option" } else { "group" }}
            id={place.map(|place| format!("{}-{}", place.list, place.index))}
            aria-selected={index.map(|_| is_selected.to_string())}
            aria-posinset={index.map(|index| (index + 1).to_string())}
            aria-setsize={index.map(|_| listing.rows.len().to_string())}>
            { name(app, listing, s) }
            { columns.cells(&app.problem, s) }
            <span class="figure2-interval">
                <span class="figure2-number" title={left.1}>{ left.0 }</span>
                <span class="figure2-plot">
                    { interval_bar(&listing.scale, low, high) }
                    { standing.map(|(value, _)| mark("figure2-scenario", &value)) }
                </span>
                <span class="figure2-number" title={right.1}>{ right.0 }</span>
                { last }
            </span>
        </div>
    }
}

/// Whether a row is in a set, unless that is not known or is for the student to find out.
fn membership(app: &App, row: &Row, notion: Notion) -> Option<bool> {
    super::membership(row, notion).filter(|_| !app.is_veiled())
}

fn tag(notion: Notion, membership: Option<bool>) -> Html {
    let (class, verdict) = match membership {
        Some(true) => ("is-in", "yes"),
        Some(false) => ("is-out", "no"),
        None => ("is-open", "not known yet"),
    };
    html! {
        <span class={classes!("notion-tag", notion_class(notion), class)}
            title={format!("{}: {verdict}", notion.name())}><span>{ notion.code() }</span></span>
    }
}

/// Its values if they are one word, and otherwise its number.
fn name(app: &App, listing: &Listing, s: &[usize]) -> Html {
    html! {
        <span class="figure2-name">
            if app.is_list_plain() {
                { assignment_view(&app.problem, s) }
            } else {
                <small>{ listing.short_name(&app.problem, s) }</small>
            }
        </span>
    }
}

fn spoken(app: &App, listing: &Listing, row: &Row) -> String {
    let sets = &row.memberships;
    let codes = |state| {
        let notions =
            listing.notions.iter().filter(|&&notion| membership(app, row, notion) == state);
        notions.map(|notion| notion.code()).collect::<Vec<_>>().join(" ")
    };
    let (member, open) = (codes(Some(true)), codes(None));
    let name = assignment_name(&app.problem, &row.assignment);
    let ends =
        format!("{name}: worst {}, best {}", value_text(&sets.worst), value_text(&sets.best));
    if app.is_veiled() {
        return ends;
    }
    format!(
        "{ends}, in {}{}{open}",
        if member.is_empty() { "none" } else { &member },
        if open.is_empty() { "" } else { ", not known yet for " },
    )
}
