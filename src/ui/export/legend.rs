//! What the page says around a figure, set beneath it so that the file stands alone.

use rustc_hash::FxHashSet;

use super::table::{GAP, TYPE};
use crate::model::Problem;
use crate::ui::results::Listing;
use crate::ui::svg::{Figure, Pen, text_width};
use crate::wording::Phrases;

const LINE: f64 = 18.0;
/// The legend of a narrower figure is this wide.
const LEAST_WIDTH: f64 = 480.0;

/// The values behind each short name that a figure shows.
pub(super) fn key(figure: &Figure, problem: &Problem, listing: &Listing) -> Vec<String> {
    let words: FxHashSet<&str> = figure.markup.split(['>', '<', ' ', ',']).collect();
    let rows = listing.rows.iter().chain(&listing.unlisted);
    let named = rows.map(|row| (listing.short_name(problem, &row.assignment), &row.assignment));
    let shown = named.filter(|(name, _)| name.split(' ').all(|word| words.contains(word)));
    let spelt = shown.map(|(name, s)| (name, Phrases(problem).worded(s)));
    spelt.filter(|it| it.0 != it.1).map(|(name, values)| format!("{name} = {values}")).collect()
}

/// The figure above some paragraphs.
pub(super) fn with_legend(mut figure: Figure, paragraphs: &[String]) -> Figure {
    let [left, top, width, height] = figure.bounds;
    let room = width.max(LEAST_WIDTH);
    let mut lines: Vec<String> = vec![];
    for paragraph in paragraphs {
        let start = lines.len();
        for word in paragraph.split(' ') {
            let longer = lines[start..].last().map(|line| format!("{line} {word}"));
            match longer.filter(|line| text_width(line, TYPE) <= room) {
                Some(longer) => *lines.last_mut().expect("it is the longer one's start") = longer,
                None => lines.push(word.to_owned()),
            }
        }
    }
    let (mut pen, start) = (Pen(figure.markup), top + height + GAP);
    for (row, line) in lines.iter().enumerate() {
        pen.label("legend", left, start + (row as f64 + 0.5) * LINE, line);
    }
    if !lines.is_empty() {
        let widest = lines.iter().map(|line| text_width(line, TYPE)).fold(width, f64::max);
        figure.bounds = [left, top, widest, height + GAP + lines.len() as f64 * LINE];
    }
    Figure { markup: pen.0, ..figure }
}
