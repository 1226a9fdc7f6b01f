//! The drawing as a document of its own.

use super::pen::Escaped;
use super::{Detail, Figure, Pen};
use crate::model::Point;
use crate::ui::canvas::layout::{Layout, Options};
use crate::ui::canvas::lights::Lights;
use crate::ui::state::State;

/// The page and an export both carry this inside the SVG.
pub(in crate::ui::canvas) const STYLE: &str = include_str!("../../../../www/styles/drawing.css");
const TOKENS: &str = include_str!("../../../../www/styles/base.css");

/// The graph with its tables and highlights as a standalone SVG document, dark on white.
pub fn graph_svg(state: &State) -> String {
    let (layout, lights) = (Layout::new(&state.problem, &Options::default()), Lights::of(state));
    let figure = Figure { state, layout: &layout, lights: &lights, has_knobs: false };
    let bounds = layout.bounds.grown(16.0);
    let (Point { x, y }, size) = (bounds.min.rounded(), bounds.size().rounded());
    let (width, height, title) = (size.x, size.y, Escaped(&state.problem.about.title));
    let mut pen = Pen::default();
    pen.write(format_args!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" class=\"drawing\" width=\"{width}\" \
         height=\"{height}\" viewBox=\"{x} {y} {width} {height}\"><title>{title}</title>\
         <style>{}</style>",
        Escaped(&plain_style())
    ));
    pen.rect("backdrop", bounds, 0.0);
    figure.edges(&mut pen, bounds, Detail::Full);
    figure.nodes(&mut pen, bounds, Detail::Full);
    for mut panel in layout.panels.iter().cloned() {
        lights.bring_into_view(&state.problem, &mut panel);
        figure.table(&mut pen, &panel, false);
    }
    pen.0 + "</svg>"
}

/// The style sheet with each token's light value written out, since slide programs know no `var()`.
fn plain_style() -> String {
    let tokens = TOKENS.lines().filter_map(|line| line.trim().strip_suffix(';')?.split_once(": "));
    tokens.fold(STYLE.to_owned(), |style, (name, value)| {
        let pair = value.strip_prefix("light-dark(").and_then(|pair| pair.split_once(','));
        style.replace(&format!("var({name})"), pair.map_or(value, |(light, _)| light))
    })
}
