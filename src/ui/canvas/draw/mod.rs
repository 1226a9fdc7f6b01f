//! The drawing as SVG text, the same on the page and in an export.

mod cell;
mod export;
mod graph;
mod node;
mod pen;
mod table;

pub(super) use crate::ui::svg::Pen;
pub(super) use export::STYLE;
pub use export::graph_figure;
pub(super) use graph::Detail;
pub(super) use node::handle;

use super::layout::Layout;
use super::lights::Lights;
use super::marks::Marks;
use crate::ui::settled::Values;
use crate::ui::state::State;

/// What there is to draw.
#[derive(Clone, Copy)]
pub(super) struct Figure<'a> {
    pub state: &'a State,
    pub layout: &'a Layout,
    pub lights: &'a Lights,
    /// The values in use in the selected set, once anything is known of them.
    pub values: Option<&'a Values>,
    /// The unknowns whose cells light up.
    pub unknowns: &'a [String],
    /// The break-even points on the sliders.
    pub marks: &'a Marks,
    /// Whether it is on the page rather than in a file.
    pub is_live: bool,
}
