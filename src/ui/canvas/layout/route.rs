//! Leads a line around the boxes in its way, by A* over their corners.

use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment, cheapest, point};

/// How near to a box a line may pass, and how far from it a line bends.
const NEAREST: f64 = 3.0;
const BEND: f64 = 11.0;
/// What a bend costs, in units of length.
const BEND_COST: f64 = 20.0;
/// A line may pass under a mark that is narrower than this, since it holds no words.
const SOLID: f64 = 30.0;

/// Whether a box is in the way of a straight line that neither starts nor ends in it.
pub(super) fn blocks(rect: Rect, line: Segment) -> bool {
    line.meets(rect.grown(NEAREST)) && matters(rect, line)
}

fn matters(rect: Rect, Segment(from, to): Segment) -> bool {
    rect.size().x > SOLID && !rect.contains(from) && !rect.contains(to)
}

/// The shortest way that meets no box, or the straight one if its ends are walled in.
pub(super) fn around(line: Segment, boxes: &[Rect]) -> Vec<Segment> {
    if !boxes.iter().any(|&it| blocks(it, line)) {
        return vec![line];
    }
    let boxes: Vec<Rect> = boxes.iter().copied().filter(|&it| matters(it, line)).collect();
    let corners = boxes.iter().flat_map(|it| {
        let Rect { min, max } = it.grown(BEND);
        [min, max, point(min.x, max.y), point(max.x, min.y)]
    });
    let places: Vec<Point> = [line.0, line.1].into_iter().chain(corners).collect();
    // For each place, the length of the best way found to it and the place before it.
    let mut ways = vec![(f64::INFINITY, 0); places.len()];
    let mut is_done = vec![false; places.len()];
    ways[0].0 = 0.0;
    while !is_done[1] {
        let estimate = |at: usize| match is_done[at] {
            true => f64::INFINITY,
            false => ways[at].0 + (line.1 - places[at]).length(),
        };
        let Some(from) = cheapest((0..places.len()).map(estimate)) else { return vec![line] };
        is_done[from] = true;
        for to in 0..places.len() {
            let step = Segment(places[from], places[to]);
            let length = ways[from].0 + (step.1 - step.0).length() + BEND_COST;
            if length < ways[to].0 && !boxes.iter().any(|it| step.meets(it.grown(NEAREST))) {
                ways[to] = (length, from);
            }
        }
    }
    let back = std::iter::successors(Some(1), |&at| Some(ways[at].1)).take_while(|&at| at != 0);
    back.map(|at| Segment(places[ways[at].1], places[at])).collect()
}
