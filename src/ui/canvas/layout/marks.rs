//! Finds each constraint a point of its own, clear of the nodes and of the other marks.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Layout;
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::{Rect, point};

/// The side of the squares in which taken room is recorded.
const SQUARE: f64 = 12.0;
const TRIES: u32 = 11;

#[derive(Default)]
struct Taken(FxHashSet<(i32, i32)>);

impl Taken {
    fn square(place: Point) -> (i32, i32) {
        ((place.x / SQUARE).floor() as i32, (place.y / SQUARE).floor() as i32)
    }

    fn take(&mut self, rect: Rect) {
        let (min, max) = (Taken::square(rect.min), Taken::square(rect.max));
        self.0.extend((min.0..=max.0).flat_map(|x| (min.1..=max.1).map(move |y| (x, y))));
    }

    fn is_free(&self, place: &Point) -> bool {
        !self.0.contains(&Taken::square(*place))
    }
}

pub(super) fn place(problem: &Problem, layout: &Layout) -> Vec<Point> {
    // Among thousands, a mark is picked out from its variable instead.
    let is_vast = layout.nodes.len() + problem.constraints.len() > 3000;
    let mut taken = Taken::default();
    layout.nodes.iter().filter(|_| !is_vast).for_each(|node| taken.take(node.grown(3.0)));
    let top = layout.nodes.iter().copied().reduce(Rect::union).unwrap_or_default().min;
    let mut repeats: FxHashMap<(usize, usize), u32> = FxHashMap::default();
    let mut marks = Vec::with_capacity(problem.constraints.len());
    for scope in problem.constraints.iter().map(|constraint| &constraint.scope) {
        let centres: Vec<Point> = scope.iter().map(|&x| layout.nodes[x].centre()).collect();
        let middle = Point::mean(&centres);
        let mut repeat = |x: usize, y: usize| {
            let count = repeats.entry((x.min(y), x.max(y))).or_default();
            std::mem::replace(count, *count + 1)
        };
        let earlier = match scope[..] {
            [] => repeat(usize::MAX, usize::MAX),
            [x] => repeat(x, x),
            [x, y] => repeat(x, y),
            _ => 0,
        };
        let candidate = |attempt: u32| match scope[..] {
            [] => top + point(f64::from(earlier) * 24.0, -40.0),
            [_] if !layout.is_folded => middle,
            [x] => {
                let direction = Point::at_turn(to_and_fro(earlier + attempt) / 12.0 - 0.25);
                let reach = layout.nodes[x].size() * 0.5 + point(14.0, 14.0);
                middle + point(direction.x * reach.x, direction.y * reach.y)
            }
            // A second constraint on a pair bends away from the first.
            [x, y] => {
                let along = layout.nodes[x.max(y)].centre() - layout.nodes[x.min(y)].centre();
                let bend = along.across().unit() * (to_and_fro(earlier) * -26.0);
                middle + along * (to_and_fro(attempt) * 0.07) + bend
            }
            _ => {
                let aside = (centres[1] - centres[0]).across().unit();
                middle + aside * (to_and_fro(attempt) * -80.0)
            }
        };
        let mark = (0..TRIES).map(candidate).find(|it| taken.is_free(it)).unwrap_or(candidate(0));
        if !is_vast {
            taken.take(Rect::at(mark).grown(8.0));
        }
        marks.push(mark);
    }
    marks
}

/// 0, 1, −1, 2, −2, …
fn to_and_fro(n: u32) -> f64 {
    f64::from(n.div_ceil(2)) * if n % 2 == 1 { 1.0 } else { -1.0 }
}
