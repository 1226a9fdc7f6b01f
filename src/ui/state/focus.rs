//! What the user is looking at.

use crate::model::{Assignment, Value};
use crate::notions::Notion;

/// The one selection that every view follows, and that a link restores.
#[derive(Debug, Clone, PartialEq)]
pub struct Focus {
    /// The assignment whose tuples light up.
    pub selected: Option<Assignment>,
    /// A second one, to compare it with.
    pub compared: Option<Assignment>,
    /// The notion whose members light up.
    pub notion: Notion,
    /// The level of Nec(α) and Pos(α), once chosen. Questions take it from `State::alpha`.
    pub alpha: Option<Value>,
    /// What fills the page.
    pub view: View,
    /// What is shown under the results.
    pub tab: Tab,
}

impl Default for Focus {
    fn default() -> Focus {
        Focus {
            selected: None,
            compared: None,
            notion: Notion::Po,
            alpha: None,
            view: View::Editor,
            tab: Tab::Why,
        }
    }
}

/// What fills the page.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum View {
    /// The canvas and the results.
    Editor,
    /// Meeting scheduling.
    Meetings,
    /// The paper's experiments.
    Experiments,
}

impl View {
    /// Every view.
    pub const ALL: [View; 3] = [View::Editor, View::Meetings, View::Experiments];

    /// Its name, on the page and in links.
    pub fn name(self) -> &'static str {
        match self {
            View::Editor => "Editor",
            View::Meetings => "Meetings",
            View::Experiments => "Experiments",
        }
    }
}

/// What is shown under the results.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Tab {
    /// Why an assignment is in a set, or not.
    Why,
    /// The four relations.
    Dominance,
    /// One value chosen in each interval.
    Scenario,
    /// The inclusions and the (L, U) plane.
    Map,
    /// What the solver did.
    Steps,
    /// Regret, questions, odds and robustness.
    Decide,
}

impl Tab {
    /// Every tab, in the page's order.
    pub const ALL: [Tab; 6] =
        [Tab::Why, Tab::Dominance, Tab::Scenario, Tab::Map, Tab::Steps, Tab::Decide];

    /// Its name, on the page and in links.
    pub fn name(self) -> &'static str {
        match self {
            Tab::Why => "Why",
            Tab::Dominance => "Dominance",
            Tab::Scenario => "Scenario",
            Tab::Map => "Map",
            Tab::Steps => "Steps",
            Tab::Decide => "Decide",
        }
    }

    /// Whether it shows so much that the results above it make room.
    pub fn needs_room(self) -> bool {
        self != Tab::Why
    }
}

/// The figure on show in the Map tab.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub enum MapFigure {
    /// The optimality sets as nested boxes.
    #[default]
    Optimality,
    /// The undominated sets likewise.
    Dominance,
    /// Nec(α) and Pos(α) likewise.
    Levels,
    /// The assignments as points of the (L, U) plane.
    Plane,
}

impl MapFigure {
    /// Every figure, in the page's order.
    pub const ALL: [MapFigure; 4] =
        [MapFigure::Optimality, MapFigure::Dominance, MapFigure::Levels, MapFigure::Plane];

    /// Its name on the page.
    pub fn name(self) -> &'static str {
        match self {
            MapFigure::Optimality => "Optimality",
            MapFigure::Dominance => "Dominance",
            MapFigure::Levels => "Level α",
            MapFigure::Plane => "Plane",
        }
    }
}

/// A dialog that any part of the page can call up.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Panel {
    /// The problems stored in this browser.
    Library,
    /// A scenario as a file for toulbar2.
    Scenario,
    /// Figures as images, and tables as LaTeX.
    Figures,
    /// Links to the problem.
    Share,
    /// Exercises in the shape of the problem.
    Exercise,
    /// How a spreadsheet is read.
    Sheet,
    /// One page to hand over.
    Report,
}
