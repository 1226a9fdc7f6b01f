//! `ivscsp report`.

use std::path::PathBuf;

use super::Failure;
use super::solving::{Solving, pins};
use crate::api::MakeReport;
use crate::report;

pub(super) const EXAMPLES: &str = "\
Without --timeout, whatever is not proved after 10 s is said to be unproved.

Examples:
  ivscsp report flats.json
  ivscsp report flats.json --out flats.html --site https://example.org/ivscsp/";

#[derive(clap::Args)]
pub(super) struct Command {
    #[command(flatten)]
    solving: Solving,
    /// Write one printable page instead of text
    #[arg(long, value_name = "FILE.html", conflicts_with = "json")]
    out: Option<PathBuf>,
    /// The playground that the page's link opens
    #[arg(long, value_name = "URL", default_value = "http://127.0.0.1:8080/", value_parser = address)]
    site: String,
    /// Take these values as decided
    #[arg(long, value_name = "X=a,Y=b")]
    pin: Option<String>,
}

fn address(text: &str) -> Result<String, &'static str> {
    let is_web = text.starts_with("https://") || text.starts_with("http://");
    is_web
        .then(|| text.split('#').next().unwrap_or(text).to_owned())
        .ok_or("expected an address that starts with https:// or http://")
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        let Command { solving, out, site, pin } = self;
        let mut session = solving.open()?;
        let pins = pins(session.problem(), "--pin", &pin.unwrap_or_default())?;
        let time = solving.timeout.unwrap_or(MakeReport::DEFAULT_TIME);
        let made = solving.ask(&mut session, MakeReport { pins, site, time })?;
        let Some(path) = out else { return solving.print(&made.report, || made.report.text()) };
        std::fs::write(&path, report::document(&made.report.title, &made.markup))
            .map_err(|cause| format!("{}: {cause}", path.display()).into())
    }
}
