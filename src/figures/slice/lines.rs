//! Against one number: a line for each contender, the best on top, and the break-even points.

use super::Scene;
use super::frame::{Frame, LEFT, TOP, colour};
use crate::figures::{Pen, text_width};
use crate::model::number_text::value_text;
use crate::regions::Slice;

pub(super) fn draw(pen: &mut Pen, frame: &Frame, slice: &Slice, scene: &Scene) {
    let (semiring, values) =
        (&scene.problem.semiring, || slice.lines.iter().flatten().map(|it| it[1]));
    let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
    let room = if high > low { (high - low) / 12.0 } else { high.abs().max(1e-9) / 10.0 };
    let (low, high) = (low - room, high + room);
    let height = |value: f64| {
        let share = (value - low) / (high - low);
        TOP + (frame.bottom - TOP) * if semiring.is_cost() { share } else { 1.0 - share }
    };
    if !slice.lines.is_empty() {
        Frame::ticks(pen, (low, high), &|it| (LEFT - 6.0, height(it)), "slice-tick is-left");
    }
    pen.turned_label(
        "slice-title",
        10.0,
        frame.bottom / 2.0 + TOP,
        &format!("{}, better →", semiring.words().quantity),
    );
    let mut free_from = 0.0;
    for stretch in slice.stretches.iter().skip(1) {
        let (x, text) = (frame.place(0, stretch.from.to_f64()), value_text(&stretch.from));
        pen.polyline("slice-even", &[(x, TOP - 3.0), (x, frame.bottom)]);
        let half = text_width(&text, 12.0) / 2.0 + 2.0;
        if x - half >= free_from {
            pen.label("slice-title is-even", x, TOP - 12.0, &text);
            free_from = x + half;
        }
    }
    for (position, (s, line)) in slice.contenders.iter().zip(&slice.lines).enumerate() {
        let class = format!("slice-line {} dashes-{}", colour(position), position % 4);
        let point = |it: &[f64; 2]| (frame.place(0, it[0]), height(it[1]));
        pen.polyline(&class, &Vec::from_iter(line.iter().map(point)));
        for won in slice.stretches.iter().filter(|it| it.winners.contains(&position)) {
            let (from, to) = (won.from.to_f64(), won.to.to_f64());
            let bends = line.iter().filter(|it| from < it[0] && it[0] < to).copied();
            let part = [along(line, from)].into_iter().chain(bends).chain([along(line, to)]);
            pen.polyline(&format!("{class} is-best"), &Vec::from_iter(part.map(|it| point(&it))));
        }
        let pick = (position, scene.selected == Some(s));
        frame.key.draw(pen, (position, frame.corner), Some(pick), |pen, x, y| {
            pen.polyline(&format!("{class} is-best"), &[(x, y), (x + 23.0, y)]);
        });
    }
}

/// The point of a line at a number.
fn along(line: &[[f64; 2]], x: f64) -> [f64; 2] {
    let next = line.partition_point(|it| it[0] < x).clamp(1, line.len() - 1);
    let ([x0, y0], [x1, y1]) = (line[next - 1], line[next]);
    [x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)]
}
