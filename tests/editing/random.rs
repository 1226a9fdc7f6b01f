//! Seeded random cells and problems.

use ivscsp::model::{Cell, Constraint, Label, Problem, Semiring, Value, Variable};
use proptest::collection::{btree_set, vec};
use proptest::prelude::*;
use proptest::sample::{select, subsequence};
use proptest::test_runner::RngSeed;

pub fn config() -> ProptestConfig {
    let rng_seed = RngSeed::Fixed(2010);
    ProptestConfig { cases: 300, rng_seed, failure_persistence: None, ..Default::default() }
}

pub fn semiring() -> impl Strategy<Value = Semiring> {
    let capped = Semiring::Weighted { top: Some(Value::integer(50)) };
    select(Semiring::ALL.into_iter().chain([capped]).collect::<Vec<_>>())
}

pub fn value(semiring: &Semiring) -> BoxedStrategy<Value> {
    match semiring {
        Semiring::Classical => (0..2u64).prop_map(Value::integer).boxed(),
        Semiring::Weighted { .. } => prop_oneof![
            1 => Just(Value::INFINITY),
            4 => (0..2000u64, 0..4u32).prop_map(|(digits, places)| Value::decimal(digits, places)),
        ]
        .boxed(),
        _ if semiring.is_signed() => prop_oneof![
            1 => Just(semiring.bottom()),
            4 => (0..2000u64, 0..4u32, any::<bool>())
                .prop_map(|(digits, places, negate)| Value::decimal(digits, places).negated_if(negate)),
        ]
        .boxed(),
        _ => prop_oneof![
            (0..=4u64).prop_map(|quarters| Value::decimal(25 * quarters, 2)),
            (0..=1000u64).prop_map(|digits| Value::decimal(digits, 3)),
        ]
        .boxed(),
    }
}

pub fn cell(semiring: &Semiring) -> impl Strategy<Value = Cell> + use<> {
    vec(value(semiring), 1..6).prop_map(|mut ends| {
        ends.sort();
        ends.dedup();
        Cell::try_from(ends).unwrap()
    })
}

pub fn domain() -> impl Strategy<Value = Vec<String>> {
    btree_set("[a-e]", 1..4).prop_map(Vec::from_iter).prop_shuffle()
}

/// Up to four variables and four tables of any arity, with every assignment labelled.
pub fn problem() -> impl Strategy<Value = Problem> {
    (semiring(), vec(domain(), 1..5)).prop_flat_map(|(semiring, domains)| {
        let scope = subsequence(Vec::from_iter(0..domains.len()), 0..=domains.len().min(3));
        vec((scope.prop_shuffle(), vec(cell(&semiring), 27)), 0..5).prop_map(move |tables| {
            let mut problem = Problem::empty(semiring.clone());
            for (x, domain) in domains.iter().enumerate() {
                problem.variables.push(Variable::new(format!("X{}", x + 1), domain.clone()));
            }
            for (scope, cells) in tables {
                let size = problem.table_size(&scope, 0).unwrap();
                let table = cells.into_iter().take(size).collect();
                problem.constraints.push(Constraint::new(scope, table));
            }
            let label =
                |s: Vec<usize>| Label { name: problem.names_of(&s).concat(), assignment: s };
            problem.about.labels = problem.assignments().map(label).collect();
            problem
        })
    })
}
