//! Counts the solutions of one global constraint by dynamic programming, without search.
//!
//! A linear constraint is counted by partial sums. An all-different is counted code by code, by
//! how many variables with each domain have a value so far, so alike variables cost little.

use num_bigint::BigUint;

use super::number::Number;
use crate::solver::domains::{Domains, holds};
use crate::solver::global::{AllDifferent, Linear, Test, Window};
use crate::solver::hard::Network;
use crate::solver::{Budget, Method, Stopped};

/// The assignments of a component that one constraint alone ties together; `None` if its switch is
/// open, or there are too many states.
pub fn count_global(
    index: usize,
    component: &[usize],
    network: &Network,
    budget: &Budget,
) -> Result<Option<BigUint>, Stopped> {
    let (global, domains) = (&network.globals[index], &network.domains);
    let Some(required) = global.required(domains) else { return Ok(None) };
    let all: BigUint = component.iter().map(|&x| BigUint::from(domains.size(x))).product();
    let meeting = match &global.test {
        Test::AllDifferent(test) => {
            matchings(test, &global.scope, network.places_in(index, component), domains, budget)?
        }
        Test::Linear(test) => sums_inside(test, &global.scope, &all, domains, budget)?,
    };
    Ok(meeting.map(|meeting| if required { meeting } else { all - meeting }))
}

fn matchings(
    test: &AllDifferent,
    scope: &[usize],
    places: impl Iterator<Item = usize>,
    domains: &Domains,
    budget: &Budget,
) -> Result<Option<BigUint>, Stopped> {
    let (taken, _) = test.taken(scope, domains);
    // The codes of a domain, and how many variables have it.
    let (mut classes, mut states): (Vec<(Vec<usize>, usize)>, usize) = (vec![], 1);
    for place in places {
        let codes = domains.values(scope[place]).map(|a| test.code(place, a));
        let mut codes: Vec<usize> = codes.filter(|&code| !holds(&taken, code)).collect();
        budget.step(16 + 4 * codes.len())?;
        codes.sort_unstable();
        match classes.iter_mut().find(|(other, _)| *other == codes) {
            Some((_, size)) => *size += 1,
            None => classes.push((codes, 1)),
        }
        states = classes.iter().map(|(_, size)| size + 1).product();
        if states > budget.memory().terms {
            return Ok(None);
        }
    }
    budget.note(Method::CountedMatchings);
    let mut counts = vec![Number::ZERO; states];
    counts[0] = Number::ONE;
    for code in 0..test.holders.len() {
        let (mut takers, mut stride) = (vec![], 1);
        for (codes, size) in &classes {
            let values = codes.iter().filter(|&&it| it == code).count();
            takers.extend((values > 0).then_some((stride, *size, values)));
            stride *= size + 1;
        }
        for state in (0..states).rev().filter(|_| !takers.is_empty()) {
            let (earlier, later) = counts.split_at_mut(state + 1);
            let count = &earlier[state];
            budget
                .step(1 + if count.is_zero() { 0 } else { takers.len() * (4 + count.words()) })?;
            for &(stride, size, values) in takers.iter().filter(|_| !count.is_zero()) {
                let waiting = size - state / stride % (size + 1);
                if waiting > 0 {
                    later[stride - 1].add_product(count, &Number::Small((waiting * values) as u64));
                }
            }
        }
    }
    Ok(Some(counts[states - 1].to_big()))
}

fn sums_inside(
    test: &Linear,
    scope: &[usize],
    all: &BigUint,
    domains: &Domains,
    budget: &Budget,
) -> Result<Option<BigUint>, Stopped> {
    let Window { low, high, least, most } = test.inside(scope, domains);
    // Sums are above the least. If none is too high, those that are too low are taken from all.
    let (start, end) = ((low - least).max(0), (high + 1 - least).max(0));
    let length = if high >= most { start } else { end };
    if length > 4 * budget.memory().terms as i64 {
        return Ok(None);
    }
    budget.note(Method::CountedSums);
    let mut counts = vec![BigUint::ZERO; length as usize];
    counts.first_mut().into_iter().for_each(|count| *count += 1u32);
    let mut reached = 1;
    for (place, &x) in scope.iter().enumerate().filter(|&(_, &x)| domains.is_open(x)) {
        let (own_least, own_most) = test.ends(place, x, domains);
        let extras = domains.values(x).map(|a| test.weights[place][a] - own_least);
        let (extras, free): (Vec<i64>, Vec<i64>) = extras.partition(|&extra| extra > 0);
        reached = length.min(reached + own_most - own_least);
        for sum in (0..reached).rev() {
            budget.step(8 * (1 + extras.len()))?;
            let (earlier, later) = counts.split_at_mut(sum as usize);
            if free.len() > 1 {
                later[0] *= free.len();
            }
            for extra in extras.iter().filter(|&&extra| extra <= sum) {
                later[0] += &earlier[(sum - extra) as usize];
            }
        }
    }
    Ok(Some(match high >= most {
        true => all - counts.iter().sum::<BigUint>(),
        false => counts.iter().skip(start.min(length) as usize).sum(),
    }))
}
