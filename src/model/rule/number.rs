//! The numbers of a rule: finite, exact decimals of either sign.

use std::cmp::Ordering;

use num_bigint::BigUint;

use crate::model::{Signed, Value};

#[derive(Debug, Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Number(Signed);

impl Number {
    pub fn whole(number: usize) -> Number {
        Number(Signed::new(false, Value::integer(number as u64)))
    }

    pub fn read(text: &str) -> Option<Number> {
        text.parse().ok().filter(|it: &Signed| !it.magnitude().is_infinite()).map(Number)
    }

    pub fn is_negative(&self) -> bool {
        self.0.is_negative()
    }

    pub fn negated(&self) -> Number {
        Number(self.0.negated_if(true))
    }

    pub fn plus(&self, other: &Number) -> Number {
        Number(self.0.plus(&other.0))
    }

    pub fn times(&self, other: &Number) -> Number {
        let magnitude = self.0.magnitude().times(other.0.magnitude());
        Number(Signed::new(self.is_negative() != other.is_negative(), magnitude))
    }

    pub fn places(&self) -> u32 {
        self.0.magnitude().places()
    }

    pub fn digits(&self) -> usize {
        self.0.magnitude().to_string().len()
    }

    /// Its magnitude times `10^places`.
    pub fn scaled(&self, places: u32) -> BigUint {
        self.0.magnitude().big_scaled(places).unwrap_or_default()
    }
}

impl Ord for Number {
    fn cmp(&self, other: &Number) -> Ordering {
        let (a, b) = (self.0.magnitude(), other.0.magnitude());
        let by_size = if self.is_negative() { b.cmp(a) } else { a.cmp(b) };
        other.is_negative().cmp(&self.is_negative()).then(by_size)
    }
}

impl PartialOrd for Number {
    fn partial_cmp(&self, other: &Number) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
