//! Chooses places for the variables that have none.

use super::shapes::Graph;
use super::{Folding, Layout, Options, Places, WORLD, clear_of, marks, stress};
use crate::model::{Point, Problem};
use crate::ui::canvas::badge::Badge;
use crate::ui::canvas::camera::LEGIBLE;
use crate::ui::canvas::face::{Face, Fullness};
use crate::ui::canvas::geometry::{Rect, Segment, cheapest, point};

/// Stress takes quadratic time in the number of variables.
const MOST_FOR_STRESS: usize = 200;
/// With more variables or constraints than this, only one figure is tried.
const MOST_FOR_TRIALS: usize = 20;

/// A centre for every variable.
pub(super) fn centres(problem: &Problem, options: &Options, folding: Folding) -> Vec<Point> {
    let sizes: Vec<Point> =
        problem.variables.iter().map(|it| Face::of(it, folding.fullness).size).collect();
    let node = Point::largest(sizes.iter().copied());
    let is_compact = folding.fullness == Fullness::Compact;
    let placed = problem.variables.iter().filter_map(|variable| variable.position);
    let centres = match placed.map(Rect::at).reduce(Rect::union) {
        Some(taken) => beneath(problem, taken, node.x + if is_compact { 40.0 } else { 170.0 }),
        None if is_compact => network(problem, &Graph::of(problem), node.x, options.room),
        None => figure(problem, &Graph::of(problem), options, folding, node),
    };
    if marks::is_careful(problem) { apart(&centres, &sizes, 2.0) } else { centres }
}

/// Moves each node that would be within `gap` of an earlier one.
pub(super) fn apart(centres: &[Point], sizes: &[Point], gap: f64) -> Vec<Point> {
    let mut nodes: Vec<Rect> = vec![];
    for (&centre, &size) in centres.iter().zip(sizes) {
        nodes.push(clear_of(Rect::around(WORLD.nearest(centre), size), &nodes, gap));
    }
    nodes.into_iter().map(Rect::centre).collect()
}

/// Keeps the given places, and puts the other variables in rows under them.
fn beneath(problem: &Problem, taken: Rect, pitch: f64) -> Vec<Point> {
    let columns = problem.variables.len().isqrt().max(3);
    let slot = |n: usize| point((n % columns) as f64, (1 + n / columns) as f64) * pitch;
    let mut slots = (0..).map(|n| point(taken.min.x, taken.max.y) + slot(n));
    problem.variables.iter().filter_map(|it| it.position.or_else(|| slots.next())).collect()
}

/// For folded tables: compact, with room for the marks between the nodes.
fn network(problem: &Problem, graph: &Graph, node_width: f64, room: Point) -> Vec<Point> {
    let count = graph.size().max(1);
    let marks_each = problem.constraints.len() as f64 / count as f64;
    let pitch = (node_width + 18.0).max(marks_each.sqrt() * 34.0);
    if count > MOST_FOR_STRESS {
        return scaled(&graph.snake(count.isqrt() + 1), pitch + 16.0);
    }
    let roomy = pitch.max(room.y * 0.6 / (count as f64).sqrt()).min(pitch * 2.5);
    if graph.is_dense() && count <= 40 {
        return scaled(&graph.ring(), (roomy * 0.8).max(node_width + 14.0));
    }
    scaled(&stress::packed(graph), roomy)
}

/// The clearest of a few shapes, judged with the tables and the rules in place.
fn figure(
    problem: &Problem,
    graph: &Graph,
    options: &Options,
    folding: Folding,
    node: Point,
) -> Vec<Point> {
    let sheets: Vec<Point> = folding.sheets(problem, options).iter().map(|it| it.1.size).collect();
    let badges = problem.constraints.iter().filter(|it| it.scope.len() > 1);
    let badge = Point::largest(badges.map(|it| Badge::of(it, false, folding.fullness).size()));
    let tight = node + badge + point(36.0, 50.0);
    // Just enough for the tables of a chain to stand side by side, unless one is unusually wide.
    let (largest, mean) = (Point::largest(sheets.iter().copied()), Point::mean(&sheets));
    let pitch = (largest.x + 20.0).min(mean.x + 60.0).max(node.x + 130.0);
    let relaxed = stress::spread(stress::relaxed(graph), 0.9);
    if problem.constraints.len().max(graph.size()) > MOST_FOR_TRIALS {
        return if sheets.is_empty() {
            stretched(&relaxed, tight)
        } else {
            scaled(&relaxed, pitch * 1.3)
        };
    }
    let side = graph.size().isqrt().max(1);
    let upright = |shape: &[Point]| shape.iter().map(|it| point(it.y, it.x)).collect::<Vec<_>>();
    let first = if options.is_narrow() { upright(&relaxed) } else { relaxed };
    let shapes = [first, graph.ring(), graph.snake(side + 1)];
    let pitches = [point(pitch, pitch), point(pitch, pitch) * 1.35, tight];
    let mut trials: Vec<_> =
        shapes.iter().flat_map(|it| pitches.map(|p| stretched(it, p))).collect();
    if graph.size() <= 3 {
        trials.insert(0, scaled(&graph.snake(3), pitch));
    }
    if options.is_narrow() {
        let column = upright(&graph.snake(graph.size().max(1)));
        trials.push(scaled(&column, largest.y.max(node.y + 30.0) + 16.0));
    }
    let cost = |(rank, centres): (usize, &Vec<Point>)| {
        let layout = Layout::at(problem, options, folding, &Places::of(centres.clone()));
        clutter(problem, &layout, options.room) + rank as f64 * 0.01
    };
    let best = cheapest(trials.iter().enumerate().map(cost));
    trials.swap_remove(best.unwrap_or(0))
}

/// How hard a figure is to read: small type, far tables, and lines that bend or cross things.
fn clutter(problem: &Problem, layout: &Layout, room: Point) -> f64 {
    let mut cost = 1.0 / layout.bounds.scale_within(room * LEGIBLE).min(1.0);
    cost += if layout.fits(room) { 0.0 } else { 5.0 };
    cost += layout.leaders.iter().map(|it| (it.1 - it.0).length() / 2000.0).sum::<f64>();
    for (x, node) in layout.nodes.iter().enumerate() {
        cost += layout.nodes[..x].iter().filter(|it| it.grown(20.0).meets(*node)).count() as f64;
    }
    let mut earlier: Vec<Segment> = Vec::new();
    for (constraint, link) in problem.constraints.iter().zip(&layout.links) {
        cost += link.lines.len().saturating_sub(constraint.scope.len()) as f64 * 0.2;
        if let [x, y] = constraint.scope[..] {
            let chord = Segment(layout.nodes[x].centre(), layout.nodes[y].centre());
            cost += chord.distance_to(link.mark.centre()).min(100.0) / 400.0;
        }
        for &line in &link.lines {
            let tables = layout.panels.iter().filter(|it| line.meets(it.rect().grown(-6.0)));
            let lines = earlier.iter().filter(|other| other.crosses(line)).count();
            cost += tables.count() as f64 * 0.3 + lines as f64 * 0.12;
            earlier.push(line);
        }
    }
    cost
}

fn stretched(shape: &[Point], pitch: Point) -> Vec<Point> {
    shape.iter().map(|place| point(place.x * pitch.x, place.y * pitch.y)).collect()
}

fn scaled(shape: &[Point], pitch: f64) -> Vec<Point> {
    stretched(shape, point(pitch, pitch))
}
