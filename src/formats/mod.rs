//! Files and links, in and out.
//!
//! Every reader turns decoded text into a validated [`Problem`] through one builder, which checks
//! the [limits](crate::model::limits) before it allocates. Nothing is rounded, and whatever was
//! shifted, scaled or guessed is reported in remarks.

#[cfg(not(target_arch = "wasm32"))]
pub mod archive;
mod builder;
mod cfn;
mod costs;
pub mod csplib;
pub mod csv;
mod decode;
mod draft;
mod error;
mod fields;
mod foreign;
mod format;
mod global;
pub mod json;
pub mod latex;
pub mod lesson;
pub mod link;
mod packed;
mod positions;
pub mod record;
mod rows;
mod rule;
pub mod sheet;
mod tokens;
mod uai;
mod wcsp;
pub mod workbook;

pub(crate) use builder::Builder;
pub use decode::{check_size, decode, is_archive};
pub use error::FormatError;
pub use format::{Format, uncompressed};
pub use packed::Settings;
pub use uai::{evidence_names, is_evidence, observe};

use std::borrow::Cow;

use serde::{Deserialize, Serialize};

use crate::model::Problem;
use crate::model::rule::slip_in_rule;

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

/// Reads a file of any format and encoding, compressed or not. `file_name` may be empty.
pub fn read(file_name: &str, bytes: &[u8]) -> Result<Opened, FormatError> {
    check_name(file_name)?;
    let mut remarks = Vec::new();
    let text = decode(bytes, &mut remarks)?;
    let problem = read_text(Format::detect(file_name, &text), &text, &mut remarks)?;
    Ok(Opened { problem, remarks })
}

/// Refuses a file that is no problem by itself, or is in a format that is not read.
pub fn check_name(file_name: &str) -> Result<(), FormatError> {
    let cause = "this is evidence for a network; open the uai file, with this one beside it";
    if is_evidence(file_name) {
        return Err(FormatError::new(cause));
    }
    foreign::check_extension(&format::extension(file_name))
}

/// Reads the result of [`decode`] in the format that [`Format::detect`] found.
pub fn read_text(
    format: Option<Format>,
    text: &str,
    remarks: &mut Vec<String>,
) -> Result<Problem, FormatError> {
    foreign::check_header(text)?;
    let problem = match format {
        Some(Format::Json) => json::read(text),
        Some(Format::Csv) => csv::read(text, remarks),
        Some(Format::Wcsp) => wcsp::read(text, remarks),
        Some(Format::Cfn) => cfn::read(text, remarks),
        Some(Format::Uai) => uai::read(text, uai::Entries::Plain, remarks),
        Some(Format::Lg) => uai::read(text, uai::Entries::Logarithms, remarks),
        Some(Format::Sheet) => sheet::read(text, &[], remarks),
        Some(Format::Csplib) => match csplib::instance_numbers(text).len() {
            1 => Ok(csplib::read(text, None)?.to_problem()),
            count => Err(FormatError::new(format!(
                "the file holds {count} meeting-scheduling instances; take one out with \
                 “ivscsp convert FILE OUT.json --instance N”"
            ))),
        },
        Some(Format::Latex) | None => {
            let what = "a problem as a spreadsheet, ivscsp JSON, wcsp, cfn or uai";
            Err(FormatError::expected(what, text.trim().lines().next().unwrap_or_default()))
        }
    }?;
    let rules =
        problem.constraints.iter().flat_map(|it| &it.rule).filter(|it| it.text().contains('-'));
    remarks.extend(
        rules
            .filter_map(|it| slip_in_rule(it.text()))
            .take(1)
            .map(|it| format!("In a rule, {it}.")),
    );
    Ok(problem)
}

/// Writes a problem. wcsp and cfn have no intervals and get the worst scenario; for another, pass
/// [`Problem::fixed_to`] that scenario. Each unknown must then have one value.
pub fn write(problem: &Problem, format: Format) -> Result<Written, FormatError> {
    let (mut problem, mut remarks) = (problem.joined(), Vec::new());
    if matches!(format, Format::Wcsp | Format::Cfn) && problem.has_unknowns() {
        problem = Cow::Owned(problem.without_unknowns("wcsp and cfn files hold single numbers")?);
        remarks.push("This format has no unknowns: their values were put in.".into());
    }
    let problem = &*problem;
    let text = match format {
        Format::Json => json::write(problem),
        Format::Csv => csv::write(problem),
        Format::Wcsp => wcsp::write(problem, &mut remarks)?,
        Format::Cfn => cfn::write(problem, &mut remarks)?,
        Format::Latex => latex::constraints(problem),
        Format::Uai | Format::Lg | Format::Csplib | Format::Sheet => {
            return Err(FormatError::new("this format is only read; write json, csv, wcsp or cfn"));
        }
    };
    if let Err(error) = check_size(text.len() as u64) {
        remarks.push(format!("ivscsp will not be able to read the file back: {error}."));
    }
    Ok(Written { text, remarks })
}
