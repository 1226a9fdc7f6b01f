//! Against two numbers: the rectangle coloured by its winner, lettered, and hatched where some tie.

use std::fmt::Write;

use super::Scene;
use super::frame::{Frame, colour};
use crate::figures::{Pen, Tenths};
use crate::regions::Slice;

const HATCHING: &str = r#"<pattern id="slice-ties" width="6" height="6" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><path class="slice-hatch" d="M3 0V6"/></pattern>"#;

pub(super) fn draw(pen: &mut Pen, frame: &Frame, slice: &Slice, scene: &Scene) {
    let point = |it: &[f64; 2]| (frame.place(0, it[0]), frame.place(1, it[1]));
    pen.0 += HATCHING;
    for (position, patch) in slice.patches.iter().enumerate() {
        let class = match patch.winners[..] {
            [only] => format!("slice-patch {}", colour(only)),
            [] => "slice-patch is-empty".to_owned(),
            _ => "slice-patch is-tie".to_owned(),
        };
        let edges = Vec::from_iter(
            patch.tiles.iter().flat_map(|it| it.iter().zip(it.iter().cycle().skip(1))),
        );
        let (mut area, mut border) = (String::new(), String::new());
        for tile in &patch.tiles {
            for (at, (x, y)) in tile.iter().map(point).enumerate() {
                write!(area, "{}{} {}", if at == 0 { 'M' } else { 'L' }, Tenths(x), Tenths(y)).ok();
            }
            area.push('Z');
        }
        // An edge between two tiles of one patch is no border.
        for &(from, to) in edges.iter().filter(|(from, to)| !edges.contains(&(to, from))) {
            let [x0, y0, x1, y1] =
                [point(from).0, point(from).1, point(to).0, point(to).1].map(Tenths);
            write!(border, "M{x0} {y0}L{x1} {y1}").ok();
        }
        pen.path(&class, &area);
        pen.path("slice-border", &border);
        let letter = char::from_u32('A' as u32 + position as u32 % 26).unwrap_or('?').to_string();
        let middles =
            patch.tiles.iter().map(|tile| middle(&Vec::from_iter(tile.iter().map(point))));
        let (_, x, y) =
            middles.fold((0.0, 0.0, 0.0), |best, it| if it.0 >= best.0 { it } else { best });
        pen.label("slice-letter", x, y, &letter);

        let is_selected =
            patch.winners.iter().any(|&it| scene.selected == Some(&slice.contenders[it]));
        let pick = patch.winners.first().map(|&first| (first, is_selected));
        frame.key.draw(pen, (position, frame.corner), pick, |pen, x, y| {
            pen.rectangle(&class, [x + 2.0, y - 8.0, 18.0, 16.0], 2.0);
            pen.label("slice-letter", x + 11.0, y, &letter);
        });
    }
}

/// The area of a polygon, and its centre of gravity.
fn middle(polygon: &[(f64, f64)]) -> (f64, f64, f64) {
    let (mut area, mut x, mut y) = (0.0, 0.0, 0.0);
    for (a, b) in polygon.iter().zip(polygon.iter().cycle().skip(1)) {
        let cross = a.0 * b.1 - b.0 * a.1;
        (area, x, y) = (area + cross, x + cross * (a.0 + b.0), y + cross * (a.1 + b.1));
    }
    if area.abs() < 1e-6 {
        (0.0, polygon[0].0, polygon[0].1)
    } else {
        (area.abs(), x / (3.0 * area), y / (3.0 * area))
    }
}
