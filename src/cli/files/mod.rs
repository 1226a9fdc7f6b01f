//! Commands about files.

mod convert;
mod destination;
mod results;
mod sheet;
mod widen;

use super::Failure;
use super::input::note_all;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Write a problem, or one scenario of it, in another format
    #[command(after_help = convert::EXAMPLES)]
    Convert(Box<convert::Convert>),
    /// Turn values into intervals, to see what survives their uncertainty
    #[command(after_help = widen::EXAMPLES)]
    Widen(widen::Widen),
    /// Print assignments with their intervals and sets as CSV, or save them as xlsx
    #[command(after_help = results::EXAMPLES)]
    Results(results::Results),
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Command::Convert(convert) => convert.run(),
            Command::Widen(widen) => widen.run(),
            Command::Results(results) => results.run(),
        }
    }
}
