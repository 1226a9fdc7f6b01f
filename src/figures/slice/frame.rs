//! The plot's rectangle, its axes and the scenario's place in it, to and from the screen.

use super::key::{Key, fitted};
use crate::figures::{Pen, marks, round_span, text_width};
use crate::model::number_text::float_text;
use crate::model::{Problem, Subject, Value};
use crate::regions::{Axis, Slice};

/// In less room than this the key stands under the plot.
const NARROW: f64 = 340.0;
pub(super) const LEFT: f64 = 66.0;
pub(super) const TOP: f64 = 22.0;
const LEAST_BOTTOM: f64 = 104.0;
const UNDER_AXIS: f64 = 40.0;
/// A drag within this share of an axis from a break-even point lands on it.
const SNAP: f64 = 0.012;
/// The colours of contenders in turn. Lines and letters also tell them apart.
const COLOURS: [&str; 7] =
    ["notion-PO", "notion-UO", "notion-LO", "notion-IO", "notion-NO", "notion-ULO", "notion-WID"];

pub(super) fn colour(contender: usize) -> &'static str {
    COLOURS[contender % COLOURS.len()]
}

/// Where the parts of a picture are.
pub struct Frame {
    pub(super) size: (f64, f64),
    /// The height below which it would not be whole.
    pub least_height: f64,
    pub(super) right: f64,
    pub(super) bottom: f64,
    pub(super) key: Key,
    /// The left and the top of the key.
    pub(super) corner: (f64, f64),
    axes: Vec<Axis>,
    break_evens: Vec<Value>,
}

impl Frame {
    /// A frame that fills some room, with these names in its key.
    pub(super) fn new(slice: &Slice, names: Vec<String>, (width, height): (f64, f64)) -> Frame {
        let is_narrow = width < NARROW;
        let key = Key::new(names, if is_narrow { width - 12.0 } else { 0.42 * width });
        let (beside, under) = match key.height(usize::MAX) {
            all if is_narrow => (0.0, UNDER_AXIS + all),
            all => (all, UNDER_AXIS),
        };
        let least_height = (LEAST_BOTTOM + under).max(beside + 4.0);
        let height = height.max(least_height);
        let bottom = height - under;
        let right = width - 18.0 - if is_narrow { 0.0 } else { key.width };
        let corner = if is_narrow {
            (8.0, bottom + UNDER_AXIS)
        } else {
            (right + 20.0, (height - beside - 2.0).min(TOP))
        };
        let break_evens = slice.stretches.iter().skip(1).map(|it| it.from.clone()).collect();
        Frame {
            size: (width, height),
            least_height,
            right,
            bottom,
            key,
            corner,
            axes: slice.axes.clone(),
            break_evens,
        }
    }

    fn ends(&self, axis: usize) -> (f64, f64) {
        (self.axes[axis].span.low().to_f64(), self.axes[axis].span.high().to_f64())
    }

    /// Where a number lies along an axis.
    pub(super) fn place(&self, axis: usize, number: f64) -> f64 {
        let (low, high) = self.ends(axis);
        let share = ((number - low) / (high - low)).clamp(0.0, 1.0);
        if axis == 0 {
            LEFT + share * (self.right - LEFT)
        } else {
            self.bottom - share * (self.bottom - TOP)
        }
    }

    /// Marks an axis with the round numbers between two ends.
    pub(super) fn ticks(
        pen: &mut Pen,
        (low, high): (f64, f64),
        place: &dyn Fn(f64) -> (f64, f64),
        class: &str,
    ) {
        let (slack, mut last) = ((high - low) * 1e-9, (f64::MIN, f64::MIN));
        for number in
            marks(round_span(low, high, 0.0)).filter(|it| (low - slack..=high + slack).contains(it))
        {
            let ((x, y), text) = (place(number), float_text(number));
            if (y - last.1).abs() > 15.0 || x - last.0 > text_width(&text, 12.5) + 10.0 {
                pen.label(class, x, y, &text);
                last = (x, y);
            }
        }
    }

    /// Draws the axes with their names, and the scenario.
    pub(super) fn finish(&self, pen: &mut Pen, names: &[String], scenario: Option<&Problem>) {
        pen.polyline("slice-axis", &[(LEFT, TOP), (LEFT, self.bottom), (self.right, self.bottom)]);
        Frame::ticks(
            pen,
            self.ends(0),
            &|it| (self.place(0, it), self.bottom + 12.0),
            "slice-tick",
        );
        pen.label(
            "slice-title",
            (LEFT + self.right) / 2.0,
            self.bottom + 30.0,
            &fitted(&names[0], self.right),
        );
        if let Some(name) = names.get(1) {
            Frame::ticks(
                pen,
                self.ends(1),
                &|it| (LEFT - 6.0, self.place(1, it)),
                "slice-tick is-left",
            );
            let height = self.bottom + UNDER_AXIS;
            pen.turned_label("slice-title", 10.0, height / 2.0, &fitted(name, height));
        }
        let Some(scenario) = scenario else { return };
        let at = |axis: usize| {
            let value = scenario.interval_of(&self.axes[axis].subject);
            self.place(axis, value.map_or(0.0, |it| it.low().to_f64()))
        };
        if names.len() == 1 {
            pen.polyline("slice-now", &[(at(0), TOP), (at(0), self.bottom)]);
        }
        let y = if names.len() == 1 { self.bottom } else { at(1) };
        pen.rectangle("slice-point", [at(0) - 6.0, y - 6.0, 12.0, 12.0], 6.0);
    }

    /// The round values at these shares of the axes.
    pub fn targets_at(&self, shares: [f64; 2]) -> Vec<(Subject, Value)> {
        let target = |(position, axis): (usize, &Axis)| {
            let (low, high) = self.ends(position);
            let number = low + shares[position] * (high - low);
            let power = ((high - low) / 50.0).log10().floor();
            let round =
                Value::parse_signed(&format!("{}e{power}", (number / 10f64.powf(power)).round()));
            let is_near = |it: &&Value| {
                !it.is_fraction() && (it.to_f64() - number).abs() < SNAP * (high - low)
            };
            let value =
                self.break_evens.iter().find(is_near).cloned().or(round.ok()).unwrap_or_default();
            (axis.subject.clone(), value.clamp(axis.span.low().clone(), axis.span.high().clone()))
        };
        self.axes.iter().enumerate().map(target).collect()
    }
}
