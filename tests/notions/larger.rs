//! Problems with too many scenarios for the oracle, where the solver has to search in earnest.
//! They are held against the pairwise relations, which `sets.rs` holds against the oracle.

use ivscsp::advice::{Gap, minimax_regret};
use ivscsp::api::{Relate, Session};
use ivscsp::model::{Assignment, Cell, Constraint, End, Problem, Semiring, Value, Variable};
use ivscsp::notions::{Analysis, Notion, Relation};
use ivscsp::solver::Budget;
use proptest::collection::vec;
use proptest::prelude::*;

use crate::problems::seeded;

fn problems() -> impl Strategy<Value = Problem> {
    let semiring = prop_oneof![
        Just(Semiring::Fuzzy),
        Just(Semiring::Probabilistic),
        Just(Semiring::WEIGHTED),
        (30..70u64).prop_map(|top| Semiring::Weighted { top: Some(Value::integer(top)) }),
    ];
    let cells = vec((0..12u64, 0..4u64, 0..30u8), 9);
    (semiring, vec(2..=3usize, 5), vec((0..5usize, 0..5usize, cells), 5..10)).prop_map(
        |(semiring, sizes, tables)| {
            let mut problem = Problem::empty(semiring.clone());
            let variable = |(x, &size): (usize, &usize)| {
                Variable::new(x.to_string(), (0..size).map(|it| it.to_string()).collect())
            };
            problem.variables = sizes.iter().enumerate().map(variable).collect();
            let value = |grade: u64| {
                if semiring.is_cost() {
                    Value::integer(grade)
                } else {
                    Value::decimal(100 - 5 * grade, 2)
                }
            };
            for (x, y, drafts) in tables {
                let scope = if x == y { vec![x] } else { vec![x, y] };
                let cells = drafts.into_iter().map(|(best, width, kind)| match kind {
                    0 => Cell::single(semiring.bottom()),
                    1 => Cell::between(value(best), semiring.bottom()),
                    _ => Cell::between(value(best), value(best + width)),
                });
                let size = problem.scope_sizes(&scope).iter().product();
                problem.constraints.push(Constraint::new(scope, cells.take(size).collect()));
            }
            problem
        },
    )
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn sets_and_regret_follow_from_comparing_every_pair(problem in problems()) {
        let (all, semiring, budget): (Vec<Assignment>, _, _) = (problem.assignments().collect(), &problem.semiring, Budget::unlimited());
        let [possibly, possibly_strictly] = [Relation::Possibly, Relation::PossiblyStrictly].map(|relation| {
            Session::new(problem.clone()).ask(Relate { relation, assignments: all.clone() }, &budget).unwrap().matrix
        });
        let [l, u] = [End::Worst, End::Best].map(|end| all.iter().map(|s| problem.bound(s, end)).collect::<Vec<_>>());
        let is_hopeless = l.iter().all(|it| semiring.is_bottom(it));
        let excludes = |notion, t: usize, s: usize| match notion {
            Notion::No => possibly_strictly[t][s],
            Notion::Pdtop => possibly[t][s],
            Notion::Ndtop => possibly_strictly[t][s] && !possibly_strictly[s][t],
            Notion::Po if !semiring.is_idempotent() => {
                !is_hopeless && !possibly_strictly[s][t] && semiring.better(&problem.scenario_for(&all[s], End::Best).value_of(&all[t]), &u[s])
            }
            Notion::Po | Notion::Nsdtop => !possibly[s][t],
            Notion::Io => semiring.better(&l[t], &l[s]) && semiring.better(&u[t], &u[s]),
            Notion::Llo => semiring.compare(&l[t], &l[s]).then(semiring.compare(&u[t], &u[s])).is_gt(),
            _ => unreachable!(),
        };
        let mut analysis = Analysis::new(problem.clone());
        for notion in [Notion::No, Notion::Pdtop, Notion::Ndtop, Notion::Po, Notion::Nsdtop, Notion::Io, Notion::Llo] {
            let members = (0..all.len()).filter(|&s| !(0..all.len()).any(|t| t != s && excludes(notion, t, s)));
            let expected: Vec<_> = members.map(|s| all[s].clone()).collect();
            let mut listed = analysis.list(notion, &[], usize::MAX, &budget).members;
            listed.sort();
            prop_assert_eq!(analysis.count(notion, &[], &budget).at_least, expected.len().into(), "{}", notion);
            prop_assert_eq!(listed, expected, "{}", notion);
        }
        if !is_hopeless {
            let favourable: Vec<_> = all.iter().map(|t| problem.scenario_for(t, End::Best)).collect();
            let regret = |s: &Assignment| {
                let gaps = favourable.iter().zip(&u).map(|(scenario, best)| Gap::between(semiring, &scenario.value_of(s), best));
                gaps.reduce(|a, b| if a.is_below(&b) { b } else { a }).unwrap()
            };
            let safe = all.iter().zip(&l).filter(|(_, worst)| semiring.is_idempotent() || !semiring.is_bottom(worst));
            let least = safe.map(|(s, _)| regret(s)).reduce(|a, b| if a.is_below(&b) { a } else { b }).unwrap();
            prop_assert_eq!(minimax_regret(&mut analysis, &budget, &mut |_| {}).floor.decimal(), least.decimal());
        }
    }
}
