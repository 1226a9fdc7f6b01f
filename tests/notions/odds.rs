//! Sampled chances against cases with a closed form.

use ivscsp::advice::Estimate;
use ivscsp::api::Session;
use ivscsp::api::advice::{ChanceReport, EstimateOdds, OddsReport};
use ivscsp::model::Problem;
use ivscsp::solver::Budget;

use crate::problems::{one_choice, written};

fn sampled(problem: Problem, samples: u32, seed: u32, limit: usize) -> OddsReport {
    Session::new(problem)
        .ask(
            EstimateOdds { assignments: vec![], limit, samples, seed, pins: vec![] },
            &Budget::unlimited(),
        )
        .unwrap()
}

fn first_value(problem: Problem) -> ChanceReport {
    sampled(problem, 3000, 1, 10).assignments.into_iter().find(|it| it.assignment == ["a"]).unwrap()
}

/// Twice the 95% interval, so that a right estimate all but never fails.
fn is_near(estimate: Estimate, exact: f64) -> bool {
    (estimate.estimate - exact).abs() <= estimate.high - estimate.low
        && estimate.high - estimate.low < 0.1
}

#[test]
fn chances_and_means_match_their_closed_forms() {
    let two_tables = |semiring, rival| {
        written(
            semiring,
            &format!(
                r#""variables": [{{"name": "X", "domain": ["a", "b"]}}], "constraints": [
        {{"scope": ["X"], "rows": [["a", [0, 1]], ["b", 0.5]]}}, {{"scope": ["X"], "rows": [["a", [0, 1]], ["b", {rival}]]}}]"#
            ),
        )
    };
    let cases = [
        (one_choice("weighted", &["[0, 2]", "[1, 3]"]), 7.0 / 8.0, 1.0),
        (one_choice("fuzzy", &["[0, 1]", "[0, 1]", "[0, 1]"]), 1.0 / 3.0, 0.5),
        (one_choice("fuzzy", &["[[0, 0.1], [0.7, 1]]", "0.5"]), 0.75, 0.65),
        (one_choice("classical", &["[0, 1]", "[0, 1]"]), 0.75, 0.5),
        (two_tables("fuzzy", "1"), 0.25, 1.0 / 3.0),
        (two_tables("weighted", "0"), 0.125, 1.0),
        (two_tables("probabilistic", "1"), 0.5 - 0.5 * 2f64.ln(), 0.25),
    ];
    for (problem, chance, mean) in cases {
        let report = first_value(problem);
        assert!(
            is_near(report.chance, chance) && is_near(report.expected.unwrap(), mean),
            "{report:?}: {chance}, {mean}"
        );
    }
}

#[test]
fn an_unbounded_cost_is_its_finite_end_or_infinite() {
    let report = first_value(one_choice("weighted", &[r#"[1, "inf"]"#, "5"]));
    assert!(is_near(report.chance, 0.5));
    assert_eq!(report.expected.unwrap().estimate, 1.0);
    assert_eq!(f64::from(3000 - report.infinite_samples) / 3000.0, report.chance.estimate);
}

#[test]
fn confidence_intervals_cover_the_truth_nineteen_times_in_twenty() {
    let covers = |&seed: &u32| {
        let chance = sampled(one_choice("weighted", &["[0, 2]", "[1, 3]"]), 100, seed, 10)
            .assignments[0]
            .chance;
        (chance.low..=chance.high).contains(&0.875)
    };
    assert!((180..=198).contains(&(0..200).filter(covers).count()));
}

#[test]
fn a_seed_fixes_the_estimates_and_a_pilot_run_finds_the_likely_winners() {
    let problem =
        || one_choice("fuzzy", &["0.3", "[0, 1]", "[0.29, 0.95]", "[0, 0.31]", "[0, 0.32]"]);
    let report = sampled(problem(), 400, 5, 3);
    assert_eq!(report, sampled(problem(), 400, 5, 3));
    assert_ne!(report, sampled(problem(), 400, 6, 3));
    assert_eq!(
        report.assignments.iter().map(|it| it.assignment[0].as_str()).collect::<Vec<_>>(),
        ["c", "b", "a"]
    );
}

#[test]
fn winners_that_are_not_listed_are_owned_up_to() {
    let alike = || one_choice("weighted", &["[0, 1]"; 4]);
    let (some, all) = (sampled(alike(), 1000, 1, 3), sampled(alike(), 1000, 1, 4));
    let listed: f64 = some.assignments.iter().map(|it| 1000.0 * it.chance.estimate).sum();
    assert_eq!(listed.round() as u32 + some.other_samples, 1000);
    assert!(some.others().unwrap().starts_with("Others win too: in 2"));
    assert_eq!((all.others(), all.other_samples), (None, 0));
    let outsider = sampled(one_choice("weighted", &["[0, 1]", "[1, 9]"]), 100, 1, 1);
    assert!(outsider.others().unwrap().starts_with("Others may win too"));
}

#[test]
fn each_violation_of_a_large_rule_has_its_own_draw() {
    let mut problem = written(
        "weighted",
        r#""variables": [{"name": "X", "domain": ["a", "b", "c"]}], "constraints": [
        {"scope": ["X"], "rows": [["a", 0.5], ["b", 0], ["c", 0]]}, {"rule": "X = a", "violated": [0, 1]}]"#,
    );
    problem.constraints[1].keep_unexpanded(&problem.semiring);
    assert!(is_near(first_value(problem).chance, 0.25), "one shared draw would give 0.5");
}
