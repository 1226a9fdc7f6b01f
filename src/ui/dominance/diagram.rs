//! Which assignments a relation's picture shows, and the picture.

use yew::prelude::*;

use super::{hasse, matrix};
use crate::api::{Picture, Relate};
use crate::model::{Arrange, Assignment};
use crate::notions::Notion;
use crate::ui::results::{Listing, selection_note};
use crate::ui::state::{Order, SortKey, State, use_app};
use crate::ui::svg::{Figure, Pen};
use crate::ui::widgets::assignment_text;
use crate::ui::worker::{Answer, use_answer};

/// The size of a picture's type.
pub(super) const TYPE: f64 = 12.0;
const MOST_IN_LAYERS: usize = 256;
const MOST_IN_MATRIX: usize = 28;
/// So few that their lines always fit.
const MOST_UNMARKED: usize = 8;
/// Fewer are compared if all pairs would read more cells than this.
const MOST_CELLS: usize = 4_000_000;

/// An assignment in a picture.
#[derive(Clone, PartialEq)]
pub(super) struct Item {
    pub assignment: Assignment,
    pub name: String,
    pub values: String,
    pub is_selected: bool,
    /// Marks the two that are compared, and those above and below the selected one.
    pub class: &'static str,
}

/// Markup, its size, and the same in words.
pub(super) type Drawn = (Pen, (f64, f64), String);

/// What a click in a picture lands on.
#[derive(Clone, Copy)]
pub(super) enum Pick {
    /// An item or, in a matrix, a cell counted row by row.
    Item(usize),
    /// A count that opens this many layers.
    Layers(usize),
}

impl Pick {
    pub(super) fn number(self) -> usize {
        match self {
            Pick::Item(item) => 2 * item,
            Pick::Layers(layers) => 2 * layers + 1,
        }
    }

    pub(super) fn from_number(number: usize) -> Pick {
        if number.is_multiple_of(2) { Pick::Item(number / 2) } else { Pick::Layers(number / 2) }
    }
}

/// The chosen relation among the best assignments of a list.
pub struct Diagram {
    /// The picture, once the answer is there.
    pub figure: Option<Figure>,
    /// The question behind it.
    pub answer: Answer<Picture>,
    pub(super) items: Vec<Item>,
    /// How to read it.
    pub(super) caption: String,
}

impl Diagram {
    /// How to read it away from the page, whose list and colours would otherwise tell.
    pub fn legend(&self) -> Vec<String> {
        let having = |class| self.items.iter().find(|item| item.class == class);
        let selected = having("is-selected").map_or("", |item| &item.name);
        let colours = [
            having("is-selected").map(|_| format!("Yellow: {selected}, the selected assignment.")),
            having("is-rival").map(|it| format!("Violet: {}, which it is compared with.", it.name)),
            having("is-above").map(|_| format!("Red outline: dominates {selected}.")),
            having("is-below").map(|_| format!("Green outline: is dominated by {selected}.")),
        ];
        vec![self.caption.clone(), Vec::from_iter(colours.into_iter().flatten()).join(" ")]
    }
}

/// Asks for the diagram of a list, at most `room` wide, with this many layers open or the usual.
#[hook]
pub fn use_diagram(listing: &Listing, layers: Option<usize>, room: f64) -> Diagram {
    let app = use_app();
    let relation = app.relation;
    let mut items = items(&app, listing);
    let assignments: Vec<_> = items.iter().map(|item| item.assignment.clone()).collect();
    let answer = use_answer((!items.is_empty()).then_some(Relate { relation, assignments }));
    let Some(picture) = answer.shown().filter(|it| it.matrix.len() == items.len()).cloned() else {
        return Diagram { figure: None, answer, items, caption: String::new() };
    };
    let adverb = relation.adverb();
    let ((pen, size, description), mut caption) = match &picture.hasse {
        None => (
            matrix::draw(&items, &picture.matrix),
            format!("A dot: the row {adverb} dominates the column."),
        ),
        Some(diagram) => {
            mark_rivals(&mut items, &picture.matrix);
            let layers = layers.unwrap_or_else(|| hasse::usual_layers(diagram));
            let (drawn, has_all_lines) = hasse::draw(&items, diagram, layers, room);
            let caption = match has_all_lines {
                _ if diagram.edges.is_empty() && diagram.nodes.len() == items.len() => {
                    format!("None {adverb} dominates another.")
                }
                true => format!("Each {adverb} dominates all that its lines lead down to."),
                false => format!(
                    "The undominated are on top, and each layer is {adverb} dominated from the one above. \
                     Outlines mark what lies above and below the selected assignment."
                ),
            };
            (drawn, caption)
        }
    };
    if !listing.is_whole || listing.rows.len() != items.len() {
        caption = format!("{caption} {}", selection_note(&app.problem, items.len()));
    }
    let title = format!("Which assignment {adverb} dominates which");
    let figure =
        Figure { description: Some(description), ..Figure::new(&title, "relation", size, pen) };
    Diagram { figure: Some(figure), answer, items, caption }
}

/// The two assignments that are compared: those chosen, or else the first in the list.
pub(super) fn compared<'a>(
    state: &'a State,
    listing: &'a Listing,
) -> Option<(&'a Assignment, &'a Assignment)> {
    let mut listed = listing.rows.iter().map(|row| &row.assignment);
    let first = state.focus.selected.as_ref().or(listed.clone().next())?;
    let second = state.focus.compared.as_ref().or_else(|| listed.find(|&s| s != first));
    Some((first, second.unwrap_or(first)))
}

/// The whole list if there is room. Otherwise its members of PO, which hold every undominated
/// assignment, then the best of the rest, and always the two that are compared.
fn items(state: &State, listing: &Listing) -> Vec<Item> {
    let Some((first, second)) = compared(state, listing) else { return vec![] };
    let affordable = (MOST_CELLS / state.problem.constraints.len().max(1)).isqrt();
    let most = if state.relation.is_necessary() { MOST_IN_LAYERS } else { MOST_IN_MATRIX };
    let winners = Order { key: SortKey::Membership, is_reversed: false };
    let mut places = winners.sorted(&listing.rows, &state.problem, Notion::Po);
    places.truncate(most.min(affordable));
    places.arrange();
    let mut pictured: Vec<_> = places.into_iter().map(|at| &listing.rows[at].assignment).collect();
    for s in [first, second] {
        if !pictured.contains(&s) {
            pictured.push(s);
        }
    }
    let item = |s: &Assignment| Item {
        assignment: s.clone(),
        name: listing.short_name(&state.problem, s),
        values: assignment_text(&state.problem, s),
        is_selected: s == first,
        class: match s {
            _ if s == first => "is-selected",
            _ if s == second => "is-rival",
            _ => "",
        },
    };
    pictured.into_iter().map(item).collect()
}

/// In a long list lines cannot show all that lies above and below the selected one, so outlines do.
fn mark_rivals(items: &mut [Item], matrix: &[Vec<bool>]) {
    let selected =
        items.iter().position(|item| item.is_selected).filter(|_| items.len() > MOST_UNMARKED);
    let Some(selected) = selected else { return };
    for (other, item) in items.iter_mut().enumerate().filter(|it| it.1.class.is_empty()) {
        item.class = match (matrix[other][selected], matrix[selected][other]) {
            (true, _) => "is-above",
            (_, true) => "is-below",
            _ => "",
        };
    }
}
