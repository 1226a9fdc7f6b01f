//! Finding room among what is already placed.

use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment, point};

const CLEARANCE: f64 = 14.0;
const DIRECTIONS: u32 = 16;
/// Costs are in units of distance from where a thing belongs.
const COVERED_LINE: f64 = 260.0;
const CROSSED_BY_LEADER: f64 = 70.0;
const OFF_THE_STAGE: f64 = 220.0;

pub(super) struct Obstacles {
    pub boxes: Vec<Rect>,
    pub lines: Vec<Segment>,
    /// What can be read in one view.
    pub stage: Rect,
}

fn directions() -> impl Iterator<Item = Point> {
    (0..DIRECTIONS).map(|n| Point::at_turn(f64::from(n) / f64::from(DIRECTIONS)))
}

/// The places for `rect` that are `gap` away from the others, the nearest first. They never end,
/// since far enough out there is always room.
fn clear_places(rect: Rect, others: &[Rect], gap: f64) -> impl Iterator<Item = Rect> {
    let radii = std::iter::successors(Some(0.0), |radius| Some(radius * 1.1 + 8.0));
    let moves = radii.flat_map(|radius| directions().map(move |it| (it * radius).rounded()));
    let places = moves.map(move |by| Rect::new(rect.min + by, rect.size()));
    places.filter(move |it| !others.iter().any(|other| other.meets(it.grown(gap))))
}

/// `rect`, moved as little as keeps it `gap` away from the others.
pub(super) fn clear_of(rect: Rect, others: &[Rect], gap: f64) -> Rect {
    clear_places(rect, others, gap).next().unwrap_or(rect)
}

/// As [`clear_of`], but something that has to move stays in `view` if there is room.
pub(in crate::ui::canvas) fn clear_within(
    view: Rect,
    rect: Rect,
    others: &[Rect],
    gap: f64,
) -> Rect {
    let is_near = |it: &Rect| (it.min - rect.min).length() < view.size().length();
    let is_shown =
        |it: &Rect| it.min == rect.min || (view.contains(it.min) && view.contains(it.max));
    let shown = clear_places(rect, others, gap).take_while(is_near).find(is_shown);
    shown.unwrap_or_else(|| clear_of(rect, others, gap))
}

impl Obstacles {
    /// The cheapest free place at least `gap` from `anchor`, with a leaning towards one side.
    pub fn room(&self, anchor: Rect, size: Point, mut gap: f64, leaning: Point) -> Rect {
        let (from, reach) = (anchor.centre(), (anchor.size() + size) * 0.5);
        let mut best = (f64::INFINITY, anchor);
        while gap < best.0 {
            for direction in directions() {
                let on_square = direction * (1.0 / direction.x.abs().max(direction.y.abs()));
                let offset = point(on_square.x * reach.x, on_square.y * reach.y) + direction * gap;
                let rect = Rect::around(from + offset, size);
                let slant = (direction.x * direction.y).abs() * 50.0;
                let cost = gap + slant + 30.0 * (1.0 - direction.dot(leaning.unit()));
                let cost = cost + self.overhang(rect);
                if cost < best.0 && !self.boxes.iter().any(|it| it.meets(rect.grown(CLEARANCE))) {
                    let cost = cost + self.crossings(from, rect);
                    best = if cost < best.0 { (cost, rect) } else { best };
                }
            }
            gap += 20.0 + gap * 0.1;
        }
        best.1
    }

    /// Leaving the stage folds tables; coming near its edge only makes them smaller.
    fn overhang(&self, rect: Rect) -> f64 {
        let stage = self.stage;
        let beyond = |frame: Rect| {
            let excess = frame.union(rect).size() - frame.size();
            excess.x + excess.y
        };
        let inner = Rect::around(stage.centre(), stage.size() * 0.8);
        (beyond(stage) * 4.0 + beyond(inner) * 0.15).min(OFF_THE_STAGE)
    }

    fn crossings(&self, from: Point, rect: Rect) -> f64 {
        let leader = Segment(from, rect.nearest(from));
        let covered = self.lines.iter().filter(|line| line.meets(rect.grown(8.0))).count();
        let lines = self.lines.iter().filter(|line| line.crosses(leader)).count();
        let boxes = self.boxes.iter().filter(|it| !it.contains(from) && leader.meets(**it)).count();
        (covered + boxes) as f64 * COVERED_LINE + lines as f64 * CROSSED_BY_LEADER
    }
}
