//! Rules without tables, hard and soft, and cliques of "different" tables, against brute force.

use std::sync::Arc;

use ivscsp::model::{Factor, Form, Part, Scenario, Shape, Test, tuple_at};
use ivscsp::solver::{self, Budget, Method, Unproved};
use rand::seq::{IndexedRandom, SliceRandom};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::generate::{ALL_KINDS, Generator, Kind, SUM_KINDS};
use crate::oracle::{Case, budgets};
use crate::random::seeds;

#[derive(Clone, Copy, PartialEq)]
enum Family {
    AllDifferent,
    Linear,
    Mixed,
    Clique,
}

struct Rules {
    generator: Generator,
    family: Family,
    forms: Vec<(Vec<usize>, Arc<Form>)>,
}

impl Rules {
    fn new(seed: u64, family: Family) -> Rules {
        let mut random = Pcg64::seed_from_u64(seed);
        let shapes: &[&[usize]] = match family {
            Family::Linear => &[&[2; 9], &[3, 2, 3, 2, 3, 2, 2], &[4, 1, 5, 4, 5]],
            Family::Clique => &[&[4; 4], &[5, 5, 5, 5], &[4, 3, 4, 3, 4]],
            _ => &[&[4; 4], &[5, 4, 3, 5], &[3, 3, 2, 3, 4, 2], &[4, 1, 4, 5, 4]],
        };
        let sizes = shapes.choose(&mut random).unwrap().to_vec();
        let mut scopes: Vec<_> = (0..sizes.len()).map(|x| vec![x]).collect();
        for _ in 0..*[0, 0, 1, 4].choose(&mut random).unwrap() {
            let x = random.random_range(1..sizes.len());
            scopes.push(vec![random.random_range(0..x), x]);
        }
        let count = *[1, 1, 2, 3].choose(&mut random).unwrap();
        let mut rules =
            Rules { generator: Generator::on(random, sizes, scopes), family, forms: vec![] };
        for _ in 0..count {
            let mut scope: Vec<usize> = (0..rules.generator.sizes.len()).collect();
            scope.shuffle(&mut rules.generator.random);
            let is_several = family == Family::Mixed && rules.generator.random.random_ratio(1, 2);
            let parts = (0..1 + usize::from(is_several)).map(|_| rules.part(&scope)).collect();
            rules.forms.push((scope, Arc::new(Form { parts })));
        }
        rules
    }

    fn part(&mut self, scope: &[usize]) -> Part {
        let Generator { random, sizes, .. } = &mut self.generator;
        let kind = match self.family {
            Family::AllDifferent | Family::Clique => 0,
            Family::Linear => 1,
            Family::Mixed => random.random_range(0..3),
        };
        let mut places: Vec<usize> = (0..scope.len()).collect();
        places.shuffle(random);
        places.truncate(if kind == 2 { 2 } else { scope.len() - random.random_range(0..5) / 2 });
        let sizes: Vec<usize> = places.iter().map(|&place| sizes[scope[place]]).collect();
        let test = match kind {
            0 => {
                let mut all: Vec<u32> =
                    (0..5.max(sizes.len() as u32 + random.random_range(0..2))).collect();
                let codes = |&size: &usize| {
                    all.shuffle(random);
                    let mut codes = all[..size].to_vec();
                    if random.random_ratio(1, 12) {
                        codes[0] = codes[size - 1];
                    }
                    codes
                };
                Test::AllDifferent { codes: sizes.iter().map(codes).collect() }
            }
            1 => {
                let (unit, heaviest) =
                    *[(1, 1), (1, 30), (1, 30), (6, 9), (1, 1 << 50)].choose(random).unwrap();
                let weights = |&size: &usize| {
                    let mut weights: Vec<i64> =
                        (0..size).map(|_| unit * random.random_range(0..=heaviest)).collect();
                    weights[random.random_range(0..size)] = 0;
                    weights
                };
                let weights: Vec<Vec<i64>> = sizes.iter().map(weights).collect();
                let most = weights.iter().map(|it| it.iter().max().unwrap()).sum();
                let some: i64 = weights.iter().map(|it| it.choose(random).unwrap()).sum();
                let ranges =
                    [(0, some), (0, some), (some, most), (some, some), (some, most.min(some + 3))];
                let (low, high) = *ranges.choose(random).unwrap();
                Test::Linear { weights, low, high, inside: random.random_ratio(7, 8) }
            }
            _ => {
                let mut allowed = fixedbitset::FixedBitSet::with_capacity(sizes.iter().product());
                (0..allowed.len()).for_each(|tuple| allowed.set(tuple, random.random_ratio(3, 4)));
                Test::Table { sizes, allowed }
            }
        };
        Part { places, test }
    }

    /// Tables, and most of the rules: hard, or soft with up to two exceptions.
    fn scenario(&mut self, kinds: &[Kind]) -> Arc<Scenario> {
        let kind = *kinds.choose(&mut self.generator.random).unwrap();
        let mut scenario = Scenario::clone(&self.generator.scenario(&[kind]));
        let (unit, bottom) = (scenario.semiring.unit(), scenario.semiring.bottom());
        if self.generator.random.random_ratio(1, 5) {
            scenario.factors.truncate(1);
        }
        for (scope, form) in &self.forms {
            if let (Family::Clique, Part { places, test: Test::AllDifferent { codes } }) =
                (self.family, &form.parts[0])
            {
                for (i, j) in (0..places.len()).flat_map(|i| (0..i).map(move |j| (i, j))) {
                    let pairs = codes[i].iter().flat_map(|a| codes[j].iter().map(move |b| a == b));
                    let table = pairs.map(|it| if it { bottom.clone() } else { unit.clone() });
                    scenario.factors.push(Factor::new(
                        vec![scope[places[i]], scope[places[j]]],
                        table.collect(),
                    ));
                }
                continue;
            }
            let (mut entries, mut exceptions) = (vec![unit.clone(), bottom.clone()], vec![]);
            for _ in 0..*[0, 0, 0, 1, 2].choose(&mut self.generator.random).unwrap() {
                let s = self.generator.assignment();
                let tuple: Vec<usize> = scope.iter().map(|&x| s[x]).collect();
                if !form.holds(|place| tuple[place]) && !exceptions.contains(&tuple) {
                    exceptions.push(tuple);
                    entries.push(bottom.clone());
                }
            }
            for (position, entry) in entries.iter_mut().enumerate() {
                if self.generator.random.random_ratio([1, 4, 9, 9][position], 10) {
                    *entry = self.generator.entry(kind);
                }
            }
            if self.generator.random.random_ratio(5, 6) {
                let shape = Shape::Unexpanded { form: form.clone(), exceptions };
                scenario.factors.push(Factor {
                    shape,
                    ..Factor::new(scope.clone(), entries.into_iter().collect())
                });
            }
        }
        Arc::new(scenario)
    }
}

/// Checks all operations, and that between them the cases called for `methods`.
fn check(family: Family, methods: &[Method]) {
    let (budgets, mut solvable) = (budgets(), 0);
    for seed in 0..seeds() {
        let mut rules = Rules::new(seed, family);
        let (mut query, sizes) = (rules.generator.domains(), rules.generator.sizes.clone());
        let all = (0..sizes.iter().product()).map(|index| tuple_at(index, &sizes));
        let mut solutions: Vec<Vec<usize>> = all.filter(|s| query.admits(s)).collect();
        for _ in 0..[0, 1, 1, 2][seed as usize % 4] {
            let scenario = rules.scenario(ALL_KINDS);
            let mut condition = rules.generator.condition(scenario, &solutions);
            if seed % 3 == 0 {
                (condition.level, condition.strict) = (condition.scenario.semiring.bottom(), true);
            }
            solutions.retain(|s| condition.accepts(&condition.scenario.value_of(s)));
            query = query.and(condition);
        }
        solvable += u64::from(!solutions.is_empty());
        let case = Case { seed, query, solutions };
        budgets.iter().for_each(|budget| case.check_find_count_and_list(budget));
        for objective in [rules.scenario(SUM_KINDS), rules.scenario(ALL_KINDS)] {
            let optimum = case.optimum(&objective);
            for budget in &budgets {
                let best = solver::optimise(&objective, &case.query, budget).unwrap();
                assert!(
                    best.iter().all(|it| case.solutions.contains(&it.assignment)),
                    "seed {seed}"
                );
                assert_eq!(
                    best.map(|it| objective.value_of(&it.assignment)),
                    optimum,
                    "seed {seed}"
                );
            }
            let stopped = budgets[seed as usize % 5].for_work(seed % 7 * 3);
            if let (Err(Unproved { bound, .. }), Some(optimum)) =
                (solver::optimise(&objective, &case.query, &stopped), &optimum)
            {
                assert!(objective.semiring.at_least(&bound, optimum), "seed {seed}");
            }
        }
    }
    assert!(solvable > seeds() / 2);
    for &method in methods {
        assert!(
            budgets.iter().any(|it: &Budget| it.has_used(method)),
            "{method:?} was not reached"
        );
    }
}

#[test]
fn all_different() {
    check(Family::AllDifferent, &[Method::HallSets, Method::Assignment, Method::CountedMatchings]);
}

#[test]
fn linear() {
    use Method::{CountedSums, Forest, Knapsack, LimitAsSum, ReachableSums, Subgradient};
    check(Family::Linear, &[ReachableSums, Subgradient, Forest, Knapsack, LimitAsSum, CountedSums]);
}

#[test]
fn conjunctions_of_every_kind() {
    check(Family::Mixed, &[Method::Assignment, Method::Subgradient]);
}

#[test]
fn cliques_of_tables() {
    check(Family::Clique, &[Method::Clique, Method::Assignment]);
}
