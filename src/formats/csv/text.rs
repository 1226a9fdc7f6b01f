//! Rows of text to and from delimited text. Nothing written here can run as a formula.

use std::borrow::Cow;

use csv::{Reader, ReaderBuilder};

use crate::formats::FormatError;
use crate::formats::workbook::MOST_CELLS;
use crate::model::Value;

const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];
/// A spreadsheet that expects another delimiter ignores our quotes, and starts a cell after these.
const BREAKS: [char; 4] = [';', '\t', '\r', '\n'];
/// The guard inside a field, where an apostrophe would show. This is the word joiner, which does not.
const INNER_GUARD: &str = "\u{2060}";

/// Rows as CSV. A byte-order mark tells Excel when names are not plain ASCII.
pub fn table(rows: impl IntoIterator<Item = Vec<String>>) -> String {
    let mut out = String::new();
    rows.into_iter().for_each(|row| push_row(&mut out, &row, ','));
    marked(out)
}

/// Rows as a spreadsheet puts them on the clipboard.
pub fn write_block(rows: &[Vec<String>]) -> String {
    let mut out = String::new();
    rows.iter().for_each(|row| push_row(&mut out, row, '\t'));
    out
}

/// The trimmed fields of a block from the clipboard, without empty rows at its end.
pub fn read_block(text: &str) -> Vec<Vec<String>> {
    // An empty line is an empty cell here, but the reader would skip it.
    let text = text.trim_start_matches('\u{feff}').replace("\r\n", "\n").replace('\r', "\n");
    let text: String =
        text.lines().flat_map(|line| [line, if line.is_empty() { " \n" } else { "\n" }]).collect();
    let fields = |record: csv::StringRecord| record.iter().map(|f| clean(f).into_owned()).collect();
    let mut rows: Vec<Vec<String>> = reader(&text, b'\t').records().flatten().map(fields).collect();
    while rows.last().is_some_and(|row| row.iter().all(String::is_empty)) {
        rows.pop();
    }
    rows
}

pub(in crate::formats) fn reader(text: &str, delimiter: u8) -> Reader<&[u8]> {
    let mut builder = ReaderBuilder::new();
    builder.has_headers(false).flexible(true).delimiter(delimiter).from_reader(text.as_bytes())
}

/// Refuses a row of more fields than a sheet may have cells, before the reader makes room for them.
pub(in crate::formats) fn check_width(text: &str, delimiter: u8) -> Result<(), FormatError> {
    let (mut fields, mut is_quoted) = (0, false);
    for byte in text.bytes() {
        is_quoted ^= byte == b'"';
        fields =
            if byte == b'\n' && !is_quoted { 0 } else { fields + usize::from(byte == delimiter) };
        if fields > MOST_CELLS {
            return Err(FormatError::past_limit(
                MOST_CELLS,
                "fields in a row, empty ones included",
            ));
        }
    }
    Ok(())
}

pub(super) fn marked(mut text: String) -> String {
    if !text.is_ascii() {
        text.insert(0, '\u{feff}');
    }
    text
}

/// Quotes every delimiter that a spreadsheet might choose, not just ours.
pub(super) fn push_row(out: &mut String, row: &[String], delimiter: char) {
    for (column, field) in row.iter().enumerate() {
        out.extend((column > 0).then_some(delimiter));
        // A NUL would make the whole file binary.
        let field = field.trim().replace('\0', "\u{fffd}");
        let field = if delimiter == ',' { guarded_inside(&field) } else { field };
        let guard = if needs_guard(&field) { "'" } else { "" };
        let splits = |c| "\t\"\r\n".contains(c) || (delimiter == ',' && ",;".contains(c));
        *out += &match field.contains(splits) {
            true => format!("\"{guard}{}\"", field.replace('"', "\"\"")),
            false => format!("{guard}{field}"),
        };
    }
    out.push('\n');
}

/// Whether a spreadsheet would compute `field`, or [`clean`] would take it for guarded.
fn needs_guard(field: &str) -> bool {
    let is_negative_number = field.starts_with('-')
        && field[1..].starts_with(|c: char| c.is_ascii_digit())
        && Value::parse_signed(field).is_ok();
    !is_negative_number && field.trim_start_matches('\'').starts_with(FORMULA_STARTS)
}

fn needs_inner_guard(part: &str) -> bool {
    let is_skipped = |c: char| " \"".contains(c) || INNER_GUARD.contains(c);
    part.trim_start_matches(is_skipped).starts_with(FORMULA_STARTS)
}

fn guarded_inside(field: &str) -> String {
    let parts = field.split_inclusive(BREAKS).enumerate();
    parts
        .flat_map(|(n, it)| [if n > 0 && needs_inner_guard(it) { INNER_GUARD } else { "" }, it])
        .collect()
}

/// A field without stray spaces or its guard. Quotes after a space survive the reader.
pub(in crate::formats) fn clean(field: &str) -> Cow<'_, str> {
    let trimmed = field.trim();
    let inner = trimmed.strip_prefix('"').and_then(|text| text.strip_suffix('"'));
    match inner.filter(|_| field.starts_with(' ')) {
        Some(inner) => unguarded(inner.trim()).replace("\"\"", "\"").into(),
        None => unguarded(trimmed),
    }
}

fn unguarded(field: &str) -> Cow<'_, str> {
    let field = field.strip_prefix('\'').filter(|_| needs_guard(field)).unwrap_or(field);
    if !field.contains(INNER_GUARD) {
        return field.into();
    }
    let parts = field.split_inclusive(BREAKS).enumerate().map(|(n, part)| {
        part.strip_prefix(INNER_GUARD).filter(|_| n > 0 && needs_inner_guard(part)).unwrap_or(part)
    });
    parts.collect::<String>().into()
}
