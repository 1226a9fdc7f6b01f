//! Surrogate relaxation: one weighted sum that stands for several.
//!
//! Weights are never negative, so what is within the limit of every sum is within the weighted
//! limit too. `search::Multipliers` chooses them.

use super::{Compiled, Cost, CostNetwork, FORBIDDEN, MOST_COST, Sum};
use crate::solver::{Budget, Stopped};

/// Costs are cut to this many bits, to leave room for their weights.
const COST_BITS: u32 = 36;

/// Per sum, the bits dropped from a cost and the factor on the rest. Dropping bits rounds every
/// table down, so a total within its limit stays within the limit rounded down.
pub struct Surrogate(Vec<(u32, Cost)>);

impl Surrogate {
    /// `weights` add up to 1, and apply to each sum as a share of its span.
    pub fn new(weights: &[f64], sums: &[Sum]) -> Surrogate {
        let term = |(weight, sum): (&f64, &Sum)| {
            let span = sum.scale.span.max(1);
            let shift = span.ilog2().saturating_sub(COST_BITS);
            (shift, (weight * (MOST_COST / 2 / (span >> shift)) as f64) as Cost)
        };
        Surrogate(weights.iter().zip(sums).map(term).collect())
    }

    pub fn limit(&self, sums: &[Sum]) -> Cost {
        let terms = self.0.iter().zip(sums);
        terms.map(|((shift, factor), sum)| (sum.limit.possible >> shift) * factor).sum()
    }

    pub fn cfn(&self, compiled: &Compiled, budget: &Budget) -> Result<CostNetwork, Stopped> {
        let (layout, cfns) = (&compiled.layout, compiled.cfns_of_sums());
        let mut costs = layout.zeros();
        for (&(shift, factor), cfn) in self.0.iter().zip(cfns).filter(|((_, it), _)| *it > 0) {
            let given = &cfn.costs[layout.given_cells()];
            for (costs, given) in costs.chunks_mut(1 << 12).zip(given.chunks(1 << 12)) {
                budget.step(given.len())?;
                for (cost, &own) in costs.iter_mut().zip(given) {
                    *cost = if own < FORBIDDEN { *cost + (own >> shift) * factor } else { own };
                }
            }
        }
        layout.eliminate(&mut costs, budget)?;
        Ok(CostNetwork { costs, limit: self.limit(&compiled.sums) })
    }
}
