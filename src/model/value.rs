//! Exact non-negative decimals and ∞. Ties decide membership, so nothing here rounds.

use std::cmp::Ordering;
use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use num_bigint::BigUint;
use num_traits::{ToPrimitive, Zero};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::limits;

/// A preference or a cost, ordered as a number. Which way is better is the semiring's business.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Value(Repr);

/// `digits / 10^places`. Each number has one form: no trailing zero after the point, and `Small`
/// whenever the digits fit. Derived equality and hashing rely on that.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Repr {
    Small { digits: u64, places: u32 },
    Big { digits: Arc<BigUint>, places: u32 },
    Infinite,
}

/// Why a text is not a value.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum ValueError {
    /// Neither a decimal nor infinity.
    #[error("“{0}” is not a number")]
    NotANumber(String),
    /// Below zero.
    #[error("{0} is negative; values start at 0")]
    Negative(String),
    /// Past [`limits::DIGITS`].
    #[error("a number may have at most {} digits on each side of the point", limits::DIGITS)]
    TooManyDigits,
}

impl Value {
    /// 0.
    pub const ZERO: Value = Value::integer(0);
    /// 1.
    pub const ONE: Value = Value::integer(1);
    /// ∞.
    pub const INFINITY: Value = Value(Repr::Infinite);

    /// A whole number.
    pub const fn integer(digits: u64) -> Value {
        Value(Repr::Small { digits, places: 0 })
    }

    /// `digits / 10^places`.
    pub fn decimal(mut digits: u64, mut places: u32) -> Value {
        while places > 0 && digits.is_multiple_of(10) {
            digits /= 10;
            places -= 1;
        }
        Value(Repr::Small { digits, places })
    }

    /// `digits / 10^places`, of any size.
    pub fn big_decimal(mut digits: BigUint, mut places: u32) -> Value {
        loop {
            if let Some(small) = digits.to_u64() {
                return Value::decimal(small, places);
            }
            if places == 0 || !(&digits % 10u32).is_zero() {
                let digits = Arc::new(digits);
                return Value(Repr::Big { digits, places });
            }
            digits /= 10u32;
            places -= 1;
        }
    }

    /// Whether this is ∞.
    pub fn is_infinite(&self) -> bool {
        matches!(self.0, Repr::Infinite)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        matches!(self.0, Repr::Small { digits: 0, .. })
    }

    /// The number of digits after the point.
    pub fn places(&self) -> u32 {
        match self.0 {
            Repr::Small { places, .. } | Repr::Big { places, .. } => places,
            Repr::Infinite => 0,
        }
    }

    /// `self × 10^places`, if that is a whole number that fits.
    pub fn scaled(&self, places: u32) -> Option<u64> {
        match self.0 {
            Repr::Small { digits, places: own } => {
                digits.checked_mul(10u64.checked_pow(places.checked_sub(own)?)?)
            }
            _ => None,
        }
    }

    /// `self × 10^places`, rounded down; `None` for ∞.
    pub fn big_scaled(&self, places: u32) -> Option<BigUint> {
        let digits = match &self.0 {
            Repr::Small { digits, .. } => BigUint::from(*digits),
            Repr::Big { digits, .. } => BigUint::clone(digits),
            Repr::Infinite => return None,
        };
        let shift = BigUint::from(10u32).pow(places.abs_diff(self.places()));
        Some(if places >= self.places() { digits * shift } else { digits / shift })
    }

    /// The sum.
    pub fn plus(&self, other: &Value) -> Value {
        let places = self.places().max(other.places());
        if let (Some(a), Some(b)) = (self.scaled(places), other.scaled(places))
            && let Some(sum) = a.checked_add(b)
        {
            return Value::decimal(sum, places);
        }
        match (self.big_scaled(places), other.big_scaled(places)) {
            (Some(a), Some(b)) => Value::big_decimal(a + b, places),
            _ => Value::INFINITY,
        }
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
        let (own, others) = (self.places(), other.places());
        if let (Some(a), Some(b)) = (self.scaled(own), other.scaled(others))
            && let Some(product) = a.checked_mul(b)
        {
            return Value::decimal(product, own + others);
        }
        match (self.big_scaled(own), other.big_scaled(others)) {
            (Some(a), Some(b)) => Value::big_decimal(a * b, own + others),
            _ => Value::INFINITY,
        }
    }

    /// A nearby float, to draw with or to guide a search. It never decides a tie.
    pub fn to_f64(&self) -> f64 {
        match self.0 {
            Repr::Small { digits, places } if places <= 22 => {
                digits as f64 / 10f64.powi(places as i32)
            }
            _ => self.to_string().parse().unwrap_or(f64::INFINITY),
        }
    }

    /// For people: as `Display`, but with ∞ for `inf`.
    pub fn pretty(&self) -> String {
        if self.is_infinite() { "∞".to_owned() } else { self.to_string() }
    }

    /// Reads a decimal whose digits, on each side of the point, number at most `most_digits`.
    fn parse(text: &str, most_digits: u32) -> Result<Value, ValueError> {
        let text = text.trim();
        let not_a_number = || ValueError::NotANumber(text.chars().take(40).collect());
        let negated = text.strip_prefix(['-', '−']);
        let unsigned = negated.or(text.strip_prefix('+')).unwrap_or(text);
        let value = if ["inf", "infinity", "∞"].iter().any(|w| unsigned.eq_ignore_ascii_case(w)) {
            Value::INFINITY
        } else {
            let (number, exponent) = unsigned.split_once(['e', 'E']).unwrap_or((unsigned, "0"));
            let exponent: i32 = exponent.parse().map_err(|_| not_a_number())?;
            let (whole, fraction) = number.split_once('.').unwrap_or((number, ""));
            let mut digits = whole.bytes().chain(fraction.bytes()).peekable();
            if digits.peek().is_none() || !digits.all(|byte| byte.is_ascii_digit()) {
                return Err(not_a_number());
            }
            Value::from_digits(whole, fraction, exponent, most_digits)?
        };
        if negated.is_some() && !value.is_zero() {
            return Err(ValueError::Negative(text.chars().take(40).collect()));
        }
        Ok(value)
    }

    fn from_digits(
        whole: &str,
        fraction: &str,
        exponent: i32,
        most_digits: u32,
    ) -> Result<Value, ValueError> {
        let (whole, fraction) = (whole.trim_start_matches('0'), fraction.trim_end_matches('0'));
        let digits = || whole.bytes().chain(fraction.bytes()).map(|byte| byte - b'0');
        let length = whole.len() + fraction.len();
        if length == 0 {
            return Ok(Value::ZERO);
        }
        let places = fraction.len() as i64 - i64::from(exponent);
        if places.max(length as i64 - places) > i64::from(most_digits) {
            return Err(ValueError::TooManyDigits);
        }
        if length <= 19 && places >= 0 {
            let small = digits().fold(0, |sum, digit| sum * 10 + u64::from(digit));
            return Ok(Value::decimal(small, places as u32));
        }
        let big = digits().fold(BigUint::ZERO, |sum, digit| sum * 10u32 + digit);
        let zeros = BigUint::from(10u32).pow((-places).max(0) as u32);
        Ok(Value::big_decimal(big * zeros, places.max(0) as u32))
    }
}

impl Ord for Value {
    fn cmp(&self, other: &Value) -> Ordering {
        let places = self.places().max(other.places());
        match (self.scaled(places), other.scaled(places)) {
            (Some(a), Some(b)) => a.cmp(&b),
            _ if self.is_infinite() || other.is_infinite() => {
                self.is_infinite().cmp(&other.is_infinite())
            }
            _ => self.big_scaled(places).cmp(&other.big_scaled(places)),
        }
    }
}

impl PartialOrd for Value {
    fn partial_cmp(&self, other: &Value) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl FromStr for Value {
    type Err = ValueError;

    /// Reads `0.5`, `.5`, `+5.`, `5e-1`, `inf`, `Infinity` or `∞`.
    fn from_str(text: &str) -> Result<Value, ValueError> {
        Value::parse(text, limits::DIGITS)
    }
}

impl fmt::Display for Value {
    /// Every digit and no exponent; `inf` for ∞.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = match &self.0 {
            Repr::Small { digits, .. } => digits.to_string(),
            Repr::Big { digits, .. } => digits.to_string(),
            Repr::Infinite => return f.pad("inf"),
        };
        let places = self.places() as usize;
        if places > 0 {
            text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
            text.insert(text.len() - places, '.');
        }
        f.pad(&text)
    }
}

impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// A value in a binary format, where the usual ones need not be spelt out.
#[derive(Serialize, Deserialize)]
enum Packed {
    Small(u64, u32),
    Text(String),
}

impl Serialize for Value {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            _ if serializer.is_human_readable() => serializer.collect_str(self),
            Repr::Small { digits, places } => Packed::Small(digits, places).serialize(serializer),
            _ => Packed::Text(self.to_string()).serialize(serializer),
        }
    }
}

impl<'de> Deserialize<'de> for Value {
    /// A product of many cells outgrows the limit on typed numbers, so written digits are not
    /// capped here; only an exponent is.
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Value, D::Error> {
        let text = if deserializer.is_human_readable() {
            String::deserialize(deserializer)?
        } else {
            match Packed::deserialize(deserializer)? {
                Packed::Small(digits, places) => return Ok(Value::decimal(digits, places)),
                Packed::Text(text) => text,
            }
        };
        let most_digits = u32::try_from(text.len()).unwrap_or(u32::MAX).max(limits::DIGITS);
        Value::parse(&text, most_digits).map_err(serde::de::Error::custom)
    }
}
