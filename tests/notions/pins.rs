//! Advice under pins is that of the problem whose only assignments have the pinned values.

use ivscsp::api::advice::{EstimateOdds, FindSafest, MeasureRobustness, NextQuestion};
use ivscsp::api::{Ask, Error, Session};
use ivscsp::model::widen::Margin;
use ivscsp::model::{Assignment, Cell, Problem, Semiring, Value, assignment_text};
use ivscsp::notions::{Notion, Pin};
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::advice::{order, regret_by_definition};
use crate::oracle::Oracle;
use crate::problems::{number, one_choice, problems, seeded};
use crate::witnesses::checked_scenario;

/// A problem with one or two of its variables pinned.
fn pinned_problems() -> impl Strategy<Value = (Problem, Vec<Pin>)> {
    (problems(), any::<[u8; 3]>()).prop_map(|((problem, _), draws)| {
        let (sizes, [first, second, value]) = (problem.domain_sizes(), draws.map(usize::from));
        let mut variables = vec![first % sizes.len(), second % sizes.len()];
        variables.dedup();
        variables.truncate((sizes.len() - 1).max(1));
        (problem, variables.into_iter().map(|x| (x, value % sizes[x])).collect())
    })
}

fn ask<A: Ask>(problem: &Problem, request: A) -> A::Answer {
    Session::new(problem.clone()).ask(request, &Budget::unlimited()).unwrap()
}

fn named(problem: &Problem, names: &[String]) -> Assignment {
    assignment_text::from_names(problem, names).unwrap()
}

fn always_best(problem: &Problem, pins: &[Pin]) -> Vec<Assignment> {
    Oracle::over(problem, &[]).among(pins).set(Notion::No, &Value::ZERO)
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_safest_has_the_least_regret_among_the_pinned((problem, pins) in pinned_problems()) {
        let (oracle, semiring) = (Oracle::new(&problem).among(&pins), &problem.semiring);
        let regret = |oracle: &Oracle, s: &[usize]| regret_by_definition(oracle, semiring, oracle.position(s));
        let least = oracle.assignments.iter().map(|s| regret(&oracle, s)).min_by(order).unwrap();
        for assignment in oracle.assignments.iter().cloned().map(Some).chain([None]) {
            let expected = assignment.as_ref().map_or(least.clone(), |s| regret(&oracle, s));
            let report = ask(&problem, FindSafest { assignment, with_scenario: true, pins: pins.clone() });
            let s = named(&problem, report.assignment.as_ref().unwrap());
            let there = checked_scenario(&problem, &report.scenario.unwrap().0).among(&pins);
            prop_assert!(report.exact && order(&regret(&oracle, &s), &expected).is_eq());
            prop_assert!(order(&regret(&there, &s), &expected).is_eq());
            prop_assert!(*semiring == Semiring::Probabilistic || report.regret == Some(expected.0));
            prop_assert!(report.rival.is_none_or(|t| oracle.assignments.contains(&named(&problem, &t))));
        }
    }

    #[test]
    fn questions_concern_the_pinned_and_end_when_one_of_them_is_always_best((mut problem, pins) in pinned_problems(), knows: bool) {
        let mut skipped = vec![];
        loop {
            let (winners, report) = (always_best(&problem, &pins), ask(&problem, NextQuestion { skipped: skipped.clone(), pins: pins.clone() }));
            let winner = report.necessarily_optimal.map(|it| named(&problem, &it));
            prop_assert!(winner.as_ref().map_or(winners.is_empty(), |s| winners.contains(s)));
            let Some(question) = report.question else {
                prop_assert!(winner.is_some() || !knows);
                break;
            };
            let contender = named(&problem, &question.contender);
            prop_assert!(pins.iter().all(|&(x, value)| contender[x] == value));
            let place = question.place.unwrap();
            prop_assert_eq!(problem.tuple_of(&problem.constraints[place.constraint], &contender), place.tuple);
            match knows {
                true => _ = question.answer(&mut problem, Cell::single(question.cell.low().clone()))?,
                false => skipped.push(question.subject()),
            }
        }
    }

    #[test]
    fn the_odds_are_shared_by_those_that_can_win_among_the_pinned((problem, pins) in pinned_problems()) {
        let oracle = Oracle::new(&problem).among(&pins);
        let odds = |limit| ask(&problem, EstimateOdds { assignments: vec![], limit, samples: 20, seed: 1, pins: pins.clone() });
        let (all, first) = (odds(30), odds(1));
        let mut listed: Vec<_> = all.assignments.iter().map(|it| named(&problem, &it.assignment)).collect();
        listed.sort();
        prop_assert_eq!(&listed, &oracle.set(Notion::Po, &Value::ZERO));
        prop_assert!(all.complete && all.other_samples == 0);
        prop_assert!(oracle.assignments.contains(&named(&problem, &first.assignments[0].assignment)));
        prop_assert_eq!(first.complete, listed.len() == 1);
    }

    #[test]
    fn only_a_pinned_rival_ends_robustness((mut problem, pins) in pinned_problems()) {
        // Widening makes every cell an interval, so the oracle can afford only a few.
        let (mut cells, sizes) = (0, problem.domain_sizes());
        problem.constraints.retain(|it| { cells += it.scope.iter().map(|&x| sizes[x]).product::<usize>(); cells <= 8 });
        prop_assume!(problem.semiring != Semiring::Classical);
        let problem = problem.map_cells(Cell::hull).ready_to_widen(false)?;
        let report = ask(&problem, MeasureRobustness { assignment: None, percent: false, pins: pins.clone() });
        let s = named(&problem, &report.assignment);
        let holds_at = |amount: Value| {
            let margin = Margin::Absolute(amount.min(number("1000")));
            always_best(&problem.map_cells(|cell| margin.widen(cell, &problem.semiring)), &pins).contains(&s)
        };
        prop_assert!(pins.iter().all(|&(x, value)| s[x] == value));
        prop_assert_eq!(report.widening.is_some(), !always_best(&problem, &pins).is_empty());
        prop_assert!(report.widening.is_none_or(holds_at) && !report.fails_at.is_some_and(holds_at));
    }
}

#[test]
fn a_verdict_says_that_it_rests_on_pins_and_refuses_what_they_exclude() {
    let problem = one_choice("weighted", &["1", "5"]);
    let request = |assignment| FindSafest { assignment, with_scenario: false, pins: vec![(0, 1)] };
    assert!(ask(&problem, request(None)).text.starts_with("Given the pins: (b) is necessarily"));
    let refusal = Session::new(problem).ask(request(Some(vec![0])), &Budget::unlimited());
    let cause = "the assignment does not have the pinned values";
    assert_eq!(refusal, Err(Error::Invalid(cause.to_owned())));
}
