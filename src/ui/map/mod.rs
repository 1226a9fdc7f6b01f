//! The Map tab: the sets as nested boxes, and the assignments as points of the (L, U) plane.

mod boxes;
mod charts;
mod plane;
mod token;

use yew::prelude::*;

use crate::notions::Notion;
use crate::ui::results::{selection_note, use_listing, use_sample};
use crate::ui::state::{Action, MapFigure, use_app};
use crate::ui::widgets::{Segmented, work};
use charts::Chart;
use token::Painter;

const MOST_ASSIGNMENTS: usize = 32;
const MOST_SAMPLED: usize = 16;
const PARTS: [(MapFigure, &str, Option<&Chart>); 4] = [
    (MapFigure::Optimality, "Optimality", Some(&charts::OPTIMALITY)),
    (MapFigure::Dominance, "Dominance", Some(&charts::DOMINANCE)),
    (MapFigure::Levels, "Level α", Some(&charts::LEVELS)),
    (MapFigure::Plane, "Plane", None),
];

/// The Map tab.
#[component]
pub fn MapTab() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let onselect = app.on(|index: usize| Action::SetMap(PARTS[index].0));
    let chart = PARTS[app.map as usize].2;
    let notions: Vec<Notion> = chart.map_or(plane::NOTIONS.to_vec(), Chart::notions);
    let is_small = app.problem.assignment_count() <= MOST_ASSIGNMENTS.into();
    let answer = use_sample(
        &listing,
        notions.clone(),
        if is_small { MOST_ASSIGNMENTS } else { MOST_SAMPLED },
    );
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
            <Segmented label="Figure" options={PARTS.map(|part| part.1.into()).to_vec()} current={app.map as usize}
                {onselect} tools={html! { <span class="hint push">{ note }</span> }} />
            <div aria-busy={answer.busy()}>{ figure }</div>
            { work(&answer, "Placing") }
        </div>
    }
}
