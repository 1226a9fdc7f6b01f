//! `ivscsp experiment`.

use std::time::Duration;

use clap::builder::PossibleValuesParser;
use indicatif::ProgressBar;
use serde::Serialize;

use crate::cli::{Failure, output, solving};
use crate::formats::csv;
use crate::meetings::experiment::{
    Group, INSTANCE_RANGE, INSTANCES, RARE_NOTIONS, SWEEPS, Sample, Summary, Sweep, run_trial,
    summary_table, timed_notions,
};
use crate::meetings::generate;
use crate::solver::Budget;

pub(super) const EXAMPLES: &str = "\
Examples:
  ivscsp experiment
  ivscsp experiment --sweep agents,intervals --instances 200 --csv > results.csv";

#[derive(clap::Args)]
pub(in crate::cli) struct Experiment {
    /// The parameters to vary, one at a time [default: all four]
    #[arg(long, value_delimiter = ',', value_parser = sweep_names())]
    sweep: Vec<String>,
    /// Instances at each point
    #[arg(long, value_name = "N", default_value_t = INSTANCES, value_parser = instance_counts())]
    instances: u32,
    /// The seed of each point's first instance; the others count up from it
    #[arg(long, value_name = "N", default_value_t = 1)]
    seed: u64,
    /// Print every statistic as JSON
    #[arg(long)]
    json: bool,
    /// Print every statistic as CSV
    #[arg(long, conflicts_with = "json")]
    csv: bool,
    /// Stop after this long and report the instances that were finished
    #[arg(long, value_name = "SECONDS", value_parser = solving::seconds)]
    timeout: Option<Duration>,
}

#[derive(Serialize)]
struct Report {
    /// Whether every instance was finished.
    exact: bool,
    results: Vec<Summary>,
}

fn sweep_names() -> PossibleValuesParser {
    PossibleValuesParser::new(SWEEPS.map(|sweep| sweep.field.key()))
}

fn instance_counts() -> clap::builder::RangedI64ValueParser<u32> {
    let (least, most) = INSTANCE_RANGE.into_inner();
    clap::value_parser!(u32).range(i64::from(least)..=i64::from(most))
}

impl Experiment {
    pub(super) fn run(self) -> Result<(), Failure> {
        let is_wanted = |sweep: &Sweep| {
            self.sweep.is_empty() || self.sweep.iter().any(|name| name == sweep.field.key())
        };
        let sweeps = SWEEPS.into_iter().filter(is_wanted);
        let mut samples: Vec<Sample> = sweeps.flat_map(Sweep::samples).collect();
        let bar = ProgressBar::new(samples.len() as u64 * u64::from(self.instances));
        let exact = self.measure(&mut samples, &bar)?;
        bar.finish_and_clear();
        if !exact {
            output::note("Time ran out: only the finished instances are reported.");
        }
        output::print(&if self.json {
            let results = samples.iter().flat_map(Sample::summaries).collect();
            serde_json::to_string(&Report { exact, results })?
        } else if self.csv {
            csv::table(summary_table(&samples))
        } else {
            samples.chunk_by(|a, b| a.field == b.field).map(describe).collect()
        })
    }

    /// Goes round the points, so that a slow spell of the machine falls on all of them alike.
    /// Returns whether there was time for everything.
    fn measure(&self, samples: &mut [Sample], bar: &ProgressBar) -> Result<bool, Failure> {
        let budget = Budget::unlimited().for_time(self.timeout.unwrap_or(Duration::MAX));
        for _ in 0..self.instances {
            for sample in &mut *samples {
                if budget.is_spent() {
                    return Ok(false);
                }
                let plan = generate(&sample.parameters(), sample.next_seed(self.seed))?;
                sample.trials.push(run_trial(plan.to_problem()));
                bar.inc(1);
            }
        }
        Ok(true)
    }
}

/// The tables of one sweep.
fn describe(samples: &[Sample]) -> String {
    let field = samples[0].field;
    let table = |header: Vec<String>, cells: &dyn Fn(&Sample) -> Vec<String>| {
        let header = [vec![field.symbol().to_owned()], header].concat();
        let rows = samples.iter().map(|it| [vec![it.value.to_string()], cells(it)].concat());
        output::table(&std::iter::once(header).chain(rows).collect::<Vec<_>>())
    };
    let cell = |summary: Option<Summary>, text: fn(Summary) -> String| {
        summary.map_or_else(|| "-".to_owned(), text)
    };
    let groups = [Group::Infeasible, Group::Feasible];
    let header = groups.map(Group::key).into_iter().chain(RARE_NOTIONS.map(|it| it.code()));
    let existence = table(header.map(str::to_owned).collect(), &|sample| {
        let found =
            |notion| cell(sample.summary(Group::Feasible, notion), |it| it.found.to_string());
        let sizes = groups.map(|group| sample.group(group).count().to_string());
        sizes.into_iter().chain(RARE_NOTIONS.map(found)).collect()
    });
    let times = table(timed_notions().map(|it| it.to_string()).collect(), &|sample| {
        let text = |it: Summary| format!("{:.3}", it.milliseconds.mean);
        timed_notions().map(|notion| cell(sample.summary(Group::All, notion), text)).collect()
    });
    format!(
        "{label}: instances, and the feasible ones in which a set has a member\n{existence}\n\
         {label}: mean milliseconds to find a member, over all instances (alpha 0.5)\n{times}\n",
        label = field.label()
    )
}
