//! A table of the page as a drawing and as LaTeX.

use wasm_bindgen::JsCast;
use web_sys::Element;

use super::drawing::{Drawing, INK, widest};
use super::{Figure, descendants};
use crate::formats::latex;

const ROW: f64 = 24.0;
const GAP: f64 = 14.0;

pub(super) fn figure(title: String, table: &Element) -> Option<Figure> {
    let row = |row: &Element| descendants(row, "th, td").iter().flat_map(cell_texts).collect();
    let rows: Vec<Vec<String>> = descendants(table, "tr").iter().map(row).collect();
    let (header, body) = rows.split_first()?;
    let (drawing, mut left) = (Drawing::new()?, GAP);
    for column in 0..rows.iter().map(Vec::len).max()? {
        let width = widest(rows.iter().filter_map(|row| row.get(column)));
        let (x, anchor) =
            if column == 0 { (left, "start") } else { (left + width / 2.0, "middle") };
        for (line, row) in rows.iter().enumerate() {
            if let Some(text) = row.get(column) {
                drawing.text((x, GAP + (line as f64 + 0.5) * ROW), anchor, INK, text);
            }
        }
        left += width + GAP;
    }
    let bottom = GAP + rows.len() as f64 * ROW;
    for (y, width) in [(GAP, "1.2"), (GAP + ROW, "0.6"), (bottom, "1.2")] {
        drawing.line((GAP / 2.0, y), (left - GAP / 2.0, y), INK, width);
    }
    let svg = drawing.finish(&title, left, bottom + GAP)?.into();
    Some(Figure { title: title.into(), svg, latex: Some(latex::table(header, body).into()) })
}

/// A cell's `data-text` or its visible text, then a blank for each further column that it spans.
fn cell_texts(cell: &Element) -> Vec<String> {
    let visible = || {
        let copy: Element = cell.clone_node_with_deep(true).ok()?.unchecked_into();
        descendants(&copy, ".visually-hidden, .no-export").iter().for_each(Element::remove);
        copy.text_content()
    };
    let text = cell.get_attribute("data-text").or_else(visible).unwrap_or_default();
    let mut texts = vec![text.trim().to_owned()];
    let span = cell.get_attribute("colspan").and_then(|span| span.parse().ok());
    texts.resize(span.unwrap_or(1), String::new());
    texts
}
