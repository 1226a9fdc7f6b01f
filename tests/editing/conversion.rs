//! Switching semiring.

use ivscsp::model::cell_text::parse;
use ivscsp::model::edit::{Conversion, Edit};
use ivscsp::model::{Constraint, End, Problem, Semiring, Table, Value};
use proptest::prelude::*;

use crate::random;

fn constant(semiring: Semiring, text: &str) -> Problem {
    let table = Table::filled(1, parse(text, &semiring).unwrap());
    Problem { constraints: vec![Constraint::new(vec![], table)], ..Problem::empty(semiring) }
}

fn outcomes(from: Semiring, text: &str, to: Semiring) -> Vec<String> {
    let problem = constant(from, text);
    let outcome = |how| {
        let switched = problem.edited(Edit::SetSemiring(to.clone(), how)).unwrap();
        switched.constraints[0].table.get(0).to_string()
    };
    problem.conversions(&to).into_iter().map(outcome).collect()
}

#[test]
fn offers_what_fits() {
    use Semiring::{Classical, Fuzzy, Probabilistic};
    const COSTS: Semiring = Semiring::WEIGHTED;
    assert_eq!(outcomes(Fuzzy, ".4 .8", Probabilistic), ["[0.4, 0.8]", "[0, 1]"]);
    assert_eq!(outcomes(Fuzzy, ".4 .8", COSTS), ["[0.2, 0.6]", "[0.4, 0.8]", "[0, ∞]"]);
    assert_eq!(outcomes(Fuzzy, ".4 .8", Classical), ["1", "[0, 1]"]);
    assert_eq!(outcomes(Classical, "0", COSTS), ["∞", "0", "[0, ∞]"]);
    assert_eq!(outcomes(COSTS, "[2,10] inf", Fuzzy), ["[0, 0] [0.9, 0.98]", "[0, 1]"]);
    let capped = Semiring::Weighted { top: Some(Value::integer(5)) };
    assert_eq!(outcomes(capped, "[1,2] [4,6] [8,9]", Fuzzy)[0], "[0, 0.6] [0.8, 0.9]");
    assert_eq!(outcomes(COSTS, "[2,10] inf", Semiring::GAINS)[0], "[-∞, -∞] [-10, -2]");
    assert_eq!(outcomes(Semiring::GAINS, "-2 to 5", COSTS), ["[0, 7]", "[0, ∞]"]);
    assert_eq!(outcomes(Classical, "0", Semiring::GAINS), ["-∞", "0", "0"]);
}

#[test]
fn refuses_to_keep_numbers_that_do_not_fit() {
    let edit = Edit::SetSemiring(Semiring::Fuzzy, Conversion::Keep);
    assert!(constant(Semiring::WEIGHTED, "3").edited(edit).is_err());
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn the_first_offer_keeps_the_order_and_what_is_forbidden(
        problem in random::problem(),
        to in random::semiring().prop_filter("no top", |to| to.top().is_none()),
    ) {
        let from = &problem.semiring;
        prop_assume!(from.name() != to.name());
        let how = problem.conversions(&to).remove(0);
        // That one keeps the order of totals rather than of cells; the notions' tests hold it to that.
        prop_assume!(how != Conversion::Equivalent);
        let switched = problem.edited(Edit::SetSemiring(to.clone(), how.clone())).unwrap();
        let ends = |problem: &Problem| -> Vec<Value> {
            let cells = problem.constraints.iter().flat_map(|constraint| constraint.table.iter());
            let both = cells.flat_map(|cell| [End::Worst, End::Best].map(|end| (cell, end)));
            both.map(|(cell, end)| cell.end(end, &problem.semiring).clone()).collect()
        };
        let pairs: Vec<_> = ends(&problem).into_iter().zip(ends(&switched)).collect();
        for ((a, new_a), (b, new_b)) in pairs.iter().zip(pairs.iter().skip(1)) {
            prop_assert_eq!(from.is_bottom(a), to.is_bottom(new_a));
            if how != Conversion::Feasibility {
                prop_assert_eq!(from.compare(a, b), to.compare(new_a, new_b));
            }
        }
    }
}
