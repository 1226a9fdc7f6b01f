//! Commands about meetings.

mod experiment;
mod generate;

use super::Failure;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Print a random problem
    #[command(subcommand)]
    Generate(generate::Kind),
    /// Rerun the paper's experiments (Figures 5–8) on random meetings
    #[command(after_help = experiment::EXAMPLES)]
    Experiment(experiment::Experiment),
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Command::Generate(generate::Kind::Meetings(meetings)) => meetings.run(),
            Command::Experiment(experiment) => experiment.run(),
        }
    }
}
