//! The four dominance relations: between two assignments, and among many as a picture.

mod hasse;
mod layers;
mod matrix;
mod pair;

use yew::prelude::*;

use super::results::{Listing, use_listing};
use super::state::{Action, App, use_app};
use super::widgets::work;
use super::worker::use_answer;
use crate::api::Relate;
use crate::model::Assignment;
use crate::notions::Relation;
use pair::Pair;

/// A list up to this long is pictured whole; of a longer one, only the first few.
const PICTURED_WHOLE: usize = 32;
const PICTURED_PART: usize = 12;

/// An assignment in a picture.
#[derive(Clone, PartialEq)]
struct Item {
    assignment: Assignment,
    name: String,
    /// `is-selected` or `is-rival`, for the two that are compared.
    class: Option<&'static str>,
}

/// The Dominance tab.
#[component]
pub fn DominanceTab() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let relation = app.relation;
    let listed = || listing.rows.iter().map(|row| &row.assignment);
    let first = app.focus.selected.as_ref().or(listed().next());
    let second =
        app.focus.compared.as_ref().or_else(|| listed().find(|&s| Some(s) != first)).or(first);
    let items = first.zip(second).map(|pair| items(&app, &listing, pair)).unwrap_or_default();
    let assignments: Vec<_> = items.iter().map(|item| item.assignment.clone()).collect();
    let picture = use_answer((!items.is_empty()).then_some(Relate { relation, assignments }));
    let Some((first, second)) = first.zip(second) else {
        return html! { <p class="prose muted">{ "Once assignments are listed, any two can be compared here." }</p> };
    };
    let is_whole = listing.is_whole && listing.rows.len() == items.len();
    let among = match is_whole {
        true => String::new(),
        false => format!(" Only {} assignments from the list are drawn.", items.len()),
    };
    let drawing =
        picture.shown().filter(|it| it.matrix.len() == items.len()).map(|it| match &it.hasse {
            Some(diagram) => hasse::draw(&app, &items, diagram, relation),
            None => matrix::draw(&app, &items, &it.matrix, relation),
        });
    let diagram = picture.shown().and_then(|it| it.hasse.as_ref());
    let is_flat = diagram.is_some_and(|it| it.edges.is_empty() && it.nodes.len() == items.len());
    let caption = match relation.is_necessary() {
        true if is_flat => format!("None {} dominates another.", relation.adverb()),
        true => format!("Each {} dominates all that its lines lead down to.", relation.adverb()),
        false => format!("A dot: the row {} dominates the column.", relation.adverb()),
    };
    let onrelation = app.on(Action::SetRelation);
    html! {
        <div class="dominance">
            <Pair first={first.clone()} second={second.clone()} {relation} {onrelation} />
            <figure>
                <div class="dominance-picture" aria-busy={picture.busy()} tabindex="0" role="group"
                    aria-label="The whole relation">{ drawing }</div>
                <figcaption class="hint">{ caption }{ among }</figcaption>
                { work(&picture, "Comparing") }
            </figure>
        </div>
    }
}

/// What the picture shows: the top of the list, and always the two that are compared.
fn items(app: &App, listing: &Listing, (first, second): (&Assignment, &Assignment)) -> Vec<Item> {
    let most = if listing.rows.len() <= PICTURED_WHOLE { PICTURED_WHOLE } else { PICTURED_PART };
    let mut pictured: Vec<_> = listing.rows.iter().take(most).map(|row| &row.assignment).collect();
    for s in [first, second] {
        if !pictured.contains(&s) {
            pictured.push(s);
        }
    }
    let item = |s: &Assignment| Item {
        assignment: s.clone(),
        name: pair::name(app, listing, s, s == first),
        class: (s == first).then_some("is-selected").or((s == second).then_some("is-rival")),
    };
    pictured.into_iter().map(item).collect()
}

/// The width of a name in a picture, whose type is 12 units high.
fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c.is_ascii() { 7.0 } else { 11.0 }).sum()
}

/// A picture at its natural size, which follows the page's type.
fn figure(
    relation: Relation,
    description: String,
    (width, height): (f64, f64),
    content: Html,
) -> Html {
    let title = format!("Which assignment {} dominates which", relation.adverb());
    html! {
        <svg viewBox={format!("0 0 {width:.0} {height:.0}")} style={format!("width:{:.2}rem", width / 16.0)}
            role="img" aria-label={format!("{title}. {description}")} data-figure={title}>
            { content }
        </svg>
    }
}
