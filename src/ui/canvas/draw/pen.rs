//! Writes SVG. All text passes through here and is escaped, so users' words stay words.

use std::fmt::{self, Write};

use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment};
use crate::ui::canvas::text::as_symbol;

/// Markup under construction. Classes are styled by `drawing.css`.
#[derive(Default)]
pub(in crate::ui::canvas) struct Pen(pub String);

/// A coordinate, to the whole unit.
struct Whole(f64);

impl fmt::Display for Whole {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        (self.0.round() as i32).fmt(f)
    }
}

/// Text as it may stand in an element or an attribute.
pub(super) struct Escaped<'a>(pub &'a str);

impl fmt::Display for Escaped<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' | '<' | '>' | '"' => write!(f, "&#{};", u32::from(character)),
            // XML has no way to write these.
            '\0'..' ' | '\u{fffe}' | '\u{ffff}' => f.write_char(' '),
            _ => f.write_char(character),
        })
    }
}

impl Pen {
    pub(super) fn write(&mut self, markup: fmt::Arguments) {
        // Writing to a string cannot fail.
        self.0.write_fmt(markup).ok();
    }

    /// Starts a named group; [`Pen::end`] closes it.
    pub fn group(&mut self, class: &'static str, label: &str) {
        let label = Escaped(label);
        self.write(format_args!(r#"<g class="{class}" role="group" aria-label="{label}">"#));
    }

    /// Starts a group with its own origin and scale; [`Pen::end`] closes it.
    pub fn frame(&mut self, Point { x, y }: Point, scale: f64) {
        self.write(format_args!(r#"<g transform="translate({x} {y}) scale({scale})">"#));
    }

    /// Starts a group that repeats what is drawn elsewhere; [`Pen::end`] closes it.
    pub fn decoration(&mut self) {
        self.0.push_str(r#"<g aria-hidden="true">"#);
    }

    pub fn end(&mut self) {
        self.0.push_str("</g>");
    }

    pub fn rect(&mut self, class: &'static str, rect: Rect, radius: f64) {
        let size = rect.size();
        let [x, y, width, height, radius] =
            [rect.min.x, rect.min.y, size.x, size.y, radius].map(Whole);
        self.write(format_args!(
            r#"<rect class="{class}" x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"/>"#
        ));
    }

    /// A rectangle with round ends.
    pub fn lozenge(&mut self, class: &'static str, rect: Rect) {
        self.rect(class, rect, rect.size().x.min(rect.size().y) / 2.0);
    }

    /// A small disc with a plus.
    pub fn knob(&mut self, class: &'static str, at: Point) {
        let (x, y) = (Whole(at.x), Whole(at.y));
        self.write(format_args!(
            r#"<path class="{class}" d="M{x} {y}m0-9a9 9 0 0 1 0 18 9 9 0 0 1 0-18m0 5v8m-4-4h8"/>"#
        ));
    }

    /// Any number of lines as one element. A line without length draws as its cap: a dot.
    pub fn lines(&mut self, class: &'static str, lines: &[Segment]) {
        if lines.is_empty() {
            return;
        }
        self.write(format_args!(r#"<path class="{class}" d=""#));
        for Segment(from, to) in lines {
            let [a, b, c, d] = [from.x, from.y, to.x, to.y].map(Whole);
            self.write(format_args!("M{a} {b}L{c} {d}"));
        }
        self.0.push_str(r#""/>"#);
    }

    /// Text on a baseline.
    pub fn text(&mut self, class: &'static str, at: Point, text: &str) {
        self.start_text(class, at);
        self.write(format_args!("{}</text>", Escaped(text)));
    }

    /// Names of variables with `\` between them, set as in print: `X1` gets a subscript.
    pub fn names(&mut self, class: &'static str, at: Point, names: &[&str]) {
        self.start_text(class, at);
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

    fn start_text(&mut self, class: &'static str, at: Point) {
        let (x, y) = (Whole(at.x), Whole(at.y));
        self.write(format_args!(r#"<text class="{class}" x="{x}" y="{y}">"#));
    }
}
