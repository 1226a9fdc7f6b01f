//! The names beside the plot, broken into lines.

use crate::figures::{Pen, text_width};

const LINE: f64 = 16.0;
const GAP: f64 = 4.0;
/// Where the names start, after the sample of a line or a patch.
const INDENT: f64 = 32.0;
const MOST_LINES: usize = 3;
/// The serif is wider than most type of its size.
const TYPE: f64 = 12.5;

pub(super) struct Key {
    pub width: f64,
    names: Vec<(String, Vec<String>)>,
}

/// A text, cut to fit a width.
pub(super) fn fitted(text: &str, width: f64) -> String {
    let mut text = text.to_owned();
    while text_width(&text, TYPE) > width && text.chars().count() > 2 {
        text.pop();
        text.pop();
        text.push('…');
    }
    text
}

fn lines(name: &str, width: f64) -> Vec<String> {
    let mut lines: Vec<String> = vec![];
    for word in name.split(' ') {
        let is_last = lines.len() == MOST_LINES;
        match lines.last_mut() {
            Some(line) if is_last || text_width(&format!("{line} {word}"), TYPE) <= width => {
                *line += &format!(" {word}");
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines.iter().map(|it| fitted(it, width)).collect()
}

impl Key {
    /// As narrow as the names allow, and at most `room` wide.
    pub fn new(names: Vec<String>, room: f64) -> Key {
        let names =
            Vec::from_iter(names.into_iter().map(|it| (it.clone(), lines(&it, room - INDENT))));
        let widths = names.iter().flat_map(|it| &it.1).map(|it| text_width(it, TYPE));
        Key { width: widths.fold(0.0, f64::max) + INDENT + GAP, names }
    }

    /// The height of the first so many names.
    pub fn height(&self, count: usize) -> f64 {
        self.names.iter().take(count).map(|it| it.1.len() as f64 * LINE + GAP).sum()
    }

    /// Draws a name, which picks a contender if there is one. `sample` gets the middle of its first line.
    pub fn draw(
        &self,
        pen: &mut Pen,
        (position, (x, top)): (usize, (f64, f64)),
        pick: Option<(usize, bool)>,
        sample: impl FnOnce(&mut Pen, f64, f64),
    ) {
        let ((name, lines), top) = (&self.names[position], top + self.height(position));
        match pick {
            Some((contender, is_selected)) => pen.button("slice-key", contender, name, is_selected),
            None => pen.group("", name),
        }
        pen.title(name);
        pen.rectangle(
            "slice-pill",
            [x - GAP, top, self.width, lines.len() as f64 * LINE + GAP],
            4.0,
        );
        let y = top + (LINE + GAP) / 2.0;
        sample(pen, x, y);
        for (at, line) in lines.iter().enumerate() {
            pen.label("slice-name", x + INDENT - GAP, y + at as f64 * LINE, line);
        }
        pen.end();
    }
}
