//! Optimises a sum or a product, as one more condition that each solution tightens.

use super::Standing;
use crate::solver::compile::{Compiled, Purpose, TRIAL_WORK};
use crate::solver::search::{Mixer, Solutions, cheapest};
use crate::solver::{Budget, Query, Stopped};

/// A walk that has improved on the best and worked this much starts again with fresh weights.
const FIRST_REWEIGHING: u64 = 500;

/// Finds the best solution above the standing's level, if there is one.
pub(super) fn improve(standing: &mut Standing, query: &Query) -> Result<(), Stopped> {
    let (objective, budget) = (standing.objective, standing.budget);
    let better = |standing: &Standing| query.clone().better_than(objective, &standing.level());
    let compile = |standing: &Standing, is_thorough| {
        Compiled::new(&better(standing), Purpose::Optimising, is_thorough, budget)
    };
    let Some(mut compiled) = compile(standing, false)? else { return Ok(()) };
    if compiled.sums.len() == 1 {
        let work = if compiled.layout.could_eliminate_more {
            budget.first_try(TRIAL_WORK)
        } else {
            u64::MAX
        };
        let is_proved =
            match budget.attempt(work, |it| improve_alone(standing, &mut compiled, it))? {
                Some(is_proved) => is_proved,
                None => {
                    let Some(thorough) = compile(standing, true)? else { return Ok(()) };
                    compiled = thorough;
                    improve_alone(standing, &mut compiled, budget)?
                }
            };
        if is_proved {
            return Ok(());
        }
    }

    let (mut mixer, mut allowance) = (Mixer::default(), budget.first_try(FIRST_REWEIGHING));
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

/// Finds the cheapest assignment when the objective is the only sum. Returns whether that proves
/// the optimum, which under rounded costs takes a look at the near ties.
fn improve_alone(
    standing: &mut Standing,
    compiled: &mut Compiled,
    budget: &Budget,
) -> Result<bool, Stopped> {
    let (scale, gauge) = (&compiled.sums[0].scale, &compiled.gauges[0]);
    let mut listener = |least, values: Option<&[usize]>| {
        if let Some(values) = values {
            standing.offer(compiled.decode(values));
        }
        standing.cap(scale.best_value(least));
    };
    let hint = compiled.hint.as_deref();
    let Some(values) = cheapest(&compiled.layout, gauge, hint, &mut listener, budget)? else {
        return Ok(true);
    };
    listener(compiled.layout.total(&gauge.costs, &values), Some(&values));
    compiled.hint = Some(values);
    Ok(scale.is_exact())
}
