//! Optimises a sum or a product, as one more condition that each solution tightens.

use super::Incumbent;
use crate::solver::compile::{Compiled, Purpose};
use crate::solver::search::{Multipliers, Solutions, cheapest};
use crate::solver::tuning::{FIRST_REWEIGHING, TRIAL_WORK};
use crate::solver::{Budget, Query, Stopped};

/// Finds the best solution above the incumbent's level, if there is one.
pub(super) fn improve(incumbent: &mut Incumbent, query: &Query) -> Result<(), Stopped> {
    let budget = incumbent.budget;
    let better = query.clone().better_than(incumbent.objective, &incumbent.level());
    let reified = better.reified(budget)?;
    let better = |incumbent: &Incumbent| {
        let mut better = Query::clone(&reified);
        better.conditions.last_mut().into_iter().for_each(|it| it.level = incumbent.level());
        better
    };
    let compile = |incumbent: &Incumbent, is_thorough| {
        Compiled::new(&better(incumbent), Purpose::Optimising, is_thorough, budget)
    };
    let Some(mut compiled) = compile(incumbent, false)? else { return Ok(()) };
    if compiled.sums.len() == 1 {
        let work = if compiled.layout.could_eliminate_more {
            budget.first_try(TRIAL_WORK)
        } else {
            u64::MAX
        };
        let is_proved =
            match budget.attempt(work, |it| improve_alone(incumbent, &mut compiled, it))? {
                Some(is_proved) => is_proved,
                None => {
                    let Some(thorough) = compile(incumbent, true)? else { return Ok(()) };
                    compiled = thorough;
                    improve_alone(incumbent, &mut compiled, budget)?
                }
            };
        if is_proved {
            return Ok(());
        }
    }

    let (mut multipliers, mut allowance) =
        (Multipliers::default(), budget.first_try(FIRST_REWEIGHING));
    loop {
        compiled.tighten(&incumbent.level());
        while let Some(values) = multipliers.next(&compiled, budget)? {
            if let Some(s) = compiled.solution(&values, budget)?
                && incumbent.offer(s)
            {
                compiled.tighten(&incumbent.level());
            }
        }
        multipliers.lead(&mut compiled, budget)?;
        let Some(mut solutions) = Solutions::new(&better(incumbent), &compiled, budget)? else {
            return Ok(());
        };
        let start = budget.work();
        loop {
            let Some(s) = solutions.next(budget)? else { return Ok(()) };
            incumbent.offer(s);
            if compiled.surrogate.is_some() && budget.work() - start > allowance {
                break;
            }
            solutions.tighten(&incumbent.level());
        }
        allowance *= 2;
    }
}

/// Finds the cheapest assignment when the objective is the only sum. Returns whether that proves
/// the optimum, which under rounded costs takes a look at the near ties.
fn improve_alone(
    incumbent: &mut Incumbent,
    compiled: &mut Compiled,
    budget: &Budget,
) -> Result<bool, Stopped> {
    let (scale, cfn) = (&compiled.sums[0].scale, &compiled.cfns[0]);
    let mut listener = |least, values: Option<&[usize]>| {
        if let Some(values) = values {
            incumbent.offer(compiled.decode(values));
        }
        incumbent.cap(scale.best_value(least));
    };
    let hint = compiled.hint.as_deref();
    let Some(values) = cheapest(&compiled.layout, cfn, hint, &mut listener, budget)? else {
        return Ok(true);
    };
    listener(compiled.layout.total(&cfn.costs, &values), Some(&values));
    compiled.hint = Some(values);
    Ok(scale.is_exact())
}
