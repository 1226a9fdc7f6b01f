//! The numbers of a rule are values: finite, exact and of either sign.

use crate::model::Value;

pub(super) fn whole(number: usize) -> Value {
    Value::integer(number as u64)
}

/// The number that a name spells, if any.
pub(super) fn number_in(name: &str) -> Option<Value> {
    Value::parse_signed(name).ok().filter(|number| !number.is_infinite())
}

/// From 0 up to the size of the divisor. Nothing is taken away by 0.
pub(super) fn remainder(number: &Value, divisor: &Value) -> Value {
    let (size, places) = (divisor.abs(), number.places().max(divisor.places()));
    let [Some(above), Some(below)] = [&number.abs(), &size].map(|it| it.big_scaled(places)) else {
        return number.clone();
    };
    let rest = (!divisor.is_zero())
        .then(|| format!("{}e-{places}", above % below).parse::<Value>().ok())
        .flatten();
    match rest {
        Some(rest) if number.is_negative() && !rest.is_zero() => size.minus(&rest),
        rest => rest.unwrap_or_else(|| number.clone()),
    }
}
