//! Numbers as spreadsheets show them: decimal commas, grouped thousands and percentages.

use super::sheet::Sheet;
use crate::formats::error::{FormatError, Result, quoted};
use crate::model::{Value, ValueError};

/// Marks that group thousands and never end the whole part.
const GROUPING: [char; 5] = [' ', '\u{a0}', '\u{202f}', '\'', '’'];

/// What a sheet tells about its decimal mark.
pub(super) struct Numbers {
    /// The one mark that its unambiguous numbers use.
    shown: Option<char>,
    delimiter: char,
}

/// `1,234` and `1.234` may be a thousand times apart.
fn is_ambiguous(whole: &str, decimals: &str) -> bool {
    (1..=3).contains(&whole.len()) && !whole.starts_with('0') && decimals.len() == 3
}

/// Whether `text` starts with a minus sign, and what follows it.
fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix(['-', '−']).map_or((false, text), |rest| (true, rest))
}

/// The parts of digits, one mark, digits.
fn split(text: &str) -> Option<(&str, char, &str)> {
    let (whole, decimals) = text.split_once(['.', ','])?;
    let is_plain = whole.bytes().chain(decimals.bytes()).all(|byte| byte.is_ascii_digit());
    (is_plain && !decimals.is_empty())
        .then(|| (whole, char::from(text.as_bytes()[whole.len()]), decimals))
}

/// `text` without marks between groups of three digits, if it is so grouped.
fn ungrouped(text: &str) -> Option<String> {
    let mark = text.chars().find(|c| !c.is_ascii_digit())?;
    let other = |c| matches!(c, '.' | ',') && c != mark;
    let (whole, decimals) = text.split_at(text.find(other).unwrap_or(text.len()));
    let (first, rest) = whole.split_once(mark)?;
    let is_certain = GROUPING.contains(&mark)
        || (matches!(mark, '.' | ',') && (!decimals.is_empty() || rest.contains(mark)));
    let is_grouped = rest.split(mark).all(|group| is_ambiguous(first, group));
    (is_certain && is_grouped).then(|| whole.replace(mark, "") + &decimals.replace(',', "."))
}

impl Numbers {
    pub fn of(sheet: &Sheet) -> Result<Numbers> {
        let (mut points, mut commas) = (false, false);
        sheet.each_row(&mut |row| {
            // Only the ends of table rows are sure to be numbers rather than names.
            let ends = row.iter().rev().take(if row[0].is_empty() { 2 } else { 0 });
            for (whole, mark, decimals) in ends.filter_map(|field| split(sign(field).1)) {
                *(if mark == '.' { &mut points } else { &mut commas }) |=
                    !is_ambiguous(whole, decimals);
            }
            Ok(())
        })?;
        let shown = (points != commas).then_some(if points { '.' } else { ',' });
        Ok(Numbers { shown, delimiter: sheet.delimiter })
    }

    /// Whether a field is meant as one number, rather than as a whole cell.
    pub fn is_one(field: &str) -> bool {
        let field = sign(field).1.trim_end_matches(['%', ' ']);
        split(field).is_some() || ungrouped(field).is_some() || field.parse::<Value>().is_ok()
    }

    pub fn read(&self, field: &str) -> Result<Value> {
        let (is_negative, field) = sign(field);
        let magnitude = match field.strip_suffix('%') {
            Some(percent) => self.plain(percent.trim_end())?.times(&Value::decimal(1, 2)),
            None => self.plain(field)?,
        };
        Ok(magnitude.negated_if(is_negative))
    }

    fn plain(&self, field: &str) -> Result<Value> {
        if let Some((whole, mark, decimals)) = split(field)
            && is_ambiguous(whole, decimals)
            && !self.is_decimal(mark)
        {
            return Err(FormatError::new(format!(
                "{} is ambiguous; write {whole}{decimals} for the whole number, or \
                 {whole}{mark}{decimals}0 for the decimal",
                quoted(field)
            )));
        }
        let plain = ungrouped(field).unwrap_or_else(|| field.replace(',', "."));
        plain.parse().map_err(|error| match error {
            ValueError::NotANumber(_) => FormatError::expected("a number", field),
            _ => error.into(),
        })
    }

    fn is_decimal(&self, mark: char) -> bool {
        match self.delimiter {
            ',' if mark == '.' => true,
            delimiter => mark == self.shown.unwrap_or(if delimiter == ';' { ',' } else { '.' }),
        }
    }
}
