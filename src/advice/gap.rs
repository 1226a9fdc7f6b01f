//! How far an assignment falls behind a rival in one scenario.

use crate::model::{Combination::Product, Semiring, Value};

/// Significant digits of a ratio that is shown as a decimal.
const RATIO_DIGITS: u32 = 12;

/// A difference or, for probabilities, a ratio. Two values at ⊥ tie, so there is no gap; one at ⊥
/// against a feasible cost or probability is an infinite gap.
#[derive(Debug, Clone, PartialEq)]
pub struct Gap {
    /// The gap is `excess / base`, and only probabilities have a base other than 1.
    excess: Value,
    base: Value,
}

impl Gap {
    /// The gap of the value `own` behind `rival`; none if it is not behind.
    pub fn between(semiring: &Semiring, own: &Value, rival: &Value) -> Gap {
        match semiring.combination() {
            Product if rival <= own => Gap::of(Value::ONE),
            Product if own.is_zero() => Gap::of(Value::INFINITY),
            Product => Gap { excess: rival.clone(), base: own.clone() },
            _ if semiring.is_cost() => Gap::of(own.excess_over(rival)),
            _ => Gap::of(rival.excess_over(own)),
        }
    }

    /// No gap: a difference of 0, or a ratio of 1.
    pub fn none(semiring: &Semiring) -> Gap {
        Gap::between(semiring, &Value::ONE, &Value::ONE)
    }

    pub(crate) fn of(excess: Value) -> Gap {
        Gap { excess, base: Value::ONE }
    }

    /// The numerator and the denominator.
    pub fn fraction(&self) -> (&Value, &Value) {
        (&self.excess, &self.base)
    }

    /// Whether this gap is smaller than `other`.
    pub fn is_below(&self, other: &Gap) -> bool {
        self.excess.times(&other.base) < other.excess.times(&self.base)
    }

    /// The gap of two independent parts together.
    pub(super) fn joined(&self, other: &Gap, semiring: &Semiring) -> Gap {
        match semiring.combination() {
            Product => {
                Gap { excess: self.excess.times(&other.excess), base: self.base.times(&other.base) }
            }
            _ => Gap::of(self.excess.plus(&other.excess)),
        }
    }

    /// The gap as a decimal. A difference is exact; a ratio that does not end is cut off.
    pub fn decimal(&self) -> Value {
        let places = self.excess.places().max(self.base.places());
        match (self.excess.big_scaled(places + RATIO_DIGITS), self.base.big_scaled(places)) {
            (Some(excess), Some(base)) if self.base != Value::ONE => {
                Value::big_decimal(excess / base, RATIO_DIGITS)
            }
            _ => self.excess.clone(),
        }
    }
}
