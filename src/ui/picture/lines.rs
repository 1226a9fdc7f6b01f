//! Against one number: a line for each contender, the best on top, and the break-even points.

use super::frame::{BOTTOM, Frame, LEFT, LINE, TOP, colour, fitted};
use crate::regions::Slice;
use crate::ui::state::State;
use crate::ui::svg::{Pen, text_width};
use crate::ui::widgets::{assignment_name, value_text};

/// Returns the figure's height.
pub(super) fn draw(pen: &mut Pen, frame: &Frame, slice: &Slice, state: &State) -> f64 {
    let (semiring, values) =
        (&state.problem.semiring, || slice.lines.iter().flatten().map(|it| it[1]));
    let (low, high) = (values().fold(f64::MAX, f64::min), values().fold(f64::MIN, f64::max));
    let room = if high > low { (high - low) / 12.0 } else { high.abs().max(1e-9) / 10.0 };
    let (low, high) = (low - room, high + room);
    let height = |value: f64| {
        let share = (value - low) / (high - low);
        TOP + (BOTTOM - TOP) * if semiring.is_cost() { share } else { 1.0 - share }
    };
    if !slice.lines.is_empty() {
        Frame::ticks(pen, (low, high), &|it| (LEFT - 6.0, height(it)), "slice-tick is-left");
    }
    pen.turned_label(
        "slice-title",
        8.0,
        (TOP + BOTTOM) / 2.0,
        &format!("{}, better →", semiring.words().quantity),
    );
    let mut free_from = 0.0;
    for stretch in slice.stretches.iter().skip(1) {
        let (x, text) = (frame.place(0, stretch.from.to_f64()), value_text(&stretch.from));
        pen.polyline("slice-even", &[(x, TOP - 3.0), (x, BOTTOM)]);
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
        let (x, y, name) =
            (frame.key.0, frame.key.1 + position as f64 * LINE, assignment_name(&state.problem, s));
        pen.button("slice-key", position, &name, state.focus.selected.as_ref() == Some(s));
        pen.rectangle("slice-pill", [x - 4.0, y - LINE / 2.0, frame.width - x + 3.0, LINE], 4.0);
        pen.polyline(&format!("{class} is-best"), &[(x, y), (x + 26.0, y)]);
        pen.label("slice-name", x + 32.0, y, &fitted(&name, frame.width - x - 32.0));
        pen.end();
    }
    frame.height(slice.contenders.len())
}

/// The point of a line at a number.
fn along(line: &[[f64; 2]], x: f64) -> [f64; 2] {
    let next = line.partition_point(|it| it[0] < x).clamp(1, line.len() - 1);
    let ([x0, y0], [x1, y1]) = (line[next - 1], line[next]);
    [x, y0 + (y1 - y0) * (x - x0) / (x1 - x0)]
}
