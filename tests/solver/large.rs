//! Problems far past brute force, whose answers follow from their shape.

use std::sync::Arc;

use ivscsp::model::{Factor, Scenario, Semiring, Table, Value, limits};
use ivscsp::solver::{self, AtLeast, Budget, Flow, Query};
use num_bigint::BigUint;

use crate::generate::value;

/// One table on every scope.
fn scenario(
    semiring: Semiring,
    sizes: Vec<usize>,
    scopes: Vec<Vec<usize>>,
    table: Table<Value>,
) -> Arc<Scenario> {
    let factors = scopes.into_iter().map(|scope| Factor::new(scope, table.clone())).collect();
    Arc::new(Scenario { semiring, sizes, factors })
}

/// Neighbours must differ, or else are worth `clash`.
fn colouring(
    semiring: Semiring,
    clash: &str,
    count: usize,
    colours: usize,
    edges: Vec<Vec<usize>>,
) -> Arc<Scenario> {
    let entry =
        |tuple| if tuple / colours == tuple % colours { value(clash) } else { semiring.unit() };
    let table = (0..colours * colours).map(entry).collect();
    scenario(semiring, vec![colours; count], edges, table)
}

fn path(count: usize) -> Vec<Vec<usize>> {
    (1..count).map(|x| vec![x - 1, x]).collect()
}

fn clique(count: usize) -> Vec<Vec<usize>> {
    (0..count).flat_map(|x| (0..x).map(move |y| vec![x, y])).collect()
}

/// Independent variables with the same values.
fn free(semiring: Semiring, count: usize, values: &[&str]) -> Arc<Scenario> {
    let (scopes, table) =
        ((0..count).map(|x| vec![x]).collect(), values.iter().map(|it| value(it)).collect());
    scenario(semiring, vec![values.len(); count], scopes, table)
}

fn optimal(scenario: &Arc<Scenario>) -> (Value, Query) {
    let all = Query::all(&scenario.sizes);
    let best = solver::optimise(scenario, &all, &Budget::unlimited()).unwrap().unwrap();
    (best.value.clone(), all.at_least(scenario, &best.value))
}

fn count(query: &Query) -> BigUint {
    solver::count(query, &Budget::unlimited()).unwrap()
}

fn power(base: u32, exponent: usize) -> BigUint {
    BigUint::from(base).pow(exponent as u32)
}

#[test]
fn the_longest_path_needs_little_stack() {
    let work = || {
        for (semiring, clash) in [(Semiring::Fuzzy, "0.5"), (Semiring::WEIGHTED, "1")] {
            let length = limits::VARIABLES;
            let (optimum, query) =
                optimal(&colouring(semiring.clone(), clash, length, 3, path(length)));
            assert_eq!(optimum, semiring.unit());
            assert_eq!(count(&query), power(2, length - 1) * 3u32);
        }
    };
    std::thread::Builder::new().stack_size(256 << 10).spawn(work).unwrap().join().unwrap();
}

#[test]
fn too_few_colours_take_restarts_to_refute() {
    let (optimum, _) = optimal(&colouring(Semiring::Classical, "0", 7, 6, clique(7)));
    assert_eq!(optimum, Value::ZERO);
}

#[test]
fn a_clique_is_eliminated_once_search_proves_slow() {
    // Eight variables share seven colours: one pair must clash.
    let (optimum, query) = optimal(&colouring(Semiring::WEIGHTED, "1", 8, 7, clique(8)));
    assert_eq!(optimum, Value::ONE);
    let better = Query::all(&[7; 8]).better_than(&query.conditions[0].scenario, &optimum);
    assert_eq!(solver::find(&better, &Budget::unlimited()), Ok(None));
}

#[test]
fn domains_of_several_words() {
    let (_, query) = optimal(&colouring(Semiring::Fuzzy, "0.5", 3, 130, clique(3)));
    assert_eq!(count(&query), BigUint::from(130u32 * 129 * 128));
}

#[test]
fn a_table_too_large_to_scan_waits_for_its_domains_to_shrink() {
    let (arity, tuples) = (15, 1u32 << 15);
    let costs = (0..tuples).map(|tuple| Value::integer((tuple ^ 12_345).count_ones().into()));
    let distance =
        scenario(Semiring::WEIGHTED, vec![2; arity], vec![(0..arity).collect()], costs.collect());
    let within = Query::all(&distance.sizes).at_least(&distance, &Value::integer(13));
    for budget in &crate::oracle::budgets()[..2] {
        let best = solver::optimise(&distance, &within, budget).unwrap().unwrap();
        assert_eq!(best.value, Value::ZERO);
    }
    assert_eq!(count(&within), BigUint::from(tuples - 15 - 1));
}

#[test]
fn half_of_all_sums_are_below_the_middle() {
    let coins = free(Semiring::WEIGHTED, 201, &["0", "0.1"]);
    assert_eq!(count(&Query::all(&coins.sizes).at_least(&coins, &value("10"))), power(2, 200));
}

#[test]
fn products_tie_exactly_however_many_do() {
    let coins = free(Semiring::Probabilistic, 60, &["0.7", "0.7", "0.49"]);
    let (optimum, query) = optimal(&coins);
    assert_eq!(count(&query), power(2, 60));
    let next = Query::all(&coins.sizes).at_least(&coins, &optimum.times(&value("0.7")));
    assert_eq!(count(&next), power(2, 60) + power(2, 59) * 60u32);
}

#[test]
fn one_winner_among_countless_near_ties() {
    let huge = "1000000000000000000000000000000";
    for (semiring, values) in [
        (Semiring::Probabilistic, ["0.5", "0.5", "0.5000000000000000000000001"]),
        (Semiring::WEIGHTED, [&format!("{huge}.1"), &format!("{huge}.1"), huge]),
    ] {
        let scenario = free(semiring, 20, &values);
        let (optimum, query) = optimal(&scenario);
        assert_eq!(optimum, scenario.value_of(&[2; 20]));
        assert_eq!(solver::find(&query, &Budget::unlimited()), Ok(Some(vec![2; 20])));
        assert_eq!(count(&query), BigUint::from(1u32));
    }
}

#[test]
fn skipping_jumps_over_what_does_not_matter() {
    let (_, query) = optimal(&colouring(Semiring::WEIGHTED, "1", 120, 3, path(120)));
    let mut visits = 0;
    let mut visit = |_: &[usize]| {
        visits += 1;
        Flow::SkipAgreeingOn(vec![])
    };
    solver::enumerate(&query, &Budget::unlimited(), &mut visit).unwrap();
    assert_eq!(visits, 1);
}

#[test]
fn a_stopped_count_has_a_useful_bound() {
    let edges = (0..60).flat_map(|x| [1, 7, 18].map(|step| vec![x, (x + step) % 60])).collect();
    let (_, query) = optimal(&colouring(Semiring::Classical, "0", 60, 9, edges));
    let Err(AtLeast(bound)) = solver::count(&query, &Budget::unlimited().for_work(8_000)) else {
        panic!("the graph is too wide to count in that time")
    };
    assert!(bound > power(10, 6), "{bound}");
}
