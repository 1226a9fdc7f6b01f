//! CSV, TSV and pasted text as a sheet, whichever delimiter it has.

use csv::StringRecord;

use super::content::Content;
use crate::formats::csv::{check_width, clean, reader};
use crate::formats::error::{FormatError, Result};
use crate::formats::workbook::{self, Address, Entry, Sheet};

/// The rarer a character is in text and numbers, the earlier it comes.
const DELIMITERS: [u8; 4] = *b"\t;|,";
/// Enough rows to tell the delimiter by.
const SAMPLE_ROWS: usize = 200;

/// The sheet, its delimiter, and whether its first row is one field short of the second.
pub(super) fn read(text: &str) -> Result<(Sheet, u8, bool)> {
    let declared = text.strip_prefix("sep=").and_then(|rest| rest.split_once('\n'));
    let (text, delimiter) = match declared {
        Some((line, rest)) if DELIMITERS.contains(line.as_bytes().first().unwrap_or(&0)) => {
            (rest, line.as_bytes()[0])
        }
        _ => (
            text,
            delimiter(text, is_numeric).or_else(|| delimiter(text, |_| true)).unwrap_or(b','),
        ),
    };
    check_width(text, delimiter)?;
    let (mut reader, mut record) = (reader(text, delimiter), StringRecord::new());
    let (mut sheet, mut row, mut widths) = (Sheet::default(), 0, vec![]);
    loop {
        // The reader skips empty lines, which part one table from the next.
        let rest = text.get(reader.position().byte() as usize..).unwrap_or_default();
        row += rest.bytes().take_while(|&byte| byte == b'\n').count() as u32;
        if !reader.read_record(&mut record).map_err(|cause| FormatError::new(cause.to_string()))? {
            return Ok((
                sheet,
                delimiter,
                matches!(widths[..], [first, second] if first + 1 == second),
            ));
        }
        widths.extend((widths.len() < 2).then_some(record.len()));
        let is_last = reader.position().byte() == text.len() as u64;
        if is_last && record.as_slice().contains('\n') && rest.matches('"').count() % 2 == 1 {
            return Err(FormatError::new("a quotation mark is not closed").at(text, rest.trim()));
        }
        let is_markdown_rule = delimiter == b'|' && record.as_slice().contains("---");
        for (column, field) in (0..).zip(&record).filter(|_| !is_markdown_rule) {
            // An accounting format pads its dash for zero to where the decimals would be.
            let is_zero = field.starts_with(' ') && field.ends_with("-   ") && field.trim() == "-";
            let field = clean(if is_zero { "0" } else { field });
            if !field.is_empty() {
                sheet.cells.push((Address { row, column }, Entry::Text(field.into_owned())));
            }
            if sheet.cells.len() > workbook::MOST_CELLS {
                return Err(FormatError::new(workbook::too_many_cells()));
            }
        }
        row += 1;
    }
}

/// Whether some delimiter gives `text` rows with numbers.
pub fn is_delimited(text: &str) -> bool {
    delimiter(text, is_numeric).is_some()
}

fn is_numeric(field: &str) -> bool {
    let content = || Content::of(&Entry::Text(clean(field).into()), '.');
    !field.is_empty() && matches!(content(), Content::Amount(_) | Content::Date)
}

/// Commas also cut `Train;40,5` into something like numbers, so the first fair reading wins.
fn delimiter(text: &str, is_entry: fn(&str) -> bool) -> Option<u8> {
    let sample = &text[..(0..=text.len().min(1 << 18)).rfind(|&at| text.is_char_boundary(at))?];
    let scores = DELIMITERS.map(|delimiter| {
        let rows = reader(sample, delimiter).into_records().flatten();
        let filled = rows.filter(|row| !row.as_slice().trim().is_empty()).take(SAMPLE_ROWS);
        filled.filter(|row| row.iter().skip(1).any(is_entry)).count()
    });
    let best = scores.into_iter().max().filter(|&best| best > 0)?;
    DELIMITERS.into_iter().zip(scores).find(|(_, score)| score * 2 > best).map(|it| it.0)
}
