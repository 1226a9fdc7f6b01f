//! What the map's figures share: their frame, their lettering and an assignment to click on.

use crate::api::Row;
use crate::model::Assignment;
use crate::notions::Notion;
use crate::ui::results::Listing;
use crate::ui::state::State;
use crate::ui::svg::{Figure, Pen, text_width};
use crate::ui::widgets::{assignment_name, assignment_text, notion_class};

/// A figure's width at the usual size of type; it is scaled to fit its panel.
pub const WIDE: f64 = 600.0;
pub(super) const NARROW: f64 = 360.0;
/// A narrower figure leaves out what would not fit.
const LEAST_WIDE: f64 = 540.0;
const LONGEST_NAME: usize = 24;
pub(super) const LINE: f64 = 20.0;

pub(super) struct Painter<'a> {
    pub state: &'a State,
    pub width: f64,
    pub listing: &'a Listing,
    /// The assignments on show. Each is picked by its position here.
    pub rows: &'a [Row],
    /// The size of each set, as far as it is known.
    pub sizes: &'a dyn Fn(Notion) -> String,
    /// Says that the figure shows a selection.
    pub note: Option<String>,
}

impl Painter<'_> {
    pub fn is_narrow(&self) -> bool {
        self.width < LEAST_WIDE
    }

    /// The name that the list gives an assignment, unless there is room for its values.
    pub fn name(&self, s: &[usize]) -> String {
        let name = assignment_name(&self.state.problem, s);
        if self.state.is_list_short() && name.chars().count() <= LONGEST_NAME {
            return name;
        }
        self.listing.short_name(&self.state.problem, s)
    }

    /// A name to select an assignment by, from `x` rightwards and centred on `y`.
    pub fn token(&self, pen: &mut Pen, s: &Assignment, x: f64, y: f64) {
        let name = self.name(s);
        let width = token_width(&name);
        self.button(pen, s);
        pen.rectangle("map-pill", [x, y - 8.5, width, 17.0], 8.5);
        pen.label("map-name", x + width / 2.0, y, &name);
        pen.end();
    }

    /// Starts a group of shapes that select an assignment.
    pub fn button(&self, pen: &mut Pen, s: &Assignment) {
        let pick = self.rows.iter().position(|row| row.assignment == *s).unwrap_or_default();
        pen.button("map-token", pick, &self.name(s), self.state.focus.selected.as_ref() == Some(s));
        pen.title(&assignment_text(&self.state.problem, s));
    }

    /// The classes of a shape in a notion's colour.
    pub fn class(&self, kind: &str, notion: Notion) -> String {
        let chosen = if notion == self.state.focus.notion { " is-chosen" } else { "" };
        format!("{kind} {}{chosen}", notion_class(notion))
    }

    /// The finished figure, with the note under it.
    pub fn finish(&self, title: &str, mut height: f64, mut pen: Pen) -> Figure {
        if let Some(note) = &self.note {
            height += LINE;
            pen.label("map-aside", 1.0, height - LINE / 2.0, note);
        }
        Figure::new(title, "map-figure", (self.width, height), pen)
    }
}

/// The width of an assignment's name.
pub(super) fn name_width(name: &str) -> f64 {
    text_width(name, 13.0)
}

pub(super) fn token_width(name: &str) -> f64 {
    name_width(name) + 10.0
}
