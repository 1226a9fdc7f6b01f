//! Places a layered graph so that few edges cross and none runs through a node.

use crate::model::sorting;
use crate::notions::Hasse;

const GAP: f64 = 12.0;
const USUAL_WIDTH: f64 = 230.0;
const SWEEPS: usize = 6;

/// Horizontal positions; a point's layer gives the vertical one.
pub(super) struct Layout {
    /// The middle of each point: first the nodes, then the bends of long edges.
    pub middles: Vec<f64>,
    pub depths: Vec<usize>,
    /// Each edge as its points, one per layer, downwards.
    pub routes: Vec<Vec<usize>>,
    pub width: f64,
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
    let mut layers: Vec<Vec<usize>> = vec![vec![]; depths.len()];
    let (alone, linked): (Vec<_>, Vec<_>) =
        (0..depths.len()).partition(|&it| neighbours[it].is_empty());
    linked.into_iter().for_each(|point| layers[depths[point]].push(point));
    // A node without edges may stand in any layer, so it takes the first with room.
    for point in alone {
        let has_room =
            |layer: &Vec<usize>| layer.is_empty() || span(layer) + room(point) <= USUAL_WIDTH;
        depths[point] = layers.iter().position(has_room).unwrap_or(0);
        layers[depths[point]].push(point);
    }
    layers.retain(|layer| !layer.is_empty());

    let width = layers.iter().map(|layer| span(layer)).fold(USUAL_WIDTH, f64::max);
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
            sorting::sort_by(layer, |&a, &b| pull(a).total_cmp(&pull(b)));
            let spare = ((width - span(layer)) / (layer.len() + 1) as f64).min(3.0 * GAP);
            let mut left = (width - span(layer) - spare * (layer.len() as f64 - 1.0)) / 2.0;
            for &point in layer.iter() {
                middles[point] = left + room(point) / 2.0;
                left += room(point) + spare;
            }
        }
    }
    Layout { middles, depths, routes, width }
}
