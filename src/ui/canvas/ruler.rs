//! The scale along which the ends of an interval are dragged, and the round numbers on it.

use crate::model::{Arrange, Cell, Semiring, Value};

/// The share of the track between its finite part and an end at ∞ or −∞.
const GAP: f64 = 0.15;
const LEAST_STEPS: f64 = 16.0;
const MOST_STEPS: usize = 50;

pub(super) struct Ruler {
    /// Ascending, and at least two are finite.
    pub stops: Vec<Value>,
    /// From the least finite stop to the largest.
    pub span: Cell,
}

impl Ruler {
    /// All of 0 to 1, or in a sum as much again as the interval on either side. `typical` gives the
    /// size of numbers where the interval is only 0. There is no ruler for what is just forbidden.
    pub fn around(interval: &Cell, semiring: &Semiring, typical: f64) -> Option<Ruler> {
        let finite = || interval.ends().filter(|it| !it.is_infinite());
        let (low, high) = (finite().next()?.to_f64(), finite().last()?.to_f64());
        let size = low.abs().max(high.abs());
        let reach = match (high - low, size) {
            (_, 0.0) => typical,
            (0.0, _) => size,
            (width, _) => width.max(size / 4.0),
        };
        let (least, most) = semiring.extremes();
        let (from, to) = match semiring.is_sum() {
            true => ((low - reach).max(least.to_f64()), (high + reach).min(most.to_f64())),
            false => (0.0, 1.0),
        };
        let rough = (to - from) / LEAST_STEPS;
        let exponent = rough.log10().floor().clamp(-300.0, 300.0) as i32;
        let unit = 10f64.powi(exponent);
        let digit = [5, 2].into_iter().find(|&it| it as f64 * unit <= rough).unwrap_or(1);
        let step = digit as f64 * unit;
        let multiples = (from / step + 1e-6).floor() as i64..=(to / step - 1e-6).ceil() as i64;
        let round =
            |n: i64| Value::parse_signed(&format!("{}e{exponent}", n.checked_mul(digit)?)).ok();
        let mut stops: Vec<Value> = multiples.take(MOST_STEPS).filter_map(round).collect();
        stops.retain(|it| semiring.contains(it));
        stops.extend(interval.ends().cloned());
        stops.arrange();
        stops.dedup();
        let mut finite = stops.iter().filter(|it| !it.is_infinite()).cloned();
        Some(Ruler { span: Cell::between(finite.next()?, finite.next_back()?), stops })
    }

    /// How far along the track a value lies, from 0 to 1.
    pub fn share(&self, value: &Value) -> f64 {
        let gap = |end: Option<&Value>| if end.is_some_and(Value::is_infinite) { GAP } else { 0.0 };
        let (start, end) = (gap(self.stops.first()), 1.0 - gap(self.stops.last()));
        let (low, high) = (self.span.low().to_f64(), self.span.high().to_f64());
        (start + (value.to_f64() - low) / (high - low) * (end - start)).clamp(0.0, 1.0)
    }
}
