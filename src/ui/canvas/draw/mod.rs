//! The drawing as SVG text, the same on the page and in an export.

mod cell;
mod export;
mod graph;
mod pen;
mod table;

pub(super) use crate::ui::svg::Pen;
pub(super) use export::STYLE;
pub use export::graph_figure;
pub(super) use graph::{Detail, handle};

use super::layout::Layout;
use super::lights::Lights;
use crate::ui::state::State;

/// What there is to draw.
#[derive(Clone, Copy)]
pub(super) struct Figure<'a> {
    pub state: &'a State,
    pub layout: &'a Layout,
    pub lights: &'a Lights,
    /// Whether nodes offer a knob to connect them by.
    pub has_knobs: bool,
}
