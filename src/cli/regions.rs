//! `ivscsp regions`.

use super::Failure;
use super::output::table;
use super::solving::Solving;
use crate::api::{FindRegions, RegionsReport};
use crate::model::{Problem, Subject, assignment_text};
use crate::wording::Phrases;

pub(super) const EXAMPLES: &str = "\
Examples:
  ivscsp regions heating.json --over gas
  ivscsp regions trip.json --over 0:1";

#[derive(clap::Args)]
pub(super) struct Command {
    #[command(flatten)]
    solving: Solving,
    /// An unknown, or a cell by the positions of its constraint and its tuple, counted from 0
    #[arg(long, value_name = "NAME|C:T")]
    over: String,
    /// The most members of PO
    #[arg(long, value_name = "N", default_value_t = FindRegions::DEFAULT_LIMIT)]
    limit: usize,
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        let Command { solving, over, limit } = self;
        let mut session = solving.open()?;
        let problem = session.problem().clone();
        let subject =
            problem.subject_named(&over).map_err(|cause| format!("--over {over}: {cause}"))?;
        let report = solving.ask(&mut session, FindRegions { over: subject.clone(), limit });
        let report = report.map_err(|cause| format!("--over {over}: {cause}"))?;
        solving.print(&report, || describe(&problem, &subject, &report))
    }
}

fn describe(problem: &Problem, over: &Subject, report: &RegionsReport) -> String {
    let mut rows = vec![["From", "To", "Assignment"].map(str::to_owned).to_vec()];
    for region in &report.regions {
        rows.push(vec![
            region.from.pretty(),
            region.to.pretty(),
            assignment_text::write(&region.assignment),
        ]);
    }
    let rest = if report.exact { "" } else { "\n\nPO may have other members." };
    format!(
        "The values of {} at which each could be best:\n\n{}{rest}",
        Phrases(problem).subject(over),
        table(&rows)
    )
}
