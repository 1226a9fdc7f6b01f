//! Rows of text as a drawing, set as in a book.

use crate::ui::svg::{Figure, Pen, text_width};

pub(super) const ROW: f64 = 24.0;
pub(super) const GAP: f64 = 16.0;
pub(super) const TYPE: f64 = 13.0;

/// The first row is the header.
pub(super) fn figure(title: &str, rows: &[Vec<String>]) -> Figure {
    let (mut pen, mut left) = (Pen::default(), GAP / 2.0);
    for column in 0..rows.first().map_or(0, Vec::len) {
        let width = widest(rows.iter().map(|row| &row[column]));
        let (x, class) = if column == 0 { (left, "") } else { (left + width / 2.0, "is-middle") };
        for (line, row) in rows.iter().enumerate().filter(|(_, row)| !row[column].is_empty()) {
            pen.label(class, x, (line as f64 + 0.5) * ROW, &row[column]);
        }
        left += width + GAP;
    }
    let (right, bottom) = (left - GAP / 2.0, rows.len() as f64 * ROW);
    for (y, class) in [(0.0, "heavy"), (ROW, "light"), (bottom, "heavy")] {
        pen.polyline(class, &[(0.0, y), (right, y)]);
    }
    Figure::new(title, "print", (right, bottom), pen)
}

/// The room that the longest of some texts needs.
pub(super) fn widest<'a>(texts: impl Iterator<Item = &'a String>) -> f64 {
    texts.map(|text| text_width(text, TYPE)).fold(0.0, f64::max)
}
