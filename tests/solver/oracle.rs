//! The answers by brute force, and the solver held against them.

use std::sync::Arc;

use ivscsp::model::{Scenario, Value, tuple_at};
use ivscsp::solver::{self, Budget, Flow, Memory, Query};

use crate::generate::{Generator, Kind};

/// Small problems are eliminated whole, unless memory forbids it. These budgets lead them through
/// the other paths: search alone, search with some elimination, caches and histograms that
/// overflow, and first tries that are given up. The last is the page's own.
pub fn budgets() -> [Budget; 6] {
    let ample = Memory::default();
    let cramped = Memory { cells: 30, cache_bytes: 3_000, terms: 6, ..ample };
    let hasty = Memory { haste: 2_000, ..ample };
    let [a, b, c, d, e] =
        [ample, Memory { cells: 0, ..ample }, Memory { cells: 20, ..ample }, cramped, hasty]
            .map(|memory| Budget::unlimited().with_memory(memory));
    [a, b, c, d, e, Budget::exhaustive()]
}

/// A query and all its solutions, ascending.
pub struct Case {
    pub seed: u64,
    pub query: Query,
    pub solutions: Vec<Vec<usize>>,
}

impl Case {
    pub fn new(seed: u64, generator: &mut Generator, conditions: &[&[Kind]]) -> Case {
        let mut query = generator.domains();
        let sizes = generator.sizes.clone();
        let all = (0..sizes.iter().product()).map(|index| tuple_at(index, &sizes));
        let mut solutions: Vec<Vec<usize>> = all.filter(|s| query.admits(s)).collect();
        for kinds in conditions {
            let scenario = generator.scenario(kinds);
            let condition = generator.condition(scenario, &solutions);
            solutions.retain(|s| condition.accepts(&condition.scenario.value_of(s)));
            query = query.and(condition);
        }
        Case { seed, query, solutions }
    }

    pub fn optimum(&self, objective: &Scenario) -> Option<Value> {
        let values = self.solutions.iter().map(|s| objective.value_of(s));
        values.max_by(|a, b| objective.semiring.compare(a, b))
    }

    pub fn check_find_count_and_list(&self, budget: &Budget) {
        let Case { seed, query, solutions } = self;
        let found = solver::find(query, budget).unwrap();
        assert!(
            found.map_or(solutions.is_empty(), |s| solutions.contains(&s)),
            "find, seed {seed}"
        );
        assert_eq!(solver::count(query, budget), Ok(solutions.len().into()), "count, seed {seed}");
        let mut listed = list(query, budget);
        listed.sort();
        assert!(
            listed == *solutions,
            "enumerate, seed {seed}: {} of {}",
            listed.len(),
            solutions.len()
        );
    }

    pub fn check_optimise(&self, objective: &Arc<Scenario>) {
        let optimum = self.optimum(objective);
        for budget in budgets() {
            let best = solver::optimise(objective, &self.query, &budget).unwrap();
            let value = best.as_ref().map(|best| best.value.clone());
            assert_eq!(value, optimum, "optimise, seed {}", self.seed);
            if let Some(best) = best {
                assert!(self.solutions.contains(&best.assignment), "optimise, seed {}", self.seed);
                assert_eq!(objective.value_of(&best.assignment), best.value);
            }
        }
    }
}

/// The solutions in the solver's order, as far as the budget goes.
pub fn list(query: &Query, budget: &Budget) -> Vec<Vec<usize>> {
    let mut listed = vec![];
    _ = solver::enumerate(query, budget, &mut |s| {
        listed.push(s.to_vec());
        Flow::Continue
    });
    listed
}
