//! The readings of one typed number.

use crate::model::{Semiring, Value, ValueError};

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
    with_point
        .into_iter()
        .chain(ungrouped(text))
        .map(|plain| plain.parse().map(|value: Value| value.times(&scale)))
        .filter(|reading| !matches!(reading, Err(ValueError::NotANumber(_))))
        .collect()
}

/// `1,234.5`, `1.234,5` or `1'234` without its thousands marks. A lone point is always decimal, and
/// an ordinary space always separates.
fn ungrouped(text: &str) -> Option<String> {
    let mark = text.chars().find(|character| !character.is_ascii_digit())?;
    if !matches!(mark, ',' | '.' | '\'' | '’' | '\u{a0}' | '\u{2009}' | '\u{202f}') {
        return None;
    }
    let point = text.split_once(|character| matches!(character, '.' | ',') && character != mark);
    let (whole, fraction) = point.unwrap_or((text, ""));
    let groups: Vec<&str> = whole.split(mark).collect();
    let (first, others) = groups.split_first()?;
    let is_grouped = (1..=3).contains(&first.len())
        && !first.starts_with('0')
        && point.is_none_or(|(_, fraction)| !fraction.is_empty())
        && others.iter().all(|group| group.len() == 3)
        && (mark != '.' || point.is_some() || others.len() > 1);
    is_grouped.then(|| format!("{}.{fraction}", groups.concat()))
}

/// Whether `text` starts like the `05` of `0,05`, which nobody writes as a number of its own.
pub(super) fn has_leading_zero(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0', b'0'..=b'9', ..])
}
