//! The drawing as a figure to save.

use super::{Detail, Figure, Pen};
use crate::ui::canvas::layout::Layout;
use crate::ui::canvas::lights::Lights;
use crate::ui::state::State;
use crate::ui::svg;

/// The page and an export both carry this inside the SVG.
pub(in crate::ui::canvas) const STYLE: &str = include_str!("../../../../www/styles/drawing.css");

/// The graph with its rules, every row of its tables, and its highlights.
pub fn graph_figure(state: &State) -> svg::Figure {
    let (layout, lights) = (Layout::complete(&state.problem), Lights::of(state));
    let figure = Figure { state, layout: &layout, lights: &lights, values: None, is_live: false };
    let bounds = layout.bounds.grown(8.0);
    let mut pen = Pen::default();
    figure.edges(&mut pen, bounds, Detail::Full);
    figure.nodes(&mut pen, bounds, Detail::Full);
    layout.panels.iter().for_each(|panel| figure.table(&mut pen, panel, false));
    let (corner, size) = (bounds.min.rounded(), bounds.size().rounded());
    svg::Figure {
        style: STYLE,
        bounds: [corner.x, corner.y, size.x, size.y],
        ..svg::Figure::new("The graph and its tables", "drawing", (0.0, 0.0), pen)
    }
}
