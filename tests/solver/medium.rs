//! Bands of dozens of variables, where search splits, caches and restarts, against a sweep that
//! keeps every cost of every window.

use std::collections::BTreeMap;
use std::sync::Arc;

use ivscsp::model::{Factor, Scenario, Semiring, Value};
use ivscsp::solver::{self, Budget, Memory, Method, Query, Unproved};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::oracle::{budgets, list};
use crate::random::seeds;

/// Whole costs on variables that lie at most `width` apart.
fn band(seed: u64, length: usize, width: usize, size: usize) -> Arc<Scenario> {
    let mut random = Pcg64::seed_from_u64(seed);
    let (most, forbidden) = (random.random_range(1..6), random.random_range(0..3));
    let mut factors = vec![];
    for last in 0..length {
        for first in last.saturating_sub(width)..=last {
            let mut scope = vec![first, last];
            if first + 1 < last && random.random_ratio(1, 6) {
                scope.insert(1, first + 1);
            }
            scope.dedup();
            let entry = |_| match random.random_ratio(forbidden, 60) {
                true => Value::INFINITY,
                false => Value::integer(random.random_range(0..=most)),
            };
            let table = (0..size.pow(scope.len() as u32)).map(entry).collect();
            if random.random_ratio(2, 3) {
                factors.push(Factor::new(scope, table));
            }
        }
    }
    Arc::new(Scenario { semiring: Semiring::WEIGHTED, sizes: vec![size; length], factors })
}

/// How many assignments have the least total, and each up to `slack` more.
fn sweep(band: &Scenario, width: usize, slack: u64) -> BTreeMap<u64, u128> {
    let mut windows = BTreeMap::from([(vec![0; band.sizes.len()], BTreeMap::from([(0, 1)]))]);
    let trim = |totals: &mut BTreeMap<u64, u128>| {
        let least = totals.keys().next().copied().unwrap_or(0);
        totals.retain(|&total, _| total <= least + slack);
    };
    for (x, &size) in band.sizes.iter().enumerate() {
        let complete: Vec<_> =
            band.factors.iter().filter(|it| it.scope.last() == Some(&x)).collect();
        let mut next = BTreeMap::<_, BTreeMap<u64, u128>>::new();
        for ((window, totals), value) in
            windows.iter().flat_map(|it| (0..size).map(move |a| (it, a)))
        {
            let mut s = window.clone();
            s[x] = value;
            let costs = complete.iter().map(|it| it.table.get(band.tuple_of(it, &s)).scaled(0));
            let Some(cost) = costs.sum::<Option<u64>>() else { continue };
            let forgotten = if x + 1 == s.len() { x + 1 } else { (x + 1).saturating_sub(width) };
            s[..forgotten].fill(0);
            let merged = next.entry(s).or_default();
            totals
                .iter()
                .for_each(|(total, count)| *merged.entry(total + cost).or_default() += count);
        }
        next.values_mut().for_each(trim);
        windows = next;
    }
    windows.into_values().next().unwrap_or_default()
}

fn check(seed: u64, band: &Arc<Scenario>, totals: &BTreeMap<u64, u128>, budget: &Budget) {
    let all = Query::all(&band.sizes);
    let best = solver::optimise(band, &all, budget).unwrap().unwrap();
    let optimum = totals.keys().next().map_or(Value::INFINITY, |&least| Value::integer(least));
    assert_eq!(best.value, optimum, "seed {seed}");
    assert_eq!(
        solver::find(&all.clone().better_than(band, &optimum), budget),
        Ok(None),
        "seed {seed}"
    );
    let Some(&most) = totals.keys().last() else { return };
    let (near, expected) =
        (all.at_least(band, &Value::integer(most)), totals.values().sum::<u128>());
    assert_eq!(solver::count(&near, budget), Ok(expected.into()), "seed {seed}");
    if expected < 100 {
        let listed = list(&near, budget);
        assert!(
            listed.len() as u128 == expected && listed.iter().all(|s| near.admits(s)),
            "seed {seed}"
        );
    }
}

#[test]
fn narrow_bands() {
    for seed in 0..seeds() / 5 {
        let band = band(seed, 24, 3, 2 + seed as usize % 2);
        let totals = sweep(&band, 3, seed % 4);
        let [ample, searching, mixed, _, hasty, _] = budgets();
        for budget in [ample, searching, mixed, hasty] {
            check(seed, &band, &totals, &budget);
        }
    }
}

#[test]
fn bands_that_take_several_rounds() {
    let mut most_work = 0;
    for seed in 0..seeds() / 30 {
        let band = band(seed, 70, 5, 3);
        let budget = Budget::unlimited().with_memory(Memory { cells: 0, ..Memory::default() });
        let best = solver::optimise(&band, &Query::all(&band.sizes), &budget).unwrap().unwrap();
        assert_eq!(best.value.scaled(0), sweep(&band, 5, 0).into_keys().next(), "seed {seed}");
        most_work = most_work.max(budget.work());
    }
    assert!(most_work > 5_000, "the first round settled every band: {most_work}");
}

#[test]
fn deepening_raises_a_sound_bound() {
    let (meter, mut rises) = (Budget::unlimited(), 0);
    for seed in 0..seeds() / 3 {
        let budget =
            meter.with_memory(Memory { cells: 0, haste: 100 + 90 * seed, ..Memory::default() });
        let band = band(seed, 50, 4, 3);
        let Some(optimum) = sweep(&band, 4, 0).into_keys().next().map(Value::integer) else {
            continue;
        };
        let mut bounds = vec![];
        let best = loop {
            let budget = budget.for_work(64 << (2 * bounds.len()));
            match solver::optimise(&band, &Query::all(&band.sizes), &budget) {
                Err(Unproved { bound, .. }) => bounds.push(bound),
                Ok(best) => break best,
            }
        };
        assert_eq!(best.unwrap().value, optimum, "seed {seed}");
        assert!(bounds.is_sorted() && bounds.iter().all(|it| *it <= optimum), "seed {seed}");
        bounds.dedup();
        rises += bounds.len().saturating_sub(1);
    }
    assert!(rises > 0);
    assert!(meter.has_used(Method::Deepening));
    assert!(meter.has_used(Method::OtherHeuristic));
}
