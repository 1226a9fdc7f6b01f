//! The four dominance relations: between two assignments, and among many as a picture.

mod diagram;
mod hasse;
mod layers;
mod matrix;
mod pair;

use yew::prelude::*;

pub use diagram::use_diagram;

use super::results::{Listing, use_listing};
use super::state::{Action, State, use_app};
use super::svg::Picture;
use super::widgets::{count_text, glossed, use_room, work};
use diagram::{Diagram, Drawn, Item, Pick, TYPE, compared};
use pair::Pair;

/// A picture's units to a rem.
const UNITS: f64 = 16.0;
/// With more assignments than this, the picture comes first and has the whole width.
const MOST_BESIDE_PAIR: usize = 10;
/// On a projector, the picture of a long list starts with this many layers open.
const PROJECTED_LAYERS: usize = 1;

/// The Dominance tab.
#[component]
pub fn DominanceTab() -> Html {
    let (app, listing, node) = (use_app(), use_listing(), use_node_ref());
    let room = use_room(&node).map_or(f64::INFINITY, |rem| rem * UNITS - 2.0);
    let opened = use_state(|| None);
    let layers = opened.filter(|it: &(u64, usize)| it.0 == app.document.serial).map(|it| it.1);
    let layers = layers.or((app.presenting && !app.is_list_short()).then_some(PROJECTED_LAYERS));
    let Diagram { figure, answer, items, caption } = use_diagram(&listing, layers, room.min(900.0));
    let is_roomy = items.len() > MOST_BESIDE_PAIR;
    let onpick = {
        let app = app.clone();
        move |(number, is_shifted): (usize, bool)| {
            let at = |index: usize| items.get(index).map(|item| item.assignment.clone());
            match Pick::from_number(number) {
                Pick::Layers(layers) => opened.set(Some((app.document.serial, layers))),
                Pick::Item(cell) if !app.relation.is_necessary() => app.dispatch_all([
                    Action::Select(at(cell / items.len())),
                    Action::Compare(at(cell % items.len())),
                ]),
                Pick::Item(item) if is_shifted => app.dispatch(Action::Compare(at(item))),
                Pick::Item(item) => app.dispatch(Action::Select(at(item))),
            }
        }
    };
    html! {
        <div ref={node} class={classes!("dominance", is_roomy.then_some("is-roomy"))}>
            if let Some((first, second)) = compared(&app, &listing) {
                <p class="dominance-rivals" aria-busy={listing.rivals.busy()}>{ rivals(&app, &listing) }</p>
                <Pair first={first.clone()} second={second.clone()} relation={app.relation}
                    onrelation={app.on(Action::SetRelation)} />
                <figure>
                    <div class="dominance-picture" aria-busy={answer.busy()} tabindex="0" role="group"
                        aria-label="The whole relation">
                        if let Some(figure) = figure { <Picture {figure} {onpick} /> }
                    </div>
                    <figcaption class="hint">{ glossed(&caption) }</figcaption>
                    { work(&answer, "Comparing") }
                </figure>
            } else {
                <p class="prose muted">{ "Once assignments are listed, any two can be compared here." }</p>
            }
        </div>
    }
}

/// How many dominate the selected assignment and how many it dominates, with the list's marks.
fn rivals(state: &State, listing: &Listing) -> Html {
    let Some(s) = &state.focus.selected else {
        return html! { <span class="muted">{ "Select an assignment to see what dominates it, and what it dominates." }</span> };
    };
    let Some(rivals) = listing.rivals.shown() else { return Html::default() };
    let count = |count: usize| if count == 0 { "none".to_owned() } else { count_text(&count) };
    let among = match rivals.is_whole {
        false => Some(format!(" of the {} listed", rivals.verdicts.len())),
        true => (!state.pins.is_empty())
            .then(|| ", among all assignments: these counts ignore pins".to_owned()),
    };
    html! {
        <>
            <b>{ listing.short_name(&state.problem, s) }</b>
            { format!(" is {} dominated by ", state.relation.adverb()) }
            <span class="is-above">{ count(rivals.above) }</span>{ " and dominates " }
            <span class="is-below">{ count(rivals.below) }</span>{ among }{ "." }
        </>
    }
}
