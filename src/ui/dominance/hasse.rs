//! A necessary relation as a Hasse diagram: the dominating above the dominated.

use yew::prelude::*;

use super::layers::lay_out;
use super::{Item, figure, text_width};
use crate::notions::{Hasse, Relation};
use crate::ui::results::pick;
use crate::ui::state::App;

const NODE_HEIGHT: f64 = 22.0;
const LAYER_HEIGHT: f64 = 48.0;
const PADDING: f64 = 18.0;
/// Room for the sign between assignments that dominate each other.
const EQUALS_WIDTH: f64 = 14.0;

fn item_width(item: &Item) -> f64 {
    text_width(&item.name) + PADDING
}

pub(super) fn draw(app: &App, items: &[Item], diagram: &Hasse, relation: Relation) -> Html {
    let node_width = |node: &Vec<usize>| {
        node.iter().map(|&item| item_width(&items[item]) + EQUALS_WIDTH).sum::<f64>() - EQUALS_WIDTH
    };
    let widths: Vec<f64> = diagram.nodes.iter().map(node_width).collect();
    let layout = lay_out(diagram, &widths);
    let top = |point: usize| layout.depths[point] as f64 * LAYER_HEIGHT + 1.0;
    let edge = |route: &Vec<usize>| {
        let link = |pair: &[usize]| {
            let (from, to, y) = (layout.middles[pair[0]], layout.middles[pair[1]], top(pair[1]));
            // A link spans the gap between two layers, and the whole height of a bend's.
            let reach = |point: usize| if point < widths.len() { 0.0 } else { NODE_HEIGHT / 2.0 };
            let (start, end) = (top(pair[0]) + NODE_HEIGHT - reach(pair[0]), y + reach(pair[1]));
            let (upper, lower) = (start + 1.5 * reach(pair[0]), end - 1.5 * reach(pair[1]));
            format!("M{from:.1} {start}C{from:.1} {upper} {to:.1} {lower} {to:.1} {end}")
        };
        html! { <path class="edge" d={route.windows(2).map(link).collect::<String>()} /> }
    };
    let node = |(point, members): (usize, &Vec<usize>)| {
        let (start, y) = (layout.middles[point] - widths[point] / 2.0, top(point));
        let (mut left, baseline) = (start, (y + 15.0).to_string());
        let member = |&index: &usize| {
            let (item, x) = (&items[index], left);
            left += item_width(item) + EQUALS_WIDTH;
            html! {
                <g class={classes!("node", item.class)} onclick={pick(app, &item.assignment)}>
                    if x > start { <text x={(x - EQUALS_WIDTH / 2.0).to_string()} y={baseline.clone()}>{ "=" }</text> }
                    <rect x={x.to_string()} y={y.to_string()} width={item_width(item).to_string()}
                        height={NODE_HEIGHT.to_string()} rx="11" />
                    <text x={(x + item_width(item) / 2.0).to_string()} y={baseline.clone()}>{ &item.name }</text>
                </g>
            }
        };
        html! {
            <>
                <rect class="backing" x={start.to_string()} y={y.to_string()} width={widths[point].to_string()}
                    height={NODE_HEIGHT.to_string()} rx="11" />
                { for members.iter().map(member) }
            </>
        }
    };
    let height = (0..widths.len()).map(top).fold(0.0, f64::max) + NODE_HEIGHT + 1.0;
    let content = html! {
        <>{ for layout.routes.iter().map(edge) }{ for diagram.nodes.iter().enumerate().map(node) }</>
    };
    figure(relation, spoken(items, diagram), (layout.width, height), content)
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
