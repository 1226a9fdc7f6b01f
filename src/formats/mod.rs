//! Files and links, in and out.
//!
//! Every reader turns decoded text into a validated [`Problem`] through one builder, which checks
//! the [limits](crate::model::limits) before it allocates. Nothing is rounded, and whatever was
//! shifted, scaled or guessed is reported in remarks.

mod builder;
mod cfn;
mod costs;
pub mod csplib;
pub mod csv;
mod decode;
mod draft;
mod error;
mod fields;
mod format;
pub mod json;
pub mod latex;
pub mod lesson;
pub mod link;
mod packed;
mod positions;
pub mod record;
mod rows;
mod rule;
mod tokens;
mod uai;
mod wcsp;

pub(crate) use builder::Builder;
pub use decode::{check_size, decode};
pub use error::FormatError;
pub use format::Format;
pub use packed::Settings;

use serde::{Deserialize, Serialize};

use crate::model::Problem;

/// A problem that was read from a file.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    /// The problem.
    pub problem: Problem,
    /// What was shifted, negated, scaled or guessed, in whole sentences.
    pub remarks: Vec<String>,
}

impl Opened {
    /// In the file's own numbers, as people want it, if the reader shifted them.
    pub fn in_own_terms(mut self) -> Opened {
        if let Some(source) = self.problem.shifted_source().filter(|it| !it.lifts.is_empty()) {
            self.remarks.retain(|remark| *remark != source.remark());
            self.problem = self.problem.in_own_terms();
        }
        self
    }
}

/// A problem as the text of a file.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Written {
    /// The file's content.
    pub text: String,
    /// What was scaled or left out, in whole sentences.
    pub remarks: Vec<String>,
}

/// Reads a file of any format and encoding, gzipped or not. `file_name` may be empty.
pub fn read(file_name: &str, bytes: &[u8]) -> Result<Opened, FormatError> {
    let mut remarks = Vec::new();
    let text = decode(bytes, &mut remarks)?;
    let problem = read_text(Format::detect(file_name, &text), &text, &mut remarks)?;
    Ok(Opened { problem, remarks })
}

/// Reads the result of [`decode`] in the format that [`Format::detect`] found.
pub fn read_text(
    format: Option<Format>,
    text: &str,
    remarks: &mut Vec<String>,
) -> Result<Problem, FormatError> {
    match format {
        Some(Format::Json) => json::read(text),
        Some(Format::Csv) => csv::read(text, remarks),
        Some(Format::Wcsp) => wcsp::read(text, remarks),
        Some(Format::Cfn) => cfn::read(text, remarks),
        Some(Format::Uai) => uai::read(text, remarks),
        Some(Format::Csplib) => match csplib::instance_numbers(text).len() {
            1 => Ok(csplib::read(text, None)?.to_problem()),
            count => Err(FormatError::new(format!(
                "the file holds {count} meeting-scheduling instances; take one out with \
                 “ivscsp convert FILE OUT.json --instance N”"
            ))),
        },
        Some(Format::Latex) | None => {
            let what = "a problem as ivscsp JSON or CSV, wcsp, cfn or uai";
            Err(FormatError::expected(what, text.trim().lines().next().unwrap_or_default()))
        }
    }
}

/// Writes a problem. wcsp and cfn have no intervals and get the worst scenario; for another, pass
/// [`Problem::fixed_to`] that scenario.
pub fn write(problem: &Problem, format: Format) -> Result<Written, FormatError> {
    let mut remarks = Vec::new();
    let text = match format {
        Format::Json => json::write(problem),
        Format::Csv => csv::write(problem),
        Format::Wcsp => wcsp::write(problem, &mut remarks)?,
        Format::Cfn => cfn::write(problem, &mut remarks)?,
        Format::Latex => latex::constraints(problem),
        Format::Uai | Format::Csplib => {
            return Err(FormatError::new("this format is only read; write json, csv, wcsp or cfn"));
        }
    };
    if let Err(error) = check_size(text.len() as u64) {
        remarks.push(format!("ivscsp will not be able to read the file back: {error}."));
    }
    Ok(Written { text, remarks })
}
