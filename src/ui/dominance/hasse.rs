//! A necessary relation as a Hasse diagram: the dominating above the dominated.

use super::layers::lay_out;
use super::{Drawn, Item, text_width};
use crate::notions::Hasse;
use crate::ui::svg::Pen;

const NODE_HEIGHT: f64 = 22.0;
const LAYER_HEIGHT: f64 = 48.0;
const PADDING: f64 = 18.0;
/// Room for the sign between assignments that dominate each other.
const EQUALS_WIDTH: f64 = 14.0;

fn item_width(item: &Item) -> f64 {
    text_width(&item.name) + PADDING
}

/// An assignment is picked by its position in `items`.
pub(super) fn draw(items: &[Item], diagram: &Hasse) -> Drawn {
    let node_width = |node: &Vec<usize>| {
        node.iter().map(|&item| item_width(&items[item]) + EQUALS_WIDTH).sum::<f64>() - EQUALS_WIDTH
    };
    let widths: Vec<f64> = diagram.nodes.iter().map(node_width).collect();
    let layout = lay_out(diagram, &widths);
    let top = |point: usize| layout.depths[point] as f64 * LAYER_HEIGHT + 1.0;
    let mut pen = Pen::default();
    for route in &layout.routes {
        let link = |pair: &[usize]| {
            let (from, to, y) = (layout.middles[pair[0]], layout.middles[pair[1]], top(pair[1]));
            // A link spans the gap between two layers, and the whole height of a bend's.
            let reach = |point: usize| if point < widths.len() { 0.0 } else { NODE_HEIGHT / 2.0 };
            let (start, end) = (top(pair[0]) + NODE_HEIGHT - reach(pair[0]), y + reach(pair[1]));
            let (upper, lower) = (start + 1.5 * reach(pair[0]), end - 1.5 * reach(pair[1]));
            format!("M{from:.1} {start}C{from:.1} {upper} {to:.1} {lower} {to:.1} {end}")
        };
        pen.path("edge", &route.windows(2).map(link).collect::<String>());
    }
    for (point, members) in diagram.nodes.iter().enumerate() {
        let (start, y) = (layout.middles[point] - widths[point] / 2.0, top(point));
        let (mut x, radius) = (start, NODE_HEIGHT / 2.0);
        pen.rectangle("backing", [x, y, widths[point], NODE_HEIGHT], radius);
        for &index in members {
            let (item, width) = (&items[index], item_width(&items[index]));
            if x > start {
                pen.label("", x - EQUALS_WIDTH / 2.0, y + radius, "=");
            }
            pen.target(&format!("node {}", item.class), index);
            pen.rectangle("shape", [x, y, width, NODE_HEIGHT], radius);
            pen.label("", x + width / 2.0, y + radius, &item.name);
            pen.end();
            x += width + EQUALS_WIDTH;
        }
    }
    let height = (0..widths.len()).map(top).fold(0.0, f64::max) + NODE_HEIGHT + 1.0;
    (pen, (layout.width, height), spoken(items, diagram))
}

fn spoken(items: &[Item], diagram: &Hasse) -> String {
    let name = |node: usize| {
        diagram.nodes[node]
            .iter()
            .map(|&item| items[item].name.as_str())
            .collect::<Vec<_>>()
            .join(" = ")
    };
    let edges =
        diagram.edges.iter().map(|&(upper, lower)| format!("{} over {}", name(upper), name(lower)));
    let text = edges.collect::<Vec<_>>().join("; ");
    if text.is_empty() { "None is above another".to_owned() } else { text }
}
