//! The Hungarian method and the search for cliques, against brute force.

use ivscsp::model::{Factor, Scenario, Semiring, Value, tuple_at};
use ivscsp::solver::{Budget, Clashes, Matching, cliques};
use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::random::seeds;

fn tuples(sizes: &[usize]) -> impl Iterator<Item = Vec<usize>> {
    (0..sizes.iter().product()).map(|index| tuple_at(index, sizes))
}

fn are_distinct<T: PartialEq>(items: &[T]) -> bool {
    items.iter().enumerate().all(|(place, item)| !items[..place].contains(item))
}

#[test]
fn matchings_are_cheapest_and_reduced_costs_are_bounds() {
    let (mut solved, mut refuted) = (0, 0);
    for seed in 0..seeds() {
        let mut random = Pcg64::seed_from_u64(seed);
        let columns = random.random_range(4..7);
        // One matching for all, so that each solve starts from another problem's prices.
        let mut matching = Matching::new(4, columns);
        for _ in 0..8 {
            let mut edges = vec![vec![]; 4];
            for (row, column) in (0..4).flat_map(|row| (0..columns).map(move |it| (row, it))) {
                if random.random_ratio(1, 2) {
                    edges[row].push((column, random.random_range(0..20)));
                }
            }
            let rows: Vec<usize> = (0..4).filter(|_| random.random_ratio(7, 8)).collect();
            let least = matching.solve(&rows, &edges, &Budget::unlimited()).unwrap();
            let mut totals = vec![];
            for choice in tuples(&rows.iter().map(|&row| edges[row].len()).collect::<Vec<_>>()) {
                let taken = || rows.iter().zip(&choice).map(|(&row, &it)| (row, edges[row][it]));
                if are_distinct(&taken().map(|(_, (column, _))| column).collect::<Vec<_>>()) {
                    let total: i64 = taken().map(|(_, (_, cost))| cost).sum();
                    let reduced = taken().map(|(row, it)| matching.reduced_cost(row, it.0, it.1));
                    assert!(reduced.clone().all(|cost| cost >= 0), "seed {seed}");
                    assert!(least.unwrap() + reduced.sum::<i64>() <= total, "seed {seed}");
                    totals.push(total);
                }
            }
            assert_eq!(least, totals.into_iter().min(), "seed {seed}");
            *if least.is_some() { &mut solved } else { &mut refuted } += 1;
        }
    }
    assert!(solved > 0 && refuted > 0);
}

#[test]
fn a_group_forbids_just_what_its_tables_do() {
    for seed in 0..seeds() {
        let mut random = Pcg64::seed_from_u64(seed);
        // Each variable has three of five jobs, in an order of its own.
        let mut jobs = vec![vec![0, 1, 2, 3, 4]; 5];
        jobs.iter_mut().for_each(|jobs| jobs.shuffle(&mut random));
        let mut factors = vec![];
        for (x, y) in (0..5).flat_map(|x| (0..x).map(move |y| (x, y))) {
            let clashes = |tuple: usize| jobs[x][tuple / 3] == jobs[y][tuple % 3];
            let entry = |tuple| if clashes(tuple) { Value::INFINITY } else { Value::ZERO };
            if seed % 2 == 0 || random.random_ratio(4, 5) {
                factors.push(Factor::new(vec![x, y], (0..9).map(entry).collect()));
            }
        }
        let scenario = Scenario { semiring: Semiring::WEIGHTED, sizes: vec![3; 5], factors };
        let clashes = |(position, factor): (usize, &Factor)| {
            let forbids = |tuple| factor.table.get(tuple).is_infinite();
            Some(Clashes::of(&factor.scope, &scenario.sizes, forbids)?.alone_in(Some(position)))
        };
        let tables: Vec<_> = scenario.factors.iter().enumerate().filter_map(clashes).collect();
        let groups = cliques(&scenario.sizes, &tables, 3, &Budget::unlimited()).unwrap();
        if seed % 2 == 0 {
            assert_eq!(groups[0].scope.len(), 5, "seed {seed}");
        }
        for group in groups {
            let factors = group.factors.iter().map(|&it| scenario.factors[it].clone()).collect();
            let tables = Scenario { factors, ..scenario.clone() };
            for s in tuples(&scenario.sizes) {
                let codes = group.scope.iter().zip(&group.codes).map(|(&x, codes)| codes[s[x]]);
                let holds = are_distinct(&codes.collect::<Vec<_>>());
                assert_eq!(holds, tables.value_of(&s).is_zero(), "seed {seed}");
            }
        }
    }
}
