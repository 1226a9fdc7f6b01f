//! Numbers without a finite decimal, which only unknowns bring about. The solver never sees one.

use std::sync::Arc;

use num_bigint::{BigInt, BigUint, Sign};
use num_integer::Integer;
use num_traits::One;

use super::{Repr, Value, ValueError};

impl Value {
    /// `above / below`, where `below` is not 0. It is a decimal if one is exact.
    pub fn fraction(above: &BigInt, below: &BigInt) -> Value {
        let common = above.magnitude().gcd(below.magnitude());
        let negative = above.sign() * below.sign() == Sign::Minus;
        let (above, below) = (above.magnitude() / &common, below.magnitude() / common);
        // It has fewer factors 2 or 5 than it has bits.
        let places = below.bits() as u32 - 1;
        let (times, rest) = BigUint::from(10u32).pow(places).div_rem(&below);
        match rest == BigUint::ZERO {
            true => Value::big_decimal(above * times, places).negated_if(negative),
            false => Value(Repr::Fraction { parts: Arc::new((above, below)), negative }),
        }
    }

    /// Whether it has no finite decimal.
    pub fn is_fraction(&self) -> bool {
        matches!(self.0, Repr::Fraction { .. })
    }

    /// A numerator and a denominator that is not negative: ±1 and 0 for ±∞.
    pub fn as_fraction(&self) -> (BigInt, BigInt) {
        let power = || BigUint::from(10u32).pow(self.places());
        let (above, below) = match &self.0 {
            Repr::Small { digits, .. } => (BigUint::from(*digits), power()),
            Repr::Big { digits, .. } => (BigUint::clone(digits), power()),
            Repr::Fraction { parts, .. } => (parts.0.clone(), parts.1.clone()),
            Repr::Infinite { .. } => (BigUint::one(), BigUint::ZERO),
        };
        let sign = if self.is_negative() { Sign::Minus } else { Sign::Plus };
        (BigInt::from_biguint(sign, above), below.into())
    }

    /// The quotient of finite numbers; `None` for a division by 0.
    pub fn over(&self, other: &Value) -> Option<Value> {
        let ((a, b), (c, d)) = (self.as_fraction(), other.as_fraction());
        let below = Some(b * c).filter(|it| it.sign() != Sign::NoSign)?;
        Some(Value::fraction(&(a * d), &below))
    }

    /// As [`Value::parse_signed`], but it also reads `7/3`.
    pub fn parse_fraction(text: &str) -> Result<Value, ValueError> {
        Value::quotient_in(text, &Value::parse_signed)
    }

    pub(super) fn quotient_in(
        text: &str,
        parse: &dyn Fn(&str) -> Result<Value, ValueError>,
    ) -> Result<Value, ValueError> {
        let Some((above, below)) = text.split_once('/') else { return parse(text) };
        let whole = || ValueError::NotANumber(text.chars().take(40).collect());
        let part = |part| match parse(part) {
            Ok(number) if number.is_infinite() => Err(whole()),
            Err(ValueError::NotANumber(_)) => Err(whole()),
            other => other,
        };
        part(above)?.over(&part(below)?).ok_or_else(whole)
    }

    /// The numerators of two finite numbers over one denominator, if either is a fraction.
    #[cold]
    pub(super) fn on_one_line(&self, other: &Value) -> Option<(BigInt, BigInt, BigInt)> {
        let is_finite = !self.is_infinite() && !other.is_infinite();
        (is_finite && (self.is_fraction() || other.is_fraction())).then(|| {
            let ((a, b), (c, d)) = (self.as_fraction(), other.as_fraction());
            (a * &d, c * &b, b * d)
        })
    }
}
