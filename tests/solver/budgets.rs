//! Whatever a stopped operation says is true.

use ivscsp::solver::{self, AtLeast, Budget, Unproved};

use crate::generate::{ALL_KINDS, Generator};
use crate::oracle::{Case, budgets, list};
use crate::random::seeds;

/// Budgets of growing size, up to one that suffices for `operation`.
fn with_growing_budgets(seed: u64, mut operation: impl FnMut(&Budget)) {
    let mut work = 0;
    loop {
        let budget = budgets()[seed as usize % 6].for_work(work);
        operation(&budget);
        if !budget.is_spent() {
            return;
        }
        work += 1 + work / 2;
    }
}

#[test]
fn stopped_answers_are_sound() {
    let (mut partial_counts, mut partial_optima, mut partial_lists) = (0, 0, 0);
    for seed in 0..seeds() {
        let mut generator = Generator::new(seed, 500);
        let case = Case::new(seed, &mut generator, &[ALL_KINDS, ALL_KINDS][..seed as usize % 3]);
        let (query, total) = (&case.query, case.solutions.len());
        with_growing_budgets(seed, |budget| match solver::count(query, budget) {
            Ok(count) => assert_eq!(count, total.into(), "seed {seed}"),
            Err(AtLeast(count)) => {
                assert!(count <= total.into(), "seed {seed}");
                partial_counts += count.bits().min(1);
            }
        });

        let objective = generator.scenario(ALL_KINDS);
        let optimum = case.optimum(&objective);
        with_growing_budgets(seed, |budget| match solver::optimise(&objective, query, budget) {
            Ok(best) => assert_eq!(best.map(|best| best.value), optimum, "seed {seed}"),
            Err(Unproved { found, bound }) => {
                assert!(
                    optimum.iter().all(|it| objective.semiring.at_least(&bound, it)),
                    "seed {seed}"
                );
                if let Some(found) = found {
                    assert!(query.admits(&found.assignment), "seed {seed}");
                    assert_eq!(objective.value_of(&found.assignment), found.value);
                    partial_optima += 1;
                }
            }
        });

        let whole = list(query, &budgets()[seed as usize % 6]);
        with_growing_budgets(seed, |budget| {
            let start = list(query, budget);
            assert!(whole.starts_with(&start), "seed {seed}");
            partial_lists += usize::from((1..total).contains(&start.len()));
        });
    }
    assert!(partial_counts > 0 && partial_optima > 0 && partial_lists > 0);
}
