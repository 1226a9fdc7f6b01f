//! What a spreadsheet shows around a stored number: its currency, its unit or a percent sign.

use super::workbook::Entry;

#[derive(Default)]
pub(super) struct Shown {
    before: String,
    after: String,
    is_percentage: bool,
}

impl Shown {
    /// From an Excel format, such as `[$€-407] #,##0.00` or `0.0 "days"`.
    pub fn by_format(code: &str) -> Shown {
        let (mut shown, mut rest) = (Shown::default(), code.chars());
        let (mut has_digits, mut is_scaled) = (false, false);
        while let Some(character) = rest.next() {
            let literal: String = match character {
                ';' => break,
                '"' => rest.by_ref().take_while(|&it| it != '"').collect(),
                '\\' => rest.next().into_iter().collect(),
                '[' => {
                    let inner: String = rest.by_ref().take_while(|&it| it != ']').collect();
                    inner.strip_prefix('$').and_then(|it| it.split('-').next()).unwrap_or("").into()
                }
                _ if character == '$' || !character.is_ascii() => character.into(),
                _ => {
                    match character {
                        // The next character only gives the width of some padding.
                        '_' | '*' => drop(rest.next()),
                        '%' => shown.is_percentage = true,
                        '0' | '#' | '?' | 'G' => (has_digits, is_scaled) = (true, false),
                        _ => is_scaled |= character == ',',
                    }
                    continue;
                }
            };
            *(if has_digits { &mut shown.after } else { &mut shown.before }) += &literal;
        }
        // `0,"k"` shows thousands of the stored number, which is already the one that is meant.
        if is_scaled {
            shown.after.retain(|it| !it.is_ascii_alphabetic());
        }
        shown
    }

    /// From the text that a number is shown as.
    pub fn like(text: &str, is_percentage: bool) -> Shown {
        let is_digit = |it: char| it.is_ascii_digit();
        let before = text.find(is_digit).map_or("", |at| &text[..at]);
        let after = text.rfind(is_digit).map_or("", |at| &text[at + 1..]);
        // As in Excel, a scale may be the format's own doing.
        let is_scale = matches!(&*after.trim().to_lowercase(), "k" | "m" | "mio" | "mio.");
        let after = if is_scale || is_percentage { "" } else { after };
        Shown { before: before.into(), after: after.into(), is_percentage }
    }

    /// A number to the 15 digits that spreadsheets show, so that 0.1 + 0.2 ties with 0.3.
    pub fn number(&self, stored: f64) -> Entry {
        let (scale, sign) = if self.is_percentage { (100.0, "%") } else { (1.0, "") };
        let number: f64 = format!("{:.14e}", stored * scale).parse().unwrap_or(stored);
        let [before, after] = [&self.before, &self.after]
            .map(|it| it.trim_matches(|c: char| c.is_whitespace() || "+-−().,#".contains(c)));
        let gap = if after.is_empty() { "" } else { " " };
        Entry::Number(format!("{before}{number}{sign}{gap}{after}"))
    }
}
