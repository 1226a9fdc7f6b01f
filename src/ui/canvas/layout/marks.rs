//! Finds each constraint a point of its own, clear of the rest, and leads its lines there.

use rustc_hash::FxHashMap;

use super::obstacles::{Obstacles, clear_of};
use super::{Layout, Link, WORLD, route};
use crate::model::{Constraint, Point, Problem};
use crate::ui::canvas::badge::Badge;
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::sheet::Panel;

/// Costs are in units of distance from where the mark belongs.
const OVERLAP: f64 = 2000.0;
const DETOUR: f64 = 150.0;
const ON_A_LINE: f64 = 25.0;
/// How far an edge may bend aside, and where along it its mark may slide.
const BENDS: [f64; 7] = [0.0, 30.0, 58.0, 86.0, 114.0, 150.0, 200.0];
const SLIDES: [f64; 5] = [0.0, 0.16, -0.16, 0.32, -0.32];

/// Whether there are few enough things to keep each clear of all the others.
pub(super) fn is_careful(problem: &Problem) -> bool {
    problem.variables.len() <= 80 && problem.constraints.len() <= 200
}

pub(super) fn place(problem: &Problem, room: Point, layout: &mut Layout) {
    let (nodes, is_careful) = (&layout.nodes, is_careful(problem));
    let chords = problem.constraints.iter().filter(|it| is_careful && it.scope.len() == 2);
    let chord = |it: &Constraint| Segment(nodes[it.scope[0]].centre(), nodes[it.scope[1]].centre());
    let boxes = nodes.iter().copied().chain(layout.panels.iter().map(Panel::rect)).collect();
    let all = nodes.iter().copied().reduce(Rect::union).unwrap_or_default();
    let stage = Rect::around(all.centre(), room);
    let mut obstacles = Obstacles { boxes, lines: chords.map(chord).collect(), stage };
    let mut repeats: FxHashMap<(usize, usize), usize> = FxHashMap::default();
    let mut links = Vec::with_capacity(problem.constraints.len());
    for constraint in &problem.constraints {
        let is_open = layout.folding.opens(constraint);
        let badge = Badge::of(constraint, is_open, layout.folding.fullness);
        let (scope, size) = (&constraint.scope, badge.size());
        let ends: Vec<Rect> = scope.iter().map(|&x| nodes[x]).collect();
        let centres: Vec<Point> = ends.iter().map(|end| end.centre()).collect();
        let given = constraint.position.filter(|_| constraint.text().is_some());
        let mark = match (given, &scope[..]) {
            _ if !is_careful => Rect::around(hasty(&ends, all), size),
            (Some(at), _) => clear_of(Rect::around(WORLD.nearest(at), size), &obstacles.boxes, 6.0),
            (None, [] | [_]) => Rect::at(centres.first().copied().unwrap_or(all.min)),
            (None, &[x, y]) => {
                let count = repeats.entry((x.min(y), x.max(y))).or_default();
                *count += 1;
                let pair = [nodes[x.min(y)], nodes[x.max(y)]];
                best(&obstacles, &centres, size, on_edge(pair, *count - 1))
            }
            (None, _) => best(&obstacles, &centres, size, around_hub(Point::mean(&centres))),
        };
        obstacles.boxes.extend(Some(mark).filter(|it| is_careful && it.size().x > 0.0));
        links.push(Link { badge, mark, lines: vec![] });
    }
    let solid = if is_careful { obstacles.boxes.clone() } else { vec![] };
    // Marks beside one variable have the most freedom, so they come last.
    for turn_of_loose in [false, true] {
        for (constraint, link) in problem.constraints.iter().zip(&mut links) {
            let is_loose = link.mark.size().x == 0.0;
            if is_loose != turn_of_loose || is_loose && matches!(link.badge, Badge::Joint) {
                continue;
            }
            if is_loose {
                let anchor = constraint.scope.first().map_or(link.mark, |&x| nodes[x]);
                let outwards = (anchor.centre() - all.centre()).unit() + point(0.0, -1.5);
                link.mark = obstacles.room(anchor, link.badge.size(), 15.0, outwards);
                obstacles.boxes.push(link.mark);
            }
            let spokes =
                constraint.scope.iter().map(|&x| Segment(nodes[x].centre(), link.mark.centre()));
            link.lines = spokes.flat_map(|spoke| route::around(spoke, &solid)).collect();
            obstacles.lines.extend(link.lines.iter().filter(|_| is_careful));
        }
    }
    layout.links = links;
}

/// Among thousands, a mark is picked out from its variable instead.
fn hasty(ends: &[Rect], all: Rect) -> Point {
    match ends {
        [] => all.min - point(0.0, 40.0),
        [only] => point(only.centre().x, only.min.y - 14.0),
        _ => Point::mean(&ends.iter().map(|end| end.centre()).collect::<Vec<_>>()),
    }
}

/// Places between two nodes, with their costs. A second constraint on a pair must bend aside.
fn on_edge([a, b]: [Rect; 2], earlier: usize) -> impl Iterator<Item = (Point, f64)> {
    let (from, to) = (a.exit_towards(b.centre()), b.exit_towards(a.centre()));
    let aside = (b.centre() - a.centre()).across().unit();
    let further = 28.0 * earlier.div_ceil(2) as f64;
    let bends = BENDS.into_iter().flat_map(move |bend| [-bend - further, bend + further]);
    bends.flat_map(move |bend| {
        SLIDES.map(|slide| {
            (from + (to - from) * (0.5 + slide) + aside * bend, bend.abs() + slide.abs() * 60.0)
        })
    })
}

fn around_hub(middle: Point) -> impl Iterator<Item = (Point, f64)> {
    (0..10).flat_map(move |ring| {
        let radius = f64::from(ring) * 32.0;
        (0..8).map(move |n| (middle + Point::at_turn(f64::from(n) / 8.0 + 0.25) * radius, radius))
    })
}

/// The cheapest of some places, for a mark with lines from `centres`.
fn best(
    obstacles: &Obstacles,
    centres: &[Point],
    size: Point,
    places: impl Iterator<Item = (Point, f64)>,
) -> Rect {
    let gap = if centres.len() > 2 { 12.0 } else { 3.0 };
    let mut best = (f64::INFINITY, Rect::default());
    for (place, mut cost) in places {
        if cost >= best.0 {
            continue;
        }
        let mark = Rect::around(place.rounded(), size);
        let is_own = |line: &&Segment| centres.contains(&line.0) && centres.contains(&line.1);
        let others = obstacles.lines.iter().filter(|line| centres.len() > 2 || !is_own(line));
        let blockers = |&from: &Point| {
            let spoke = Segment(from, place);
            obstacles.boxes.iter().filter(|&&it| route::blocks(it, spoke)).count()
        };
        cost += ON_A_LINE * others.filter(|line| line.meets(mark)).count() as f64;
        cost += DETOUR * centres.iter().map(blockers).sum::<usize>() as f64;
        cost += OVERLAP * f64::from(obstacles.boxes.iter().any(|it| it.meets(mark.grown(gap))));
        best = if cost < best.0 { (cost, mark) } else { best };
    }
    clear_of(best.1, &obstacles.boxes, 1.0)
}
