//! The command line: arguments in, a request to a session, tables or JSON out.

mod advice;
mod dialogue;
mod files;
mod input;
mod meetings;
mod output;
mod regions;
mod report;
mod sets;
mod solving;
mod values;

use std::process::ExitCode;

use clap::Parser;

/// A message for standard error.
type Failure = Box<dyn std::error::Error>;

/// Exact optimality sets, dominance and advice for interval-valued soft constraint problems.
#[derive(Parser)]
#[command(name = "ivscsp", version, after_help = EXAMPLES)]
enum Command {
    #[command(flatten)]
    Sets(sets::Command),
    /// Say which choices a set settles, and which values its members still use
    #[command(after_help = values::EXAMPLES)]
    Values(values::Command),
    /// Say between which values of a cell or an unknown each member of PO could be best
    #[command(after_help = regions::EXAMPLES)]
    Regions(regions::Command),
    /// Say what to choose and why, as text or as one printable page
    #[command(after_help = report::EXAMPLES)]
    Report(report::Command),
    #[command(flatten)]
    Advice(advice::Command),
    #[command(flatten)]
    Files(files::Command),
    #[command(flatten)]
    Meetings(meetings::Command),
}

const EXAMPLES: &str = "\
Examples:
  ivscsp generate meetings --seed 1 > plan.json
  ivscsp analyze plan.json --notion NO,PO,LO --limit 3
  ivscsp find plan.json --notion LO --json
  ivscsp widen model.wcsp wide.json --percent 5
  ivscsp regret wide.json --timeout 60

A FILE is .json, .csv, .wcsp, .cfn or .uai, possibly gzipped; - is standard input.";

/// Runs the command given by the process's arguments.
pub fn main() -> ExitCode {
    let outcome = match Command::parse() {
        Command::Sets(command) => command.run(),
        Command::Values(command) => command.run(),
        Command::Regions(command) => command.run(),
        Command::Report(command) => command.run(),
        Command::Advice(command) => command.run(),
        Command::Files(command) => command.run(),
        Command::Meetings(command) => command.run(),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            output::note(&format!("error: {failure}"));
            ExitCode::FAILURE
        }
    }
}
