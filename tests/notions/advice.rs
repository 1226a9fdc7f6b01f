//! Regret, questions and robustness agree with their definitions.

use std::cmp::Ordering;

use ivscsp::advice::{
    Gap, Inquiry, Regret, Robustness, max_regret, minimax_regret, next_question, robustness,
};
use ivscsp::api::advice::FindSafest;
use ivscsp::api::{ExplainValue, FindValues, Session};
use ivscsp::model::widen::Margin;
use ivscsp::model::{Cell, Constraint, Problem, Semiring, Value};
use ivscsp::notions::{Analysis, Notion};
use ivscsp::solver::Budget;
use ivscsp::wording::Explanation;
use proptest::prelude::*;
use rand::SeedableRng;

use crate::oracle::{INFINITE, Oracle};
use crate::problems::{number, one_choice, problems, seeded, written};
use crate::witnesses::checked_scenario;

/// A numerator and a denominator.
type Fraction = (Value, Value);

pub fn order(a: &Fraction, b: &Fraction) -> Ordering {
    a.0.times(&b.1).cmp(&b.0.times(&a.1))
}

pub fn is(gap: &Gap, expected: &Fraction) -> bool {
    order(&(gap.fraction().0.clone(), gap.fraction().1.clone()), expected).is_eq()
}

pub fn regret_by_definition(oracle: &Oracle, semiring: &Semiring, s: usize) -> Fraction {
    let in_scenario = |q: &Vec<u128>| {
        let (own, least, most) = (q[s], *q.iter().min().unwrap(), *q.iter().max().unwrap());
        match semiring {
            Semiring::Probabilistic if own == most => (Value::ONE, Value::ONE),
            Semiring::Probabilistic if own == 0 => (Value::INFINITY, Value::ONE),
            Semiring::Probabilistic => (oracle.value(most), oracle.value(own)),
            Semiring::Gains { .. } if own == 0 && most != 0 => (Value::INFINITY, Value::ONE),
            _ if own == INFINITE && least != INFINITE => (Value::INFINITY, Value::ONE),
            _ if semiring.is_cost() => (oracle.difference(own, least), Value::ONE),
            _ => (oracle.difference(most, own), Value::ONE),
        }
    };
    oracle.scenarios.iter().map(in_scenario).max_by(order).unwrap()
}

fn is_attained(problem: &Problem, regret: &Regret) -> bool {
    let there = checked_scenario(problem, &problem.fixed_to(&regret.scenario));
    let in_scenario =
        regret_by_definition(&there, &problem.semiring, there.position(&regret.assignment));
    let [own, rival] =
        [&regret.assignment, &regret.rival].map(|it| there.interval(there.position(it)).0);
    is(&regret.gap, &in_scenario)
        && is(&Gap::between(&problem.semiring, &own, &rival), &in_scenario)
}

fn is_necessarily_optimal(problem: &Problem, s: &Vec<usize>) -> bool {
    Oracle::over(problem, &[]).set(Notion::No, &Value::ZERO).contains(s)
}

proptest! {
    #![proptest_config(seeded(800))]

    #[test]
    fn regret_is_as_defined((problem, _) in problems(), work in 0..200u64) {
        let (oracle, budget) = (Oracle::new(&problem), Budget::unlimited());
        let regrets: Vec<_> = (0..oracle.assignments.len()).map(|s| regret_by_definition(&oracle, &problem.semiring, s)).collect();
        let least = regrets.iter().min_by(|a, b| order(a, b)).unwrap();
        for budget in [budget.for_work(work), budget.clone()] {
            let state = minimax_regret(&mut Analysis::new(problem.clone()), &budget, &mut |_| {});
            let floor = (state.floor.fraction().0.clone(), state.floor.fraction().1.clone());
            prop_assert!(order(&floor, least).is_le());
            prop_assert!(state.is_exact() || budget.is_spent());
            if let Some(safest) = &state.safest {
                prop_assert!(is(&safest.gap, &regrets[oracle.position(&safest.assignment)]) && is_attained(&problem, safest));
                prop_assert!(!state.is_exact() || is(&safest.gap, least));
            }
        }
        let mut analysis = Analysis::new(problem.clone());
        for (s, expected) in oracle.assignments.iter().zip(&regrets) {
            let regret = max_regret(&mut analysis, s, &budget)?;
            prop_assert!(is(&regret.gap, expected) && is_attained(&problem, &regret), "{:?}: {:?}, not {:?}", s, regret.gap, expected);
        }
    }
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn questions_end_at_an_assignment_that_is_truly_optimal((mut problem, _) in problems(), seed: u64, knows in any::<[bool; 3]>()) {
        let truth = problem.random_scenario(1, &mut rand_pcg::Pcg32::seed_from_u64(seed));
        let mut skipped = vec![];
        for turn in 0.. {
            match next_question(&mut Analysis::new(problem.clone()), &skipped, &Budget::unlimited())? {
                Inquiry::Settled(s) => {
                    prop_assert!(is_necessarily_optimal(&problem, &s) && is_necessarily_optimal(&problem.fixed_to(&truth), &s));
                    break;
                }
                Inquiry::Exhausted => {
                    prop_assert!(!skipped.is_empty() && Oracle::over(&problem, &[]).set(Notion::No, &Value::ZERO).is_empty());
                    break;
                }
                Inquiry::Ask { subject, contender } => {
                    let place = subject.place().unwrap();
                    prop_assert!(Oracle::over(&problem, &[]).set(Notion::No, &Value::ZERO).is_empty());
                    prop_assert_eq!(problem.tuple_of(&problem.constraints[place.constraint], &contender), place.tuple);
                    let Constraint { table, scope, .. } = &problem.constraints[place.constraint];
                    prop_assert!(!table.get(place.tuple).is_single() && !skipped.contains(&subject));
                    if knows[turn % 3] || seed % 2 == 0 {
                        let (factor, tuple) = (&truth.factors[place.constraint], scope.iter().map(|&x| contender[x]).collect::<Vec<_>>());
                        problem.set_cell(place.constraint, &tuple, Cell::single(factor.table.get(truth.tuple_of(factor, &contender)).clone()))?;
                    } else {
                        skipped.push(subject);
                    }
                }
            }
        }
    }

    #[test]
    fn robustness_brackets_the_true_threshold((mut problem, _) in problems(), relative: bool) {
        // Widening makes every cell an interval, so the oracle can afford only a few, without gaps.
        let (mut cells, sizes) = (0, problem.domain_sizes());
        problem.constraints.retain(|it| { cells += it.scope.iter().map(|&x| sizes[x]).product::<usize>(); cells <= 8 });
        prop_assume!(problem.semiring != Semiring::Classical);
        let problem = problem.map_cells(Cell::hull);
        let widened = |amount: &Value| {
            let margin = if relative { Margin::Percent(amount.clone()) } else { Margin::Absolute(amount.clone()) };
            problem.map_cells(|cell| margin.widen(cell, &problem.semiring))
        };
        let (oracle, mut analysis) = (Oracle::over(&problem, &[]), Analysis::new(problem.clone()));
        for s in &oracle.assignments {
            let beats = |oracle: &Oracle, t: &[usize]| oracle.excludes(Notion::Psdtop, oracle.position(t), oracle.position(s));
            match robustness(&mut analysis, s, relative, &Budget::unlimited())? {
                Robustness::Beaten(rival) => prop_assert!(beats(&oracle, &rival)),
                Robustness::Unlimited => prop_assert!(is_necessarily_optimal(&widened(&number("1000")), s)),
                Robustness::Limited { holds, fails, rival } => {
                    prop_assert!(fails.excess_over(&holds) <= number("0.0001"));
                    prop_assert!(is_necessarily_optimal(&widened(&holds), s) && beats(&Oracle::over(&widened(&fails), &[]), &rival));
                }
            }
        }
    }
}

#[test]
fn a_cost_that_leads_by_two_survives_a_widening_of_one() {
    let outcome = |relative| {
        robustness(
            &mut Analysis::new(one_choice("weighted", &["9", "11", "30"])),
            &[0],
            relative,
            &Budget::unlimited(),
        )
    };
    assert_eq!(
        outcome(false),
        Ok(Robustness::Limited { holds: number("1"), fails: number("1.0001"), rival: vec![1] })
    );
    assert_eq!(
        outcome(true),
        Ok(Robustness::Limited { holds: number("10"), fails: number("10.0001"), rival: vec![1] })
    );
}

#[test]
fn a_gap_can_carry_both_assignments_over_the_top_at_once() {
    let regret = |shared: &str| {
        let problem = written(
            "weighted",
            &format!(
                r#""top": 10, "variables": [{{"name": "X", "domain": ["a", "b"]}}],
            "constraints": [{{"scope": [], "rows": [[{shared}]]}}, {{"scope": ["X"], "rows": [["a", [1, 3]], ["b", 2]]}}]"#
            ),
        );
        minimax_regret(&mut Analysis::new(problem), &Budget::unlimited(), &mut |_| {})
            .floor
            .decimal()
    };
    assert_eq!((regret("[0, 20]"), regret("[[0, 1], [19, 20]]")), (Value::INFINITY, Value::ONE));
}

#[test]
fn probabilistic_regret_is_a_ratio() {
    let mut analysis = Analysis::new(one_choice("probabilistic", &["[0.3, 0.9]", "[0.2, 0.4]"]));
    let safest = minimax_regret(&mut analysis, &Budget::unlimited(), &mut |_| {}).safest.unwrap();
    assert_eq!((safest.assignment, safest.gap.decimal()), (vec![0], number("1.333333333333")));
}

#[test]
fn an_assignment_too_long_to_spell_has_one_name_whatever_its_role() {
    let mut problem = one_choice("weighted", &["[1, 4]", "[5, 9]"]);
    let [a, b] = ["a", "b"].map(|it| it.repeat(50));
    problem.variables[0].domain = vec![a.clone(), b.clone()];
    let (mut session, budget) = (Session::new(problem.clone()), Budget::unlimited());
    let mut regret = |assignment| {
        session.ask(FindSafest { assignment, ..FindSafest::default() }, &budget).unwrap().text
    };
    assert!(regret(None).starts_with("#1 is necessarily optimal"));
    assert!(regret(Some(vec![1])).starts_with("#2 never falls behind"));
    assert!(regret(Some(vec![1])).ends_with("it costs 9 and #1 costs 1."));
    let why = Analysis::new(problem).explain(Notion::No, &[1], &budget).unwrap();
    let why = Explanation::from(why).text;
    assert!(why.starts_with(&format!("#1 ({a}) can beat #2 ({b}). With the tuples of #1 at")));
    let among = FindValues { notion: Notion::Po, alpha: None, pins: vec![], with_shares: false };
    let reason = session.ask(ExplainValue { among, value: (0, 1) }, &budget).unwrap().text;
    assert!(reason.ends_with(&format!("while #1 ({a}) costs 4 at worst.")), "{reason}");
}
