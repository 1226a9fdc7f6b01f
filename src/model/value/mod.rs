//! Exact decimals, fractions and ±∞. Ties decide membership, so nothing here rounds.

mod fraction;
mod text;

use std::cmp::Ordering;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};

pub use text::ValueError;

/// A preference, cost or gain, ordered as a number. The semiring says which way is better.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Value(Repr);

/// `±digits / 10^places`. Each number has one form: no trailing zero after the point, no sign on 0,
/// `Small` whenever the digits fit, and a reduced `Fraction` only where no decimal is exact.
/// Derived equality and hashing rely on that.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small { digits: u64, places: u32, negative: bool },
    Big { digits: Arc<BigUint>, places: u32, negative: bool },
    Fraction { parts: Arc<(BigUint, BigUint)>, negative: bool },
    Infinite { negative: bool },
}

impl Value {
    /// 0.
    pub const ZERO: Value = Value::integer(0);
    /// 1.
    pub const ONE: Value = Value::integer(1);
    /// ∞.
    pub const INFINITY: Value = Value(Repr::Infinite { negative: false });
    /// −∞.
    pub const NEG_INFINITY: Value = Value(Repr::Infinite { negative: true });

    /// A whole number.
    pub const fn integer(digits: u64) -> Value {
        Value(Repr::Small { digits, places: 0, negative: false })
    }

    /// `digits / 10^places`.
    pub fn decimal(mut digits: u64, mut places: u32) -> Value {
        while places > 0 && digits.is_multiple_of(10) {
            digits /= 10;
            places -= 1;
        }
        Value(Repr::Small { digits, places, negative: false })
    }

    /// `digits / 10^places`, of any size.
    pub fn big_decimal(mut digits: BigUint, mut places: u32) -> Value {
        loop {
            if let Some(small) = digits.to_u64() {
                return Value::decimal(small, places);
            }
            if places == 0 || !(&digits % 10u32).is_zero() {
                let digits = Arc::new(digits);
                return Value(Repr::Big { digits, places, negative: false });
            }
            digits /= 10u32;
            places -= 1;
        }
    }

    /// Whether this is ∞ or −∞.
    pub fn is_infinite(&self) -> bool {
        matches!(self.0, Repr::Infinite { .. })
    }

    /// Whether this is below 0.
    pub fn is_negative(&self) -> bool {
        let (Repr::Small { negative, .. }
        | Repr::Big { negative, .. }
        | Repr::Fraction { negative, .. }
        | Repr::Infinite { negative }) = self.0;
        negative
    }

    /// The opposite if `negate` is set, else the same.
    pub fn negated_if(&self, negate: bool) -> Value {
        let mut value = self.clone();
        let (Repr::Small { negative, .. }
        | Repr::Big { negative, .. }
        | Repr::Fraction { negative, .. }
        | Repr::Infinite { negative }) = &mut value.0;
        *negative ^= negate && !self.is_zero();
        value
    }

    /// The opposite.
    pub fn negated(&self) -> Value {
        self.negated_if(true)
    }

    /// The distance from 0.
    pub fn abs(&self) -> Value {
        self.negated_if(self.is_negative())
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small { digits: 0, .. })
    }

    /// The number of digits after the point.
    pub fn places(&self) -> u32 {
        match self.0 {
            Repr::Small { places, .. } | Repr::Big { places, .. } => places,
            Repr::Fraction { .. } | Repr::Infinite { .. } => 0,
        }
    }

    /// `self × 10^places`, if that is a whole number that fits, and so not negative.
    pub fn scaled(&self, places: u32) -> Option<u64> {
        match self.0 {
            Repr::Small { digits, places: own, negative: false } => {
                digits.checked_mul(10u64.checked_pow(places.checked_sub(own)?)?)
            }
            _ => None,
        }
    }

    /// `self × 10^places`, rounded down; `None` for ∞ and below 0.
    pub fn big_scaled(&self, places: u32) -> Option<BigUint> {
        let digits = match &self.0 {
            _ if self.is_negative() => return None,
            Repr::Small { digits, .. } => BigUint::from(*digits),
            Repr::Big { digits, .. } => BigUint::clone(digits),
            Repr::Fraction { parts, .. } => {
                return Some(&parts.0 * BigUint::from(10u32).pow(places) / &parts.1);
            }
            Repr::Infinite { .. } => return None,
        };
        let shift = BigUint::from(10u32).pow(places.abs_diff(self.places()));
        Some(if places >= self.places() { digits * shift } else { digits / shift })
    }

    /// The sum. Of ∞ and −∞, which never meet in one semiring, it is 0.
    pub fn plus(&self, other: &Value) -> Value {
        let places = self.places().max(other.places());
        if let (Some(a), Some(b)) = (self.scaled(places), other.scaled(places))
            && let Some(sum) = a.checked_add(b)
        {
            return Value::decimal(sum, places);
        }
        if let Some((a, b, below)) = self.on_one_line(other) {
            return Value::fraction(&(a + b), &below);
        }
        match (self.is_negative(), other.is_negative()) {
            (false, false) => {}
            (true, true) => return self.abs().plus(&other.abs()).negated(),
            (true, false) => return other.plus(self),
            (false, true) if *self >= other.abs() => return self.excess_over(&other.abs()),
            (false, true) => return other.abs().excess_over(self).negated(),
        }
        match (self.big_scaled(places), other.big_scaled(places)) {
            (Some(a), Some(b)) => Value::big_decimal(a + b, places),
            _ => Value::INFINITY,
        }
    }

    /// The difference.
    pub fn minus(&self, other: &Value) -> Value {
        self.plus(&other.negated())
    }

    /// The amount by which `self` exceeds `other`: 0 if it does not, also for ∞ over ∞.
    pub fn excess_over(&self, other: &Value) -> Value {
        if self <= other {
            return Value::ZERO;
        }
        let places = self.places().max(other.places());
        if let (Some(a), Some(b)) = (self.scaled(places), other.scaled(places)) {
            return Value::decimal(a - b, places);
        }
        if other.is_negative() || self.on_one_line(other).is_some() {
            return self.minus(other);
        }
        match (self.big_scaled(places), other.big_scaled(places)) {
            (Some(a), Some(b)) => Value::big_decimal(a - b, places),
            _ => Value::INFINITY,
        }
    }

    /// The product, with 0 × ∞ = 0.
    pub fn times(&self, other: &Value) -> Value {
        if self.is_zero() || other.is_zero() {
            return Value::ZERO;
        }
        if self.is_negative() || other.is_negative() {
            let negate = self.is_negative() != other.is_negative();
            return self.abs().times(&other.abs()).negated_if(negate);
        }
        let (own, others) = (self.places(), other.places());
        if let (Some(a), Some(b)) = (self.scaled(own), other.scaled(others))
            && let Some(product) = a.checked_mul(b)
        {
            return Value::decimal(product, own + others);
        }
        if let Some((a, b, below)) = self.on_one_line(other) {
            return Value::fraction(&(a * b), &(&below * &below));
        }
        match (self.big_scaled(own), other.big_scaled(others)) {
            (Some(a), Some(b)) => Value::big_decimal(a * b, own + others),
            _ => Value::INFINITY,
        }
    }

    /// A nearby float, to draw with or to guide a search. It never decides a tie.
    pub fn to_f64(&self) -> f64 {
        match self.0 {
            _ if self.is_negative() => -self.abs().to_f64(),
            Repr::Small { digits, places, .. } if places <= 22 => {
                digits as f64 / 10f64.powi(places as i32)
            }
            Repr::Fraction { ref parts, .. } => {
                // Enough places for 17 digits, however small it is.
                let places = 18 + (parts.1.bits() / 3) as u32;
                Value::big_decimal(self.big_scaled(places).unwrap_or_default(), places).to_f64()
            }
            _ => self.to_string().parse().unwrap_or(f64::INFINITY),
        }
    }
}

impl Default for Value {
    fn default() -> Value {
        Value::ZERO
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Value) -> Ordering {
        // The solver compares every entry of a table with a level, so this case skips the scaling.
        if let Repr::Small { digits: a, places, negative: false } = self.0
            && let Repr::Small { digits: b, places: others, negative: false } = other.0
            && places == others
        {
            return a.cmp(&b);
        }
        let places = self.places().max(other.places());
        match (self.scaled(places), other.scaled(places)) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ if self.is_negative() && other.is_negative() => other.abs().cmp(&self.abs()),
            _ if self.is_negative() || other.is_negative() => {
                other.is_negative().cmp(&self.is_negative())
            }
            _ if self.is_infinite() || other.is_infinite() => {
                self.is_infinite().cmp(&other.is_infinite())
            }
            _ => match self.on_one_line(other) {
                Some((a, b, _)) => a.cmp(&b),
                None => self.big_scaled(places).cmp(&other.big_scaled(places)),
            },
        }
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Value) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}
