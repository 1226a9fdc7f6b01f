//! What the map's figures share: their frame, their lettering and an assignment to click on.

use yew::prelude::*;

use crate::model::Assignment;
use crate::ui::results::Listing;
use crate::ui::state::{Action, App};
use crate::ui::widgets::{assignment_name, assignment_text};

/// Widths in pixels at the usual size of type; a figure is scaled to fit its panel.
const WIDE: f64 = 600.0;
const NARROW: f64 = 360.0;
const NARROW_WINDOW: f64 = 544.0;
const LONGEST_NAME: usize = 24;
const CHARACTER_WIDTH: f64 = 6.6;
pub(super) const LINE: f64 = 19.0;

pub(super) struct Painter<'a> {
    pub app: &'a App,
    pub width: f64,
    listing: &'a Listing,
    /// Says that the figure shows a selection.
    pub note: Option<String>,
}

impl<'a> Painter<'a> {
    pub fn new(app: &'a App, listing: &'a Listing, note: Option<String>) -> Painter<'a> {
        let window = gloo::utils::document_element().client_width();
        Painter {
            app,
            listing,
            note,
            width: if f64::from(window) < NARROW_WINDOW { NARROW } else { WIDE },
        }
    }

    pub fn is_narrow(&self) -> bool {
        self.width == NARROW
    }

    /// The name that the list gives an assignment, shortened if it is long.
    pub fn name(&self, s: &[usize]) -> String {
        let name = assignment_name(&self.app.problem, s);
        if name.chars().count() <= LONGEST_NAME {
            return name;
        }
        let cut = || name.chars().take(LONGEST_NAME - 1).chain(['…']).collect();
        self.listing.short_name(&self.app.problem, s).unwrap_or_else(cut)
    }

    /// A name to select an assignment by, from `x` rightwards and centred on `y`.
    pub fn token(&self, s: &Assignment, x: f64, y: f64) -> Html {
        let name = self.name(s);
        let width = token_width(&name);
        let shapes = html! {
            <>
                { rectangle("map-pill", [x, y - 8.5, width, 17.0], 8.5) }
                { label("map-name", x + width / 2.0, y, name) }
            </>
        };
        self.button(s, shapes)
    }

    /// Makes some shapes select an assignment.
    pub fn button(&self, s: &Assignment, shapes: Html) -> Html {
        let (problem, is_selected) =
            (&self.app.problem, self.app.focus.selected.as_ref() == Some(s));
        let (name, values, s) = (self.name(s), assignment_text(problem, s), s.clone());
        let select = self.app.on(move |()| Action::Select(Some(s.clone())));
        let onclick = select.reform(|_| ());
        let onkeydown = move |event: KeyboardEvent| {
            if matches!(event.key().as_str(), "Enter" | " ") {
                event.prevent_default();
                select.emit(());
            }
        };
        html! {
            <g class="map-token" role="button" tabindex="0" aria-label={name}
                aria-pressed={is_selected.to_string()} {onclick} {onkeydown}>
                <@{"title"}>{ values }</@>
                { shapes }
            </g>
        }
    }

    /// The `svg` around a figure, with the note under it.
    pub fn frame(&self, title: &'static str, mut height: f64, parts: Vec<Html>) -> Html {
        let note = self.note.clone().map(|note| {
            height += LINE;
            label("map-aside", 1.0, height - LINE / 2.0, note)
        });
        html! {
            <svg viewBox={format!("0 0 {:.1} {height:.1}", self.width)} role="group" aria-label={title}
                data-figure={title}>
                { for parts }{ note }
            </svg>
        }
    }
}

pub(super) fn text_width(text: &str) -> f64 {
    text.chars().map(|c| if c < '\u{2e80}' { CHARACTER_WIDTH } else { 2.0 * CHARACTER_WIDTH }).sum()
}

pub(super) fn token_width(name: &str) -> f64 {
    text_width(name) + 12.0
}

fn number(value: f64) -> String {
    format!("{value:.1}")
}

/// A line of text, centred on `y`.
pub(super) fn label(class: impl Into<Classes>, x: f64, y: f64, text: String) -> Html {
    html! { <text class={class.into()} x={number(x)} y={number(y + 4.2)}>{ text }</text> }
}

pub(super) fn rectangle(
    class: impl Into<Classes>,
    [x, y, width, height]: [f64; 4],
    radius: f64,
) -> Html {
    html! {
        <rect class={class.into()} x={number(x)} y={number(y)} width={number(width)}
            height={number(height)} rx={number(radius)} />
    }
}

/// Straight lines through some points.
pub(super) fn path(class: impl Into<Classes>, points: &[(f64, f64)]) -> Html {
    let points: Vec<String> = points.iter().map(|(x, y)| format!("{x:.1},{y:.1}")).collect();
    html! { <polyline class={class.into()} points={points.join(" ")} /> }
}
