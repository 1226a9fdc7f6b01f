//! `ivscsp convert`.

use std::path::PathBuf;

use super::destination::Destination;
use super::note_all;
use super::sheet::Reading;
use crate::cli::solving::assignment;
use crate::cli::{Failure, input};
use crate::formats::{self, Format, csplib, sheet};
use crate::model::{End, Problem, Semiring};

pub(super) const EXAMPLES: &str = "\
wcsp and cfn hold one scenario of a weighted problem: the worst, unless another is chosen.

Examples:
  ivscsp convert chores.xlsx chores.json --choose different --as costs
  ivscsp convert flats.csv flats.json --use Rent --worth Commute=5..12 --worth Size=-8..-3
  ivscsp convert projects.csv projects.json --choose any --use Profit --within Cost=150
  ivscsp convert model.wcsp.gz model.json
  ivscsp convert problem.json best.cfn --scenario best
  ivscsp convert problem.json kind.wcsp --favour a,a,b
  ivscsp convert instances.md plan.json --instance 3 --preferences fuzzy";

#[derive(clap::Args)]
pub(in crate::cli) struct Convert {
    /// The problem: .json, a spreadsheet, .wcsp, .cfn or .uai, possibly compressed; - is standard input
    file: PathBuf,
    #[command(flatten)]
    destination: Destination,
    /// Write this scenario in place of the intervals
    #[arg(long, group = "one", ignore_case = true, value_parser = ["worst", "best"])]
    scenario: Option<String>,
    /// Write the scenario most favourable to this assignment
    #[arg(
        long,
        group = "one",
        value_name = "ASSIGNMENT",
        alias = "favor",
        allow_hyphen_values = true
    )]
    favour: Option<String>,
    /// Write the scenario least favourable to this assignment
    #[arg(long, group = "one", value_name = "ASSIGNMENT", allow_hyphen_values = true)]
    against: Option<String>,
    #[command(flatten)]
    sheet: Reading,
    #[command(flatten)]
    meetings: Meetings,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Meeting instances of CSPLib problem 46")]
struct Meetings {
    /// The instance to take out of the file
    #[arg(long, value_name = "N")]
    instance: Option<u32>,
    /// Add random preferences of this kind
    #[arg(long, ignore_case = true, value_parser = ["fuzzy", "weighted"])]
    preferences: Option<String>,
    /// The seed of the preferences
    #[arg(long, value_name = "N", default_value_t = 1, requires = "preferences")]
    seed: u64,
    /// The percentage of the preferences that are intervals
    #[arg(long, value_name = "PERCENT", default_value_t = 30, requires = "preferences",
        value_parser = clap::value_parser!(u32).range(0..=100))]
    intervals: u32,
}

impl Convert {
    pub fn run(self) -> Result<(), Failure> {
        let mut problem = self.read()?;
        let is_chosen = self.scenario.is_some() || self.favour.is_some() || self.against.is_some();
        if is_chosen && problem.has_unknowns() {
            problem = problem.without_unknowns("a scenario is chosen cell by cell")?;
        }
        let scenario = match (&self.scenario, &self.favour, &self.against) {
            (Some(end), ..) if end.eq_ignore_ascii_case("best") => problem.scenario(End::Best),
            (Some(_), ..) => problem.scenario(End::Worst),
            (_, Some(s), _) => problem.scenario_for(&assignment(&problem, s)?, End::Best),
            (.., Some(s)) => problem.scenario_for(&assignment(&problem, s)?, End::Worst),
            (None, None, None) => return self.destination.write(&problem),
        };
        self.destination.write(&problem.fixed_to(&scenario))
    }

    fn read(&self) -> Result<Problem, Failure> {
        let Meetings { instance, preferences, seed, intervals } = &self.meetings;
        let orders = self.sheet.orders();
        let is_sheet = !orders.is_empty();
        if instance.is_none() && preferences.is_none() && !is_sheet {
            return input::problem(&self.file);
        }
        let in_file =
            |cause: &dyn std::fmt::Display| format!("{}: {cause}", input::name(&self.file));
        let mut remarks = Vec::new();
        let text = formats::decode(&input::bytes(&self.file)?, &mut remarks);
        let text = text.map_err(|cause| in_file(&cause))?;
        if is_sheet {
            if Format::detect(&self.file.to_string_lossy(), &text) != Some(Format::Sheet) {
                let cause = "--choose, --as and the like are for an ordinary spreadsheet; this file says itself \
                             what it holds";
                return Err(in_file(&cause).into());
            }
            let problem = sheet::read(&text, &orders, &mut remarks).map_err(|it| in_file(&it))?;
            note_all(&remarks);
            return Ok(problem);
        }
        if !csplib::is_csplib(&text) {
            return Err(in_file(&"--instance and --preferences need a CSPLib meetings file").into());
        }
        let mut plan = csplib::read(&text, *instance).map_err(|cause| in_file(&cause))?;
        if let Some(semiring) = preferences.as_deref().and_then(Semiring::named) {
            plan.draw_preferences(semiring, *intervals, *seed);
        }
        Ok(plan.to_problem())
    }
}
