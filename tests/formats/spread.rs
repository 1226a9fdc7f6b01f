//! The stops of the slider for all the uncertainty.

use ivscsp::model::spread::Spread;
use ivscsp::model::{Cell, Problem};

use super::opened;

fn problem(semiring: &str, cells: [&str; 2], more: &str) -> Problem {
    let [a, b] = cells;
    let text = format!(
        r#"{{"format": "ivscsp", "version": 3, "semiring": "{semiring}", {more}
        "variables": [{{"name": "X", "domain": ["a", "b"]}}],
        "constraints": [{{"scope": ["X"], "rows": [["a", {a}], ["b", {b}]]}}]}}"#
    );
    opened("problem.json", text).problem
}

/// The cells and then the ranges.
fn at(problem: &Problem, stop: usize) -> Vec<String> {
    let spread = Spread::of(problem).at(problem, stop).unwrap();
    let ranges = spread.unknowns.iter().map(|it| &it.range);
    spread.constraints[0].table.iter().chain(ranges).map(Cell::to_string).collect()
}

#[test]
fn intervals_keep_their_middles_and_stay_in_the_semiring() {
    let fuzzy = problem("fuzzy", ["[0.5, 0.9]", "0.3"], "");
    assert_eq!(at(&fuzzy, 0), ["0.7", "0.3"]);
    assert_eq!(at(&fuzzy, 5), ["[0.6, 0.8]", "0.3"]);
    assert_eq!(at(&fuzzy, 20), ["[0.3, 1]", "0.3"]);
    let endless = problem("weighted", [r#"[4, "inf"]"#, r#""inf""#], "");
    assert_eq!(at(&endless, 0), ["4", "∞"]);
    assert_eq!(at(&endless, 3), ["[4, ∞]", "∞"]);
}

#[test]
fn single_values_widen_by_a_percentage() {
    assert_eq!(at(&problem("weighted", ["10", r#""inf""#], ""), 20), ["[8, 12]", "∞"]);
}

#[test]
fn ranges_shrink_to_a_setting_that_the_assumptions_allow() {
    let unknowns = ["u", "v", "w"].map(|it| format!(r#"{{"name": "{it}", "range": [0, 1]}}"#));
    let more = format!(r#""unknowns": [{}], "assume": ["u + v + w = 1"],"#, unknowns.join(","));
    let weights = problem("weighted", [r#""u""#, r#""v + w""#], &more);
    assert!(at(&weights, 0)[2..].iter().all(|it| it.starts_with("0.") && it.len() <= 4));
    assert_eq!(at(&weights, 20)[2].get(..3), Some("[0,"));
}

#[test]
fn every_example_is_valid_at_every_stop_and_ordinary_at_the_first() {
    for file in std::fs::read_dir("static/examples").unwrap() {
        let path = file.unwrap().path();
        let problem = opened("example.json", std::fs::read(&path).unwrap()).problem;
        if problem.semiring == ivscsp::model::Semiring::Classical {
            continue;
        }
        let spread = Spread::of(&problem);
        for stop in 0..=spread.last() {
            let at =
                spread.at(&problem, stop).unwrap_or_else(|it| panic!("{path:?}, {stop}: {it}"));
            assert!(stop > 0 || Spread::of(&at) == Spread::Percentages, "{path:?}");
        }
    }
}
