//! The numbers of a rule are values: finite, exact and of either sign.

use crate::model::Value;

pub(super) fn whole(number: usize) -> Value {
    Value::integer(number as u64)
}

/// The number that a name spells, if any.
pub(super) fn number_in(name: &str) -> Option<Value> {
    Value::parse_signed(name).ok().filter(|number| !number.is_infinite())
}
