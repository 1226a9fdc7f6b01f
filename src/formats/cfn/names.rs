//! Percent-encodes the characters that toulbar2 does not allow in names, and decodes them again.

use std::borrow::Cow;

pub(super) fn encode(name: &str) -> String {
    let mut encoded = String::new();
    for (position, c) in name.char_indices() {
        let looks_numeric = position == 0 && (c.is_ascii_digit() || "+-.".contains(c));
        if looks_numeric || c.is_whitespace() || c.is_control() || "%\"\\/#[]{}:,".contains(c) {
            encoded.extend(c.to_string().bytes().map(|byte| format!("%{byte:02X}")));
        } else {
            encoded.push(c);
        }
    }
    encoded
}

/// Leaves alone any name that [`encode`] would not have written.
pub(super) fn decode(name: Cow<'_, str>) -> Cow<'_, str> {
    let Some((start, escapes)) = name.split_once('%') else { return name };
    let decoded = escapes.split('%').try_fold(start.as_bytes().to_vec(), |mut bytes, part| {
        let (code, rest) = part.split_at_checked(2)?;
        bytes.push(u8::from_str_radix(code, 16).ok()?);
        bytes.extend(rest.bytes());
        Some(bytes)
    });
    let decoded = decoded.and_then(|bytes| String::from_utf8(bytes).ok());
    decoded.filter(|decoded| encode(decoded) == name).map_or(name, Cow::from)
}
