//! Values to and from text, and to and from a worker.

use std::fmt;
use std::str::FromStr;

use num_bigint::BigUint;
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{Repr, Value};
use crate::model::limits;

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
    /// For people: as `Display`, but with ∞ for `inf`, and ≈2.33 for `7/3`.
    pub fn pretty(&self) -> String {
        if self.is_fraction() {
            let near = self.to_f64();
            let places = (2.0 - libm::floor(libm::log10(near.abs()))).max(2.0) as usize;
            return format!("≈{near:.places$}");
        }
        self.to_string().replace("inf", "∞")
    }

    /// Whether it would be read back, which a product or a widened end may have outgrown.
    pub fn is_readable(&self) -> bool {
        self.places() <= limits::DIGITS
            && (!matches!(self.0, Repr::Big { .. } | Repr::Fraction { .. })
                || Value::parse_fraction(&self.to_string()).is_ok())
    }

    /// As [`FromStr`], but of either sign.
    pub fn parse_signed(text: &str) -> Result<Value, ValueError> {
        Value::parse(text, limits::DIGITS)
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
        Ok(value.negated_if(negated.is_some()))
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

impl FromStr for Value {
    type Err = ValueError;

    /// Reads `0.5`, `.5`, `+5.`, `5e-1`, `inf`, `Infinity` or `∞`. Most numbers that people give
    /// cannot be negative, so those that can ask for [`Value::parse_signed`].
    fn from_str(text: &str) -> Result<Value, ValueError> {
        let value = Value::parse_signed(text)?;
        if value.is_negative() {
            return Err(ValueError::Negative(text.trim().chars().take(40).collect()));
        }
        Ok(value)
    }
}

impl fmt::Display for Value {
    /// Every digit and no exponent; `inf` for ∞, and `7/3` for a fraction.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut text = match &self.0 {
            Repr::Small { digits, .. } => digits.to_string(),
            Repr::Big { digits, .. } => digits.to_string(),
            Repr::Fraction { parts, .. } => format!("{}/{}", parts.0, parts.1),
            Repr::Infinite { .. } => "inf".to_owned(),
        };
        let places = self.places() as usize;
        if places > 0 {
            text.insert_str(0, &"0".repeat((places + 1).saturating_sub(text.len())));
            text.insert(text.len() - places, '.');
        }
        if self.is_negative() {
            text.insert(0, '-');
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
            Repr::Small { digits, places, negative: false } => {
                Packed::Small(digits, places).serialize(serializer)
            }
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
        Value::quotient_in(&text, &|it| Value::parse(it, most_digits))
            .map_err(serde::de::Error::custom)
    }
}
