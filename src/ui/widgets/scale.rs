//! Where values lie along an axis.

use super::{float_text, value_text};
use crate::figures::{marks, round_span};
use crate::model::{Semiring, Value};

/// The share of the axis set aside for a value that is off the scale: ±∞, or 0 among logarithms.
const MARGIN: f64 = 0.12;

/// An axis on which numbers grow to the right. Preferences start at 0; sums take the range
/// of their values, with ±∞ apart at an end; small probabilities are spread by their logarithm.
#[derive(Debug, Clone, PartialEq)]
pub struct Scale {
    low: f64,
    high: f64,
    step: f64,
    is_logarithmic: bool,
    /// The value that is off the scale, if one is shown: 0, ∞ or −∞.
    outlier: Option<Value>,
}

impl Scale {
    /// An axis with room for these values.
    pub fn of<'a>(semiring: &Semiring, values: impl IntoIterator<Item = &'a Value>) -> Scale {
        let values: Vec<&Value> = values.into_iter().collect();
        let outlier =
            values.iter().any(|value| semiring.is_bottom(value)).then(|| semiring.bottom());
        let ordinary = || values.iter().filter(|value| !semiring.is_bottom(value));
        let (least, most) = (ordinary().min(), ordinary().max());
        let range = |place: fn(&Value) -> f64| {
            (least.map_or(0.0, |it| place(it)), most.map_or(1.0, |it| place(it)))
        };
        let (low, high) = range(|value| value.to_f64().clamp(f64::MIN / 16.0, f64::MAX / 16.0));
        match semiring {
            Semiring::Classical => Scale::spanning(0.0, 1.0, 1.0),
            Semiring::Fuzzy if high <= 0.4 => Scale::spanning(0.0, high, 0.0),
            Semiring::Fuzzy => Scale::spanning(0.0, 1.0, 0.0),
            Semiring::Probabilistic if high >= 0.1 || (low >= high / 100.0 && low > 1e-4) => {
                Scale::spanning(0.0, high, 0.0)
            }
            Semiring::Probabilistic => {
                let (low, high) = range(logarithm);
                Scale { is_logarithmic: true, outlier, ..Scale::spanning(low, high, 1.0) }
            }
            // 0 is shown unless the values huddle far from it.
            _ if low < high && (low > high / 4.0 || high < low / 4.0) => {
                Scale { outlier, ..Scale::spanning(low, high, 0.0) }
            }
            _ => Scale { outlier, ..Scale::spanning(low.min(0.0), high.max(0.0), 0.0) },
        }
    }

    /// As [`Scale::of`], but from the least value to the greatest, whether or not that takes in 0.
    pub fn fitting(semiring: &Semiring, values: Vec<&Value>) -> Scale {
        let usual = Scale::of(semiring, values.iter().copied());
        let measured = || values.iter().filter(|value| !usual.is_off_scale(value));
        let number = |value: &&Value| value.to_f64().clamp(usual.low, usual.high);
        match measured().min().map(number).zip(measured().max().map(number)) {
            Some((low, high))
                if low < high && !usual.is_logarithmic && *semiring != Semiring::Classical =>
            {
                Scale { outlier: usual.outlier, ..Scale::spanning(low, high, 0.0) }
            }
            _ => usual,
        }
    }

    /// From a round number to a round number, in about five steps of 1, 2 or 5 times a power of 10.
    pub fn spanning(low: f64, high: f64, least_step: f64) -> Scale {
        let [low, high, step] = round_span(low, high, least_step);
        Scale { low, high, step, is_logarithmic: false, outlier: None }
    }

    /// The place of a value, from 0 at the left to 1 at the right.
    pub fn position(&self, value: &Value) -> f64 {
        match value {
            _ if value.is_infinite() => f64::from(!value.is_negative()),
            _ if value.is_zero() && self.is_logarithmic => 0.0,
            _ if self.is_logarithmic => self.place(logarithm(value)),
            _ => self.place(value.to_f64()),
        }
    }

    /// Whether a value has a place of its own, and is not merely put at the nearer end.
    pub fn covers(&self, value: &Value) -> bool {
        if self.is_off_scale(value) {
            return self.outlier.is_some();
        }
        let number = if self.is_logarithmic { logarithm(value) } else { value.to_f64() };
        (number - number.clamp(self.low, self.high)).abs() < self.step * 1e-6
    }

    /// Whether a value lies apart from the measured stretch, so that a bar to it is drawn open.
    pub fn is_off_scale(&self, value: &Value) -> bool {
        value.is_infinite() || (self.is_logarithmic && value.is_zero())
    }

    /// The numbers at which it is marked.
    pub fn marks(&self) -> impl Iterator<Item = f64> {
        marks([self.low, self.high, self.step])
    }

    /// The places and labels of the marks.
    pub fn ticks(&self) -> Vec<(f64, String)> {
        let tick = |number| {
            let power = || value_text(&power_of_ten(number));
            (self.place(number), if self.is_logarithmic { power() } else { float_text(number) })
        };
        let mut ticks: Vec<_> = self.marks().map(tick).collect();
        if let Some(outlier) = &self.outlier {
            let at = if self.opens_left() { 0 } else { ticks.len() };
            ticks.insert(at, (self.position(outlier), value_text(outlier)));
        }
        ticks
    }

    /// About a hundred round values along the axis, ascending, for a slider to stop at.
    pub fn stops(&self) -> Vec<Value> {
        let step = (self.step / 20.0).max(if self.is_logarithmic { 0.05 } else { 0.0 });
        let stop = |index| {
            let number = self.stepped(index, step);
            match self.is_logarithmic {
                true => Some(power_of_ten(number)),
                false => Value::parse_signed(&format!("{number:.9e}")).ok(),
            }
        };
        let mut stops: Vec<Value> =
            (0..=((self.high - self.low) / step).round() as u32).filter_map(stop).collect();
        if let Some(outlier) = &self.outlier {
            stops.insert(if self.opens_left() { 0 } else { stops.len() }, outlier.clone());
        }
        stops
    }

    /// The place of a number on the measured stretch.
    pub fn place(&self, number: f64) -> f64 {
        let share = ((number - self.low) / (self.high - self.low)).clamp(0.0, 1.0);
        let margin = if self.outlier.is_some() { MARGIN } else { 0.0 };
        share * (1.0 - margin) + if self.opens_left() { margin } else { 0.0 }
    }

    fn opens_left(&self) -> bool {
        self.outlier.as_ref().is_some_and(|outlier| *outlier <= Value::ZERO)
    }

    /// So many steps above the low end. Counting from 0 keeps 0 itself free of rounding errors.
    fn stepped(&self, count: u32, step: f64) -> f64 {
        ((self.low / step).round() + f64::from(count)) * step
    }
}

/// To three digits, for an exponent of at most 0.
fn power_of_ten(exponent: f64) -> Value {
    let whole = (exponent + 1e-9).floor();
    Value::decimal((10f64.powf(exponent - whole) * 100.0).round() as u64, (2.0 - whole) as u32)
}

/// From the digits, since a product of many probabilities is too small for a float.
fn logarithm(value: &Value) -> f64 {
    let text = value.to_string().replace('.', "");
    let digits = text.trim_start_matches('0');
    let leading: f64 = format!("0.{digits}").parse().unwrap_or(1.0);
    leading.log10() + digits.len() as f64 - f64::from(value.places())
}
