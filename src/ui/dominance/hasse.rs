//! A necessary relation as a Hasse diagram: the undominated on top, and each layer under those that
//! dominate it. Lower layers fold into counts. Where lines would tangle, the layers wrap like text
//! and have none.

use super::layers::{Layout, lay_out, wrap};
use super::{Drawn, Item, Pick, TYPE};
use crate::notions::Hasse;
use crate::ui::svg::{Pen, text_width};

const NODE_HEIGHT: f64 = 22.0;
const PADDING: f64 = 16.0;
/// Room for the sign between assignments that dominate each other.
const EQUALS_WIDTH: f64 = 14.0;
/// More assignments than this that tie go by one name and a count.
const MOST_TIED_BY_NAME: usize = 3;
/// At first, layers are open while they have no more nodes than this together.
const MOST_AT_FIRST: usize = 16;
const MOST_LINES: usize = 28;

/// One name in a node.
struct Token {
    item: usize,
    text: String,
    width: f64,
}

/// How many layers to show before the user opens any: at least two, or there would be no relation.
pub(super) fn usual_layers(diagram: &Hasse) -> usize {
    let within = |layers: usize| diagram.depths.iter().filter(|&&depth| depth < layers).count();
    (2..=diagram.nodes.len()).take_while(|&it| within(it) <= MOST_AT_FIRST).last().unwrap_or(2)
}

/// The top `layers` of the diagram in at most `room`, and whether every line is drawn.
pub(super) fn draw(items: &[Item], diagram: &Hasse, layers: usize, room: f64) -> (Drawn, bool) {
    let top = diagram.above(layers);
    let tokens: Vec<Vec<Token>> = top.nodes.iter().map(|node| tokens(items, node)).collect();
    let width = |node: &Vec<Token>| {
        node.iter().map(|token| token.width + EQUALS_WIDTH).sum::<f64>() - EQUALS_WIDTH
    };
    let widths: Vec<f64> = tokens.iter().map(width).collect();
    let lined = (top.edges.len() <= MOST_LINES).then(|| lay_out(&top, &widths));
    let lined = lined.filter(|layout| layout.width <= room);
    let has_all_lines = lined.is_some() || top.edges.is_empty();
    let layout = lined.unwrap_or_else(|| wrap(&top, &widths, room));

    let mut pen = Pen::default();
    for &y in &layout.rules {
        pen.polyline("rule", &[(0.0, y), (layout.width, y)]);
    }
    for route in &layout.routes {
        pen.path("edge", &curve(&layout, route, widths.len()));
    }
    for (point, node) in tokens.iter().enumerate() {
        let (middle, y) = layout.points[point];
        let (start, radius) = (middle - widths[point] / 2.0, NODE_HEIGHT / 2.0);
        pen.rectangle("backing", [start, y - radius, widths[point], NODE_HEIGHT], radius);
        let mut x = start;
        for Token { item, text, width } in node {
            if x > start {
                pen.label("", x - EQUALS_WIDTH / 2.0, y, "=");
            }
            pen.target(&format!("node {}", items[*item].class), Pick::Item(*item).number());
            pen.title(&items[*item].values);
            pen.rectangle("shape", [x, y - radius, *width, NODE_HEIGHT], radius);
            pen.label("", x + width / 2.0, y, text);
            pen.end();
            x += width + EQUALS_WIDTH;
        }
    }
    let bottom = layout.points.iter().map(|point| point.1).fold(0.0, f64::max) + NODE_HEIGHT / 2.0;
    let height = folded(&mut pen, items, diagram, layers, (layout.width, bottom));
    ((pen, (layout.width, height + 1.0), spoken(items, &top)), has_all_lines)
}

fn tokens(items: &[Item], node: &[usize]) -> Vec<Token> {
    let token =
        |item: usize, text: String| Token { item, width: text_width(&text, TYPE) + PADDING, text };
    if node.len() <= MOST_TIED_BY_NAME {
        return node.iter().map(|&item| token(item, items[item].name.clone())).collect();
    }
    let item = node.iter().copied().find(|&item| items[item].is_selected).unwrap_or(node[0]);
    vec![token(item, format!("{} = {} more", items[item].name, node.len() - 1))]
}

/// A link spans the gap between two layers, and the whole height of a bend's.
fn curve(layout: &Layout, route: &[usize], nodes: usize) -> String {
    let reach = |point: usize| if point < nodes { NODE_HEIGHT / 2.0 } else { 0.0 };
    let link = |pair: &[usize]| {
        let ((from, above), (to, below)) = (layout.points[pair[0]], layout.points[pair[1]]);
        let (start, end) = (above + reach(pair[0]), below - reach(pair[1]));
        let bend = |point: usize| 1.5 * (NODE_HEIGHT / 2.0 - reach(point));
        let (upper, lower) = (start + bend(pair[0]), end - bend(pair[1]));
        format!("M{from:.1} {start}C{from:.1} {upper} {to:.1} {lower} {to:.1} {end}")
    };
    route.windows(2).map(link).collect()
}

/// The next layer as a count that opens it, and all further ones as another. Returns the height.
fn folded(
    pen: &mut Pen,
    items: &[Item],
    diagram: &Hasse,
    layers: usize,
    (width, mut y): (f64, f64),
) -> f64 {
    let deepest = diagram.depths.iter().copied().max().unwrap_or(0);
    for depths in [layers..=layers, layers.saturating_add(1)..=deepest] {
        let nodes = diagram.nodes.iter().zip(&diagram.depths).filter(|it| depths.contains(it.1));
        let hidden: Vec<&Item> = nodes.flat_map(|it| it.0).map(|&item| &items[item]).collect();
        if hidden.is_empty() {
            continue;
        }
        let selected = hidden.iter().find(|item| item.is_selected);
        let place = match depths.clone().count() {
            _ if *depths.start() == layers => "in the next layer".to_owned(),
            1 => "in the last layer".to_owned(),
            more => format!("in {more} lower layers"),
        };
        let with = selected.map(|item| format!(", with {}", item.name)).unwrap_or_default();
        let text = format!("+ {} {place}{with}", hidden.len());
        y += NODE_HEIGHT + 6.0;
        let class = if selected.is_some() { "folded is-selected" } else { "folded" };
        pen.button(
            class,
            Pick::Layers(depths.end() + 1).number(),
            &format!("Show {}", &text[2..]),
            false,
        );
        pen.rectangle("shape", [0.5, y - NODE_HEIGHT, width - 1.0, NODE_HEIGHT], 5.0);
        pen.label("", width / 2.0, y - NODE_HEIGHT / 2.0, &text);
        pen.end();
    }
    y
}

fn spoken(items: &[Item], diagram: &Hasse) -> String {
    let name = |node: usize| {
        let names = diagram.nodes[node].iter().map(|&item| items[item].name.as_str());
        names.collect::<Vec<_>>().join(" = ")
    };
    let edges = diagram.edges.iter().take(MOST_LINES);
    let edges = edges.map(|&(upper, lower)| format!("{} over {}", name(upper), name(lower)));
    match (edges.collect::<Vec<_>>().join("; "), diagram.edges.len().saturating_sub(MOST_LINES)) {
        (text, _) if text.is_empty() => "None is above another".to_owned(),
        (text, 0) => text,
        (text, more) => format!("{text}; and {more} more"),
    }
}
