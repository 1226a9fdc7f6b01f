//! The scenarios that the page offers for a problem with unknowns, and its sliders.

use ivscsp::model::edit::Edit;
use ivscsp::model::{Cell, End, Polytope, Problem, Semiring, Value};
use rand::SeedableRng;
use rand_pcg::Pcg32;

use super::formulas::{cells, typed};
use super::rules::after;

/// A problem of these lines, with a last table of these cells on the first variable.
pub fn with_cells(semiring: Semiring, lines: &[&str], texts: &[&str]) -> Problem {
    let problem = typed(semiring, lines);
    let cells = texts.iter().map(|it| Cell::parse_terms(it).unwrap()).enumerate().collect();
    let c = problem.constraints.len();
    after(&problem, [Edit::AddConstraint(vec![0]), Edit::SetCells(c, cells)])
}

fn values(scenario: &Problem) -> String {
    Vec::from_iter(scenario.known_values().unwrap().iter().map(Value::to_string)).join(" ")
}

fn number(text: &str) -> Value {
    Value::parse_fraction(text).unwrap()
}

const WEIGHTS: [&str; 4] = ["X: a, b", "v = 0..1", "w = 0..1", "v + w = 1"];

#[test]
fn an_extreme_scenario_is_claimed_only_if_every_cell_is_at_that_end() {
    let lines = ["X: a, b", "p = 1..3", "q = 0..4"];
    for (semiring, texts, expected, is_extreme) in [
        (Semiring::WEIGHTED, ["[1, 2] + p", "9 - q"], "3 0", true),
        (Semiring::GAINS, ["[1, 2] + p", "9 - q"], "1 4", true),
        (Semiring::WEIGHTED, ["p + q", "9 - q"], "2 2", false),
    ] {
        let (scenario, claim) = with_cells(semiring, &lines, &texts).scenario_at_end(End::Worst);
        assert_eq!((&*values(&scenario), claim), (expected, is_extreme), "{texts:?}");
        assert!(scenario.distinct_cells().all(Cell::is_sharp));
    }
    let tied = with_cells(Semiring::WEIGHTED, &WEIGHTS, &["v", "w"]).scenario_at_end(End::Best);
    assert_eq!((&*values(&tied.0), tied.1), ("0.5 0.5", false));
    // An unknown that no cell uses must not stand in the way of one that is used.
    let idle = with_cells(Semiring::WEIGHTED, &WEIGHTS, &["w", "1"]).scenario_at_end(End::Best);
    assert_eq!((&*values(&idle.0), idle.1), ("1 0", true));
}

#[test]
fn an_assignment_has_its_bound_in_its_own_case() {
    let problem = with_cells(Semiring::WEIGHTED, &WEIGHTS, &["[1, 2] + 5*v + w", "[3, 4]*w"]);
    let case = |s: &[usize], end| problem.witness(&problem.values_for(s, end), Some(s), end);
    for (s, end) in [0, 1].into_iter().flat_map(|s| [([s], End::Worst), ([s], End::Best)]) {
        let scenario = case(&s, end);
        assert_eq!(scenario.bound(&s, end.opposite()), problem.bound(&s, end));
    }
    assert_eq!(cells(&case(&[0], End::Best), 0), ["1 + 5*v + w", "4*w"]);
}

#[test]
fn a_random_scenario_keeps_the_assumptions() {
    let lines = ["X: a, b", "v = 0..1", "w = 0..1", "v + 3*w = 1"];
    let problem = with_cells(Semiring::WEIGHTED, &lines, &["[1, 2] + v", "[3, 4]*w"]);
    let (mut random, mut seen) = (Pcg32::seed_from_u64(1), vec![]);
    for _ in 0..40 {
        let scenario = problem.scenario_by_chance(1, &mut random);
        scenario.validate().unwrap();
        for (drawn, cell) in
            scenario.constraints[0].table.iter().zip(problem.constraints[0].table.iter())
        {
            assert!(
                drawn.is_sharp() && scenario.worth_of(drawn).is_within(&scenario.worth_of(cell))
            );
        }
        seen.push(values(&scenario));
    }
    seen.sort();
    seen.dedup();
    assert!(seen.len() > 5, "{seen:?}");
}

#[test]
fn a_slider_moves_other_unknowns_only_as_far_as_it_must() {
    let lines = ["u = 0..1", "v = 0..1", "w = 0.1..1", "free = 0..9", "u + v + w = 1"];
    let problem = typed(Semiring::WEIGHTED, &lines);
    let from = ["0.2", "0.3", "0.5", "7"].map(number);
    let moved =
        |u, to| values(&problem.with_values(&Polytope::of(&problem).moved(&from, u, &number(to))));
    assert_eq!(moved(0, "0.4"), "0.4 0.3 0.3 7");
    assert_eq!(moved(0, "0.8"), "0.8 0.1 0.1 7");
    assert_eq!(moved(0, "1"), "0.9 0 0.1 7");
    assert_eq!(moved(3, "2"), "0.2 0.3 0.5 2");
}

#[test]
fn the_intervals_of_a_cell_move_in_step_and_stay_decimals() {
    let cell = Cell::parse_terms("[0, 3] + [1, 2]*p").unwrap();
    let at = |value| cell.in_step_with(&number(value), &cell.leading_interval()).to_string();
    assert_eq!(
        [at("0"), at("1.5"), at("1"), at("3")],
        ["p", "1.5 + 1.5*p", "1 + 1.333333*p", "3 + 2*p"]
    );
    let factor = Cell::parse_terms("4 + q + [0, 2]*p").unwrap();
    assert_eq!(factor.leading_interval().to_string(), "[0, 2]");
    assert_eq!(factor.leading_part_of(&Cell::parse_terms("4 + q").unwrap()).to_string(), "0");
}
