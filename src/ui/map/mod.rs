//! The Map tab: the sets as nested boxes, and the assignments as points of the (L, U) plane.

mod boxes;
mod charts;
mod painter;
mod plane;

use std::time::Duration;

use yew::prelude::*;

pub use painter::WIDE;

use crate::api::{Analyze, Page, Row};
use crate::notions::Notion;
use crate::ui::results::{Listing, Size, selection_note, use_listing, use_sample};
use crate::ui::state::{Action, MapFigure, use_app};
use crate::ui::svg::{Figure, Picture};
use crate::ui::widgets::{Segmented, glossed, use_room, work};
use crate::ui::worker::{Answer, use_answer};
use charts::Chart;
use painter::{NARROW, Painter};

const MOST_ASSIGNMENTS: usize = 256;
const MOST_SAMPLED: usize = 16;
const COUNTING: Duration = Duration::from_millis(1500);

/// One of the map's figures.
pub struct Map {
    /// The picture, once the answer is there.
    pub figure: Option<Figure>,
    /// The question behind it.
    pub answer: Answer<Page>,
    /// Says that the figure shows a selection.
    note: Option<String>,
    remarks: Vec<String>,
}

/// Asks for a figure of this width. Its assignments are named as in the list.
#[hook]
pub fn use_map(listing: &Listing, which: MapFigure, width: f64) -> Map {
    let app = use_app();
    let chart = match which {
        MapFigure::Optimality if app.problem.has_unknowns() => {
            Some(&charts::OPTIMALITY_WITH_UNKNOWNS)
        }
        MapFigure::Dominance if app.problem.has_unknowns() => {
            Some(&charts::DOMINANCE_WITH_UNKNOWNS)
        }
        MapFigure::Optimality => Some(&charts::OPTIMALITY),
        MapFigure::Dominance => Some(&charts::DOMINANCE),
        MapFigure::Levels => Some(&charts::LEVELS),
        MapFigure::Plane => None,
    };
    let notions: Vec<Notion> = chart.map_or(plane::NOTIONS.to_vec(), Chart::notions);
    let is_small = app.problem.assignment_count() <= MOST_ASSIGNMENTS.into();
    let limit = if is_small { MOST_ASSIGNMENTS } else { MOST_SAMPLED };
    let answer = use_sample(listing, notions.clone(), limit);
    let counting = Some(COUNTING);
    let sets = Analyze {
        notions: notions.clone(),
        alpha: Some(app.alpha()),
        counting,
        ..Analyze::default()
    };
    let counts = use_answer(Some(sets));
    let sizes = |notion: Notion| {
        let set = counts.shown().and_then(|overview| overview.sets.get(&notion));
        set.map_or(Size::Unknown, Size::of).in_brief(counts.is_running())
    };
    let rows = answer.shown().map(|page| &page.rows);
    let note = rows.filter(|_| !is_small).map(|rows| selection_note(&app.problem, rows.len()));
    // The answer before may be about other sets.
    let is_apt = |row: &Row| notions.iter().all(|it| row.memberships.sets.contains_key(it));
    let drawn = rows.filter(|rows| rows.iter().all(is_apt)).map(|rows| {
        let painter =
            Painter { state: &app, width, listing, rows, sizes: &sizes, note: note.clone() };
        chart.map_or_else(|| (plane::figure(&painter), vec![]), |it| boxes::figure(&painter, it))
    });
    let (figure, remarks) = drawn.unzip();
    Map { figure, answer, note, remarks: remarks.unwrap_or_default() }
}

/// The Map tab.
#[component]
pub fn MapTab() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let node = use_node_ref();
    let room = use_room(&node).map_or(WIDE, |rem| (rem * 16.0).floor());
    let width = room.clamp(NARROW, WIDE);
    let Map { figure, answer, note, remarks } = use_map(&listing, app.map, width);
    let page = answer.shown().cloned();
    let onpick = app.on(move |(pick, _): (usize, bool)| {
        Action::Select(page.as_ref().and_then(|page| Some(page.rows.get(pick)?.assignment.clone())))
    });
    let (reading, caveat) = match app.map {
        MapFigure::Plane => (
            "A point inside the shade is beaten in both the worst and the best case. On the \
             diagonal the two are equal.",
            " Assignments that are not shown may widen the shade.",
        ),
        _ => (
            "Each box is a set, with its size; an assignment is in every set whose box surrounds it.",
            " A box that looks empty may have members that are not shown.",
        ),
    };
    let unpinned = (!app.pins.is_empty()).then_some(" The map ignores pins.");
    let options: Vec<AttrValue> = MapFigure::ALL.map(|it| it.name().into()).into();
    html! {
        <div ref={node} class="stack map">
            <Segmented label="Figure" {options} current={app.map as usize}
                onselect={app.on(|index: usize| Action::SetMap(MapFigure::ALL[index]))}
                tools={html! { <span class="hint push">{ note.clone() }</span> }} />
            <div aria-busy={answer.busy()}>
                if let Some(figure) = figure {
                    <p class="hint">{ glossed(reading) }{ note.map(|_| caveat) }{ unpinned }</p>
                    <Picture {figure} {onpick} />
                    for remark in remarks { <p class="callout">{ glossed(&remark) }</p> }
                }
            </div>
            { work(&answer, "Placing") }
        </div>
    }
}
