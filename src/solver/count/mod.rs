//! Counts solutions without listing them, by the costs that independent subproblems can have.

mod counter;
mod exact;
mod frame;
mod globals;
mod histogram;
mod number;
mod subproblems;
mod total;

use num_bigint::BigUint;

use super::compile::{Compiled, Purpose};
use super::search::Multipliers;
use super::tuning::{QUICK_WORK, WORK_FOR_BOUND};
use super::{AtLeast, Budget, Flow, Halt, Query, Stopped, enumerate, find};
use histogram::MOST_CFNS;

pub(super) fn count(query: &Query, budget: &Budget) -> Result<BigUint, AtLeast> {
    let mut at_least = BigUint::ZERO;
    count_with_bound(&query.unsigned(), &mut at_least, budget).map_err(|Stopped| AtLeast(at_least))
}

fn count_with_bound(
    query: &Query,
    at_least: &mut BigUint,
    budget: &Budget,
) -> Result<BigUint, Stopped> {
    let query = &*query.reified(budget)?;
    let Some(witness) = find(query, budget)? else { return Ok(BigUint::ZERO) };
    *at_least = 1u32.into();
    let start = budget.work();
    let Some(compiled) = prepare(query, false, budget)? else { return Ok(BigUint::ZERO) };
    let setup = budget.work() - start;
    if let Some(Some(count)) =
        budget.attempt(budget.first_try(QUICK_WORK + setup), |it| count_compiled(&compiled, it))?
    {
        return Ok(count);
    }
    // The solutions that agree with the witness high in the tree are far easier to count.
    let originals = &compiled.layout.views.originals;
    budget.attempt(WORK_FOR_BOUND + 4 * setup, |budget| {
        let mut free = originals.len() / 64 + 1;
        while free < originals.len() {
            let pinned = query.agreeing(&witness, &originals[..originals.len() - free]);
            let Some(count) = count_by_structure(&pinned, budget)? else { break };
            *at_least = count;
            // Double the free variables at first, and later halve the pinned ones.
            free += (free + 1).min((originals.len() - free).div_ceil(2));
        }
        Ok(())
    })?;
    drop(compiled);
    count_by_cases(query, at_least, budget)
}

/// Splits a query until each case fits in memory, or lists it if it has too many sums.
fn count_by_cases(
    query: &Query,
    at_least: &mut BigUint,
    budget: &Budget,
) -> Result<BigUint, Stopped> {
    let (mut total, mut cases) = (BigUint::ZERO, vec![query.clone()]);
    let mut add = |count: BigUint| {
        total += count;
        if total > *at_least {
            at_least.clone_from(&total);
        }
    };
    while let Some(case) = cases.pop() {
        let Some(compiled) = prepare(&case, true, budget)? else { continue };
        if let Some(count) = count_compiled(&compiled, budget)? {
            add(count);
        } else if let Some(&x) =
            compiled.layout.views.originals.iter().find(|&&x| case.domains[x].count_ones(..) > 1)
            && compiled.cfns.len() <= MOST_CFNS
        {
            cases.extend(case.domains[x].ones().map(|value| case.clone().pinned(x, value)));
        } else {
            enumerate(&case, budget, &mut |_| {
                add(1u32.into());
                Flow::Continue
            })?;
        }
    }
    Ok(total)
}

/// The number of solutions; `None` if histograms cannot hold it.
pub fn count_by_structure(query: &Query, budget: &Budget) -> Result<Option<BigUint>, Stopped> {
    match prepare(query, false, budget)? {
        Some(compiled) => count_compiled(&compiled, budget),
        None => Ok(Some(BigUint::ZERO)),
    }
}

fn prepare(query: &Query, is_thorough: bool, budget: &Budget) -> Result<Option<Compiled>, Stopped> {
    let mut compiled = Compiled::new(query, Purpose::Counting, is_thorough, budget)?;
    if let Some(compiled) = compiled.as_mut().filter(|it| it.sums.len() < MOST_CFNS) {
        Multipliers::prepare(compiled, budget)?;
    }
    Ok(compiled)
}

fn count_compiled(compiled: &Compiled, budget: &Budget) -> Result<Option<BigUint>, Stopped> {
    if compiled.cfns.len() > MOST_CFNS {
        return Ok(None);
    }
    let count = total::total(compiled, false, budget).and_then(|count| match count {
        None => total::total(compiled, true, budget),
        Some(_) => Ok(count),
    });
    Ok(Halt::as_none(count)?.flatten())
}
