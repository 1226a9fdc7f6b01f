//! Where a problem is written, and in which format.

use std::fs;
use std::io::Write;
use std::path::PathBuf;

use flate2::Compression;
use flate2::write::GzEncoder;

use super::note_all;
use crate::cli::{Failure, output};
use crate::formats::{self, Format};
use crate::model::Problem;

const FORMATS: &str = "json, csv, wcsp, cfn or tex";

#[derive(clap::Args)]
pub(super) struct Destination {
    /// The file to write: .json, .csv, .wcsp, .cfn or .tex, with .gz to compress; - is standard output
    #[arg(default_value = "-")]
    out: PathBuf,
    /// The format to write [default: by extension; json for standard output]
    #[arg(long, value_name = "FORMAT", value_parser = format)]
    to: Option<Format>,
}

fn format(name: &str) -> Result<Format, String> {
    Format::named(name).ok_or_else(|| format!("expected {FORMATS}"))
}

impl Destination {
    pub fn write(&self, problem: &Problem) -> Result<(), Failure> {
        let name = self.out.to_string_lossy();
        if formats::uncompressed(&name) != name && !name.to_lowercase().ends_with(".gz") {
            return Err(format!("{name}: only gzip is written; end the name in .gz").into());
        }
        let format = self.to.or(Format::named(&name)).or((name == "-").then_some(Format::Json));
        let format = format.ok_or_else(|| {
            format!("{name}: unknown format; end the name in {FORMATS}, or give one with --to")
        })?;
        let written = formats::write(problem, format)?;
        note_all(&written.remarks);
        if name == "-" {
            return output::print(&written.text);
        }
        let mut bytes = written.text.into_bytes();
        if name.to_lowercase().ends_with(".gz") {
            let mut encoder = GzEncoder::new(Vec::new(), Compression::default());
            encoder.write_all(&bytes)?;
            bytes = encoder.finish()?;
        }
        fs::write(&self.out, bytes).map_err(|cause| format!("{name}: {cause}").into())
    }
}
