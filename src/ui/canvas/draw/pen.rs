//! The canvas's own strokes of the pen, at whole units. `drawing.css` styles their classes.

use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment};
use crate::ui::canvas::text::as_symbol;
use crate::ui::svg::{Escaped, Pen};

fn whole(coordinate: f64) -> i32 {
    coordinate.round() as i32
}

impl Pen {
    /// Starts a group with its own origin and scale; [`Pen::end`] closes it.
    pub(in crate::ui::canvas) fn frame(&mut self, Point { x, y }: Point, scale: f64) {
        self.write(format_args!(r#"<g transform="translate({x} {y}) scale({scale})">"#));
    }

    /// Starts a group that repeats what is drawn elsewhere; [`Pen::end`] closes it.
    pub(in crate::ui::canvas) fn decoration(&mut self) {
        self.0.push_str(r#"<g aria-hidden="true">"#);
    }

    pub(in crate::ui::canvas) fn rect(&mut self, class: &'static str, rect: Rect, radius: f64) {
        let size = rect.size();
        self.rectangle(
            class,
            [rect.min.x, rect.min.y, size.x, size.y].map(f64::round),
            radius.round(),
        );
    }

    /// A rectangle with round ends.
    pub(in crate::ui::canvas) fn lozenge(&mut self, class: &'static str, rect: Rect) {
        self.rect(class, rect, rect.size().x.min(rect.size().y) / 2.0);
    }

    /// A small disc with a plus.
    pub(in crate::ui::canvas) fn knob(&mut self, class: &'static str, at: Point) {
        let (x, y) = (whole(at.x), whole(at.y));
        self.write(format_args!(
            r#"<path class="{class}" d="M{x} {y}m0-9a9 9 0 0 1 0 18 9 9 0 0 1 0-18m0 5v8m-4-4h8"/>"#
        ));
    }

    /// A small disc with a cross.
    pub(in crate::ui::canvas) fn cross(&mut self, class: &'static str, at: Point) {
        let (x, y) = (whole(at.x), whole(at.y));
        self.path(
            class,
            &format!("M{x} {y}m0-7a7 7 0 0 1 0 14 7 7 0 0 1 0-14m-2.5 4.5l5 5m0-5l-5 5"),
        );
    }

    /// Any number of lines as one element. A line without length draws as its cap: a dot.
    pub(in crate::ui::canvas) fn lines(&mut self, class: &'static str, lines: &[Segment]) {
        if lines.is_empty() {
            return;
        }
        self.write(format_args!(r#"<path class="{class}" d=""#));
        for Segment(from, to) in lines {
            let [a, b, c, d] = [from.x, from.y, to.x, to.y].map(whole);
            self.write(format_args!("M{a} {b}L{c} {d}"));
        }
        self.0.push_str(r#""/>"#);
    }

    /// Break-even points across a level track.
    pub(in crate::ui::canvas) fn ticks(&mut self, places: impl Iterator<Item = Point>) {
        let half = Point { x: 0.0, y: 3.0 };
        self.lines("break-even", &Vec::from_iter(places.map(|it| Segment(it - half, it + half))));
    }

    /// Text on a baseline.
    pub(in crate::ui::canvas) fn text(&mut self, class: &'static str, at: Point, text: &str) {
        self.baseline(class, at.x.round(), at.y.round(), text);
    }

    /// Names of variables with `\` between them, set as in print: `X1` gets a subscript.
    pub(in crate::ui::canvas) fn names(&mut self, class: &'static str, at: Point, names: &[&str]) {
        let (x, y) = (whole(at.x), whole(at.y));
        self.write(format_args!(r#"<text class="{class}" x="{x}" y="{y}">"#));
        for (index, name) in names.iter().enumerate() {
            self.0.push_str(if index > 0 { " \\ " } else { "" });
            if let Some((letter, digits)) = as_symbol(name) {
                let letter = Escaped(letter);
                self.write(format_args!(r#"<tspan class="symbol">{letter}</tspan>"#));
                self.write(format_args!(r#"<tspan class="subscript" dy="3">{digits}</tspan>"#));
                // An empty element would not move the baseline back.
                let is_lowered = !digits.is_empty() && index + 1 < names.len();
                self.0.push_str(if is_lowered { "<tspan dy=\"-3\">\u{200a}</tspan>" } else { "" });
            } else {
                self.write(format_args!("{}", Escaped(name)));
            }
        }
        self.0.push_str("</text>");
    }
}
