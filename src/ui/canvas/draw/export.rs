//! The drawing as a figure to save.

use super::{Detail, Figure, Pen};
use crate::ui::canvas::badge::LINE;
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::canvas::layout::Layout;
use crate::ui::canvas::lights::Lights;
use crate::ui::canvas::marks::Marks;
use crate::ui::canvas::text::{assumption_text, range_text, width};
use crate::ui::state::State;
use crate::ui::svg;

/// The page and an export both carry this inside the SVG.
pub(in crate::ui::canvas) const STYLE: &str = include_str!("../../../../www/styles/drawing.css");

/// The graph with its rules, every row of its tables, its highlights, and its unknowns under it.
pub fn graph_figure(state: &State) -> svg::Figure {
    let (layout, lights) = (Layout::complete(&state.problem), Lights::of(state));
    let figure = Figure {
        state,
        layout: &layout,
        lights: &lights,
        values: None,
        unknowns: &[],
        marks: &Marks::default(),
        is_live: false,
    };
    let mut bounds = layout.bounds.grown(8.0);
    let mut pen = Pen::default();
    figure.edges(&mut pen, bounds, Detail::Full);
    figure.nodes(&mut pen, bounds, Detail::Full);
    layout.panels.iter().for_each(|panel| figure.table(&mut pen, panel, false));
    let problem = state.scenario.as_ref().map_or(&*state.problem, |it| &it.problem);
    let unknowns =
        problem.unknowns.iter().map(|it| format!("{} {}", it.name, range_text(&it.range)));
    for line in unknowns.chain((0..problem.assumptions.len()).map(|a| assumption_text(problem, a)))
    {
        let middle = point(bounds.centre().x, bounds.max.y + LINE / 2.0);
        pen.text("label", middle + point(0.0, 4.0), &line);
        bounds = bounds.union(Rect::around(middle, point(width(&line, 16.5), LINE + 4.0)));
    }
    let (corner, size) = (bounds.min.rounded(), bounds.size().rounded());
    svg::Figure {
        style: STYLE,
        bounds: [corner.x, corner.y, size.x, size.y],
        ..svg::Figure::new("The graph and its tables", "drawing", (0.0, 0.0), pen)
    }
}
