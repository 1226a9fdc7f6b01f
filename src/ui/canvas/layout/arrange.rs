//! Chooses places for the variables that have none.

use super::shapes::Graph;
use super::{Layout, Options, node_size, stress};
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::{Rect, Segment, cheapest, point};

/// The stage that a figure is composed for.
const STAGE: Point = point(660.0, 540.0);
const NARROW_STAGE: Point = point(350.0, 350.0);
/// Stress takes quadratic time in the number of variables.
const MOST_FOR_STRESS: usize = 200;
/// With more tables than this, only one figure is tried.
const MOST_FOR_TRIALS: usize = 20;

/// A centre for every variable.
pub(super) fn centres(problem: &Problem, options: &Options) -> Vec<Point> {
    let is_folded = options.folds(problem);
    let widths = problem.variables.iter().map(|variable| node_size(variable, is_folded).x);
    let node_width = widths.fold(0.0, f64::max);
    let placed = problem.variables.iter().filter_map(|variable| variable.position);
    if let Some(taken) = placed.map(Rect::at).reduce(Rect::union) {
        return beneath(problem, taken, node_width + if is_folded { 40.0 } else { 170.0 });
    }
    let graph = Graph::of(problem);
    if is_folded {
        return network(problem, &graph, node_width);
    }
    figure(problem, &graph, options, node_width)
}

/// Keeps the given places, and puts the other variables in rows under them.
fn beneath(problem: &Problem, taken: Rect, pitch: f64) -> Vec<Point> {
    let columns = problem.variables.len().isqrt().max(3);
    let slot = |n: usize| point((n % columns) as f64, (1 + n / columns) as f64) * pitch;
    let mut slots = (0..).map(|n| point(taken.min.x, taken.max.y) + slot(n));
    problem.variables.iter().filter_map(|it| it.position.or_else(|| slots.next())).collect()
}

/// For folded tables: compact, with room for the marks between the nodes.
fn network(problem: &Problem, graph: &Graph, node_width: f64) -> Vec<Point> {
    let count = graph.size().max(1);
    let marks_each = problem.constraints.len() as f64 / count as f64;
    let pitch = (node_width + 18.0).max(marks_each.sqrt() * 34.0);
    if count > MOST_FOR_STRESS {
        return scaled(&graph.snake(count.isqrt() + 1), pitch + 16.0);
    }
    let roomy = pitch.max(STAGE.y * 0.75 / (count as f64).sqrt()).min(pitch * 2.5);
    if graph.is_dense() && count <= 40 {
        return scaled(&graph.ring(), roomy * 0.8);
    }
    scaled(&stress::packed(graph), roomy)
}

/// For open tables: the clearest of a few shapes, judged with the tables in place.
fn figure(problem: &Problem, graph: &Graph, options: &Options, node_width: f64) -> Vec<Point> {
    let sheets = options.sheets(problem);
    let width = sheets.iter().map(|sheet| sheet.size.x).sum::<f64>() / sheets.len().max(1) as f64;
    // Just enough for the tables of a chain to stand side by side, unless one is unusually wide.
    let widest = sheets.iter().map(|sheet| sheet.size.x).fold(0.0, f64::max);
    let pitch = (widest + 20.0).min(width + 60.0).max(node_width + 130.0);
    let relaxed = stress::relaxed(graph);
    if sheets.len().max(graph.size()) > MOST_FOR_TRIALS {
        return scaled(&stress::spread(relaxed, 0.8), pitch * 1.3);
    }
    let side = graph.size().isqrt().max(1);
    let shapes = [stress::spread(relaxed, 0.8), graph.ring(), graph.snake(side + 1)];
    let pitches = [pitch, pitch * 1.35];
    let mut trials: Vec<_> = shapes.iter().flat_map(|it| pitches.map(|p| scaled(it, p))).collect();
    if graph.size() <= 3 {
        trials.insert(0, scaled(&graph.snake(3), pitch));
    }
    if options.is_narrow {
        let height = sheets.iter().map(|sheet| sheet.size.y).fold(90.0, f64::max);
        let upright = |place: &Point| point(place.y * pitch, place.x * (height + 16.0));
        trials.push(graph.snake(graph.size().max(1)).iter().map(upright).collect());
    }
    let stage = if options.is_narrow { NARROW_STAGE } else { STAGE };
    let cost = |(rank, centres): (usize, &Vec<Point>)| {
        let layout = Layout::with_sheets(problem, false, sheets.clone(), centres);
        clutter(problem, &layout, stage) + rank as f64 * 0.01
    };
    let best = cheapest(trials.iter().enumerate().map(cost));
    trials.swap_remove(best.unwrap_or(0))
}

/// How hard a figure is to read: small type, far tables, and lines across things.
fn clutter(problem: &Problem, layout: &Layout, stage: Point) -> f64 {
    let mut cost = 1.0 / layout.bounds.scale_within(stage).min(1.0);
    let mut earlier: Vec<Segment> = Vec::new();
    for (c, (constraint, panel)) in problem.constraints.iter().zip(&layout.panels).enumerate() {
        cost += (panel.rect().nearest(layout.marks[c]) - layout.marks[c]).length() / 2000.0;
        for spoke in layout.spokes(problem, c) {
            let others = (0..layout.nodes.len()).filter(|x| !constraint.scope.contains(x));
            let nodes = others.filter(|&x| spoke.meets(layout.nodes[x].grown(6.0))).count();
            let tables = layout.panels.iter().filter(|it| spoke.meets(it.rect().grown(-6.0)));
            let lines = earlier.iter().filter(|line| line.crosses(spoke)).count();
            cost += nodes as f64 + tables.count() as f64 * 0.3 + lines as f64 * 0.12;
            earlier.push(spoke);
        }
    }
    cost
}

fn scaled(shape: &[Point], pitch: f64) -> Vec<Point> {
    shape.iter().map(|&place| place * pitch).collect()
}
