//! Lagrangian multipliers: the weights with which several sums make the tightest surrogate.
//!
//! They are found by column generation, which is Kelley's method on the dual ("The cutting-plane
//! method for solving convex programs", 1960): take the cheapest assignment under the present
//! weights, then the weights under which all assignments seen so far fare worst. Any weights give a
//! valid bound.

use super::cheapest;
use super::simplex::maximin_weights;
use crate::solver::compile::{Compiled, Cost, MOST_COST, Surrogate};
use crate::solver::tuning::{MOST_COLUMNS, WORK_PER_COLUMN};
use crate::solver::{Budget, Stopped};

/// Some weights, and the totals of the assignment that is cheapest under them.
struct Trial {
    weights: Vec<f64>,
    totals: Vec<Cost>,
}

#[derive(Default)]
pub struct Multipliers {
    trials: Vec<Trial>,
    trials_at_last_surrogate: usize,
}

impl Multipliers {
    /// The cheapest values under the next weights; `None` once no better weights are in sight.
    /// The limits may be lowered between calls.
    pub fn next(
        &mut self,
        compiled: &Compiled,
        budget: &Budget,
    ) -> Result<Option<Vec<usize>>, Stopped> {
        let Compiled { layout, sums, hint, .. } = compiled;
        if sums.len() < 2 || self.trials.len() >= self.trials_at_last_surrogate + MOST_COLUMNS {
            return Ok(None);
        }
        let mut weights = vec![1.0 / sums.len() as f64; sums.len()];
        if let Some((_, reached)) = self.best_trial(compiled) {
            let columns: Vec<Vec<f64>> =
                self.trials.iter().map(|it| excesses(compiled, &it.totals)).collect();
            budget.step(sums.len() * (sums.len() + columns.len()) * columns.len())?;
            let (better, reachable) = maximin_weights(&columns);
            if reached > 1e-9 || reachable - reached <= 1e-9 + 0.02 * reachable.abs() {
                return Ok(None);
            }
            weights = better;
        }
        let mut cfn = Surrogate::new(&weights, sums).cfn(compiled, budget)?;
        cfn.limit = MOST_COST;
        let mut best = None;
        let mut keep = |_, values: Option<&[usize]>| best = values.map(<[usize]>::to_vec);
        let search = |budget: &Budget| cheapest(layout, &cfn, hint.as_deref(), &mut keep, budget);
        let values = budget.attempt(WORK_PER_COLUMN, search)?.unwrap_or(best);
        if let Some(values) = &values {
            let totals = compiled.cfns_of_sums().iter().map(|it| layout.total(&it.costs, values));
            self.trials.push(Trial { weights, totals: totals.collect() });
        }
        Ok(values)
    }

    /// Makes the surrogate of the best weights so far the leading network.
    pub fn lead(&mut self, compiled: &mut Compiled, budget: &Budget) -> Result<(), Stopped> {
        self.trials_at_last_surrogate = self.trials.len();
        match self.best_trial(compiled) {
            Some((trial, _)) => {
                compiled.lead_with(Surrogate::new(&trial.weights, &compiled.sums), budget)
            }
            None => Ok(()),
        }
    }

    /// Finds the best weights and leads with them.
    pub fn prepare(compiled: &mut Compiled, budget: &Budget) -> Result<(), Stopped> {
        let mut multipliers = Multipliers::default();
        while multipliers.next(compiled, budget)?.is_some() {}
        multipliers.lead(compiled, budget)
    }

    /// The trial whose cheapest assignment passes the weighted limits most, and by how much.
    fn best_trial(&self, compiled: &Compiled) -> Option<(&Trial, f64)> {
        let excess = |trial: &Trial| {
            excesses(compiled, &trial.totals)
                .iter()
                .zip(&trial.weights)
                .map(|(a, b)| a * b)
                .sum::<f64>()
        };
        self.trials.iter().map(|trial| (trial, excess(trial))).max_by(|a, b| a.1.total_cmp(&b.1))
    }
}

/// How far each total is above its limit, as a share of its sum's span.
fn excesses(compiled: &Compiled, totals: &[Cost]) -> Vec<f64> {
    let sums = compiled.sums.iter().zip(totals);
    sums.map(|(sum, total)| (total - sum.limit.possible) as f64 / sum.scale.span.max(1) as f64)
        .collect()
}
