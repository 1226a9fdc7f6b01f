//! Numbers short enough to read. Whatever is rounded says so with ≈.

use super::Value;

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const MOST_COUNT_DIGITS: usize = 7;
const MOST_VALUE_CHARACTERS: usize = 9;

/// `1 table`, `3 tables`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", count_text(&count), if count == 1 { "" } else { "s" })
}

/// A whole number of any size: `5`, `12,480`, `10¹²` or `≈3.4×10¹¹`.
pub fn count_text(count: &impl ToString) -> String {
    let digits = count.to_string();
    if digits.len() > MOST_COUNT_DIGITS {
        return scientific(&digits, digits.len() as i64 - 1, 2);
    }
    let mut grouped = digits.clone();
    (1..digits.len()).rev().filter(|at| (digits.len() - at).is_multiple_of(3)).for_each(|at| {
        grouped.insert(at, ',');
    });
    grouped
}

/// A written number with commas between its thousands, from 10,000 on.
pub fn grouped(mut text: String) -> String {
    let start = text.find(|it: char| it.is_ascii_digit()).unwrap_or(0);
    let length = text[start..].bytes().take_while(u8::is_ascii_digit).count();
    (1..length)
        .rev()
        .filter(|at| length > 4 && (length - at).is_multiple_of(3))
        .for_each(|at| text.insert(start + at, ','));
    text
}

/// A value: `0.65`, `∞`, `≈0.1235`, `3×10⁻¹²` or `≈1.23×10¹⁵`.
pub fn value_text(value: &Value) -> String {
    if value.is_negative() {
        let text = value_text(&value.abs());
        return text.strip_prefix('≈').map_or_else(|| format!("−{text}"), |it| format!("≈−{it}"));
    }
    let text = value.pretty();
    let is_short = text.chars().count() <= MOST_VALUE_CHARACTERS && !text.starts_with("0.0000");
    if is_short || value.is_fraction() {
        return text;
    }
    let (whole, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let all = [whole, fraction].concat();
    let digits = all.trim_start_matches('0');
    let exponent = digits.len() as i64 - fraction.len() as i64 - 1;
    match exponent {
        -3..=6 => format!("≈{:.*}", (3 - exponent).max(0) as usize, value.to_f64()),
        _ => scientific(digits, exponent, 3),
    }
}

/// A number for an axis or an estimate, to at most six significant digits and without ≈.
pub fn float_text(number: f64) -> String {
    let value = Value::parse_signed(&format!("{number:.5e}"));
    value.map_or_else(|_| "–".to_owned(), |value| value_text(&value))
}

/// `digits`, read as d.ddd…, times a power of ten. Digits past `kept` are cut off, so that the
/// text of a lower bound is one too.
fn scientific(digits: &str, exponent: i64, kept: usize) -> String {
    let digits = digits.trim_end_matches('0');
    let about = if digits.len() > kept { "≈" } else { "" };
    let leading = digits[..digits.len().min(kept)].trim_end_matches('0');
    let mantissa = match leading.split_at_checked(1) {
        Some(("1", "")) | None => String::new(),
        Some((first, "")) => format!("{first}×"),
        Some((first, rest)) => format!("{first}.{rest}×"),
    };
    let raise = |c: char| c.to_digit(10).map_or('⁻', |digit| SUPERSCRIPTS[digit as usize]);
    format!("{about}{mantissa}10{}", exponent.to_string().chars().map(raise).collect::<String>())
}
