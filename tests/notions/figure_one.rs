//! Every fact that the paper's text states about Figure 1. It also runs in the browser.

use ivscsp::api::{Compare, Explain, Session};
use ivscsp::model::{Assignment, End, Problem, Semiring, assignment_text};
use ivscsp::notions::{Analysis, Notion};
use ivscsp::solver::Budget;
#[cfg(target_arch = "wasm32")]
use wasm_bindgen_test::wasm_bindgen_test as test;

pub fn problem() -> Problem {
    ivscsp::formats::json::read(include_str!("../../static/examples/figure-1.json")).unwrap()
}

pub fn s(number: usize) -> Assignment {
    assignment_text::parse(&problem(), &format!("s{number}")).unwrap()
}

fn members(notion: Notion, alpha: &str) -> Vec<usize> {
    let mut analysis = Analysis::new(problem());
    analysis.set_alpha(alpha.parse().unwrap());
    let listed = analysis.list(notion, &[], 9, &Budget::unlimited()).members;
    (1..=8).filter(|&number| listed.contains(&s(number))).collect()
}

#[test]
fn it_has_three_variables_and_five_constraints() {
    let problem = problem();
    assert_eq!(problem.semiring, Semiring::Fuzzy);
    assert!(problem.variables.iter().map(|it| &it.name).eq(["X1", "X2", "X3"]));
    assert!(problem.variables.iter().all(|it| it.domain == ["a", "b"]));
    let scopes: Vec<&[usize]> = problem.constraints.iter().map(|it| &it.scope[..]).collect();
    assert_eq!(scopes, [&[0][..], &[1], &[2], &[0, 1], &[1, 2]]);
}

#[test]
fn its_sets_are_those_of_sections_4_and_5() {
    let stated: [(Notion, &str, &[usize]); 11] = [
        (Notion::No, "0", &[]),
        (Notion::Po, "0", &[1, 2, 3, 4, 6]),
        (Notion::Nec, "0.5", &[1, 2, 4, 6]),
        (Notion::Pos, "0.3", &[1, 2, 3, 4, 6, 7]),
        (Notion::Id, "0", &[]),
        (Notion::Wid, "0", &[1]),
        (Notion::Lo, "0", &[1, 4]),
        (Notion::Uo, "0", &[1, 2]),
        (Notion::Llo, "0", &[1]),
        (Notion::Ulo, "0", &[1]),
        (Notion::Io, "0", &[1, 2, 4]),
    ];
    for (notion, alpha, expected) in stated {
        assert_eq!(members(notion, alpha), expected, "{notion}");
    }
}

#[test]
fn its_dominance_is_that_of_section_8() {
    let problem = problem();
    let compare = |first, second| {
        Session::new(problem.clone())
            .ask(Compare { first: s(first), second: s(second) }, &Budget::unlimited())
            .unwrap()
    };
    assert!(compare(1, 8).necessarily_strictly);
    for both_ways in [compare(2, 4), compare(4, 2)] {
        assert!(both_ways.possibly_strictly && both_ways.possibly);
    }
    let value = |end, number| problem.scenario(end).value_of(&s(number)).to_string();
    assert_eq!([value(End::Worst, 2), value(End::Best, 2)], ["0.5", "0.9"]);
    assert_eq!([value(End::Worst, 4), value(End::Best, 4)], ["0.6", "0.8"]);
    assert_eq!((members(Notion::Pdtop, "0"), members(Notion::Psdtop, "0")), (vec![], vec![]));
}

#[test]
fn the_interval_of_s1_is_worked_out_as_in_figure_2() {
    let request =
        Explain { assignment: s(1), notion: Notion::Lo, alpha: None, with_scenario: false };
    let reasons = Session::new(problem()).ask(request, &Budget::unlimited()).unwrap();
    assert_eq!(reasons.worst_computation, "min(1, 0.6, 0.9, 0.8, 0.8) = 0.6");
    assert_eq!(reasons.best_computation, "min(1, 0.95, 0.9, 1, 1) = 0.9");
    assert_eq!(
        reasons.text,
        "In the worst scenario s1 is worth 0.6, and no assignment does better there."
    );
}
