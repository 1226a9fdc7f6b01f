//! Puts the histograms of a problem's subproblems together, and counts what meets the conditions.

use num_bigint::BigUint;

use super::Halt;
use super::counter::{Counter, per_cfn};
use super::exact::{Tags, UNIT};
use super::histogram::{Histogram, MOST_CFNS, Term};
use super::number::Number;
use super::subproblems::Subproblems;
use crate::solver::Budget;
use crate::solver::compile::{Compiled, Cost};
use crate::solver::search::SearchState;

/// The number of solutions; `None` if that hangs on near ties and exact values were not followed.
pub fn total(
    compiled: &Compiled,
    is_exact: bool,
    budget: &Budget,
) -> Result<Option<BigUint>, Halt> {
    let nothing = Ok(Some(BigUint::ZERO));
    let Some(state) = SearchState::new(&compiled.layout, &compiled.cfns, None, budget)? else {
        return nothing;
    };
    let mut counter = Counter::new(compiled, state, Subproblems::new(compiled, is_exact), budget);
    let Some(mut queue) = counter.roots()? else { return nothing };
    let mut limits = per_cfn(compiled, |cfn| compiled.cfns[cfn].limit);
    limits[0] -= queue.iter().map(|(_, least)| least).sum::<Cost>();
    // Two halves are never multiplied out, which spares the largest product of all.
    let mut halves = [counter.bounds(), [0; MOST_CFNS]].map(|costs| Histogram::single(costs, UNIT));
    while let Some((subproblem, least)) = queue.pop() {
        limits[0] += least;
        halves.sort_by_key(|half| half.terms.len());
        let Some(half_caps) = halves[1].leaves(&limits) else { return nothing };
        let Some(caps) = halves[0].leaves(&half_caps) else { return nothing };
        let (histogram, shift) = counter.count(subproblem, caps)?;
        halves[0] = halves[0].times(&histogram, &shift, &half_caps, &mut counter.tags, budget)?;
    }
    pair_up(compiled, &halves, is_exact.then_some(&counter.tags), budget)
}

/// Counts the pairs of terms that meet every condition.
fn pair_up(
    compiled: &Compiled,
    [left, right]: &[Histogram; 2],
    tags: Option<&Tags>,
    budget: &Budget,
) -> Result<Option<BigUint>, Halt> {
    let mut counts_before = vec![Number::ZERO];
    for term in &right.terms {
        let mut count = counts_before[counts_before.len() - 1].clone();
        count.add_product(&term.count, &Number::ONE);
        counts_before.push(count);
    }
    let mut total = Number::ZERO;
    for a in &left.terms {
        let certain = match &compiled.sums[..] {
            [sum] => right.up_to(sum.limit.certain - a.costs[0]).len(),
            _ => 0,
        };
        if certain > 0 {
            total.add_product(&a.count, &counts_before[certain]);
        }
        let doubtful = &right.up_to(compiled.cfns[0].limit - a.costs[0])[certain..];
        budget.step(64 + 8 * doubtful.len())?;
        for b in doubtful {
            match is_accepted(compiled, a, b, tags, budget)? {
                Some(true) => total.add_product(&a.count, &b.count),
                Some(false) => {}
                None => return Ok(None),
            }
        }
    }
    Ok(Some(total.to_big()))
}

fn is_accepted(
    compiled: &Compiled,
    a: &Term,
    b: &Term,
    tags: Option<&Tags>,
    budget: &Budget,
) -> Result<Option<bool>, Halt> {
    let first = usize::from(compiled.surrogate.is_some());
    let total = |position: usize| a.costs[first + position] + b.costs[first + position];
    let sums = compiled.sums.iter().enumerate();
    if sums.clone().any(|(position, sum)| total(position) > sum.limit.possible) {
        return Ok(Some(false));
    }
    for (position, sum) in sums.filter(|&(position, sum)| total(position) > sum.limit.certain) {
        let Some(tags) = tags else { return Ok(None) };
        budget.spend(1)?;
        if !sum.condition.accepts(&tags.combined(position, a.tag, b.tag)) {
            return Ok(Some(false));
        }
    }
    Ok(Some(true))
}
