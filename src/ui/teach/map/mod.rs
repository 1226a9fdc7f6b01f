//! The Map tab: the sets as nested boxes, and the assignments as points of the (L, U) plane.

mod boxes;
mod charts;
mod plane;
mod token;

use std::cell::Cell;

use yew::prelude::*;

use super::sample::{selection_note, use_sample};
use crate::notions::Notion;
use crate::ui::results::use_listing;
use crate::ui::state::use_app;
use crate::ui::widgets::{Segmented, work};
use charts::Chart;
use token::Painter;

const MOST_ASSIGNMENTS: usize = 32;
const MOST_SAMPLED: usize = 16;
const PARTS: [(&str, Option<&Chart>); 4] = [
    ("Optimality", Some(&charts::OPTIMALITY)),
    ("Dominance", Some(&charts::DOMINANCE)),
    ("Level α", Some(&charts::LEVELS)),
    ("Plane", None),
];

thread_local! {
    /// The position in `PARTS` of the figure on show, which outlasts a visit to another tab.
    static PART: Cell<usize> = const { Cell::new(0) };
}

/// Has the tab show the figure of this name, or else its first.
pub(super) fn turn_to(name: Option<&str>) {
    PART.set(PARTS.iter().position(|part| Some(part.0) == name).unwrap_or(0));
}

/// The Map tab.
#[component]
pub fn MapTab() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let redraw = use_force_update();
    let onselect = move |index| {
        PART.set(index);
        redraw.force_update();
    };
    let chart = PARTS[PART.get()].1;
    let notions: Vec<Notion> = chart.map_or(plane::NOTIONS.to_vec(), Chart::notions);
    let is_small = app.problem.assignment_count() <= MOST_ASSIGNMENTS.into();
    let answer =
        use_sample(notions.clone(), if is_small { MOST_ASSIGNMENTS } else { MOST_SAMPLED });
    // The answer before may be about other sets.
    let is_apt =
        |row: &crate::api::Row| notions.iter().all(|it| row.memberships.sets.contains_key(it));
    let note = answer
        .shown()
        .filter(|_| !is_small)
        .map(|page| selection_note(&app.problem, page.rows.len()));
    let figure = answer.shown().filter(|page| page.rows.iter().all(is_apt)).map(|page| {
        let painter = Painter::new(&app, &listing, note.clone());
        match chart {
            Some(chart) => boxes::figure(&painter, chart, &page.rows),
            None => plane::figure(&painter, &page.rows),
        }
    });
    html! {
        <div class="stack map">
            <Segmented label="Figure" options={PARTS.map(|part| part.0.into()).to_vec()} current={PART.get()}
                {onselect} tools={html! { <span class="hint push">{ note }</span> }} />
            <div aria-busy={answer.busy()}>{ figure }</div>
            { work(&answer, "Placing") }
        </div>
    }
}
