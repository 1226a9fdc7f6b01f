//! How a converted problem's values relate to those of its source file.

use serde::{Deserialize, Serialize};

use super::{Value, ValueError};

/// The source file's value is `±(value × 10^power_of_ten) + offset`.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// Whether the sign is minus: the file maximised what is now a cost.
    pub negated: bool,
    /// Undoes a scaling.
    pub power_of_ten: u32,
    /// Undoes a shift.
    pub offset: Signed,
}

impl Source {
    /// The file's own value for a total, as a decimal that may be negative.
    pub fn value_of(&self, total: &Value) -> String {
        let places = total.places().max(self.power_of_ten);
        let scale = |digits| Value::big_decimal(digits, places - self.power_of_ten);
        let scaled = total.big_scaled(places).map_or(Value::INFINITY, scale);
        Signed::new(self.negated, scaled).plus(&self.offset).to_string()
    }
}

/// An exact decimal that may be negative, as other programs' costs are. Zero has no sign.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Signed {
    negative: bool,
    magnitude: Value,
}

impl Signed {
    /// `magnitude` or its opposite.
    pub fn new(negative: bool, magnitude: Value) -> Signed {
        Signed { negative: negative && !magnitude.is_zero(), magnitude }
    }

    /// Whether this is below zero.
    pub fn is_negative(&self) -> bool {
        self.negative
    }

    /// The distance from zero.
    pub fn magnitude(&self) -> &Value {
        &self.magnitude
    }

    /// The opposite if `negate` is set, else the same.
    pub fn negated_if(&self, negate: bool) -> Signed {
        Signed::new(self.negative != negate, self.magnitude.clone())
    }

    /// The sum.
    pub fn plus(&self, other: &Signed) -> Signed {
        let (large, small) =
            if self.magnitude >= other.magnitude { (self, other) } else { (other, self) };
        let magnitude = if self.negative == other.negative {
            large.magnitude.plus(&small.magnitude)
        } else {
            large.magnitude.excess_over(&small.magnitude)
        };
        Signed::new(large.negative, magnitude)
    }
}

impl Default for Signed {
    fn default() -> Signed {
        Signed::new(false, Value::ZERO)
    }
}

impl std::str::FromStr for Signed {
    type Err = ValueError;

    fn from_str(text: &str) -> Result<Signed, ValueError> {
        match text.trim().strip_prefix(['-', '−']) {
            Some(magnitude) => Ok(Signed::new(true, magnitude.parse()?)),
            None => Ok(Signed::new(false, text.parse()?)),
        }
    }
}

impl std::fmt::Display for Signed {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "{}{}", if self.negative { "-" } else { "" }, self.magnitude)
    }
}
