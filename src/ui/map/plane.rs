//! The (L, U) plane: each assignment is a point, and better lies to the right and upwards.

use super::painter::{LINE, Painter, name_width};
use crate::api::Row;
use crate::model::{Arrange, Value};
use crate::notions::Notion;
use crate::ui::results::{membership, scale_of};
use crate::ui::svg::{Figure, Pen};
use crate::ui::widgets::Scale;

pub(super) const NOTIONS: [Notion; 5] =
    [Notion::Lo, Notion::Uo, Notion::Llo, Notion::Ulo, Notion::Io];
/// Where to find each of [`NOTIONS`].
const LEGEND: [&str; 5] = [
    "Furthest to the right",
    "Highest",
    "Highest on the LO line",
    "Rightmost on the UO line",
    "On the edge of the shade",
];
const LEFT: f64 = 46.0;
const RIGHT: f64 = 340.0;
/// The room for the legend beside the plane, and the least width that can spare it.
const BESIDE: f64 = 240.0;
const LEAST_WIDE: f64 = 450.0;
const TOP: f64 = 28.0;
const BOTTOM: f64 = 208.0;
const UNDER_AXIS: f64 = 36.0;
const DOT: f64 = 3.5;
const INNER_RING: f64 = 6.5;
const OUTER_RING: f64 = 8.5;

type Point = (f64, f64);

struct Plane<'a> {
    painter: &'a Painter<'a>,
    scale: Scale,
    /// Where the level axis ends.
    right: f64,
}

pub(super) fn figure(painter: &Painter) -> Figure {
    let (rows, mut pen) = (painter.rows, Pen::default());
    let right = if painter.width < LEAST_WIDE { RIGHT } else { RIGHT.min(painter.width - BESIDE) };
    let plane = Plane { painter, right, scale: scale_of(&painter.state.problem, rows) };
    plane.sets(&mut pen, rows);
    plane.axes(&mut pen);
    plane.points(&mut pen, rows);
    let height = plane.legend(&mut pen, rows);
    let is_sum = painter.state.problem.semiring.is_sum();
    painter.finish(
        if is_sum { "Worst case against best case" } else { "The (L, U) plane" },
        height,
        pen,
    )
}

impl Plane<'_> {
    /// Turns a place on the scale into a share of the axis, which for costs runs backwards.
    fn merit(&self, position: f64) -> f64 {
        if self.painter.state.problem.semiring.is_cost() { 1.0 - position } else { position }
    }

    fn at(&self, worst: f64, best: f64) -> Point {
        (LEFT + self.merit(worst) * (self.right - LEFT), BOTTOM - self.merit(best) * (BOTTOM - TOP))
    }

    fn point(&self, row: &Row) -> Point {
        let position = |value: &Value| self.scale.position(value);
        self.at(position(&row.memberships.worst), position(&row.memberships.best))
    }

    /// A ring would point at the answer to a lesson's task.
    fn has_rings(&self) -> bool {
        !self.painter.state.is_veiled()
    }

    fn axes(&self, pen: &mut Pen) {
        pen.polyline("plane-diagonal", &[(LEFT, BOTTOM), (self.right, TOP)]);
        pen.polyline("plane-axis", &[(LEFT, TOP), (LEFT, BOTTOM), (self.right, BOTTOM)]);
        for (position, text) in self.scale.ticks() {
            let (x, y) = self.at(position, position);
            pen.polyline("plane-axis", &[(x, BOTTOM), (x, BOTTOM + 4.0)]);
            pen.polyline("plane-axis", &[(LEFT - 4.0, y), (LEFT, y)]);
            pen.label("map-aside is-middle", x, BOTTOM + 13.0, &text);
            pen.label("map-aside is-end", LEFT - 8.0, y, &text);
        }
        let (up, right) = match self.painter.state.problem.semiring.is_sum() {
            true => ("↑ better best case", "better worst case →"),
            false => ("↑ better best case, U", "better worst case, L →"),
        };
        pen.label("map-aside", 1.0, 7.0, up);
        pen.label("map-aside is-end", self.right, BOTTOM + UNDER_AXIS - 7.0, right);
    }

    fn sets(&self, pen: &mut Pen, rows: &[Row]) {
        let members = |notion| rows.iter().filter(move |row| membership(row, notion) == Some(true));
        let mut front: Vec<Point> = members(Notion::Io).map(|row| self.point(row)).collect();
        front.arrange_by(|a, b| a.0.total_cmp(&b.0).then(a.1.total_cmp(&b.1)));
        let mut stairs = vec![];
        let mut left = LEFT;
        for (x, y) in front {
            stairs.extend([(left, y), (x, y)]);
            left = x;
        }
        stairs.push((left, BOTTOM));
        let class = |kind, notion| self.painter.class(kind, notion);
        pen.polyline(&class("plane-shade", Notion::Io), &[&stairs[..], &[(LEFT, BOTTOM)]].concat());
        pen.polyline(&class("plane-line", Notion::Io), &stairs);
        let first = |notion| members(notion).next().map(|row| self.point(row));
        let lines = [
            first(Notion::Lo).map(|(x, _)| ([(x, TOP - 6.0), (x, BOTTOM)], (x, TOP - 12.0))),
            first(Notion::Uo).map(|(_, y)| ([(LEFT, y), (self.right, y)], (self.right + 10.0, y))),
        ];
        for (notion, line) in [Notion::Lo, Notion::Uo].into_iter().zip(lines) {
            let Some((ends, (x, y))) = line else { continue };
            pen.polyline(&class("plane-line is-dashed", notion), &ends);
            pen.label(&class("map-code is-middle", notion), x, y, notion.code());
        }
        for (notion, radius, corner) in
            [(Notion::Llo, INNER_RING, INNER_RING), (Notion::Ulo, OUTER_RING, 1.0)]
        {
            let Some(point) = first(notion).filter(|_| self.has_rings()) else { continue };
            pen.rectangle(&class("plane-line", notion), square(point, radius), corner);
        }
    }

    /// A dot for each assignment, and its name wherever that covers nothing else.
    fn points(&self, pen: &mut Pen, rows: &[Row]) {
        let dot = |point| square(point, DOT);
        let is_ringed = |row| {
            self.has_rings()
                && [Notion::Llo, Notion::Ulo].iter().any(|&it| membership(row, it) == Some(true))
        };
        let room = |row| {
            if is_ringed(row) { square(self.point(row), OUTER_RING) } else { dot(self.point(row)) }
        };
        let mut taken: Vec<[f64; 4]> = rows.iter().map(room).collect();
        let selected = self.painter.state.focus.selected.as_ref();
        let (chosen, others): (Vec<&Row>, _) =
            rows.iter().partition(|row| Some(&row.assignment) == selected);
        let (front, rest): (Vec<&Row>, _) =
            others.into_iter().partition(|row| membership(row, Notion::Io) == Some(true));
        let mut names = vec![];
        let rest = if self.painter.state.is_list_short() { rest } else { vec![] };
        for row in [chosen, front, rest].concat() {
            let ((x, y), name) = (self.point(row), self.painter.name(&row.assignment));
            let width = name_width(&name);
            let gap = if is_ringed(row) { OUTER_RING } else { DOT } + 1.5;
            let spots = [-8.0, 8.0, -21.0, 21.0].map(|dy| [(gap, dy), (-width - gap, dy)]).concat();
            let mut spots = spots.iter().map(|(dx, dy)| [x + dx, y + dy - 6.0, width, 12.0]);
            let is_inside = |it: &[f64; 4]| {
                it[0] > LEFT
                    && it[0] + it[2] < self.right + 20.0
                    && it[1] > 12.0
                    && it[1] + it[3] < BOTTOM
            };
            let is_nearest = |spot: &[f64; 4]| {
                rows.iter().all(|other| distance(spot, self.point(other)) >= distance(spot, (x, y)))
            };
            let free = spots.find(|spot| {
                is_inside(spot) && is_nearest(spot) && !taken.iter().any(|it| overlap(it, spot))
            });
            taken.extend(free);
            names.extend(free.map(|spot| (&row.assignment, spot, name)));
        }
        for row in rows {
            self.painter.button(pen, &row.assignment);
            pen.rectangle("plane-dot", dot(self.point(row)), DOT);
            if let Some((_, spot, name)) = names.iter().find(|it| *it.0 == row.assignment) {
                pen.label("plane-name", spot[0], spot[1] + 6.0, name);
            }
            pen.end();
        }
    }

    /// Says where each set lies and, unless a student is to find that out, who is in it. Returns
    /// the height of the figure.
    fn legend(&self, pen: &mut Pen, rows: &[Row]) -> f64 {
        let under = BOTTOM + UNDER_AXIS;
        let (left, mut y, step) = match self.painter.width < LEAST_WIDE {
            true => (1.0, under + LINE / 2.0, 1.6 * LINE),
            false => (self.right + 44.0, TOP - 6.0, 2.2 * LINE),
        };
        for (notion, place) in NOTIONS.into_iter().zip(LEGEND) {
            let mark = match notion {
                _ if !self.has_rings() => "",
                Notion::Llo => "○ ",
                Notion::Ulo => "□ ",
                _ => "",
            };
            pen.label(&self.painter.class("map-code", notion), left, y, notion.code());
            pen.label("map-aside", left + 36.0, y, &format!("{mark}{place}"));
            pen.label("map-size", left, y + 16.0, &(self.painter.sizes)(notion));
            let members = rows.iter().filter(|row| membership(row, notion) == Some(true));
            let members = members.filter(|_| !self.painter.state.is_choosing());
            let mut names = members.map(|row| self.painter.name(&row.assignment)).peekable();
            let mut text = String::new();
            let indent = left + name_width(&(self.painter.sizes)(notion)).max(30.0) + 6.0;
            while let Some(name) = names.next_if(|name| {
                text.is_empty()
                    || indent + 44.0 + name_width(&text) + name_width(name) < self.painter.width
            }) {
                text += &format!("{}{name}", if text.is_empty() { "" } else { " · " });
            }
            text.extend(names.peek().is_some().then(|| format!(" +{}", names.count())));
            pen.label("plane-name", indent, y + 16.0, &text);
            y += step;
        }
        under.max(y - step + 1.2 * LINE)
    }
}

fn square((x, y): Point, radius: f64) -> [f64; 4] {
    [x - radius, y - radius, 2.0 * radius, 2.0 * radius]
}

/// The square of the distance from a box to a point.
fn distance(&[left, top, width, height]: &[f64; 4], (x, y): Point) -> f64 {
    (x - x.clamp(left, left + width)).powi(2) + (y - y.clamp(top, top + height)).powi(2)
}

fn overlap(a: &[f64; 4], b: &[f64; 4]) -> bool {
    a[0] < b[0] + b[2] && b[0] < a[0] + a[2] && a[1] < b[1] + b[3] && b[1] < a[1] + a[3]
}
