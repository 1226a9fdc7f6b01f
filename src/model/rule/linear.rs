//! A sum of exact weights, one for each variable's value, brought to small whole numbers.

use fixedbitset::FixedBitSet;
use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

use super::form::{Part, Test};
use super::token::Comparison;
use crate::model::Value;

pub(super) struct Linear {
    /// For each place, the weight of each value; empty if the sum does not mention it.
    weights: Vec<Vec<Value>>,
    pub constant: Value,
}

impl Linear {
    pub const ZERO: Linear = Linear { weights: vec![], constant: Value::ZERO };

    pub fn add(&mut self, place: usize, mut weights: Vec<Value>) {
        self.weights.resize(self.weights.len().max(place + 1), vec![]);
        weights.iter_mut().zip(&self.weights[place]).for_each(|(new, old)| *new = new.plus(old));
        self.weights[place] = weights;
    }

    /// More than the sum's distance from zero can be.
    pub fn reach(&self) -> Value {
        let sizes = self.weights.iter().filter_map(|weights| weights.iter().map(Value::abs).max());
        sizes.fold(self.constant.abs().plus(&Value::ONE), |sum, size| sum.plus(&size))
    }

    /// The test that compares the sum with zero, unless its weights are too long.
    pub fn against_zero(self, comparison: Comparison) -> Option<Part> {
        let (mut places, mut shifted, mut bound) = (vec![], vec![], self.constant.negated());
        for (place, weights) in self.weights.iter().enumerate() {
            let Some(shift) = weights.iter().min().map(Value::negated) else { continue };
            shifted.push(weights.iter().map(|weight| weight.plus(&shift)).collect::<Vec<_>>());
            bound = bound.plus(&shift);
            places.push(place);
        }
        let digits = shifted.iter().flatten().map(Value::places).fold(bound.places(), u32::max);
        let scaled = |number: &Value| number.big_scaled(digits).unwrap_or_default();
        let unit = shifted.iter().flatten().map(scaled).fold(BigUint::ZERO, gcd);
        let unit = unit.max(1u32.into());
        let in_units = |number: &Value| (scaled(number) / &unit).to_i64();
        let weights = shifted.iter().map(|weights| weights.iter().map(in_units).collect());
        let weights: Vec<Vec<i64>> = weights.collect::<Option<_>>()?;
        let largest = weights.iter().filter_map(|weights| weights.iter().max().copied());
        let total =
            Some(largest.fold(0, i64::saturating_add)).filter(|it| *it < Test::MOST_WEIGHT)?;

        // The nearest sums on each side of the bound, as far as that matters.
        let (floor, ceiling) = match in_units(&bound).filter(|&floor| floor <= total) {
            _ if bound.is_negative() => (-1, -1),
            Some(floor) => (floor, floor + i64::from(!(scaled(&bound) % &unit).is_zero())),
            None => (total + 1, total + 1),
        };
        let (low, high) = match comparison {
            Comparison::Equal | Comparison::Unequal => (ceiling, floor),
            Comparison::Less => (0, ceiling - 1),
            Comparison::AtMost => (0, floor),
            Comparison::Greater => (floor + 1, total),
            Comparison::AtLeast => (ceiling, total),
        };
        let (low, high, inside) = (low.max(0), high.min(total), comparison != Comparison::Unequal);
        if low > high {
            let mut allowed = FixedBitSet::with_capacity(1);
            allowed.set(0, !inside);
            return Some(Part { places: vec![], test: Test::Table { sizes: vec![], allowed } });
        }
        Some(Part { places, test: Test::Linear { weights, low, high, inside } })
    }
}

fn gcd(mut a: BigUint, mut b: BigUint) -> BigUint {
    while !b.is_zero() {
        a %= &b;
        std::mem::swap(&mut a, &mut b);
    }
    a
}
