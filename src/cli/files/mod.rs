//! Commands about files.

mod convert;
mod destination;
mod widen;

use super::solving::Solving;
use super::{Failure, output};
use crate::api::Rows;
use crate::api::files::results_csv;
use crate::model::Value;
use crate::notions::Notion;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Write a problem, or one scenario of it, in another format
    #[command(after_help = convert::EXAMPLES)]
    Convert(convert::Convert),
    /// Turn values into intervals, to see what survives their uncertainty
    #[command(after_help = widen::EXAMPLES)]
    Widen(widen::Widen),
    /// Print assignments with their intervals and sets as CSV
    #[command(after_help = "Example:\n  ivscsp results problem.json --notion PO > results.csv")]
    Results {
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
    },
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Command::Convert(convert) => convert.run(),
            Command::Widen(widen) => widen.run(),
            Command::Results { solving, notion, alpha, limit } => solving.tabular().run(
                |_| Ok(Rows { notion, alpha, limit, ..Rows::default() }),
                |problem, page| {
                    let written = results_csv(problem, page);
                    note_all(&written.remarks);
                    written.text
                },
            ),
        }
    }
}

fn note_all(remarks: &[String]) {
    remarks.iter().for_each(|remark| output::note(&format!("note: {remark}")));
}
