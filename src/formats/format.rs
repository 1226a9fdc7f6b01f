//! The file formats, told apart by a file's name and by its content.

use serde::{Deserialize, Serialize};

use super::tokens::skip_comments;
use super::{cfn, csplib, csv, sheet, uai, wcsp, workbook};

/// A kind of file.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Format {
    /// The project's own format.
    Json,
    /// A whole problem for spreadsheets.
    Csv,
    /// toulbar2's older format; one scenario of a weighted problem.
    Wcsp,
    /// toulbar2's format with names and decimals; one scenario of a weighted problem.
    Cfn,
    /// UAI's Bayesian and Markov networks; read only.
    Uai,
    /// The meeting-scheduling instances of CSPLib; read by [`csplib::read`].
    Csplib,
    /// The constraints as LaTeX tables; written only.
    Latex,
    /// A UAI network with the logarithms of its entries; read only.
    Lg,
    /// An ordinary spreadsheet, as text or as a workbook; read only.
    Sheet,
}

impl Format {
    /// The usual extension, without its dot.
    pub fn extension(self) -> &'static str {
        match self {
            Format::Json => "json",
            Format::Csv => "csv",
            Format::Wcsp => "wcsp",
            Format::Cfn => "cfn",
            Format::Uai => "uai",
            Format::Csplib => "md",
            Format::Latex => "tex",
            Format::Lg => "lg",
            Format::Sheet => "tsv",
        }
    }

    /// The format that an extension, or a file name compressed or not, stands for.
    pub fn named(name: &str) -> Option<Format> {
        use Format::{Cfn, Csv, Json, Latex, Lg, Uai, Wcsp};
        let extension = extension(name);
        [Json, Csv, Wcsp, Cfn, Uai, Lg, Latex]
            .into_iter()
            .find(|kind| kind.extension() == extension)
    }

    /// The format of a decoded file. Unmistakable content outranks the name.
    pub fn detect(file_name: &str, text: &str) -> Option<Format> {
        let named = Format::named(file_name).filter(|&format| format != Format::Latex);
        let is_bracketed = skip_comments(text, char::is_whitespace).starts_with(['{', '[']);
        let is_sheet = matches!(&*extension(file_name), "csv" | "tsv" | "tab");
        Some(match named {
            _ if workbook::is_workbook(text) => Format::Sheet,
            _ if is_sheet && !text.trim_start().starts_with('{') => {
                if csv::find_start(text).is_some() { Format::Csv } else { Format::Sheet }
            }
            _ if cfn::starts_like_cfn(text) => Format::Cfn,
            Some(Format::Cfn) if is_bracketed && !text.contains("\"semiring\"") => Format::Cfn,
            _ if is_bracketed && csv::find_start(text).is_none() => Format::Json,
            Some(format @ (Format::Csv | Format::Wcsp | Format::Uai | Format::Lg)) => format,
            _ if is_bracketed || text.trim_start().starts_with("/*") => Format::Json,
            _ if csv::find_start(text).is_some() => Format::Csv,
            _ if csplib::is_csplib(text) => Format::Csplib,
            _ if uai::find_header(text).is_some() => Format::Uai,
            _ if wcsp::find_header(text).is_some() => Format::Wcsp,
            None if sheet::is_delimited(text) => Format::Sheet,
            _ => named?,
        })
    }
}

/// A file's name without the extension of a compressor.
pub fn uncompressed(file_name: &str) -> &str {
    let is_compressor =
        |it: &str| ["gz", "xz", "bz2"].iter().any(|own| own.eq_ignore_ascii_case(it));
    file_name.rsplit_once('.').filter(|(_, it)| is_compressor(it)).map_or(file_name, |it| it.0)
}

pub(super) fn extension(file_name: &str) -> String {
    uncompressed(file_name.trim()).rsplit('.').next().unwrap_or_default().to_lowercase()
}
