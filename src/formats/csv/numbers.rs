//! Numbers as spreadsheets show them: decimal commas, grouped thousands and percentages.

use super::sheet::Sheet;
use crate::formats::error::{FormatError, Result, quoted};
use crate::model::numeral::{self, Mark};
use crate::model::{Value, ValueError};

/// What a sheet tells about its decimal mark.
pub(super) struct Numbers {
    /// The one mark that its unambiguous numbers use.
    shown: Option<char>,
    delimiter: char,
}

/// Whether `text` starts with a minus sign, and what follows it.
fn sign(text: &str) -> (bool, &str) {
    text.strip_prefix(['-', '−']).map_or((false, text), |rest| (true, rest))
}

impl Numbers {
    pub fn of(sheet: &Sheet) -> Result<Numbers> {
        let (mut points, mut commas) = (false, false);
        sheet.each_row(&mut |row| {
            // Only the ends of table rows are sure to be numbers rather than names.
            let ends = row.iter().rev().take(if row[0].is_empty() { 2 } else { 0 });
            for (_, mark) in ends.filter_map(|field| numeral::plain(sign(field).1, '.')) {
                points |= mark == Mark::Shows('.');
                commas |= mark == Mark::Shows(',');
            }
            Ok(())
        })?;
        let shown = (points != commas).then_some(if points { '.' } else { ',' });
        Ok(Numbers { shown, delimiter: sheet.delimiter })
    }

    /// Whether a field is meant as one number, rather than as a whole cell.
    pub fn is_one(field: &str) -> bool {
        let field = sign(field).1.trim_end_matches(['%', ' ']);
        numeral::plain(field, '.').is_some() || field.parse::<Value>().is_ok()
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
        let plain = match numeral::plain(field, '.') {
            Some((_, Mark::Depends(mark))) if !self.is_decimal(mark) => {
                return Err(FormatError::new(format!(
                    "{} is ambiguous; write {} for the whole number, or {field}0 for the decimal",
                    quoted(field),
                    field.replace(mark, "")
                )));
            }
            Some((_, Mark::Depends(_))) | None => field.replace(',', "."),
            Some((plain, _)) => plain,
        };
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
