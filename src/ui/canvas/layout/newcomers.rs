//! Places for new variables, beside a drawing that stays as it is.

use super::shapes::Graph;
use super::{Layout, Options, clear_of};
use crate::model::{Point, Variable};
use crate::ui::canvas::face::Face;
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::canvas::sheet::Panel;

/// More new variables than this stand in rows.
const MOST_IN_A_RING: usize = 12;
/// The room that a ring keeps in its middle.
const WIDEST_RULE: f64 = 270.0;

impl Layout {
    fn taken(&self) -> Vec<Rect> {
        let marks = self.links.iter().map(|link| link.mark);
        self.nodes.iter().copied().chain(marks).chain(self.panels.iter().map(Panel::rect)).collect()
    }

    /// The nearest place to `wanted` where a new variable covers nothing.
    pub fn place_near(&self, wanted: Point, variable: &Variable, gap: f64) -> Point {
        let size = Face::of(variable, self.folding.fullness).size;
        clear_of(Rect::around(wanted, size), &self.taken(), gap).centre().rounded()
    }

    /// Room for one more variable: in rows of three, as in a textbook, or in a column on a phone.
    pub fn free_place(&self, options: &Options) -> Point {
        let Some(first) = self.nodes.first().map(|node| node.centre()) else {
            return Point::default();
        };
        let taken = self.taken();
        let is_free =
            |place: &Point| !taken.iter().any(|it| it.meets(Rect::at(*place).grown(50.0)));
        let slot = |n: u32| match options.is_narrow() {
            true => first + point(0.0, f64::from(n) * 112.0),
            false => first + point(f64::from(n % 3) * 230.0, f64::from(n / 3) * 260.0),
        };
        let below = point(first.x, self.bounds.max.y + 100.0);
        (1..30).map(slot).find(is_free).unwrap_or(below)
    }

    /// Places for several. In a ring, any two can be joined by a straight edge, a rule over all has
    /// the middle, and their own tables have the outside.
    pub fn places_for(&self, variables: &[Variable], options: &Options) -> Vec<Point> {
        let faces = variables.iter().map(|it| Face::of(it, self.folding.fullness).size);
        let (node, count) = (Point::largest(faces), variables.len());
        let (graph, spaced) = (Graph::loose(count), node + point(56.0, 62.0));
        let around_a_rule = (WIDEST_RULE + node.x) * Point::at_turn(0.5 / count as f64).y;
        let (shape, pitch) = match count {
            1 => return vec![self.place_near(self.free_place(options), &variables[0], 20.0)],
            2..=3 if options.is_narrow() => (graph.snake(1), point(0.0, node.y + 52.0)),
            2..=3 => (graph.snake(3), point(spaced.x.max(230.0), 0.0)),
            4 => (graph.ring(), spaced + point(20.0, 40.0)),
            5..=MOST_IN_A_RING => (graph.ring(), point(spaced.x.max(around_a_rule), spaced.y)),
            _ => (graph.snake(count.isqrt() + 1), spaced),
        };
        let places: Vec<Point> =
            shape.iter().map(|it| point(it.x * pitch.x, it.y * pitch.y)).collect();
        let all =
            places.iter().map(|&it| Rect::around(it, node)).reduce(Rect::union).unwrap_or_default();
        let below = point(self.bounds.centre().x, self.bounds.max.y + 60.0 + all.size().y / 2.0);
        places.into_iter().map(|place| (place - all.centre() + below).rounded()).collect()
    }
}
