//! The rows `unknown`, `assume` and `formula`.

use super::numbers::Numbers;
use crate::formats::builder::Builder;
use crate::formats::error::{FormatError, Result, listed, quoted};
use crate::model::{Cell, Semiring, Unknown, Value, cell_text};

pub(super) const KEYWORDS: [&str; 3] = ["unknown", "assume", "formula"];

/// Reads the fields after one of the [`KEYWORDS`].
pub(super) fn read(
    keyword: &str,
    fields: &[&str],
    numbers: &Numbers,
    builder: &mut Builder,
) -> Result<()> {
    // A text that lacks its quotes was split at commas.
    let text = fields.join(", ");
    match (keyword, fields) {
        ("assume", _) => builder.add_assumption(&text),
        ("formula", _) => {
            let place = format!("constraint {}", builder.problem.constraints.len() + 1);
            builder.add_formula(&text).map(drop).map_err(|error| error.within(&place))
        }
        (_, [name, ends @ ..]) if matches!(ends.len(), 1 | 2) => {
            let place = format!("unknown {}", quoted(name));
            let range = range(ends, numbers).map_err(|error| error.within(&place))?;
            builder.add_unknown(Unknown { name: name.to_string(), range })
        }
        _ => Err(FormatError::expected(
            "a name, then a low and a high end (a decimal comma needs quotes)",
            &listed(fields),
        )),
    }
}

fn range(ends: &[&str], numbers: &Numbers) -> Result<Cell> {
    let end = |end: &str| match end.contains('/') {
        true => Ok(Value::parse_fraction(end)?),
        false => numbers.read(end),
    };
    match ends {
        [text] if !Numbers::is_one(text) && !text.contains('/') => {
            let range = cell_text::parse(text, &Semiring::NET_COSTS);
            range.map_err(|error| FormatError::new(error.to_string()))
        }
        _ => Ok(Cell::between(end(ends[0])?, end(ends[ends.len() - 1])?)),
    }
}
