//! The centre and the spread of measurements.

use serde::Serialize;

use crate::model::Arrange;

/// The normal quantile of a two-sided 95% interval.
const Z: f64 = 1.96;

/// Where some numbers lie.
#[derive(Debug, Clone, Copy, PartialEq, Serialize)]
pub struct Spread {
    /// Their average.
    pub mean: f64,
    /// A quarter lie below this.
    pub lower_quartile: f64,
    /// Half lie below this.
    pub median: f64,
    /// A quarter lie above this.
    pub upper_quartile: f64,
}

impl Spread {
    /// Quartiles are interpolated, as by a spreadsheet's QUARTILE. `None` for no numbers.
    pub fn of(mut numbers: Vec<f64>) -> Option<Spread> {
        let last = numbers.len().checked_sub(1)?;
        numbers.arrange_by(f64::total_cmp);
        let quartile = |quarters: usize| {
            let position = quarters * last;
            let (below, above) = (numbers[position / 4], numbers[position.div_ceil(4)]);
            below + (above - below) * (position % 4) as f64 / 4.0
        };
        Some(Spread {
            mean: numbers.iter().sum::<f64>() / numbers.len() as f64,
            lower_quartile: quartile(1),
            median: quartile(2),
            upper_quartile: quartile(3),
        })
    }
}

/// A percentage of instances, with its 95% confidence interval.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Share {
    /// The interval's lower end.
    pub low: f64,
    /// The percentage observed.
    pub percent: f64,
    /// The interval's upper end.
    pub high: f64,
}

impl Share {
    /// Wilson's interval, which stays honest at 0% and 100%. `None` for no instances.
    pub fn of(count: usize, total: usize) -> Option<Share> {
        let (count, n) = (count as f64, total as f64);
        let centre = count + Z * Z / 2.0;
        let margin = Z * (count * (n - count) / n + Z * Z / 4.0).sqrt();
        let percent = |end: f64| (100.0 * end / (n + Z * Z)).clamp(0.0, 100.0);
        let (low, high) = (percent(centre - margin), percent(centre + margin));
        (total > 0).then_some(Share { low, percent: 100.0 * count / n, high })
    }
}
