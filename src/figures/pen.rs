//! Writes markup. All text passes through here and is escaped, so users' words stay words.

use std::fmt::{self, Write};

/// Markup under construction. Its classes are the page's own words, never a user's.
#[derive(Default)]
pub struct Pen(pub String);

/// A coordinate, to a tenth of a unit. Whole numbers are far quicker to write than floats.
pub struct Tenths(pub f64);

impl fmt::Display for Tenths {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let tenths = (self.0 * 10.0).round() as i32;
        if tenths % 10 == 0 {
            return (tenths / 10).fmt(f);
        }
        let (sign, tenths) = (if tenths < 0 { "-" } else { "" }, tenths.unsigned_abs());
        write!(f, "{sign}{}.{}", tenths / 10, tenths % 10)
    }
}

/// Text as it may stand in an element or an attribute.
pub struct Escaped<'a>(pub &'a str);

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
    /// Any markup. Text in it must be [`Escaped`].
    pub fn write(&mut self, markup: fmt::Arguments) {
        // Writing to a string cannot fail.
        self.0.write_fmt(markup).ok();
    }

    /// Starts a named group; [`Pen::end`] closes it.
    pub fn group(&mut self, class: &str, label: &str) {
        let label = Escaped(label);
        self.write(format_args!(r#"<g class="{class}" role="group" aria-label="{label}">"#));
    }

    /// Starts a group that a click picks, by this number; [`Pen::end`] closes it.
    pub fn target(&mut self, class: &str, pick: usize) {
        self.write(format_args!(r#"<g class="{class}" data-pick="{pick}">"#));
    }

    /// As [`Pen::target`], and the keyboard reaches it too.
    pub fn button(&mut self, class: &str, pick: usize, label: &str, is_pressed: bool) {
        let (label, state) = (Escaped(label), if is_pressed { " is-selected" } else { "" });
        self.write(format_args!(
            r#"<g class="{class}{state}" data-pick="{pick}" role="button" tabindex="0" aria-label="{label}" aria-pressed="{is_pressed}">"#
        ));
    }

    /// Closes the latest group.
    pub fn end(&mut self) {
        self.0.push_str("</g>");
    }

    /// What pointing at the present group shows.
    pub fn title(&mut self, text: &str) {
        self.write(format_args!("<title>{}</title>", Escaped(text)));
    }

    /// A rectangle, given by its left, top, width and height.
    pub fn rectangle(&mut self, class: &str, bounds: [f64; 4], radius: f64) {
        let ([x, y, width, height], radius) = (bounds.map(Tenths), Tenths(radius));
        self.write(format_args!(
            r#"<rect class="{class}" x="{x}" y="{y}" width="{width}" height="{height}" rx="{radius}"/>"#
        ));
    }

    /// Any outline, as the commands of a `path`.
    pub fn path(&mut self, class: &str, commands: &str) {
        self.write(format_args!(r#"<path class="{class}" d="{commands}"/>"#));
    }

    /// Straight lines through some points.
    pub fn polyline(&mut self, class: &str, points: &[(f64, f64)]) {
        self.write(format_args!(r#"<polyline class="{class}" points=""#));
        for &(x, y) in points {
            self.write(format_args!("{},{} ", Tenths(x), Tenths(y)));
        }
        self.0.push_str(r#""/>"#);
    }

    /// Text on a baseline.
    pub fn baseline(&mut self, class: &str, x: f64, y: f64, text: &str) {
        let (x, y, text) = (Tenths(x), Tenths(y), Escaped(text));
        self.write(format_args!(r#"<text class="{class}" x="{x}" y="{y}">{text}</text>"#));
    }

    /// Text of about 12 units, centred on `y`.
    pub fn label(&mut self, class: &str, x: f64, y: f64, text: &str) {
        self.baseline(class, x, y + 4.2, text);
    }

    /// As [`Pen::label`], but read upwards and centred on `x`.
    pub fn turned_label(&mut self, class: &str, x: f64, y: f64, text: &str) {
        self.0.push_str(r#"<g transform="rotate(-90)">"#);
        self.label(class, -y, x, text);
        self.end();
    }
}
