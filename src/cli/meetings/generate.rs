//! `ivscsp generate`.

use clap::builder::{PossibleValuesParser, TypedValueParser};

use crate::cli::{Failure, output};
use crate::formats::json;
use crate::meetings::{Parameters, generate};
use crate::model::Semiring;

const EXAMPLES: &str = "\
Examples:
  ivscsp generate meetings --seed 1 > plan.json
  ivscsp generate meetings -m 40 -n 30 --semiring weighted | ivscsp find - --notion LO";

#[derive(clap::Subcommand)]
pub(in crate::cli) enum Kind {
    /// Meetings to schedule, with the paper's parameters and defaults
    #[command(after_help = EXAMPLES, allow_negative_numbers = true)]
    Meetings(Meetings),
}

#[derive(clap::Args)]
pub(in crate::cli) struct Meetings {
    /// The same seed and parameters give the same problem everywhere
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Number of meetings
    #[arg(short, long, value_name = "N", default_value_t = Parameters::default().meetings)]
    meetings: u32,
    /// Number of agents
    #[arg(short = 'n', long, value_name = "N", default_value_t = Parameters::default().agents)]
    agents: u32,
    /// Meetings that each agent attends
    #[arg(short = 'k', long, value_name = "N", default_value_t = Parameters::default().per_agent)]
    per_agent: u32,
    /// Number of time slots
    #[arg(short = 'l', long, value_name = "N", default_value_t = Parameters::default().slots)]
    slots: u32,
    /// Least distance between two meetings
    #[arg(long, value_name = "SLOTS", default_value_t = Parameters::default().min)]
    min: u32,
    /// Greatest distance between two meetings
    #[arg(long, value_name = "SLOTS", default_value_t = Parameters::default().max)]
    max: u32,
    /// Share of the preferences that are intervals
    #[arg(short, long, value_name = "PERCENT", default_value_t = Parameters::default().intervals)]
    intervals: u32,
    /// Preferences 0.01…1, costs 1…100, or neither
    #[arg(long, default_value = "fuzzy", ignore_case = true, value_parser = semirings())]
    semiring: Semiring,
}

fn semirings() -> impl TypedValueParser<Value = Semiring> {
    PossibleValuesParser::new(["fuzzy", "weighted", "classical"])
        .try_map(|name| Semiring::named(&name).ok_or("not a semiring"))
}

impl Meetings {
    pub(super) fn run(self) -> Result<(), Failure> {
        let Meetings { seed, meetings, agents, per_agent, slots, min, max, intervals, semiring } =
            self;
        let parameters =
            Parameters { meetings, agents, per_agent, slots, min, max, intervals, semiring };
        let plan = generate(&parameters, seed).map_err(|error| format!("--{error}"))?;
        output::print(&json::write(&plan.to_problem()))
    }
}
