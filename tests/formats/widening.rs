//! Widening keeps every old value, stays in the semiring and leaves the forbidden forbidden.

use ivscsp::model::widen::{Margin, Widening};
use ivscsp::model::{Problem, Semiring, cell_text};
use proptest::prelude::*;

use crate::{problem, random, totals};

fn widening(margin: &str, constraints: Option<Vec<usize>>, keep_top: bool) -> Widening {
    Widening { margin: margin.parse().unwrap(), constraints, keep_top }
}

#[test]
fn cells_grow_by_the_margin() {
    for (semiring, cell, margin, expected) in [
        (Semiring::WEIGHTED, "20", "±12,5 %", "[17.5, 22.5]"),
        (Semiring::WEIGHTED, "0", "10%", "0"),
        (Semiring::WEIGHTED, "1", "3", "[0, 4]"),
        (Semiring::WEIGHTED, "[5, inf]", "10%", "[4.5, ∞]"),
        (Semiring::WEIGHTED, "inf", "200%", "∞"),
        (Semiring::Fuzzy, "0.95", "0.1", "[0.85, 1]"),
        (Semiring::Fuzzy, "[.1,.2] [.4,.5] [.9,1]", "0.1", "[0, 0.6] [0.8, 1]"),
        (Semiring::Probabilistic, "0", "0.1", "0"),
    ] {
        let cell = cell_text::parse(cell, &semiring).unwrap();
        assert_eq!(margin.parse::<Margin>().unwrap().widen(&cell, &semiring).to_string(), expected);
    }
    for margin in ["", "-1", "inf", "ten", "1,000"] {
        assert!(margin.parse::<Margin>().is_err(), "{margin}");
    }
}

#[test]
fn the_top_goes_unless_it_is_kept() {
    let costs =
        problem("", "semiring,weighted\ntop,10\nvariable,X,a,b,c\nconstraint,X\n,a,2\n,b,9\n,c,10");
    let kept = widening("50%", None, true);
    assert_eq!(totals(&kept.apply(&costs).unwrap()), ["3", "inf", "inf"]);
    assert!(kept.remarks(&costs, &kept.apply(&costs).unwrap())[0].contains("The top stays 10"));
    assert_eq!(totals(&widening("50%", None, false).apply(&costs).unwrap()), ["3", "13.5", "inf"]);
}

#[test]
fn what_cannot_be_widened_is_refused() {
    let refusal =
        |widening: Widening, text: &str| widening.apply(&problem("", text)).unwrap_err().0;
    assert!(refusal(widening("1", None, false), "semiring,classical").contains("switch to fuzzy"));
    assert!(
        refusal(widening("1", Some(vec![0]), false), "semiring,fuzzy").contains("no constraint 1")
    );
    assert!(
        refusal(widening("1%", None, false), "semiring,fuzzy\nconstraint\n,1e-400")
            .contains("digits")
    );
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn only_the_chosen_constraints_grow(
        original in random::problem(random::any_semiring()),
        margin in prop::sample::select(&["0.05", "3", "10%", "250%"][..]),
    ) {
        prop_assume!(original.semiring != Semiring::Classical && !original.constraints.is_empty());
        let original = Problem { about: Default::default(), ..original }.ready_to_widen(false).unwrap();
        let widened = widening(margin, Some(vec![0]), true).apply(&original).unwrap();
        prop_assert_eq!(widened.validate(), Ok(()));
        prop_assert_eq!(&widened.constraints[1..], &original.constraints[1..]);
        for (old, new) in original.constraints[0].table.iter().zip(widened.constraints[0].table.iter()) {
            prop_assert!(old.ends().all(|end| new.contains(end)));
        }
    }
}
