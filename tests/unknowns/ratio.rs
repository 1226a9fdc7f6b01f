//! The oracle's own exact numbers. They meet the product's only as text.

use std::cmp::Ordering;
use std::fmt;
use std::ops::{Add, Div, Mul, Neg, Sub};

use ivscsp::model::Value;

/// In lowest terms. ±∞ is ±1 over 0.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Hash)]
pub struct Ratio {
    pub above: i128,
    pub below: i128,
}

pub const ZERO: Ratio = whole(0);
pub const INFINITY: Ratio = Ratio { above: 1, below: 0 };

pub const fn whole(above: i128) -> Ratio {
    Ratio { above, below: 1 }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    if b == 0 { a.abs() } else { gcd(b, a % b) }
}

impl Ratio {
    pub fn new(above: i128, below: i128) -> Ratio {
        let common = gcd(above, below) * if below < 0 { -1 } else { 1 };
        Ratio { above: above / common, below: below / common }
    }

    pub fn of(value: &Value) -> Ratio {
        let text = value.to_string();
        if let Some((above, below)) = text.split_once('/') {
            return Ratio::new(above.parse().unwrap(), below.parse().unwrap());
        }
        let (integer, places) = text.split_once('.').unwrap_or((&text, ""));
        match integer {
            "inf" => INFINITY,
            "-inf" => -INFINITY,
            _ => Ratio::new(
                format!("{integer}{places}").parse().unwrap(),
                10i128.pow(places.len() as u32),
            ),
        }
    }

    pub fn value(self) -> Value {
        Value::parse_fraction(&self.to_string()).unwrap()
    }

    pub fn is_finite(self) -> bool {
        self.below != 0
    }

    pub fn abs(self) -> Ratio {
        Ratio { above: self.above.abs(), ..self }
    }

    /// The places of its decimal, if it has one.
    pub fn places(self) -> Option<u32> {
        (0..20).find(|&places| self.is_finite() && 10i128.pow(places) % self.below == 0)
    }
}

impl fmt::Display for Ratio {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (sign, size) = (if self.above < 0 { "-" } else { "" }, self.above.abs());
        match self.places() {
            _ if !self.is_finite() => write!(f, "{sign}inf"),
            None => write!(f, "{sign}{size}/{}", self.below),
            Some(0) => write!(f, "{sign}{size}"),
            Some(places) => {
                let rest = size % self.below * (10i128.pow(places) / self.below);
                write!(f, "{sign}{}.{rest:01$}", size / self.below, places as usize)
            }
        }
    }
}

impl Ord for Ratio {
    fn cmp(&self, other: &Ratio) -> Ordering {
        match self.is_finite() || other.is_finite() {
            true => (self.above * other.below).cmp(&(other.above * self.below)),
            false => self.above.cmp(&other.above),
        }
    }
}

impl PartialOrd for Ratio {
    fn partial_cmp(&self, other: &Ratio) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl Add for Ratio {
    type Output = Ratio;

    fn add(self, other: Ratio) -> Ratio {
        if !self.is_finite() {
            return self;
        }
        Ratio::new(self.above * other.below + other.above * self.below, self.below * other.below)
    }
}

impl Neg for Ratio {
    type Output = Ratio;

    fn neg(self) -> Ratio {
        Ratio { above: -self.above, ..self }
    }
}

impl Sub for Ratio {
    type Output = Ratio;

    fn sub(self, other: Ratio) -> Ratio {
        self + -other
    }
}

impl Mul for Ratio {
    type Output = Ratio;

    fn mul(self, other: Ratio) -> Ratio {
        Ratio::new(self.above * other.above, self.below * other.below)
    }
}

impl Div for Ratio {
    type Output = Ratio;

    fn div(self, other: Ratio) -> Ratio {
        Ratio::new(self.above * other.below, self.below * other.above)
    }
}
