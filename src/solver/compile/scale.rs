//! Whole numbers for the values of a sum or a product: exact where they fit, else rounded down.

use std::f64::consts::LN_10;

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Cost, FORBIDDEN, MOST_COST};
use crate::model::Value;
use crate::solver::{Budget, Condition, Stopped};

/// The most that logarithms add up to. A float's error is then far below one unit of cost.
const LOGARITHM_SPAN: f64 = (1u64 << 44) as f64;

/// Which totals meet a condition. Between the two, only exact values can tell.
#[derive(Clone, Copy)]
pub struct Limit {
    /// Every total up to this one does.
    pub certain: Cost,
    /// No total above this one does.
    pub possible: Cost,
}

#[derive(Clone, Copy)]
enum Unit {
    /// A cost is the value × 10^places / 2^shift.
    Decimal { places: u32, shift: u64 },
    /// A cost is −ln(value) × factor.
    Logarithm { factor: f64 },
}

/// How one condition's values become costs. A cost never overstates its value.
#[derive(Clone)]
pub struct Scale {
    unit: Unit,
    /// The most by which a total can understate; 0 if costs are exact.
    error: Cost,
    /// No allowed assignment costs more.
    pub span: Cost,
}

impl Scale {
    /// The scale, and the cost of each palette item of each factor.
    pub fn of(condition: &Condition, budget: &Budget) -> Result<(Scale, Vec<Vec<Cost>>), Stopped> {
        let scenario = &condition.scenario;
        let is_cost = scenario.semiring.is_cost();
        let (mut places, mut worst) = (0, vec![]);
        for factor in &scenario.factors {
            let mut own_worst = &scenario.semiring.unit();
            for value in factor.table.palette() {
                budget.step(8)?;
                if condition.accepts(value) {
                    places = places.max(value.places());
                    own_worst = if is_cost { own_worst.max(value) } else { own_worst.min(value) };
                }
            }
            worst.extend((*own_worst != scenario.semiring.unit()).then(|| own_worst.clone()));
        }
        let (unit, error_per_factor) = if is_cost {
            let total = worst.iter().fold(Value::ZERO, |total, value| total.plus(value));
            let bits = total.big_scaled(places).map_or(0, |total| total.bits());
            let shift = bits.saturating_sub(MOST_COST.ilog2().into());
            (Unit::Decimal { places, shift }, Cost::from(shift > 0))
        } else {
            let total: f64 = worst.iter().map(minus_log).sum();
            (Unit::Logarithm { factor: LOGARITHM_SPAN / total.max(1.0) }, 3)
        };
        let mut scale = Scale { unit, error: error_per_factor * worst.len() as Cost, span: 0 };
        let mut palettes = vec![];
        for factor in &scenario.factors {
            let mut costs = Vec::with_capacity(factor.table.palette().len());
            for value in factor.table.palette() {
                budget.step(8)?;
                costs.push(if condition.accepts(value) { scale.cost(value) } else { FORBIDDEN });
            }
            scale.span += costs.iter().filter(|&&cost| cost < FORBIDDEN).max().unwrap_or(&0);
            palettes.push(costs);
        }
        Ok((scale, palettes))
    }

    /// Whether totals decide every tie.
    pub fn is_exact(&self) -> bool {
        self.error == 0
    }

    /// At most [`FORBIDDEN`].
    fn cost(&self, value: &Value) -> Cost {
        match self.unit {
            Unit::Decimal { places, shift } => match value.scaled(places) {
                Some(scaled) if shift == 0 => scaled.min(FORBIDDEN as u64) as Cost,
                _ => value.big_scaled(places).map_or(FORBIDDEN, |it| clamped(&(it >> shift))),
            },
            Unit::Logarithm { .. } if value.is_zero() => FORBIDDEN,
            Unit::Logarithm { factor } => {
                ((minus_log(value) * factor) as Cost - 1).clamp(0, FORBIDDEN)
            }
        }
    }

    /// The limit for the condition that this scale was made for, or a tighter one.
    pub fn limit(&self, condition: &Condition) -> Limit {
        let semiring = &condition.scenario.semiring;
        let everything = Limit { certain: self.span, possible: self.span };
        if !condition.accepts(&semiring.unit()) {
            return Limit { certain: -1, possible: -1 };
        }
        if condition.accepts(&semiring.bottom()) || (self.span == 0 && self.is_exact()) {
            return everything;
        }
        let level = semiring.top().map_or(&condition.level, |top| top.min(&condition.level));
        let cost = self.cost(level);
        let (certain, possible) = match self.unit {
            Unit::Decimal { places, shift: 0 } => {
                let most = cost - Cost::from(condition.strict && level.places() <= places);
                (most, most)
            }
            Unit::Decimal { .. } => (cost - self.error - 1, cost),
            Unit::Logarithm { .. } => (cost - self.error - 1, cost + 3),
        };
        Limit { certain: certain.min(self.span), possible: possible.min(self.span) }
    }

    /// A value that no assignment beats if it costs at least `total`.
    pub fn best_value(&self, total: Cost) -> Value {
        let total = total.clamp(0, self.span) as u64;
        match self.unit {
            Unit::Decimal { places, shift } => {
                Value::big_decimal(BigUint::from(total) << shift, places)
            }
            Unit::Logarithm { factor } => {
                // Six digits, rounded up.
                let decades = total as f64 / factor / LN_10;
                let digits = libm::exp10(6.0 - (decades - libm::floor(decades))) as u64 + 2;
                Value::decimal(digits, 6 + decades as u32).min(Value::ONE)
            }
        }
    }
}

fn clamped(number: &BigUint) -> Cost {
    number.to_i64().map_or(FORBIDDEN, |cost| cost.min(FORBIDDEN))
}

/// −ln of a probability above 0, however small, the same on every machine.
fn minus_log(probability: &Value) -> f64 {
    let places = probability.places();
    if let (Some(digits), Some(one)) = (probability.scaled(places), Value::ONE.scaled(places)) {
        return -libm::log(digits as f64 / one as f64);
    }
    let digits = probability.big_scaled(places).unwrap_or_default().to_string();
    let leading = digits.bytes().take(19).rev();
    let fraction = leading.fold(0.0, |rest, digit| (rest + f64::from(digit - b'0')) / 10.0);
    (f64::from(places) - digits.len() as f64) * LN_10 - libm::log(fraction)
}
