//! One variable of a dense graph, with its constraints and neighbours in a ring around it.

use rustc_hash::FxHashMap;

use super::{Extent, Folding, Layout, Link, Options};
use crate::model::{Point, Problem};
use crate::ui::canvas::badge::Badge;
use crate::ui::canvas::face::{Face, Fullness};
use crate::ui::canvas::geometry::{Rect, Segment, point};

/// So few neighbours have room for their values.
const MOST_LISTED: usize = 6;
const MOST_IN_A_RING: usize = 24;

/// The variable in the middle, and the seat of the ring that must be on show.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) struct Centre {
    pub variable: usize,
    pub seat: usize,
}

/// The seats on show, `first..end` of `count`.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) struct Page {
    pub centre: Centre,
    pub first: usize,
    pub end: usize,
    pub count: usize,
}

/// A neighbour with the constraints that it alone shares with the centre, or any other constraint.
struct Seat {
    neighbour: Option<usize>,
    constraints: Vec<usize>,
}

/// Constants have no variable, so every ring has them.
fn seats(problem: &Problem, x: usize) -> Vec<Seat> {
    let (mut alone, mut shared) = (vec![], Vec::<Seat>::new());
    let mut places = FxHashMap::default();
    for (c, constraint) in problem.constraints.iter().enumerate() {
        match constraint.scope[..] {
            [a, b] if a == x || b == x => {
                let neighbour = Some(a + b - x);
                let place = *places.entry(neighbour).or_insert_with(|| {
                    shared.push(Seat { neighbour, constraints: vec![] });
                    shared.len() - 1
                });
                shared[place].constraints.push(c);
            }
            ref scope if scope.is_empty() || scope.contains(&x) => {
                alone.push(Seat { neighbour: None, constraints: vec![c] });
            }
            _ => {}
        }
    }
    alone.extend(shared);
    alone
}

impl Centre {
    /// A neighbourhood that shows a constraint.
    pub fn showing(problem: &Problem, c: usize) -> Centre {
        let variable = problem.constraints[c].scope.first().copied().unwrap_or(0);
        let seat = seats(problem, variable).iter().position(|it| it.constraints.contains(&c));
        Centre { variable, seat: seat.unwrap_or(0) }
    }
}

pub(super) fn layout(problem: &Problem, options: &Options) -> Layout {
    let unseen = Link { badge: Badge::Square, mark: Rect::default(), lines: vec![] };
    let mut layout = Layout {
        folding: Folding::closed(Fullness::Compact),
        extent: Extent::Nothing,
        nodes: vec![Rect::default(); problem.variables.len()],
        links: vec![unseen; problem.constraints.len()],
        ..Layout::default()
    };
    let Some(centre) = options.centre.filter(|it| it.variable < problem.variables.len()) else {
        return layout;
    };
    let (x, seats) = (centre.variable, seats(problem, centre.variable));
    let is_roomy = seats.len() <= MOST_LISTED && !options.is_narrow();
    let fullness = if is_roomy { Fullness::Listed } else { Fullness::Compact };
    let badge = |c: usize| Badge::of(&problem.constraints[c], false, fullness);
    let size = |seat: &Seat| match seat.neighbour {
        Some(y) => Face::of(&problem.variables[y], fullness).size,
        None => badge(seat.constraints[0]).size(),
    };
    let largest = Point::largest(seats.iter().map(size).chain([point(54.0, 46.0)]));
    let radii = (options.room * if options.is_narrow() { 1.0 } else { 0.8 } - largest) * 0.5;
    let radii = point(radii.x.max(130.0), radii.y.max(100.0));
    // Chords of the ellipse are at least its shorter radius times their angle.
    let room = std::f64::consts::TAU * radii.x.min(radii.y) / (largest.length() + 2.0);
    let pages = seats.len().div_ceil((room as usize).clamp(3, MOST_IN_A_RING)).max(1);
    let each = seats.len().div_ceil(pages).max(1);
    let first = centre.seat.min(seats.len().saturating_sub(1)) / each * each;
    let end = seats.len().min(first + each);
    layout.folding = Folding::closed(fullness);
    layout.extent = Extent::Around(Page { centre, first, end, count: seats.len() });
    let own =
        Rect::around(Point::default(), Face::of(&problem.variables[x], Fullness::Listed).size);
    layout.nodes[x] = own;
    layout.variables.push(x);
    for (n, seat) in seats[first..end].iter().enumerate() {
        let turn = Point::at_turn(n as f64 / (end - first) as f64 - 0.25);
        let place = point(turn.x * radii.x, turn.y * radii.y).rounded();
        let (rect, lines) = (Rect::around(place, size(seat)), vec![Segment(own.centre(), place)]);
        let (from, to) = (own.exit_towards(place), rect.exit_towards(own.centre()));
        for (rank, &c) in seat.constraints.iter().enumerate() {
            let share = 0.9 - 0.7 * (rank as f64 + 0.5) / seat.constraints.len() as f64;
            let at = seat.neighbour.map_or(place, |_| from + (to - from) * share);
            let (mark, lines) = (Rect::around(at, badge(c).size()), lines.clone());
            let is_tied = !problem.constraints[c].scope.is_empty();
            layout.links[c] =
                Link { badge: badge(c), mark, lines: if is_tied { lines } else { vec![] } };
            layout.constraints.push(c);
        }
        if let Some(y) = seat.neighbour {
            layout.nodes[y] = rect;
            layout.variables.push(y);
        }
    }
    layout.measured()
}
