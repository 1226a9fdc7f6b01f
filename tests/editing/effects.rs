//! What an edit says that it does, held against what it does.

use ivscsp::model::edit::Edit;
use ivscsp::model::{Cell, Problem, Semiring, Value, cell_text};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::random;
use crate::rules::{after, declared, rule, texts, words};

/// Fish, meat and veg cost 1, 2 and 3.
fn menu() -> Problem {
    let costs = (0..3).map(|at| (at, Cell::single(Value::integer(at as u64 + 1))));
    let edits = [
        Edit::AddConstraint(vec![0]),
        Edit::SetCells(0, costs.collect()),
        rule("if Main = fish then Wine != red"),
    ];
    after(&declared(&["Main: fish, meat, veg", "Wine: red, white"]), edits)
}

fn told(problem: &Problem, edit: Edit) -> (Problem, String) {
    let (edited, effect) = problem.edited_with_effect(edit).unwrap();
    let notice = effect.notice(problem, &edited).unwrap_or_default();
    (edited, notice)
}

fn retyped(x: usize, values: &str) -> Edit {
    Edit::SetDomains(vec![x], words(values))
}

#[test]
fn names_are_matched_loosely_before_places() {
    let gone =
        "Deleted the value fish of Main, and with it the rule if Main = fish then Wine != red.";
    for (values, costs, notice) in [
        ("Meat, Veg", "2 3", format!("{gone} Renamed meat to Meat and veg to Veg in Main.")),
        ("vegetables, meat", "3 2", format!("{gone} Renamed veg to vegetables in Main.")),
        ("meat, veg, pasta", "2 3 [0, ∞]", format!("{gone} Added pasta to Main.")),
        ("fish, meat, veg, pasta", "1 2 3 [0, ∞]", String::new()),
        ("veg, fish, meat", "3 1 2", String::new()),
    ] {
        let (edited, said) = told(&menu(), retyped(0, values));
        let cells = Vec::from_iter(edited.constraints[0].table.iter().map(Cell::to_string));
        assert_eq!((&*cells.join(" "), said), (costs, notice), "{values}");
    }
}

#[test]
fn a_preview_says_what_the_notice_will() {
    let (edited, effect) = menu().edited_with_effect(retyped(0, "cod, meat, veg, pasta")).unwrap();
    assert_eq!(
        effect.preview(&menu(), &edited),
        "Renames fish to cod in Main. Adds pasta to Main. Rewrites the rule \
         “if Main = fish then Wine != red” as “if Main = cod then Wine != red”."
    );
}

#[test]
fn whatever_becomes_of_a_rule_is_told() {
    let problem = declared(&["P, Q, R: 0, 1", "Day, Off: Mon, Tue", "W1..W20: 0, 1"]);
    let total = Vec::from_iter((1..=20).map(|n| format!("W{n}"))).join(" + ");
    let (all, most) = (format!("{total} = 20"), format!("{total} <= 3"));
    for (text, edit, expected, notice) in [
        ("P = 1", retyped(0, "0, 2"), "P = 2", "Rewrote the rule “P = 1” as “P = 2”."),
        ("P in (0) or 1 != P", retyped(0, "no, yes"), "P in (no) or yes != P", "Rewrote"),
        ("P + Q <= 1", retyped(0, "0, 2"), "P + Q <= 1", "Changed what is allowed by the rule"),
        ("P = 1", retyped(0, "0"), "P = 1", "Made the rule “P = 1” impossible to keep."),
        ("P + Q + R = 3", Edit::DeleteVariable(2), "", "and with it the rule P + Q + R = 3."),
        ("P + Q + R = 2", Edit::DeleteVariable(2), "P + Q = 2", "= 2” as “P + Q = 2”."),
        ("Day != Off", retyped(3, "Mon, Thu"), "Day != Off", "Changed what is allowed"),
        ("Day < Tue", retyped(3, "Tue, Mon"), "Day < Tue", "impossible to keep"),
        ("P = Q", Edit::DeleteConstraint(0), "", "Deleted the rule P = Q."),
        (&all, Edit::DeleteVariable(5), "", "Deleted W1, and with it the rule"),
        (&most, retyped(5, "0, 2"), &most, "May have changed what is allowed"),
    ] {
        let (edited, said) = told(&after(&problem, [rule(text)]), edit);
        assert_eq!(texts(&edited), expected);
        assert!(said.contains(notice), "{text}: {said}");
    }
}

#[test]
fn several_edits_have_one_account() {
    let edits = vec![retyped(1, "white"), Edit::DeleteVariable(0), retyped(0, "White")];
    assert_eq!(
        told(&menu(), Edit::All(edits)).1,
        "Deleted Main and the value red of Wine, and with them the table Main, and the rule \
         if Main = fish then Wine != red. Renamed white to White in Wine."
    );
}

#[test]
fn a_signed_soft_rule_loses_or_earns() {
    let preview = declared(&["A, B: x, y"]).preview_rule("A != B").unwrap();
    for (semiring, text, sentence) in [
        (Semiring::GAINS, "-5", "Penalises 2 of 4 combinations; each loses 5"),
        (Semiring::GAINS, "0 to 5", "Rewards 2 of 4 combinations; each earns [0, 5]"),
        (Semiring::NET_COSTS, "-5", "Rewards 2 of 4 combinations; each earns 5"),
        (
            Semiring::GAINS,
            "-2 to 5",
            "Affects 2 of 4 combinations; each loses up to 2 or earns up to 5",
        ),
        (Semiring::GAINS, "-inf", "Forbids 2 of 4 combinations"),
    ] {
        let cell = cell_text::parse(text, &semiring).unwrap();
        assert_eq!(preview.sentence(Some(&cell), &semiring), sentence);
    }
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn an_assignment_is_carried_to_where_its_cells_went(
        problem in random::problem(), x: Index, first in random::domain(), second in random::domain(),
    ) {
        let x = x.index(problem.variables.len());
        let edits = [first, second].map(|domain| Edit::SetDomains(vec![x], domain));
        let (edited, effect) = problem.edited_with_effect(Edit::All(edits.into())).unwrap();
        for s in problem.assignments().filter(|s| effect.moves.pair((x, s[x])).is_some()) {
            let t = effect.moves.assignment(&s, &edited).unwrap();
            prop_assert!(problem.cells_of(&s).eq(edited.cells_of(&t)));
            prop_assert_eq!(problem.label_of(&s), edited.label_of(&t));
        }
    }
}
