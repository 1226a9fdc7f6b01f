//! `ivscsp results`.

use std::fs;
use std::path::{Path, PathBuf};
use std::time::Duration;

use super::note_all;
use crate::api::files::{FilesRequest, FilesResponse};
use crate::api::{Rows, results};
use crate::cli::Failure;
use crate::cli::solving::Solving;
use crate::formats::{archive, workbook};
use crate::model::Value;
use crate::notions::Notion;

pub(super) const EXAMPLES: &str = "\
Examples:
  ivscsp results problem.json --notion PO > results.csv
  ivscsp results problem.json --out results.xlsx";

#[derive(clap::Args)]
pub(in crate::cli) struct Results {
    #[command(flatten)]
    solving: Solving,
    /// List only the members of this set
    #[arg(long)]
    notion: Option<Notion>,
    /// The level of NEC and POS, which are left out without it
    #[arg(long, value_name = "A", allow_hyphen_values = true, value_parser = Value::parse_signed)]
    alpha: Option<Value>,
    /// The most assignments to list
    #[arg(long, value_name = "N", default_value_t = 1000)]
    limit: usize,
    /// Write this .xlsx or .csv file instead of printing
    #[arg(long, value_name = "FILE", conflicts_with = "json", value_parser = spreadsheet)]
    out: Option<PathBuf>,
}

fn has_extension(path: &Path, extension: &str) -> bool {
    path.extension().is_some_and(|own| own.eq_ignore_ascii_case(extension))
}

fn spreadsheet(name: &str) -> Result<PathBuf, &'static str> {
    let is_known = |path: &PathBuf| has_extension(path, "xlsx") || has_extension(path, "csv");
    Some(PathBuf::from(name)).filter(is_known).ok_or("expected a name that ends in .xlsx or .csv")
}

impl Results {
    pub fn run(self) -> Result<(), Failure> {
        let Results { solving, notion, alpha, limit, out } = self;
        let solving = solving.tabular();
        let mut session = solving.open()?;
        let rows = Rows { notion, alpha, limit, ..Rows::default() };
        let bytes = if out.as_ref().is_some_and(|path| has_extension(path, "xlsx")) {
            let time = solving.timeout.unwrap_or(Duration::MAX);
            let request = FilesRequest::Results { rows, time, for_workbook: true };
            let FilesResponse::Written(written) = solving.ask(&mut session, request)? else {
                unreachable!("results are written")
            };
            note_all(&written.remarks);
            archive::write_xlsx(&workbook::from_text(&written.text).unwrap_or_default())?
        } else {
            let page = solving.ask(&mut session, rows)?;
            let csv = || {
                let written = results::csv(session.problem(), &page);
                note_all(&written.remarks);
                written.text
            };
            if out.is_none() {
                return solving.print(&page, csv);
            }
            csv().into_bytes()
        };
        let path = out.unwrap_or_default();
        fs::write(&path, bytes).map_err(|cause| format!("{}: {cause}", path.display()).into())
    }
}
