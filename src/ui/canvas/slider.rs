//! The values that a slider offers inside a cell, and where they lie on its track.

use super::geometry::{Rect, Segment, cheapest, point};
use crate::model::{Cell, Semiring, Value};

/// The share of the track for finite values, when it ends in ∞.
const FINITE_SHARE: f64 = 0.85;
const LEAST_STEPS: f64 = 10.0;
/// Reached only by numbers too large for a float.
const MOST_STEPS: usize = 200;

pub(super) struct Slider<'a> {
    cell: &'a Cell,
    semiring: &'a Semiring,
    low: f64,
    /// The length of the finite stretch.
    span: f64,
}

impl<'a> Slider<'a> {
    pub fn new(cell: &'a Cell, semiring: &'a Semiring) -> Slider<'a> {
        let finite = cell.ends().map(Value::to_f64).filter(|end| end.is_finite());
        let (low, largest) = (cell.low().to_f64(), finite.fold(0.0, f64::max));
        let is_unbounded = cell.pieces().any(|(low, high)| high.is_infinite() && low != high);
        let top = semiring.top().map(Value::to_f64).filter(|top| *top > largest);
        let high = if is_unbounded { top.unwrap_or(largest + largest.max(10.0)) } else { largest };
        Slider { cell, semiring, low, span: high - low }
    }

    /// The track inside a cell's rectangle.
    pub fn track(cell: Rect) -> Segment {
        let y = cell.max.y - 6.0;
        Segment(point(cell.min.x + 8.0, y), point(cell.max.x - 8.0, y))
    }

    /// How far along the track a value lies, from 0 to 1.
    pub fn share(&self, value: &Value) -> f64 {
        let finite = if self.cell.high().is_infinite() { FINITE_SHARE } else { 1.0 };
        let share = (value.to_f64() - self.low) / self.span * finite;
        if share.is_nan() { f64::from(value != self.cell.low()) } else { share.clamp(0.0, 1.0) }
    }

    /// The allowed value nearest to a share of the track.
    pub fn value_at(&self, share: f64) -> Value {
        let mut stops = self.stops();
        let share = share.clamp(0.0, 1.0);
        let nearest = cheapest(stops.iter().map(|stop| (self.share(stop) - share).abs()));
        stops.swap_remove(nearest.unwrap_or(0))
    }

    /// The next allowed value above or below, if there is one.
    pub fn next(&self, value: &Value, is_upwards: bool) -> Option<Value> {
        let stops = self.stops().into_iter();
        if is_upwards {
            stops.filter(|stop| stop > value).min()
        } else {
            stops.filter(|stop| stop < value).max()
        }
    }

    /// The ends of the pieces, and the round numbers inside them that the semiring has.
    fn stops(&self) -> Vec<Value> {
        let exponent =
            (self.span / LEAST_STEPS * 1.001).log10().floor().clamp(-300.0, 300.0) as i32;
        let step = 10f64.powi(exponent);
        let multiples = (self.low / step) as u64..=((self.low + self.span) / step + 1e-6) as u64;
        let round =
            multiples.take(MOST_STEPS).filter_map(|n| format!("{n}e{exponent}").parse().ok());
        let allowed = round.filter(|it| self.cell.contains(it) && self.semiring.contains(it));
        self.cell.ends().cloned().chain(allowed).collect()
    }
}
