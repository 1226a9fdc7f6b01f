//! Places a layered graph: so that few edges cross and none runs through a node (barycentres, then
//! swaps of neighbours), or, when that would be too wide, as lines of nodes that wrap.

use crate::model::Arrange;
use crate::notions::Hasse;

const GAP: f64 = 12.0;
const LEAST_WIDTH: f64 = 230.0;
const SWEEPS: usize = 6;
const FIRST_LINE: f64 = 12.0;
const LAYER_HEIGHT: f64 = 48.0;
/// In a wrapped layout: between nodes, between the lines of a layer, and more between layers.
const WRAPPED_GAP: f64 = 5.0;
const WRAPPED_LINE: f64 = 26.0;
const WRAPPED_LAYER: f64 = 14.0;

pub(super) struct Layout {
    /// The middle of each point: first the nodes, then the bends of long edges.
    pub points: Vec<(f64, f64)>,
    /// Each edge as its points, downwards.
    pub routes: Vec<Vec<usize>>,
    /// The heights of the lines that part wrapped layers.
    pub rules: Vec<f64>,
    pub width: f64,
}

fn by_depth(depths: &[usize]) -> Vec<Vec<usize>> {
    let mut layers = vec![vec![]; depths.iter().max().map_or(0, |deepest| deepest + 1)];
    depths.iter().enumerate().for_each(|(point, &depth)| layers[depth].push(point));
    layers
}

pub(super) fn lay_out(diagram: &Hasse, widths: &[f64]) -> Layout {
    let mut depths = diagram.depths.clone();
    let route = |&(upper, lower): &(usize, usize)| {
        let first_bend = depths.len();
        depths.extend(diagram.depths[upper] + 1..diagram.depths[lower]);
        [upper].into_iter().chain(first_bend..depths.len()).chain([lower]).collect()
    };
    let routes: Vec<Vec<usize>> = diagram.edges.iter().map(route).collect();
    let mut neighbours = vec![vec![]; depths.len()];
    for link in routes.iter().flat_map(|route| route.windows(2)) {
        neighbours[link[0]].push(link[1]);
        neighbours[link[1]].push(link[0]);
    }
    let room = |point: usize| widths.get(point).copied().unwrap_or(0.0) + GAP;
    let span = |layer: &[usize]| layer.iter().map(|&point| room(point)).sum::<f64>();
    let mut layers = by_depth(&depths);
    let width = layers.iter().map(|layer| span(layer)).fold(LEAST_WIDTH, f64::max);
    let mut middles = vec![0.0; depths.len()];
    for sweep in 0..SWEEPS {
        for layer in &mut layers {
            // Each point is drawn to the mean of its neighbours: at first, of those already placed.
            let pull = |point: usize| -> f64 {
                let placed =
                    neighbours[point].iter().filter(|&&it| sweep > 0 || depths[it] < depths[point]);
                let (sum, count) =
                    placed.fold((0.0, 0.0), |(sum, count), &it| (sum + middles[it], count + 1.0));
                if count > 0.0 { sum / count } else { middles[point] }
            };
            layer.arrange_by(|&a, &b| pull(a).total_cmp(&pull(b)));
            // The edges of `left` and `right` that cross while they stand in that order.
            let crossings = |left: usize, right: usize| {
                let pairs = neighbours[left]
                    .iter()
                    .flat_map(|&a| neighbours[right].iter().map(move |&b| (a, b)));
                pairs.filter(|&(a, b)| depths[a] == depths[b] && middles[a] > middles[b]).count()
            };
            for place in (1..layer.len()).filter(|_| sweep > 0) {
                let (left, right) = (layer[place - 1], layer[place]);
                if crossings(right, left) < crossings(left, right) {
                    layer.swap(place - 1, place);
                }
            }
            let spare = ((width - span(layer)) / (layer.len() + 1) as f64).min(3.0 * GAP);
            let mut left = (width - span(layer) - spare * (layer.len() as f64 - 1.0)) / 2.0;
            for &point in layer.iter() {
                middles[point] = left + room(point) / 2.0;
                left += room(point) + spare;
            }
        }
    }
    let height = |&depth: &usize| FIRST_LINE + depth as f64 * LAYER_HEIGHT;
    let points = middles.into_iter().zip(depths.iter().map(height)).collect();
    Layout { points, routes, rules: vec![], width }
}

/// Each layer on as many centred lines as `width` demands, without edges.
pub(super) fn wrap(diagram: &Hasse, widths: &[f64], width: f64) -> Layout {
    let (mut points, mut rules, mut y) = (vec![(0.0, 0.0); widths.len()], vec![], FIRST_LINE);
    let span = |line: &[usize]| line.iter().map(|&it| widths[it] + WRAPPED_GAP).sum::<f64>();
    for layer in by_depth(&diagram.depths) {
        let mut rest = &layer[..];
        while !rest.is_empty() {
            let fitting = (2..=rest.len()).take_while(|&it| span(&rest[..it]) <= width).last();
            let line;
            (line, rest) = rest.split_at(fitting.unwrap_or(1));
            let mut left = (width - span(line) + WRAPPED_GAP) / 2.0;
            for &node in line {
                points[node] = (left + widths[node] / 2.0, y);
                left += widths[node] + WRAPPED_GAP;
            }
            y += WRAPPED_LINE;
        }
        rules.push(y + (WRAPPED_LAYER - WRAPPED_LINE) / 2.0);
        y += WRAPPED_LAYER;
    }
    rules.pop();
    Layout { points, routes: vec![], rules, width }
}
