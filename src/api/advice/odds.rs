//! How likely is each one to win?

use serde::{Deserialize, Serialize};

use super::check;
use crate::advice::{self, Estimate, Lottery, Odds};
use crate::api::{Context, Error, Kind, Response};
use crate::model::{Assignment, Problem};
use crate::notions::Pin;
use crate::wording::advice::assumption;

/// Asks for sampled chances. Partial answers arrive as samples come in.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct EstimateOdds {
    /// Assignments to follow in any case.
    pub assignments: Vec<Assignment>,
    /// How many likely winners to add.
    pub limit: usize,
    /// Scenarios to draw.
    pub samples: u32,
    /// The same seed gives the same estimates.
    pub seed: u32,
    /// Values that are decided: only assignments that have them are chosen from or compared with.
    pub pins: Vec<Pin>,
}

/// Estimates, never proofs.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct OddsReport {
    /// Scenarios drawn; fewer than asked for if time ran out.
    pub samples: u32,
    /// Those in which nothing was feasible, so that every assignment tied.
    pub infeasible_samples: u32,
    /// Those in which none of `assignments` was optimal.
    pub other_samples: u32,
    /// Whether it is proved that nothing but `assignments` can be optimal.
    pub complete: bool,
    /// The most frequent winners first.
    pub assignments: Vec<ChanceReport>,
    /// What the estimates rest on, in words.
    pub assumption: String,
}

/// One assignment's estimates, each with a 95% confidence interval.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ChanceReport {
    /// Its value names.
    pub assignment: Vec<String>,
    /// Its chance of being optimal, alone or tied.
    pub chance: Estimate,
    /// Its expected value, over the samples in which that is finite.
    pub expected: Option<Estimate>,
    /// The samples in which its cost was ∞.
    pub infinite_samples: u32,
}

impl OddsReport {
    /// A sentence on the winners that are not listed, unless there can be none.
    pub fn others(&self) -> Option<String> {
        let share = 100.0 * f64::from(self.other_samples) / f64::from(self.samples);
        let share = if share < 0.05 { "under 0.1".to_owned() } else { format!("{share:.1}") };
        (!self.complete).then(|| match self.other_samples {
            0 => "Others may win too, though none beat everything listed in any sample.".to_owned(),
            _ => format!("Others win too: in {share}% of the samples, nothing listed is optimal."),
        })
    }
}

impl EstimateOdds {
    pub(in crate::api) fn answer(&self, context: &mut Context<'_>) -> Result<OddsReport, Error> {
        check(context, &self.pins, &self.assignments)?;
        if self.samples == 0 {
            return Err(Error::Invalid("at least one sample is needed".to_owned()));
        }
        let (problem, plan) = (context.problem(), (self.limit, self.samples, self.seed.into()));
        let mut sample = |lottery: &mut dyn Lottery| {
            advice::odds(lottery, &self.assignments, plan, context.budget, &mut |odds| {
                context.outlet.offer(|| Response::EstimateOdds(Box::new(report(&problem, odds))));
            })
        };
        let odds = Kind::of(context.analysis).given(&self.pins, |kind| match kind {
            Kind::Ordinary(analysis) => sample(analysis),
            Kind::Parametric(analysis) => sample(&mut analysis.draws()),
        })?;
        Ok(report(&problem, &odds))
    }
}

fn report(problem: &Problem, odds: &Odds) -> OddsReport {
    let assignments = odds.chances.iter().map(|it| ChanceReport {
        assignment: problem.names_of(&it.assignment),
        chance: it.optimal(odds.samples),
        expected: it.expected(odds.samples),
        infinite_samples: it.infinite(),
    });
    OddsReport {
        samples: odds.samples,
        infeasible_samples: odds.hopeless,
        other_samples: odds.lost,
        complete: odds.is_complete,
        assignments: assignments.collect(),
        assumption: assumption(problem, odds),
    }
}
