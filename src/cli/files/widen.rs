//! `ivscsp widen`.

use std::path::PathBuf;

use super::destination::Destination;
use super::note_all;
use crate::cli::{Failure, input};
use crate::model::widen::{Margin, Widening};
use crate::model::{Constraint, Problem, ProblemError};

pub(super) const EXAMPLES: &str = "\
Values stay within the semiring, and forbidden tuples stay forbidden. The ranges of unknowns widen
too, and their factors do not.

Examples:
  ivscsp widen model.wcsp wide.json --percent 5
  ivscsp widen model.cfn wide.json --by 0.5 --constraint 3 --constraint lunch
  ivscsp widen model.wcsp --percent 5 | ivscsp find - --notion NO";

#[derive(clap::Args)]
#[command(group = clap::ArgGroup::new("margin").required(true))]
pub(in crate::cli) struct Widen {
    /// The problem: .json, a spreadsheet, .wcsp, .cfn or .uai, possibly compressed; - is standard input
    file: PathBuf,
    #[command(flatten)]
    destination: Destination,
    /// Move each end outwards by this percentage of itself
    #[arg(long, group = "margin", value_name = "X", value_parser = percent)]
    percent: Option<Margin>,
    /// Move each end outwards by this amount, such as 0.5 or 10%
    #[arg(long, group = "margin", value_name = "D")]
    by: Option<Margin>,
    /// Widen only this constraint: its name, its scope (X1,X2) or its number from 1; may be repeated
    #[arg(long, value_name = "WHICH", allow_hyphen_values = true)]
    constraint: Vec<String>,
    /// Keep the top, so that totals which now reach it are forbidden [default: drop it]
    #[arg(long)]
    keep_top: bool,
}

fn percent(text: &str) -> Result<Margin, ProblemError> {
    format!("{}%", text.trim_end_matches('%')).parse()
}

/// The constraints with this name, or else this number, or else this scope.
fn chosen(problem: &Problem, which: &str) -> Result<Vec<usize>, Failure> {
    let count = problem.constraints.len();
    let such = |holds: &dyn Fn(usize, &Constraint) -> bool| {
        let positions =
            (0..count).filter(|&position| holds(position, &problem.constraints[position]));
        Some(positions.collect::<Vec<_>>()).filter(|positions| !positions.is_empty())
    };
    let scope = |constraint: &Constraint| {
        constraint.scope.iter().map(|&x| &*problem.variables[x].name).collect::<Vec<_>>().join(",")
    };
    such(&|_, constraint| constraint.name == which)
        .or_else(|| such(&|position, _| which.parse() == Ok(position + 1)))
        .or_else(|| such(&|_, constraint| scope(constraint) == which))
        .ok_or_else(|| {
            format!(
                "there is no constraint “{which}”; give a name, a scope or a number up to {count}"
            )
            .into()
        })
}

impl Widen {
    pub fn run(self) -> Result<(), Failure> {
        let problem = input::problem(&self.file)?;
        let chosen = self.constraint.iter().map(|which| chosen(&problem, which));
        let chosen = chosen.collect::<Result<Vec<_>, _>>()?.concat();
        let widening = Widening {
            margin: self.percent.or(self.by).ok_or("give --percent or --by")?,
            constraints: (!chosen.is_empty()).then_some(chosen),
            keep_top: self.keep_top,
        };
        let widened = widening.apply(&problem)?;
        note_all(&widening.remarks(&problem, &widened));
        self.destination.write(&widened)
    }
}
