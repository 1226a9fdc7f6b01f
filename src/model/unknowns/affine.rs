//! Linear functions of the unknowns, and their values, in whole numbers.

use num_bigint::{BigInt, Sign};
use num_integer::Integer;
use num_traits::{One, Zero};

use crate::model::Value;

/// A value for each unknown, in homogeneous coordinates: a positive common denominator, and then
/// the numerators. With a denominator of 0 it is a direction.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Setting(pub Vec<BigInt>);

/// A constant, and then a factor for each unknown, all over one positive denominator.
#[derive(Debug, Clone, PartialEq, Eq, Hash)]
pub struct Affine {
    /// The numerators.
    pub factors: Vec<BigInt>,
    /// The denominator.
    pub unit: BigInt,
}

/// Some finite numbers over their common denominator.
fn on_one_line<'a>(numbers: impl IntoIterator<Item = &'a Value>) -> (Vec<BigInt>, BigInt) {
    let fractions: Vec<_> = numbers.into_iter().map(Value::as_fraction).collect();
    let unit = fractions.iter().fold(BigInt::one(), |unit, it| unit.lcm(&it.1));
    (fractions.into_iter().map(|(above, below)| above * (&unit / below)).collect(), unit)
}

impl Setting {
    /// The setting with these finite values.
    pub fn of(values: &[Value]) -> Setting {
        Setting::reduced(on_one_line([&Value::ONE].into_iter().chain(values)).0)
    }

    /// The setting with these coordinates. Each has one form, so that equal ones compare equal.
    pub fn reduced(mut coordinates: Vec<BigInt>) -> Setting {
        let common = coordinates.iter().fold(BigInt::ZERO, |common, it| common.gcd(it));
        if common > BigInt::one() {
            coordinates.iter_mut().for_each(|it| *it /= &common);
        }
        Setting(coordinates)
    }

    /// The value of each unknown.
    pub fn values(&self) -> Vec<Value> {
        self.0[1..].iter().map(|it| Value::fraction(it, &self.0[0])).collect()
    }

    /// Its denominator.
    pub fn scale(&self) -> Value {
        Value::big_decimal(self.0[0].magnitude().clone(), 0)
    }

    /// `a × self + b × other`, in homogeneous coordinates.
    pub fn mixed(&self, a: &BigInt, other: &Setting, b: &BigInt) -> Setting {
        Setting::reduced(self.0.iter().zip(&other.0).map(|(x, y)| a * x + b * y).collect())
    }
}

impl Affine {
    /// The function with this finite constant and these factors.
    pub fn of(numbers: &[Value]) -> Affine {
        let (factors, unit) = on_one_line(numbers);
        Affine { factors, unit }
    }

    /// Its value, times its own denominator and the setting's. The sign is that of the value.
    pub fn dot(&self, setting: &Setting) -> BigInt {
        let pairs = self.factors.iter().zip(&setting.0).filter(|it| !it.0.is_zero());
        pairs.map(|(factor, coordinate)| factor * coordinate).sum()
    }

    /// Its value.
    pub fn at(&self, setting: &Setting) -> Value {
        Value::fraction(&self.dot(setting), &(&self.unit * &setting.0[0]))
    }

    /// Whether its value is below 0.
    pub fn is_negative_at(&self, setting: &Setting) -> bool {
        self.dot(setting).sign() == Sign::Minus
    }

    /// Its opposite.
    pub fn negated(&self) -> Affine {
        Affine { factors: self.factors.iter().map(|it| -it).collect(), unit: self.unit.clone() }
    }
}
