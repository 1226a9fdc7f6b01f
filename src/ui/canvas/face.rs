//! The size of a variable's node, and where its values stand in it.

use super::geometry::{Rect, point};
use super::text::{self, SMALL_FONT, short};
use crate::model::{Point, Variable};

const LINE: f64 = 18.0;
/// From the top of a node to its first line of values.
const HEAD: f64 = 35.0;
/// The width that a line of values may have, for one, two and three lines.
const WIDTHS: [f64; 3] = [150.0, 180.0, 200.0];
const MOST_LISTED: usize = 16;
/// Past this, even a figure for print only counts the values.
const MOST_PRINTED: usize = 120;

/// How much a node says.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Fullness {
    /// Its name and one word.
    Compact,
    /// Its values too, if they fit into three lines.
    #[default]
    Listed,
    /// Its values, however many lines they take.
    Complete,
}

impl Fullness {
    /// A name as it is drawn. In print there is no pointing at one to see the rest.
    pub fn name(self, name: &str) -> String {
        if self == Fullness::Complete { name.to_owned() } else { short(name) }
    }
}

pub(super) struct Face {
    pub size: Point,
    /// The place of each value, from the node's centre; none if they are only counted.
    pub values: Vec<Rect>,
}

impl Face {
    pub fn of(variable: &Variable, fullness: Fullness) -> Face {
        let width =
            |value: &String| (text::width(&fullness.name(value), SMALL_FONT) + 5.0).max(17.0);
        let widths: Vec<f64> = variable.domain.iter().take(MOST_PRINTED).map(width).collect();
        let widest = widths.iter().copied().fold(0.0, f64::max);
        if fullness == Fullness::Compact {
            let name = text::name_width(&fullness.name(&variable.name), 17.0);
            let size = point((name.max(widest) + 14.0).max(54.0).ceil(), 46.0);
            return Face { size, values: vec![] };
        }
        let lines = lines(&widths, variable.domain.len(), fullness);
        let length = |line: &&[f64]| line.iter().sum::<f64>();
        let counted = widest.max(text::width(&text::open_of(99, variable), SMALL_FONT));
        let below = lines.iter().map(length).reduce(f64::max).unwrap_or(counted);
        let name = text::name_width(&fullness.name(&variable.name), 19.0);
        let height = HEAD + LINE * lines.len().max(1) as f64 + 7.0;
        let size = point((name.max(below) + 24.0).max(60.0).ceil(), height);
        let mut values = vec![];
        for (row, line) in lines.iter().enumerate() {
            let mut corner = point(-length(line) / 2.0, HEAD + LINE * row as f64 - height / 2.0);
            for &width in *line {
                values.push(Rect::new(corner, point(width, LINE)));
                corner.x += width;
            }
        }
        Face { size, values }
    }

    /// The radius of a node's corners: a low one has round ends.
    pub fn radius(node: Rect) -> f64 {
        (node.size().y.min(node.size().x) / 2.0).min(30.0)
    }
}

/// As few lines as hold the values, each with equally many; none if there are too many.
fn lines(widths: &[f64], count: usize, fullness: Fullness) -> Vec<&[f64]> {
    let within = |(lines, most): (usize, f64)| {
        let lines: Vec<&[f64]> = widths.chunks(count.div_ceil(lines)).collect();
        lines.iter().all(|it| it.len() == 1 || it.iter().sum::<f64>() <= most).then_some(lines)
    };
    let listed = (count <= MOST_LISTED).then(|| (1..).zip(WIDTHS).find_map(within)).flatten();
    let is_printed = fullness == Fullness::Complete && count <= MOST_PRINTED;
    let printed = || is_printed.then(|| (2..).map(|lines| (lines, 240.0)).find_map(within))?;
    listed.or_else(printed).unwrap_or_default()
}
