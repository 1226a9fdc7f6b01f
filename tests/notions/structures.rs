//! PO, NDTOP, IO and regret of paths, trees, matchings and knapsacks, by each method that can give them.

use std::collections::BTreeSet;

use ivscsp::advice::{Gap, minimax_regret};
use ivscsp::model::{Assignment, Cell, Constraint, End, Problem, Semiring, Value, Variable};
use ivscsp::notions::{Analysis, Notion, Usage};
use ivscsp::solver::{Budget, Memory, Method};
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg32;

use crate::advice::{is, order, regret_by_definition};
use crate::oracle::Oracle;
use crate::problems::seeded;

struct Generator {
    random: Pcg32,
    problem: Problem,
    /// How many more cells may be intervals.
    intervals: usize,
}

impl Generator {
    fn below(&mut self, end: usize) -> usize {
        self.random.random_range(0..end)
    }

    fn cell(&mut self) -> Cell {
        let (best, width, kind) = (self.below(6), 1 + self.below(4), self.below(40));
        let semiring = &self.problem.semiring;
        let value = |grade: usize| match semiring.is_sum() {
            true if semiring.is_cost() => Value::decimal(5 * grade as u64, 1),
            true => Value::ONE.minus(&Value::decimal(5 * grade as u64, 1)),
            false => Value::decimal([10, 9, 8, 6, 5, 4, 3, 2, 2, 1][grade], 1),
        };
        if kind == 0 {
            return Cell::single(semiring.bottom());
        } else if kind > 26 || self.intervals == 0 {
            return Cell::single(value(best));
        }
        self.intervals -= 1;
        Cell::between(value(best), if kind == 1 { semiring.bottom() } else { value(best + width) })
    }

    fn table(&mut self, scope: Vec<usize>) {
        let size = self.problem.scope_sizes(&scope).iter().product();
        let cells = (0..size).map(|_| self.cell()).collect();
        self.problem.constraints.push(Constraint::new(scope, cells));
    }

    fn forbid(&mut self, scope: Vec<usize>, is_forbidden: impl Fn(usize) -> bool) {
        let (size, semiring) =
            (self.problem.scope_sizes(&scope).iter().product(), &self.problem.semiring);
        let cell = |tuple| {
            Cell::single(if is_forbidden(tuple) { semiring.bottom() } else { semiring.unit() })
        };
        let table = (0..size).map(cell).collect();
        self.problem.constraints.push(Constraint::new(scope, table));
    }

    fn rule(&mut self, text: &str) {
        self.problem.constraints.push(self.problem.rule_constraint(text, None).unwrap());
    }

    /// A random weighted sum of one term for each variable.
    fn sum(&mut self, count: usize, term: impl Fn(usize) -> String) -> String {
        (0..count)
            .map(|x| format!("{}*{}", 1 + self.below(5), term(x)))
            .collect::<Vec<_>>()
            .join(" + ")
    }
}

/// `extra` more variables than the least, and at most `intervals` uncertain cells.
fn problem(seed: u64, extra: usize, intervals: usize) -> Problem {
    let mut random = Pcg32::seed_from_u64(seed);
    let semiring = match random.random_range(0..5) {
        0 => Semiring::Probabilistic,
        1 => Semiring::Weighted { top: Some(Value::integer(random.random_range(8..20))) },
        2 => Semiring::GAINS,
        _ => Semiring::WEIGHTED,
    };
    let mut it = Generator { random, problem: Problem::empty(semiring), intervals };
    let (count, size) = match seed % 6 {
        0 | 1 => (3 + extra, 2 + it.below(2)),
        2 | 3 => (3 + extra / 2, 3 + extra / 2 + it.below(2)),
        4 => (5 + 2 * extra, 2),
        _ => (3 + extra, 3),
    };
    let domain: Vec<String> = (0..size).map(|value| value.to_string()).collect();
    it.problem.variables =
        (0..count).map(|x| Variable::new(format!("X{x}"), domain.clone())).collect();
    for x in 0..count {
        let scope = if seed.is_multiple_of(6) && x > 0 { vec![x, it.below(x)] } else { vec![x] };
        it.table(scope);
    }
    let pairs = (0..count).flat_map(|x| (0..x).map(move |y| vec![x, y]));
    match seed % 6 {
        0 if it.below(2) == 0 => it.table(vec![0, count - 1, 1]),
        0 => it.table(vec![]),
        1 => pairs.chain([vec![2, 0, 1]]).for_each(|scope| {
            let mask = it.below(1 << 27) & it.below(1 << 27) & it.below(1 << 27);
            it.forbid(scope, |tuple| mask >> tuple & 1 == 1);
        }),
        2 => pairs.for_each(|scope| it.forbid(scope, |tuple| tuple / size == tuple % size)),
        3 => {
            let names: Vec<_> = (0..count).map(|x| format!("X{x}")).collect();
            it.rule(&format!("alldifferent({})", names.join(", ")));
        }
        4 => {
            let (sum, relation) =
                (it.sum(count, |x| format!("X{x}")), ["<=", ">=", "="][it.below(3)]);
            it.rule(&format!("{sum} {relation} {}", 3 * count / 2));
        }
        _ => (0..size).for_each(|agent| {
            let load = it.sum(count, |x| format!("(X{x} = {agent})"));
            it.rule(&format!("{load} <= {}", count + 2));
        }),
    }
    it.problem
}

/// As usual; without trying all; without profiles either; and with so little memory that they and
/// old tableaux are given up.
fn budgets() -> [Budget; 4] {
    let ample = Memory { assignments: 0, ..Memory::default() };
    let settings = [
        Memory::default(),
        ample,
        Memory { cells: 0, ..ample },
        Memory { profile_bytes: 24_000, ..ample },
    ];
    settings.map(|memory| Budget::unlimited().with_memory(memory))
}

/// Holds a set against `expected`, and returns the method that gave it.
fn check(
    problem: &Problem,
    notion: Notion,
    expected: &[Assignment],
    budget: &Budget,
) -> &'static str {
    let mut analysis = Analysis::new(problem.clone());
    for pins in [vec![], vec![(1, 1)]] {
        let agreeing: Vec<_> =
            expected.iter().filter(|s| pins.is_empty() || s[1] == 1).cloned().collect();
        let count = analysis.count(notion, &pins, budget);
        assert_eq!(
            (count.at_least, count.exact),
            (agreeing.len().into(), true),
            "{notion} {problem:?}"
        );
        let mut listed = analysis.list(notion, &pins, usize::MAX, budget).members;
        assert!(listed.starts_with(&analysis.list(notion, &pins, 3, budget).members));
        listed.sort();
        assert_eq!(listed, agreeing, "{notion} {problem:?}");
        let mut values = analysis.values_in_use(notion, &pins, budget, &mut |_| {});
        analysis.count_shares(notion, &pins, &mut values, budget);
        for (x, usages) in values.usage.iter().enumerate() {
            for (value, &usage) in usages.iter().enumerate() {
                let users = agreeing.iter().filter(|s| s[x] == value).count();
                assert_eq!(
                    usage,
                    if users > 0 { Usage::Used } else { Usage::Unused },
                    "{problem:?}"
                );
                assert!(
                    values
                        .shares
                        .iter()
                        .all(|it| it[x][value] == users as f64 / agreeing.len() as f64)
                );
            }
        }
    }
    analysis.method(notion, budget).unwrap()
}

#[test]
fn every_method_agrees_with_the_definitions() {
    let mut reached = BTreeSet::new();
    for seed in 0..seeded(60).cases.into() {
        let problem = problem(seed, 0, 8);
        let oracle = Oracle::over(&problem, &[]);
        for notion in [Notion::Po, Notion::Ndtop, Notion::Io] {
            let expected = oracle.set(notion, &Value::ZERO);
            for budget in budgets() {
                let method = check(&problem, notion, &expected, &budget);
                let is_telling = (3..oracle.assignments.len()).contains(&expected.len());
                reached.extend(is_telling.then_some((method, notion, problem.semiring.is_sum())));
            }
        }
        // At ⊥, regret under a top depends on more than the ends of cells.
        if oracle.set(Notion::Lo, &Value::ZERO).len() < oracle.assignments.len() {
            let regrets = (0..oracle.assignments.len())
                .map(|s| regret_by_definition(&oracle, &problem.semiring, s));
            let least = regrets.min_by(order).unwrap();
            for budget in budgets() {
                let state =
                    minimax_regret(&mut Analysis::new(problem.clone()), &budget, &mut |_| {});
                assert!(state.is_exact() && is(&state.floor, &least), "{problem:?}");
            }
        }
    }
    assert_eq!(reached.len(), 22, "all but cuts for products, and two for IO: {reached:?}");
}

/// With too many scenarios for the oracle, but enough for the searches to branch.
#[test]
fn every_method_agrees_with_comparing_all_pairs() {
    let mut reached = BTreeSet::new();
    for seed in 0..seeded(18).cases.into() {
        let problem = problem(seed, 2, usize::MAX);
        let semiring = &problem.semiring;
        let is_feasible = |s: &Assignment, end| !semiring.is_bottom(&problem.bound(s, end));
        let all: Vec<_> = problem.assignments().filter(|s| is_feasible(s, End::Best)).collect();
        let safe: Vec<_> = all.iter().filter(|s| is_feasible(s, End::Worst)).collect();
        if safe.is_empty() {
            continue;
        }
        let favourable =
            |s: &Assignment| (problem.scenario_for(s, End::Best), problem.bound(s, End::Best));
        let is_optimal = |s: &&Assignment| {
            let (scenario, own) = favourable(s);
            all.iter().all(|t| semiring.at_least(&own, &scenario.value_of(t)))
        };
        let po: Vec<_> = all.iter().filter(is_optimal).cloned().collect();
        let favourable: Vec<_> = po.iter().map(favourable).collect();
        let can_beat = |s: usize, t: usize| {
            semiring.better(&favourable[s].1, &favourable[s].0.value_of(&po[t]))
        };
        let is_undominated = |&s: &usize| (0..po.len()).all(|t| can_beat(s, t) || !can_beat(t, s));
        let ndtop: Vec<_> = (0..po.len()).filter(is_undominated).map(|s| po[s].clone()).collect();
        let regret = |s: &&Assignment| {
            let gaps =
                favourable.iter().map(|(it, best)| Gap::between(semiring, &it.value_of(s), best));
            gaps.reduce(|a, b| if a.is_below(&b) { b } else { a }).unwrap()
        };
        let least =
            safe.iter().map(regret).reduce(|a, b| if a.is_below(&b) { a } else { b }).unwrap();
        for budget in budgets() {
            reached.insert(check(&problem, Notion::Po, &po, &budget));
            check(&problem, Notion::Ndtop, &ndtop, &budget);
            let mut bounds_hold =
                |state: &ivscsp::advice::Minimax| assert!(!least.is_below(&state.floor));
            let state =
                minimax_regret(&mut Analysis::new(problem.clone()), &budget, &mut bounds_hold);
            let safest = state.safest.unwrap();
            assert_eq!(
                [safest.gap, regret(&&safest.assignment)].map(|it| it.decimal()),
                [least.decimal(), least.decimal()],
                "{problem:?}"
            );
        }
    }
    assert_eq!(reached.len(), 5, "{reached:?}");
}

/// Without profiles and in haste, every wide problem is searched by generating rivals.
#[test]
fn generating_rivals_finds_the_values_in_use() {
    let hasty = Budget::unlimited().with_memory(Memory {
        cells: 0,
        assignments: 0,
        haste: 1_000,
        ..Memory::default()
    });
    let mut searched = 0;
    for seed in (0..60).step_by(6) {
        let problem = problem(seed, 5, usize::MAX);
        let [expected, found] = [&Budget::unlimited(), &hasty].map(|budget| {
            Analysis::new(problem.clone()).values_in_use(Notion::Po, &[], budget, &mut |_| {})
        });
        assert_eq!(found.usage, expected.usage, "{problem:?}");
        searched += usize::from(found.shares.is_none());
    }
    assert!(searched >= 2, "only {searched} sets were too large to list");
    assert!(hasty.has_used(Method::Walk));
}

/// Places with limits of every kind, each written in several ways, some joined by `and`.
fn placement(seed: u64, count: usize, size: usize) -> Problem {
    let mut it = Generator {
        random: Pcg32::seed_from_u64(seed),
        problem: problem(seed, 0, 0),
        intervals: usize::MAX,
    };
    it.problem = Problem::empty(it.problem.semiring.with_top(None));
    let domain = Vec::from_iter((0..size).map(|value| value.to_string()));
    it.problem.variables =
        (0..count).map(|x| Variable::new(format!("X{x}"), domain.clone())).collect();
    (0..count).for_each(|x| it.table(vec![x]));
    let (mut rules, even) = (vec![], count.div_ceil(size));
    for place in 0..size {
        let sum = |test: &str| {
            Vec::from_iter((0..count).map(|x| format!("2*(X{x} {test} {place})"))).join(" + ")
        };
        rules.push(match it.below(7) {
            0 => format!("{} >= {}", sum("="), 2 * (count / size)),
            1 => format!("{} = {}", sum("="), 2 * (count / size)),
            2 => format!("{} >= {}", sum("!="), 2 * (count - even)),
            3 => format!("{0} >= 2 and {0} <= {1}", sum("="), 2 * even + 1),
            4 => continue,
            _ => format!("{} <= {}", sum("="), 2 * even),
        });
    }
    rules.chunks(1 + it.below(3)).for_each(|some| it.rule(&some.join(" and ")));
    it.problem
}

#[test]
fn prices_agree_with_the_definitions_and_with_trying_all() {
    let [usual, _, searching, _] = budgets();
    let mut placed = 0;
    for seed in 0..seeded(60).cases.into() {
        let (count, size) = [(4, 3), (6, 3), (7, 4), (5, 5)][seed as usize % 4];
        let mut problem = placement(seed, count, size);
        let mut intervals = 0..if count == 4 { 8 } else { usize::MAX };
        problem = problem.map_cells(|it| {
            if it.is_single() || intervals.next().is_some() {
                it.clone()
            } else {
                Cell::single(it.low().clone())
            }
        });
        for notion in [Notion::Po, Notion::Ndtop] {
            let mut expected = match count {
                4 => Oracle::over(&problem, &[]).set(notion, &Value::ZERO),
                _ => Analysis::new(problem.clone()).list(notion, &[], usize::MAX, &usual).members,
            };
            expected.sort();
            if expected.len() < 2000 {
                placed += usize::from(check(&problem, notion, &expected, &searching) == "prices");
            }
        }
    }
    assert!(placed > 60 && searching.has_used(Method::Mixture), "{placed}");
}

#[test]
fn a_rule_is_solved_as_its_conjuncts() {
    let rules = Vec::from_iter((1..30).map(|x| format!("X{x} != X{}", x - 1)));
    let counts = [1, rules.len()].map(|joined| {
        let mut it = Generator {
            random: Pcg32::seed_from_u64(1),
            problem: placement(4, 30, 4),
            intervals: 0,
        };
        it.problem.constraints.truncate(30);
        rules.chunks(joined).for_each(|some| it.rule(&some.join(" and ")));
        let (mut analysis, budget) =
            (Analysis::new(it.problem), Budget::unlimited().for_work(200_000));
        assert_eq!(analysis.method(Notion::Po, &budget), Ok("profiles"));
        analysis.count(Notion::Po, &[], &budget)
    });
    assert!(counts[0] == counts[1] && counts[0].exact);
}
