//! Finds where a problem starts in a sheet and how its fields are separated, then walks its rows.

use std::borrow::Cow;

use csv::StringRecord;

use super::text::{clean, reader};
use crate::formats::error::{FormatError, Result};

const DELIMITERS: [char; 4] = [',', ';', '\t', '|'];
/// A title and the like take no more lines than this.
const LINES_ABOVE: usize = 100;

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
    find(&["ivscsp"]).or_else(|| find(&["title", "notes", "semiring", "variable"]))
}

impl Sheet<'_> {
    /// Visits each row that is not empty, without the empty fields at its end.
    pub(super) fn each_row(&self, visit: &mut dyn FnMut(&[&str]) -> Result<()>) -> Result<()> {
        let body = &self.document[self.above.len()..];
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
