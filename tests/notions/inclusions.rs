//! Figures 3 and 4, under their conditions, and an example wherever no inclusion forbids one.

use ivscsp::api::{Error, FindExample, Separation, Session};
use ivscsp::model::{End, Problem, Semiring};
use ivscsp::notions::{Notion, inclusions};
use ivscsp::solver::Budget;
use proptest::prelude::*;

use crate::oracle::Oracle;
use crate::problems::{problems, seeded};

fn meets_the_conditions(problem: &Problem) -> bool {
    let semiring = &problem.semiring;
    if semiring.is_idempotent() {
        return !problem.has_gaps();
    }
    let reaches_bottom = problem
        .distinct_cells()
        .any(|it| !it.is_single() && *it.end(End::Worst, semiring) == semiring.bottom());
    semiring.top().is_none() && !reaches_bottom
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn the_inclusions_hold((problem, alpha) in problems()) {
        let oracle = Oracle::new(&problem);
        let sets: Vec<_> = Notion::ALL.iter().map(|&notion| oracle.set(notion, &alpha)).collect();
        let set = |notion: Notion| &sets[notion as usize];
        for inclusion in inclusions(&problem.semiring) {
            if inclusion.provided.is_none() || meets_the_conditions(&problem) {
                prop_assert!(set(inclusion.inner).iter().all(|s| set(inclusion.outer).contains(s)), "{:?}", inclusion);
            }
        }
        for (first, second) in [(Notion::Lo, Notion::Uo), (Notion::Llo, Notion::Ulo)] {
            prop_assert!(set(first).iter().filter(|s| set(second).contains(s)).eq(set(Notion::Wid)));
        }
        prop_assert!(set(Notion::Id).is_empty() || set(Notion::Id) == set(Notion::No));
        prop_assert!(set(Notion::Pdtop).len() <= 1);
    }
}

fn separate(inside: Notion, outside: Notion, semiring: &Semiring) -> Result<Separation, Error> {
    let request = FindExample { inside, outside, semiring: semiring.clone(), seed: 1 };
    Session::default().ask(request, &Budget::unlimited().for_work(3_000_000))
}

#[test]
fn any_two_notions_have_an_example_or_an_inclusion() {
    for semiring in Semiring::ALL {
        for (&inside, &outside) in
            Notion::ALL.iter().flat_map(|a| Notion::ALL.iter().map(move |b| (a, b)))
        {
            let case = format!("{} {inside} not {outside}", semiring.name());
            match separate(inside, outside, &semiring).expect(&case) {
                Separation::Example(example) => {
                    let is_in = |notion| {
                        Oracle::new(&example.problem)
                            .set(notion, &example.alpha)
                            .contains(&example.assignment)
                    };
                    assert!(
                        is_in(inside) && !is_in(outside) && example.problem.semiring == semiring,
                        "{case}"
                    );
                }
                Separation::Forbidden(text) => {
                    assert!(text.contains(inside.code()) && text.contains(outside.code()), "{text}")
                }
            }
        }
    }
}

#[test]
fn a_forbidden_example_names_the_inclusions() {
    let text =
        "There is none: in every fuzzy problem ID ⊆ NO ⊆ WID, by Proposition 2, Proposition 4.";
    let outcome = separate(Notion::Id, Notion::Wid, &Semiring::Fuzzy);
    assert_eq!(outcome, Ok(Separation::Forbidden(text.to_owned())));
    let text =
        "There is none: in every weighted problem without unknowns LO ⊆ PO, by Proposition 6.";
    let outcome = separate(Notion::Lo, Notion::Po, &Semiring::WEIGHTED);
    assert_eq!(outcome, Ok(Separation::Forbidden(text.to_owned())));
}
