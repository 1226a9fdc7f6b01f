//! Simulated annealing, for a good upper bound on a long search (Kirkpatrick, Gelatt and Vecchi,
//! "Optimization by simulated annealing", 1983). Every assignment that it passes through is
//! allowed.

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::solver::compile::FORBIDDEN;
use crate::solver::domains::Domains;
use crate::solver::soft::Edac;
use crate::solver::{Budget, Stopped};

/// Changes the allowed `values` of a component, one variable at a time, into other allowed ones
/// that tend to cost less. It takes about `steps` turns of inner loops.
pub fn anneal(
    edac: &Edac,
    domains: &Domains,
    part: &[usize],
    values: &mut [usize],
    steps: u64,
    budget: &Budget,
) -> Result<(), Stopped> {
    let mut random = Pcg32::seed_from_u64(steps);
    let mut costs = vec![];
    // The noise starts at the mean cost of a move, and falls evenly to nothing.
    let (mut total_rise, mut moves, mut steps_per_sweep) = (0.0, 1.0, 0);
    for &x in part {
        let steps = edac.costs_given(x, values, domains, &mut costs);
        budget.step(steps)?;
        steps_per_sweep += steps as u64;
        let least = costs.iter().map(|&(_, cost)| cost).min().unwrap_or(0);
        for &(_, cost) in costs.iter().filter(|&&(_, cost)| cost < FORBIDDEN / 2) {
            (total_rise, moves) = (total_rise + (cost - least) as f64, moves + 1.0);
        }
    }
    let sweeps = steps / steps_per_sweep + 2;
    for sweeps_left in (0..sweeps).rev() {
        let noise = 1.5 * total_rise / moves * sweeps_left as f64 / sweeps as f64;
        for &x in part {
            budget.step(edac.costs_given(x, values, domains, &mut costs))?;
            let mut best = (f64::MAX, values[x]);
            for &(value, cost) in costs.iter().filter(|&&(_, cost)| cost < FORBIDDEN / 2) {
                let noisy = cost as f64 + noise * f64::from(random.random::<f32>());
                if noisy < best.0 {
                    best = (noisy, value);
                }
            }
            values[x] = best.1;
        }
    }
    Ok(())
}
