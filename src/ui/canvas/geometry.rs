//! Points, rectangles and segments.

use std::ops::{Add, Mul, Sub};

use crate::model::Point;

pub(super) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Add for Point {
    type Output = Point;

    fn add(self, other: Point) -> Point {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Point;

    fn sub(self, other: Point) -> Point {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Point;

    fn mul(self, factor: f64) -> Point {
        point(self.x * factor, self.y * factor)
    }
}

impl Point {
    /// The unit vector that many turns clockwise from the right.
    pub(super) fn at_turn(turns: f64) -> Point {
        let (y, x) = (turns * std::f64::consts::TAU).sin_cos();
        point(x, y)
    }

    pub(super) fn mean(points: &[Point]) -> Point {
        points.iter().fold(Point::default(), |sum, &p| sum + p) * (1.0 / points.len().max(1) as f64)
    }

    /// The size that holds each of these.
    pub(super) fn largest(sizes: impl Iterator<Item = Point>) -> Point {
        sizes.fold(Point::default(), |most, it| point(most.x.max(it.x), most.y.max(it.y)))
    }

    pub(super) fn dot(self, other: Point) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub(super) fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    /// The same direction with length 1; rightwards for the zero vector.
    pub(super) fn unit(self) -> Point {
        let length = self.length();
        if length > 1e-9 { self * (1.0 / length) } else { point(1.0, 0.0) }
    }

    /// A quarter turn clockwise.
    pub(super) fn across(self) -> Point {
        point(-self.y, self.x)
    }

    pub(super) fn rounded(self) -> Point {
        point(self.x.round(), self.y.round())
    }
}

/// An upright rectangle.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Rect {
    pub min: Point,
    pub max: Point,
}

impl Rect {
    pub fn new(min: Point, size: Point) -> Rect {
        Rect { min, max: min + size }
    }

    pub fn around(centre: Point, size: Point) -> Rect {
        Rect::new(centre - size * 0.5, size)
    }

    pub fn at(place: Point) -> Rect {
        Rect { min: place, max: place }
    }

    pub fn size(self) -> Point {
        self.max - self.min
    }

    pub fn centre(self) -> Point {
        (self.min + self.max) * 0.5
    }

    pub fn grown(self, margin: f64) -> Rect {
        Rect { min: self.min - point(margin, margin), max: self.max + point(margin, margin) }
    }

    pub fn union(self, other: Rect) -> Rect {
        Rect {
            min: point(self.min.x.min(other.min.x), self.min.y.min(other.min.y)),
            max: point(self.max.x.max(other.max.x), self.max.y.max(other.max.y)),
        }
    }

    pub fn meets(self, other: Rect) -> bool {
        self.min.x <= other.max.x
            && other.min.x <= self.max.x
            && self.min.y <= other.max.y
            && other.min.y <= self.max.y
    }

    pub fn contains(self, place: Point) -> bool {
        self.meets(Rect::at(place))
    }

    /// The point of the rectangle that is nearest to `place`.
    pub fn nearest(self, place: Point) -> Point {
        point(place.x.min(self.max.x).max(self.min.x), place.y.min(self.max.y).max(self.min.y))
    }

    /// Where the line from the centre towards `place` leaves the rectangle.
    pub fn exit_towards(self, place: Point) -> Point {
        let (along, half) = ((place - self.centre()).unit(), self.size() * 0.5);
        self.centre() + along * (half.x / along.x.abs()).min(half.y / along.y.abs())
    }

    /// The area that it shares with another.
    pub fn overlap(self, other: Rect) -> f64 {
        let shared = self.nearest(other.max) - self.nearest(other.min);
        shared.x * shared.y
    }

    /// The least move that brings this into `frame`; if it is too large, its top left corner.
    pub fn shift_into(self, frame: Rect) -> Point {
        let (least, most) = (frame.min - self.min, frame.max - self.max);
        point(most.x.min(0.0).max(least.x), most.y.min(0.0).max(least.y))
    }

    /// The largest scale at which this fits into `room`.
    pub fn scale_within(self, room: Point) -> f64 {
        (room.x / self.size().x.max(1.0)).min(room.y / self.size().y.max(1.0))
    }
}

/// A straight line between two points.
#[derive(Clone, Copy)]
pub(super) struct Segment(pub Point, pub Point);

impl Segment {
    pub fn distance_to(self, place: Point) -> f64 {
        let along = self.1 - self.0;
        let share = (place - self.0).dot(along) / along.dot(along).max(1e-9);
        (self.0 + along * share.clamp(0.0, 1.0) - place).length()
    }

    pub fn meets(self, rect: Rect) -> bool {
        let (normal, half) = ((self.1 - self.0).across(), rect.size() * 0.5);
        let reach = half.x * normal.x.abs() + half.y * normal.y.abs();
        Rect::at(self.0).union(Rect::at(self.1)).meets(rect)
            && (rect.centre() - self.0).dot(normal).abs() <= reach
    }

    /// Whether the two cross away from their ends.
    pub fn crosses(self, other: Segment) -> bool {
        let straddles = |line: Segment, ends: Segment| {
            let normal = (line.1 - line.0).across().unit();
            (ends.0 - line.0).dot(normal) * (ends.1 - line.0).dot(normal) < -1.0
        };
        straddles(self, other) && straddles(other, self)
    }
}

/// The position of the least cost, if there is any.
pub(super) fn cheapest(costs: impl IntoIterator<Item = f64>) -> Option<usize> {
    let finite = costs.into_iter().enumerate().filter(|(_, cost)| cost.is_finite());
    finite.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(index, _)| index)
}
