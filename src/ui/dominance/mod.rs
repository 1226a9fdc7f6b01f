//! The four dominance relations: between two assignments, and among many as a picture.

mod hasse;
mod layers;
mod matrix;
mod pair;

use yew::prelude::*;

use super::results::{Listing, use_listing};
use super::state::{Action, State, use_app};
use super::svg::{Figure, Pen, Picture};
use super::widgets::work;
use super::worker::{Answer, use_answer};
use crate::api::{self, Relate};
use crate::model::Assignment;
use pair::Pair;

/// A list up to this long is pictured whole; of a longer one, only the first few.
const PICTURED_WHOLE: usize = 32;
const PICTURED_PART: usize = 12;

/// An assignment in a picture.
#[derive(Clone, PartialEq)]
struct Item {
    assignment: Assignment,
    name: String,
    /// `is-selected` or `is-rival` for the two that are compared, and otherwise nothing.
    class: &'static str,
}

/// Markup, its size, and the same in words.
type Drawn = (Pen, (f64, f64), String);

/// The chosen relation among the first assignments of a list.
pub struct Diagram {
    /// The picture, once the answer is there.
    pub figure: Option<Figure>,
    /// The question behind it.
    pub answer: Answer<api::Picture>,
    items: Vec<Item>,
}

/// Asks for the diagram of a list.
#[hook]
pub fn use_diagram(listing: &Listing) -> Diagram {
    let app = use_app();
    let relation = app.relation;
    let items = compared(&app, listing).map(|pair| items(&app, listing, pair)).unwrap_or_default();
    let assignments: Vec<_> = items.iter().map(|item| item.assignment.clone()).collect();
    let answer = use_answer((!items.is_empty()).then_some(Relate { relation, assignments }));
    let figure = answer.shown().filter(|it| it.matrix.len() == items.len()).map(|it| {
        let (pen, size, description) = match &it.hasse {
            Some(diagram) => hasse::draw(&items, diagram),
            None => matrix::draw(&items, &it.matrix),
        };
        let title = format!("Which assignment {} dominates which", relation.adverb());
        Figure { description: Some(description), ..Figure::new(&title, "relation", size, pen) }
    });
    Diagram { figure, answer, items }
}

/// The two assignments that are compared: those chosen, or else the first in the list.
fn compared<'a>(
    state: &'a State,
    listing: &'a Listing,
) -> Option<(&'a Assignment, &'a Assignment)> {
    let mut listed = listing.rows.iter().map(|row| &row.assignment);
    let first = state.focus.selected.as_ref().or(listed.clone().next())?;
    let second = state.focus.compared.as_ref().or_else(|| listed.find(|&s| s != first));
    Some((first, second.unwrap_or(first)))
}

/// The Dominance tab.
#[component]
pub fn DominanceTab() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let (relation, Diagram { figure, answer: picture, items }) =
        (app.relation, use_diagram(&listing));
    let Some((first, second)) = compared(&app, &listing) else {
        return html! { <p class="prose muted">{ "Once assignments are listed, any two can be compared here." }</p> };
    };
    let is_whole = listing.is_whole && listing.rows.len() == items.len();
    let among = match is_whole {
        true => String::new(),
        false => format!(" Only {} assignments from the list are drawn.", items.len()),
    };
    let diagram = picture.shown().and_then(|it| it.hasse.as_ref());
    let is_flat = diagram.is_some_and(|it| it.edges.is_empty() && it.nodes.len() == items.len());
    let caption = match relation.is_necessary() {
        true if is_flat => format!("None {} dominates another.", relation.adverb()),
        true => format!("Each {} dominates all that its lines lead down to.", relation.adverb()),
        false => format!("A dot: the row {} dominates the column.", relation.adverb()),
    };
    let (store, is_matrix) = (app.clone(), diagram.is_none());
    let onpick = move |(pick, is_shifted): (usize, bool)| {
        let at = |index: usize| items.get(index).map(|item| item.assignment.clone());
        store.dispatch_all(match (is_matrix, is_shifted) {
            (true, _) => {
                vec![
                    Action::Select(at(pick / items.len())),
                    Action::Compare(at(pick % items.len())),
                ]
            }
            (false, true) => vec![Action::Compare(at(pick))],
            (false, false) => vec![Action::Select(at(pick))],
        });
    };
    let onrelation = app.on(Action::SetRelation);
    html! {
        <div class="dominance">
            <Pair first={first.clone()} second={second.clone()} {relation} {onrelation} />
            <figure>
                <div class="dominance-picture" aria-busy={picture.busy()} tabindex="0" role="group"
                    aria-label="The whole relation">
                    if let Some(figure) = figure { <Picture {figure} {onpick} /> }
                </div>
                <figcaption class="hint">{ caption }{ among }</figcaption>
                { work(&picture, "Comparing") }
            </figure>
        </div>
    }
}

/// What the picture shows: the top of the list, and always the two that are compared.
fn items(app: &State, listing: &Listing, (first, second): (&Assignment, &Assignment)) -> Vec<Item> {
    let most = if listing.rows.len() <= PICTURED_WHOLE { PICTURED_WHOLE } else { PICTURED_PART };
    let mut pictured: Vec<_> = listing.rows.iter().take(most).map(|row| &row.assignment).collect();
    for s in [first, second] {
        if !pictured.contains(&s) {
            pictured.push(s);
        }
    }
    let item = |s: &Assignment| Item {
        assignment: s.clone(),
        name: listing.short_name(&app.problem, s),
        class: match s {
            _ if s == first => "is-selected",
            _ if s == second => "is-rival",
            _ => "",
        },
    };
    pictured.into_iter().map(item).collect()
}

/// The width of a name in a picture, whose type is 12 units high.
fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c.is_ascii() { 7.0 } else { 11.0 }).sum()
}
