//! The values that a slider offers inside a cell, and where they lie on its track.

use super::geometry::{Rect, Segment, cheapest, point};
use crate::model::{Cell, Semiring, Value};

/// The share of the track for finite values, when it ends in ∞ or −∞.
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
        let finite = || cell.ends().map(Value::to_f64).filter(|end| end.is_finite());
        let (mut low, mut high) =
            (finite().fold(f64::INFINITY, f64::min), finite().fold(f64::MIN, f64::max));
        let top = semiring.top().map(Value::to_f64);
        // An interval that runs to ⊥ gets a finite stretch on that side, up to the top if any.
        for (from, to) in cell.pieces().filter(|(from, to)| from != to) {
            if to.is_infinite() {
                high = top.filter(|top| *top > high).unwrap_or(high + high.abs().max(10.0));
            }
            if from.is_infinite() {
                low = top.filter(|top| *top < low).unwrap_or(low - low.abs().max(10.0));
            }
        }
        Slider { cell, semiring, low, span: high - low }
    }

    /// The track inside a cell's rectangle.
    pub fn track(cell: Rect) -> Segment {
        let y = cell.max.y - 6.0;
        Segment(point(cell.min.x + 8.0, y), point(cell.max.x - 8.0, y))
    }

    /// How far along the track a value lies, from 0 to 1.
    pub fn share(&self, value: &Value) -> f64 {
        let (start, end) = match (self.cell.low().is_infinite(), self.cell.high().is_infinite()) {
            (true, _) => (1.0 - FINITE_SHARE, 1.0),
            (_, true) => (0.0, FINITE_SHARE),
            _ => (0.0, 1.0),
        };
        let share = start + (value.to_f64() - self.low) / self.span * (end - start);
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
    pub fn stops(&self) -> Vec<Value> {
        let exponent =
            (self.span / LEAST_STEPS * 1.001).log10().floor().clamp(-300.0, 300.0) as i32;
        let step = 10f64.powi(exponent);
        let multiples = (self.low / step) as i64..=((self.low + self.span) / step + 1e-6) as i64;
        let round = multiples
            .take(MOST_STEPS)
            .filter_map(|n| Value::parse_signed(&format!("{n}e{exponent}")).ok());
        let allowed = round.filter(|it| self.cell.contains(it) && self.semiring.contains(it));
        self.cell.ends().cloned().chain(allowed).collect()
    }
}
