//! The commands that help to decide.

use std::path::PathBuf;

use super::output::table;
use super::solving::{Solving, assignment};
use super::{Failure, dialogue};
use crate::advice::Estimate;
use crate::api::advice::{EstimateOdds, FindSafest, MeasureRobustness, OddsReport, RegretReport};
use crate::model::{Assignment, Problem, Value, assignment_text};
use crate::wording::Phrases;

#[derive(clap::Subcommand)]
pub(super) enum Command {
    /// Find the safest assignment: the one with the least maximum regret
    #[command(after_help = "Example:\n  ivscsp regret problem.json --timeout 60")]
    Regret {
        #[command(flatten)]
        solving: Solving,
        /// Measure this assignment instead of searching
        assignment: Option<String>,
    },
    /// Suggest the cell or the unknown whose true value would help most
    #[command(
        after_help = "Examples:\n  ivscsp ask problem.json --json\n  ivscsp ask problem.json --save narrowed.json --until 0.05"
    )]
    Ask {
        #[command(flatten)]
        solving: Solving,
        /// Do not ask about this cell, given by the two numbers of its "place", this unknown, or
        /// its factor in a cell, as in 3:0:gas; may be repeated
        #[arg(long, value_name = "CONSTRAINT:TUPLE|UNKNOWN")]
        skip: Vec<String>,
        /// Read answers from standard input and keep asking, saving the narrowed problem here
        #[arg(long, value_name = "OUT.json", conflicts_with = "json")]
        save: Option<PathBuf>,
        /// With --save, stop once the minimax regret is no more than this
        #[arg(long, value_name = "REGRET", requires = "save")]
        until: Option<Value>,
    },
    /// Estimate each assignment's chance of being optimal, and its expected value
    #[command(after_help = "Example:\n  ivscsp odds problem.json a,a,b --samples 5000 --seed 7")]
    Odds {
        #[command(flatten)]
        solving: Solving,
        /// Assignments to follow besides the likely winners
        assignments: Vec<String>,
        /// Random scenarios to solve
        #[arg(long, value_name = "N", default_value_t = 2000, value_parser = clap::value_parser!(u32).range(1..))]
        samples: u32,
        /// The same seed gives the same estimates
        #[arg(long, value_name = "N", default_value_t = 1)]
        seed: u32,
        /// The most likely winners to follow
        #[arg(long, value_name = "N", default_value_t = 10)]
        limit: usize,
    },
    /// Find how far all values can be off before an assignment stops being necessarily optimal
    #[command(after_help = "Example:\n  ivscsp robustness model.wcsp --percent")]
    Robustness {
        #[command(flatten)]
        solving: Solving,
        /// The assignment [default: a necessarily optimal one]
        assignment: Option<String>,
        /// Widen by a percentage of each value instead of by an amount
        #[arg(long)]
        percent: bool,
    },
}

fn optional(problem: &Problem, text: Option<String>) -> Result<Option<Assignment>, Failure> {
    text.map(|text| assignment(problem, &text)).transpose()
}

/// `Rival:` or, for an assignment that the sentences call by its serial, `Rival #12:`.
pub(super) fn heading(problem: &Problem, role: &str, names: &[String]) -> String {
    let s = assignment_text::from_names(problem, names).ok();
    match s.and_then(|s| Phrases(problem).serial_in_use(&s)) {
        Some(serial) => format!("{role} {serial}:"),
        None => format!("{role}:"),
    }
}

/// A sentence, followed by the assignments that it speaks of.
pub(super) fn with_assignments(
    problem: &Problem,
    text: &str,
    named: [(&str, Option<&Vec<String>>); 2],
) -> String {
    let rows = named.into_iter().filter_map(|(role, names)| {
        Some(vec![heading(problem, role, names?), assignment_text::write(names?)])
    });
    format!("{text}\n{}", table(&rows.collect::<Vec<_>>()))
}

impl Command {
    pub(super) fn run(self) -> Result<(), Failure> {
        match self {
            Command::Regret { solving, assignment } => solving.run(
                |problem| {
                    Ok(FindSafest {
                        assignment: optional(problem, assignment)?,
                        with_scenario: solving.json,
                        pins: vec![],
                    })
                },
                describe_regret,
            ),
            Command::Ask { solving, skip, save: None, .. } => dialogue::suggest(&solving, &skip),
            Command::Ask { solving, skip, save: Some(path), until } => {
                dialogue::converse(&solving, &skip, &path, until)
            }
            Command::Odds { solving, assignments, samples, seed, limit } => {
                let mut session = solving.open()?;
                let problem = session.problem().clone();
                let assignments = assignments.iter().map(|text| assignment(&problem, text));
                let assignments: Vec<_> = assignments.collect::<Result<_, _>>()?;
                let named = Vec::from_iter(assignments.iter().map(|s| problem.names_of(s)));
                let request = EstimateOdds { assignments, limit, samples, seed, pins: vec![] };
                let mut report = solving.ask(&mut session, request)?;
                // Without unknowns, programs have been promised the likeliest first.
                if problem.has_unknowns() {
                    report.assignments.sort_by_key(|it| !named.contains(&it.assignment));
                }
                solving.print(&report, || describe_odds(&problem, &report))
            }
            Command::Robustness { solving, assignment, percent } => solving.run(
                |problem| {
                    let assignment = optional(problem, assignment)?;
                    Ok(MeasureRobustness { assignment, percent, pins: vec![] })
                },
                |problem, it| {
                    let named =
                        [("Assignment", Some(&it.assignment)), ("Rival", it.rival.as_ref())];
                    with_assignments(problem, &it.text, named)
                },
            ),
        }
    }
}

pub(super) fn describe_regret(problem: &Problem, report: &RegretReport) -> String {
    let named = [("Assignment", report.assignment.as_ref()), ("Rival", report.rival.as_ref())];
    let text = with_assignments(problem, &report.text, named);
    match report.independence(problem) {
        Some(remark) => format!("{}\n{remark}", text.trim_end()),
        None => text,
    }
}

fn describe_odds(problem: &Problem, report: &OddsReport) -> String {
    let percent = |it: Estimate| {
        format!("{:.1}% ({:.1}–{:.1})", 100.0 * it.estimate, 100.0 * it.low, 100.0 * it.high)
    };
    let number =
        |x: f64| if x == 0.0 || x.abs() >= 0.01 { format!("{x:.4}") } else { format!("{x:.3e}") };
    let mean = |it: Estimate| {
        format!(
            "{} ({}{}{})",
            number(it.estimate),
            number(it.low),
            if it.low < 0.0 { " to " } else { "–" },
            number(it.high)
        )
    };
    let mut rows = vec![["Optimal", "Expected value", "Assignment"].map(String::from).to_vec()];
    rows.extend(report.assignments.iter().map(|it| {
        let mut expected = it.expected.map_or("–".to_owned(), mean);
        if it.infinite_samples > 0 {
            expected += &format!(
                ", {} in {} samples",
                problem.semiring.bottom().pretty(),
                it.infinite_samples
            );
        }
        vec![percent(it.chance), expected, assignment_text::write(&it.assignment)]
    }));
    let hopeless = match report.infeasible_samples {
        0 => String::new(),
        count => format!(" In {count} of them nothing was feasible, so everything tied."),
    };
    let others = report.others().map(|it| format!(" {it}")).unwrap_or_default();
    format!(
        "{}\nEstimates from {} scenarios, with 95% confidence intervals.{hopeless}{others}\n{}",
        table(&rows),
        report.samples,
        report.assumption
    )
}
