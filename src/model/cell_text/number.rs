//! The readings of one typed number.

use crate::model::{Semiring, Value, ValueError, numeral};

/// A value, or the fault of something that looks like one.
pub(super) type Reading = Result<Value, ValueError>;

/// What `text` can mean as one number; nothing if it does not look like one.
pub(super) fn readings(text: &str, semiring: &Semiring) -> Vec<Reading> {
    match text {
        "true" | "yes" if *semiring == Semiring::Classical => return vec![Ok(Value::ONE)],
        "false" | "no" if *semiring == Semiring::Classical => return vec![Ok(Value::ZERO)],
        _ => {}
    }
    if let Some(magnitude) =
        text.strip_prefix('-').filter(|rest| !rest.starts_with(['-', '+', ' ']))
    {
        return readings(magnitude, semiring).into_iter().map(|it| Ok(it?.negated())).collect();
    }
    let percentage = text.strip_suffix('%').filter(|_| !semiring.is_sum());
    let scale = if percentage.is_some() { Value::decimal(1, 2) } else { Value::ONE };
    let text = percentage.map_or(text, str::trim_end);
    let with_point = (!text.ends_with(',')).then(|| text.replace(',', "."));
    // A lone point is always decimal, and an ordinary space always separates.
    let ungrouped = numeral::plain(text, '.').map(|it| it.0);
    let ungrouped = ungrouped.filter(|it| !text.contains(' ') && Some(it) != with_point.as_ref());
    with_point
        .into_iter()
        .chain(ungrouped)
        .map(|plain| plain.parse().map(|value: Value| value.times(&scale)))
        .filter(|reading| !matches!(reading, Err(ValueError::NotANumber(_))))
        .collect()
}

/// Whether `text` starts like the `05` of `0,05`, which nobody writes as a number of its own.
pub(super) fn has_leading_zero(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
}
