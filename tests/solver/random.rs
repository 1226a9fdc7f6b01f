//! Every operation on random queries of every mix of semirings.

use std::collections::BTreeSet;

use ivscsp::solver::{self, Flow};
use rand::RngExt;

use crate::generate::{ALL_KINDS, Generator, Kind, MIN_KINDS, SUM_KINDS};
use crate::oracle::{Case, budgets};

/// Seeds per test; set `SOLVER_SEEDS` for a longer run.
pub fn seeds() -> u64 {
    std::env::var("SOLVER_SEEDS").map_or(60, |text| text.parse().unwrap())
}

/// Checks all operations, and that the cases were a mix of empty, tight and loose ones.
fn check(first_seed: u64, conditions: &[&[Kind]]) {
    let mut counts = vec![];
    for seed in first_seed..first_seed + seeds() {
        let mut generator = Generator::new(seed, if seed % 4 == 0 { 1_200 } else { 300 });
        let case = Case::new(seed, &mut generator, conditions);
        budgets().iter().for_each(|budget| case.check_find_count_and_list(budget));
        case.check_optimise(&generator.scenario(SUM_KINDS));
        case.check_optimise(&generator.scenario(ALL_KINDS));
        counts.push(case.solutions.len());
    }
    for range in [0..1, 1..5, 5..usize::MAX].into_iter().filter(|_| !conditions.is_empty()) {
        assert!(counts.iter().any(|count| range.contains(count)), "no count in {range:?}");
    }
}

#[test]
fn no_condition() {
    check(0, &[]);
}

#[test]
fn joins_of_cuts() {
    check(1_000_000, &[MIN_KINDS, MIN_KINDS]);
}

#[test]
fn one_sum() {
    check(2_000_000, &[SUM_KINDS]);
}

#[test]
fn two_sums() {
    check(3_000_000, &[SUM_KINDS, SUM_KINDS]);
}

#[test]
fn three_conditions_of_any_kind() {
    check(4_000_000, &[ALL_KINDS; 3]);
}

#[test]
fn more_sums_than_a_histogram_holds() {
    let exact: &[Kind] = &[Kind::Tied, Kind::Spread];
    check(5_000_000, &[exact; 5]);
}

#[test]
fn skipping_loses_only_what_agrees() {
    let mut skipped = 0;
    for seed in 0..seeds() {
        let mut generator = Generator::new(seed, 300);
        let case = Case::new(seed, &mut generator, &[ALL_KINDS]);
        let variables: Vec<usize> =
            (0..generator.sizes.len()).filter(|_| generator.random.random_ratio(1, 2)).collect();
        let project = |s: &[usize]| variables.iter().map(|&x| s[x]).collect::<Vec<_>>();
        let mut seen = vec![];
        let mut visit = |s: &[usize]| {
            assert!(case.query.admits(s));
            seen.push(project(s));
            Flow::SkipAgreeingOn(variables.clone())
        };
        solver::enumerate(&case.query, &budgets()[[0, 1, 2, 5][seed as usize % 4]], &mut visit)
            .unwrap();
        seen.sort();
        let expected: BTreeSet<_> = case.solutions.iter().map(|s| project(s)).collect();
        assert_eq!(seen, Vec::from_iter(expected), "seed {seed}");
        skipped += case.solutions.len() - seen.len();
    }
    assert!(skipped > 100);
}
