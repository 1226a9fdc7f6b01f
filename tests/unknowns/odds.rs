//! Sampled chances against closed forms, and against the sets.

use ivscsp::advice::Estimate;
use ivscsp::api::Session;
use ivscsp::api::advice::{ChanceReport, EstimateOdds};
use ivscsp::formats::json;
use ivscsp::notions::Notion;
use ivscsp::solver::Budget;

use crate::asking::{named, one_choice, sessions};
use crate::generate::cases;
use crate::oracle::Oracle;
use crate::ratio::{Ratio, ZERO};

fn first_value(ranges: &[&str], assumptions: &[&str], cells: &[&str]) -> ChanceReport {
    let problem = json::read(&one_choice(ranges, assumptions, cells)).unwrap();
    let request =
        EstimateOdds { assignments: vec![vec![0]], limit: 0, samples: 800, seed: 1, pins: vec![] };
    let mut report = Session::new(problem).ask(request, &Budget::unlimited()).unwrap();
    assert!(report.assumption.starts_with("Draws each unknown once"), "{}", report.assumption);
    report.assignments.remove(0)
}

/// Twice the 95% interval, so that a right estimate all but never fails.
fn is_near(estimate: Estimate, exact: f64) -> bool {
    let width = estimate.high - estimate.low;
    (estimate.estimate - exact).abs() <= width && width < 0.1
}

#[test]
fn chances_and_means_match_their_closed_forms() {
    let units = ["[0, 1]"; 6];
    let six = "u0 + u1 + u2 + u3 + u4 + u5 = 1";
    let cases = [
        // Independent cells would give 7/8.
        (first_value(&units[..1], &[], &["2*u0", "1 + 2*u0"]), 1.0, 1.0),
        (first_value(&units[..2], &[], &["u0 + u1", "0.5"]), 0.125, 1.0),
        // One draw for the whole cell would give 1/4.
        (first_value(&["[1, 1]"], &[], &["[0, 1] + [0, 1]*u0", "0.5"]), 0.125, 1.0),
        (first_value(&units[..1], &[], &["[0, 1]*u0", "0.5"]), 0.5 + 0.5 * 2f64.ln(), 0.25),
        (first_value(&units[..2], &["u0 <= u1"], &["u0", "0.5"]), 0.75, 1.0 / 3.0),
        // A square less a corner is no simplex.
        (first_value(&units[..2], &["u0 + u1 <= 1.5"], &["u0", "0.5"]), 4.0 / 7.0, 19.0 / 42.0),
        (first_value(&units[..3], &["u0 + u1 + u2 = 1"], &["u0", "0.5"]), 0.75, 1.0 / 3.0),
        (first_value(&units, &[six], &["u2", "0.2"]), 1.0 - 0.8f64.powi(5), 1.0 / 6.0),
        // A sliver of a triangle, and an equation that is written as two inequalities.
        (
            first_value(&units[..2], &["u1 >= u0", "u1 <= 1.000000001*u0"], &["u0", "0.5"]),
            0.25,
            2.0 / 3.0,
        ),
        (first_value(&units[..2], &["u1 >= u0", "u1 <= u0"], &["u0", "0.25"]), 0.25, 0.5),
        // Settings are thirds.
        (first_value(&units[..2], &["3*u0 + u1 = 1"], &["u0", "0.25"]), 0.75, 1.0 / 6.0),
    ];
    for (position, (found, chance, mean)) in cases.into_iter().enumerate() {
        assert!(
            is_near(found.chance, chance) && is_near(found.expected.unwrap(), mean),
            "{position}: {found:?}"
        );
    }
}

#[test]
fn an_equation_holds_exactly_in_every_sample() {
    for cells in [["3*u0 + 7*u1 + u2", "1"], ["1", "3*u0 + 7*u1 + u2"]] {
        let found = first_value(&["[0, 1]"; 3], &["3*u0 + 7*u1 + u2 = 1"], &cells);
        assert_eq!((found.chance.estimate, found.expected.unwrap().estimate), (1.0, 1.0));
    }
}

#[test]
fn only_members_of_po_win_and_those_of_no_always_do() {
    for case in cases(40) {
        let pins = if case.seed % 3 == 0 { case.pins.clone() } else { vec![] };
        let oracle = Oracle::among(&case.spec, &pins);
        let (possible, necessary) = (oracle.set(Notion::Po, ZERO), oracle.set(Notion::No, ZERO));
        let (mut session, budget) =
            sessions(&case.spec).into_iter().nth(case.seed as usize % 2).unwrap();
        let assignments = oracle.assignments.clone();
        let request = EstimateOdds { assignments, limit: 3, samples: 20, seed: 1, pins };
        let report = session.ask(request, &budget).unwrap();
        assert_eq!((report.samples, report.other_samples), (20, 0));
        assert!(!report.complete || possible.len() <= 3);
        for it in report.assignments {
            let (s, chance) = (named(&it.assignment), it.chance.estimate);
            assert!(
                (chance == 0.0 || possible.contains(&s))
                    && (chance == 1.0 || !necessary.contains(&s))
            );
            let (worst, best) = oracle.interval(oracle.position(&s));
            let float = |it: Ratio| it.above as f64 / it.below as f64;
            let bounds = float(worst.min(best)) - 1e-9..float(worst.max(best)) + 1e-9;
            assert!(it.expected.is_none_or(|it| bounds.contains(&it.estimate)), "{it:?}");
        }
    }
}
