//! Rules on hundreds of variables, against closed formulas and a plain dynamic program.

use std::sync::Arc;

use ivscsp::model::{Factor, Form, Part, Scenario, Semiring, Shape, Test, Value};
use ivscsp::solver::{self, Budget, Flow, Method, Query};
use num_bigint::BigUint;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::generate::value;

/// Far less than a search without these methods would need.
fn budget() -> Budget {
    Budget::unlimited().for_work(400_000)
}

fn rule(count: usize, test: Test, semiring: &Semiring, violated: Value) -> Factor {
    let form = Arc::new(Form { parts: vec![Part { places: (0..count).collect(), test }] });
    let table = [semiring.unit(), violated].into_iter().collect();
    Factor {
        shape: Shape::Unexpanded { form, exceptions: vec![] },
        ..Factor::new((0..count).collect(), table)
    }
}

fn all_different(semiring: Semiring, count: usize, size: usize, violated: &str) -> Scenario {
    let test = Test::AllDifferent { codes: vec![(0..size as u32).collect(); count] };
    let factors = vec![rule(count, test, &semiring, value(violated))];
    Scenario { semiring, sizes: vec![size; count], factors }
}

fn optimal(scenario: Scenario) -> (Value, Query) {
    let (all, scenario) = (Query::all(&scenario.sizes), Arc::new(scenario));
    let best = solver::optimise(&scenario, &all, &budget()).unwrap().unwrap();
    (best.value.clone(), all.at_least(&scenario, &best.value))
}

fn count(query: &Query) -> BigUint {
    solver::count(query, &budget()).unwrap()
}

fn assert_lists_three(query: &Query) {
    let mut listed: Vec<Vec<usize>> = vec![];
    let mut visit = |s: &[usize]| {
        assert!(query.admits(s) && listed.iter().all(|other| other != s));
        listed.push(s.to_vec());
        if listed.len() < 3 { Flow::Continue } else { Flow::Stop }
    };
    solver::enumerate(query, &budget(), &mut visit).unwrap();
    assert_eq!(listed.len(), 3);
}

fn factorial(n: u32) -> BigUint {
    (1..=n).map(BigUint::from).product()
}

#[test]
fn a_hundred_different_values_in_every_semiring() {
    use Semiring::{Classical, Fuzzy, Probabilistic};
    for (semiring, violated) in
        [(Classical, "0"), (Fuzzy, "0.5"), (Semiring::WEIGHTED, "3"), (Probabilistic, "0")]
    {
        let (optimum, query) = optimal(all_different(semiring.clone(), 100, 100, violated));
        assert_eq!(optimum, semiring.unit());
        assert_eq!(count(&query), factorial(100));
        assert_eq!(count(&query.clone().pinned(7, 7).without(8, 8)), factorial(98) * 98u32);
        assert_lists_three(&query);

        let (optimum, query) = optimal(all_different(semiring, 100, 99, violated));
        assert_eq!(optimum, value(violated));
        assert_eq!(count(&query), BigUint::from(99u32).pow(100));
    }
}

#[test]
fn a_hundred_workers_take_their_jobs_in_reverse_order() {
    // By the rearrangement inequality, the least Σ x·a has a = 99 − x. Else all take job 0.
    let least = (0..100).map(|x| (x + 1) * (99 - x)).sum::<u64>();
    for (violated, expected) in [("inf", least), ("1000000", least), ("1000", 1000)] {
        let mut scenario = all_different(Semiring::WEIGHTED, 100, 100, violated);
        let costs = |x: usize| (0..100).map(|a| Value::integer((x as u64 + 1) * a)).collect();
        scenario.factors.extend((0..100).map(|x| Factor::new(vec![x], costs(x))));
        let (optimum, query) = optimal(scenario);
        assert_eq!(optimum, Value::integer(expected));
        assert_eq!(count(&query), BigUint::from(1u32));
    }
}

#[test]
fn pigeons_written_as_tables_are_refuted_by_a_matching() {
    let table = (0..19 * 19).map(|it| Value::integer(u64::from(it / 19 != it % 19))).collect();
    let pairs = (0..20).flat_map(|x| (0..x).map(move |y| vec![x, y]));
    let factors = pairs.map(|scope| Factor::new(scope, Clone::clone(&table))).collect();
    let pigeons =
        Arc::new(Scenario { semiring: Semiring::Classical, sizes: vec![19; 20], factors });
    let (query, budget) = (Query::all(&pigeons.sizes).at_least(&pigeons, &Value::ONE), budget());
    assert_eq!(solver::find(&query, &budget), Ok(None));
    assert!(budget.has_used(Method::Clique));
}

#[test]
fn half_of_two_hundred_items() {
    let half = factorial(200) / factorial(100).pow(2);
    for (low, expected) in [(100, half.clone()), (0, (half + BigUint::from(2u32).pow(200)) / 2u32)]
    {
        let test =
            Test::Linear { weights: vec![vec![0, 7]; 200], low: 7 * low, high: 703, inside: true };
        let factors = vec![rule(200, test, &Semiring::Fuzzy, value("0.5"))];
        let (_, query) =
            optimal(Scenario { semiring: Semiring::Fuzzy, sizes: vec![2; 200], factors });
        assert_eq!(count(&query), expected);
        assert_lists_three(&query);
    }
}

#[test]
fn knapsacks_of_two_hundred_items() {
    let mut random = Pcg64::seed_from_u64(0);
    for (is_correlated, is_filled) in [(false, false), (true, false), (false, true)] {
        let weights: Vec<usize> = (0..200).map(|_| random.random_range(1..60)).collect();
        let profit =
            |&weight: &usize| if is_correlated { weight + 6 } else { random.random_range(1..60) };
        let profits: Vec<usize> = weights.iter().map(profit).collect();
        let capacity = weights.iter().sum::<usize>() / 3;
        // The most profit at each exact weight.
        let mut most = vec![None; capacity + 1];
        most[0] = Some(0);
        for (&weight, profit) in weights.iter().zip(&profits) {
            for total in (weight..=capacity).rev() {
                most[total] = most[total].max(most[total - weight].map(|it| it + profit));
            }
        }
        let low = if is_filled { capacity } else { 0 };
        let lost = profits.iter().sum::<usize>() - most[low..].iter().flatten().max().unwrap();

        let weights = weights.iter().map(|&weight| vec![0, weight as i64]).collect();
        let test = Test::Linear { weights, low: low as i64, high: capacity as i64, inside: true };
        let left_out = |(x, &profit): (usize, &usize)| {
            Factor::new(vec![x], [profit as u64, 0].into_iter().map(Value::integer).collect())
        };
        let mut factors: Vec<Factor> = profits.iter().enumerate().map(left_out).collect();
        factors.push(rule(200, test, &Semiring::WEIGHTED, Value::INFINITY));
        let (optimum, query) =
            optimal(Scenario { semiring: Semiring::WEIGHTED, sizes: vec![2; 200], factors });
        assert_eq!(optimum, Value::integer(lost as u64));
        assert!(solver::find(&query, &budget()).unwrap().is_some_and(|s| query.admits(&s)));
    }
}
