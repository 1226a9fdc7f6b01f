//! Optimises a sum or a product, as one more condition that each solution tightens.

use super::Standing;
use crate::solver::compile::{Compiled, Purpose};
use crate::solver::search::{Mixer, Solutions, cheapest};
use crate::solver::{Query, Stopped};

/// A walk that has improved on the best and worked this much starts again with fresh weights.
const FIRST_REWEIGHING: u64 = 500;

/// Finds the best solution above the standing's level, if there is one.
pub(super) fn improve(standing: &mut Standing, query: &Query) -> Result<(), Stopped> {
    let (objective, budget) = (standing.objective, standing.budget);
    let better = |standing: &Standing| query.clone().better_than(objective, &standing.level());
    let Some(mut compiled) = Compiled::new(&better(standing), Purpose::Optimising, budget)? else {
        return Ok(());
    };
    if let [sum] = &compiled.sums[..] {
        let mut listener = |least, values: Option<&[usize]>| {
            if let Some(values) = values {
                standing.offer(compiled.decode(values));
            }
            standing.cap(sum.scale.best_value(least));
        };
        let (gauge, hint) = (&compiled.gauges[0], compiled.hint.as_deref());
        let Some(values) = cheapest(&compiled.layout, gauge, hint, &mut listener, budget)? else {
            return Ok(());
        };
        listener(compiled.layout.total(&gauge.costs, &values), Some(&values));
        if sum.scale.is_exact() {
            return Ok(());
        }
        compiled.hint = Some(values);
    }

    let (mut mixer, mut allowance) = (Mixer::default(), FIRST_REWEIGHING);
    loop {
        compiled.tighten(&standing.level());
        while let Some(values) = mixer.next(&compiled, budget)? {
            if let Some(s) = compiled.solution(&values, budget)?
                && standing.offer(s)
            {
                compiled.tighten(&standing.level());
            }
        }
        mixer.lead(&mut compiled, budget)?;
        let Some(mut solutions) = Solutions::new(&better(standing), &compiled, budget)? else {
            return Ok(());
        };
        let start = budget.work();
        loop {
            let Some(s) = solutions.next(budget)? else { return Ok(()) };
            standing.offer(s);
            if compiled.blend.is_some() && budget.work() - start > allowance {
                break;
            }
            solutions.tighten(&standing.level());
        }
        allowance *= 2;
    }
}
