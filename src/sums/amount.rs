//! Exact costs that can be subtracted: whole numbers for sums, and fractions for products.

use std::cmp::Ordering;
use std::hash::Hash;

use num_bigint::BigUint;
use num_integer::Integer;

use crate::model::Value;

/// A cost or a difference of costs. Less is better.
pub trait Amount: Clone + Ord + Hash {
    /// About how many times slower and larger than a whole number it is.
    const WEIGHT: usize;

    fn zero() -> Self;
    /// The cost of ⊥: above all others, and never added or subtracted.
    fn never() -> Self;
    fn is_never(&self) -> bool;
    fn plus(&self, other: &Self) -> Self;
    fn minus(&self, other: &Self) -> Self;
    /// As a float, to prune by.
    fn rough(&self) -> f64;
    /// As a whole number, if it is one.
    fn whole(&self) -> Option<i64>;

    /// The sum of two amounts that may be [`Amount::never`].
    #[inline(always)]
    fn and(&self, other: &Self) -> Self {
        if self.is_never() || other.is_never() { Self::never() } else { self.plus(other) }
    }
}

impl Amount for i64 {
    const WEIGHT: usize = 1;

    fn rough(&self) -> f64 {
        self.whole().map_or(f64::INFINITY, |it| it as f64)
    }

    fn whole(&self) -> Option<i64> {
        Some(*self).filter(|it| !it.is_never())
    }

    #[inline(always)]
    fn zero() -> i64 {
        0
    }

    #[inline(always)]
    fn never() -> i64 {
        i64::MAX
    }

    #[inline(always)]
    fn is_never(&self) -> bool {
        *self == i64::MAX
    }

    #[inline(always)]
    fn plus(&self, other: &i64) -> i64 {
        self.saturating_add(*other)
    }

    #[inline(always)]
    fn minus(&self, other: &i64) -> i64 {
        self - other
    }
}

/// The logarithm of a fraction in lowest terms, plus a multiple of an infinitesimal.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct LogRatio {
    above: BigUint,
    below: BigUint,
    tie_break: i64,
}

impl LogRatio {
    /// The cost of a probability other than 0.
    pub fn of(probability: &Value, tie_break: i64) -> LogRatio {
        let whole = |value: &Value| value.big_scaled(probability.places()).unwrap_or_default();
        LogRatio::reduced(whole(&Value::ONE), whole(probability), tie_break)
    }

    fn reduced(above: BigUint, below: BigUint, tie_break: i64) -> LogRatio {
        let common = above.gcd(&below);
        LogRatio { above: above / &common, below: below / common, tie_break }
    }
}

impl Ord for LogRatio {
    fn cmp(&self, other: &LogRatio) -> Ordering {
        let order = (&self.above * &other.below).cmp(&(&other.above * &self.below));
        order.then(self.tie_break.cmp(&other.tie_break))
    }
}

impl PartialOrd for LogRatio {
    fn partial_cmp(&self, other: &LogRatio) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Amount for LogRatio {
    const WEIGHT: usize = 32;

    fn rough(&self) -> f64 {
        let logarithm = |number: &BigUint| {
            let shift = number.bits().saturating_sub(64);
            ((number >> shift).iter_u64_digits().next().unwrap_or(0) as f64).log2() + shift as f64
        };
        logarithm(&self.above) - logarithm(&self.below)
    }

    fn whole(&self) -> Option<i64> {
        None
    }

    fn zero() -> LogRatio {
        LogRatio { above: 1u8.into(), below: 1u8.into(), tie_break: 0 }
    }

    fn never() -> LogRatio {
        LogRatio { below: BigUint::ZERO, ..LogRatio::zero() }
    }

    fn is_never(&self) -> bool {
        self.below == BigUint::ZERO
    }

    fn plus(&self, other: &LogRatio) -> LogRatio {
        let tie_break = self.tie_break + other.tie_break;
        LogRatio::reduced(&self.above * &other.above, &self.below * &other.below, tie_break)
    }

    fn minus(&self, other: &LogRatio) -> LogRatio {
        let tie_break = self.tie_break - other.tie_break;
        LogRatio::reduced(&self.above * &other.below, &self.below * &other.above, tie_break)
    }
}
