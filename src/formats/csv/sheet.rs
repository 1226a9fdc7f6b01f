//! Finds where a problem starts in a sheet and how its fields are separated, then walks its rows.

use std::borrow::Cow;

use csv::StringRecord;

use super::text::{check_width, clean, push_row, reader};
use crate::formats::check_size;
use crate::formats::error::{FormatError, Result};
use crate::formats::workbook::{self, Entry};

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// A title and the like take no more lines than this.
const LINES_ABOVE: usize = 100;
/// A keyword stands within so many bytes of the start of its line.
const WIDEST_MARGIN: usize = 4096;

pub(in crate::formats) struct Sheet<'a> {
    document: &'a str,
    /// What stands above the problem.
    pub(super) above: &'a str,
    pub(super) delimiter: char,
    /// Empty columns left of the problem.
    margin: usize,
}

/// The problem starts at its `ivscsp` row or, without one, at the first row with a keyword.
pub(in crate::formats) fn find_start(document: &str) -> Option<Sheet<'_>> {
    let find = |keywords: &[&str]| {
        let mut start = 0;
        document.split_inclusive('\n').take(LINES_ABOVE).find_map(|line| {
            let above = &document[..start];
            start += line.len();
            let line = &line
                [..(0..=line.len().min(WIDEST_MARGIN)).rfind(|&at| line.is_char_boundary(at))?];
            DELIMITERS.into_iter().find_map(|delimiter| {
                let fields =
                    line.split(delimiter).map(|field| field.trim().trim_matches('"').trim());
                let mut fields = fields.enumerate().filter(|(_, field)| !field.is_empty());
                let (margin, first) = fields.next()?;
                let is_keyword = keywords.iter().any(|word| word.eq_ignore_ascii_case(first));
                (is_keyword && fields.next().is_some()).then_some(Sheet {
                    document,
                    above,
                    delimiter,
                    margin,
                })
            })
        })
    };
    // An ordinary sheet may well have a row that starts with “Title” or “Variable”.
    let is_ours = || {
        document.as_bytes().windows(8).any(|word| word.eq_ignore_ascii_case(b"semiring"))
            || find(&["variable"]).and(find(&["constraint"])).is_some()
    };
    let headed = || find(&["title", "notes", "semiring", "variable"]).filter(|_| is_ours());
    find(&["ivscsp"]).or_else(headed)
}

/// A problem in this layout as CSV again, after a spreadsheet has saved it as a workbook.
pub(in crate::formats) fn own_layout(workbook: &str) -> Option<String> {
    let is_keyword = |(_, entry): &(_, Entry)| entry.text().eq_ignore_ascii_case("semiring");
    let mut sheets = workbook::from_text(workbook)?.into_iter();
    let cells = sheets.find(|sheet| sheet.cells.iter().any(is_keyword))?.cells;
    let (mut text, mut line) = (String::new(), 0);
    for row in cells.chunk_by(|a, b| a.0.row == b.0.row) {
        let (first, last) = (row[0].0, row[row.len() - 1].0);
        let blank_lines = first.row.saturating_sub(line) as usize;
        check_size(text.len() as u64 + blank_lines as u64 + u64::from(last.column)).ok()?;
        let mut fields = Vec::new();
        for (address, entry) in row {
            fields.resize(address.column as usize, String::new());
            fields.push(clean(entry.text()).into_owned());
        }
        text += &"\n".repeat(blank_lines);
        push_row(&mut text, &fields, ',');
        line = first.row.saturating_add(1);
    }
    find_start(&text).is_some().then_some(text)
}

impl Sheet<'_> {
    /// Visits each row that is not empty, without the empty fields at its end.
    pub(super) fn each_row(&self, visit: &mut dyn FnMut(&[&str]) -> Result<()>) -> Result<()> {
        let body = &self.document[self.above.len()..];
        check_width(body, self.delimiter as u8)?;
        let (mut reader, mut record) = (reader(body, self.delimiter as u8), StringRecord::new());
        loop {
            let start = usize::try_from(reader.position().byte()).unwrap_or_default();
            let rest = body.get(start..).unwrap_or(body);
            let locate = |error: FormatError| error.at(self.document, rest.trim_start());
            if !reader
                .read_record(&mut record)
                .map_err(|e| locate(FormatError::new(e.to_string())))?
            {
                return Ok(());
            }
            let fields: Vec<Cow<str>> = record.iter().map(clean).collect();
            let margin = fields.iter().take(self.margin).take_while(|f| f.is_empty()).count();
            let Some(last) = fields.iter().rposition(|field| !field.is_empty()) else { continue };
            let row: Vec<&str> = fields[margin..=last].iter().map(Cow::as_ref).collect();
            let is_last = reader.position().byte() == body.len() as u64;
            if is_last && record.as_slice().ends_with('\n') && !body.trim_end().ends_with('"') {
                return Err(locate(FormatError::new("a quotation mark is not closed")));
            }
            visit(&row).map_err(locate)?;
        }
    }
}
