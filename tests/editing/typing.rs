//! Names in typed cells and formulas, and what the notices say of unknowns.

use ivscsp::model::edit::Edit;
use ivscsp::model::{Problem, Semiring, Value};

use super::formulas::typed;
use super::scenarios::with_cells;

fn heating() -> Problem {
    let lines = ["Size: 1, 2", "gas = 1..2", "power = 2..5", "power >= 2*gas"];
    with_cells(Semiring::WEIGHTED, &lines, &["3*gas", "gas + power"])
}

#[test]
fn a_typed_name_is_an_unknown_a_new_one_or_a_slip() {
    let problem = heating();
    let read = |text| problem.typed_cell(text, &problem.semiring);
    for (text, cell, names) in [
        ("3-5", "[3, 5]", ""),
        ("2×gas", "2*gas", ""),
        ("oil + gas + 2*wood", "oil + gas + 2*wood", "oil wood"),
    ] {
        let read = read(text).unwrap();
        assert_eq!((&*read.to_string(), &*problem.new_names(&read).join(" ")), (cell, names));
        assert_eq!(problem.slip_in(&read), None);
    }
    for (text, meant) in [("2*gsa", "“gas”?"), ("l0", "“10”?"), ("inff", "“inf”?")] {
        assert!(problem.slip_in(&read(text).unwrap()).unwrap().ends_with(meant), "{text}");
    }
    for (text, cause) in [
        ("1O", "is not a number"),
        ("O.5", "is not a number"),
        ("-3", "negative"),
        ("2gas", "write 2*gas"),
        ("gas*power", "cannot be multiplied"),
        ("2*Size", "it is a variable"),
        ("gas +", "found the end"),
    ] {
        assert!(read(text).unwrap_err().0.contains(cause), "{text}: {:?}", read(text));
    }
    assert!(problem.known_cell("2*oil").unwrap_err().0.contains("declare it first"));
    assert!(problem.known_cell("1 - gas").unwrap_err().0.contains("as low as -1"));
}

#[test]
fn a_name_is_refused_where_no_unknown_can_be() {
    let topped = Semiring::WEIGHTED.with_top(Some(Value::integer(9)));
    for (semiring, cause) in [(Semiring::Fuzzy, "need costs or gains"), (topped, "remove the top")]
    {
        let refusal = Problem::empty(semiring.clone()).typed_cell("gas", &semiring).unwrap_err();
        assert!(refusal.0.contains(cause), "{refusal}");
    }
}

#[test]
fn a_formula_may_bring_new_names_but_not_slips() {
    let names = |text| heating().new_names_in_formula(text).join(" ");
    assert_eq!(names("late * max(0, Size - 1) + fee + gas"), "late fee");
    for text in [
        "gas * Size",
        "gsa * Size",
        "late * Szie",
        "late * fee * Size",
        "late + 1",
        "late * Size +",
    ] {
        assert_eq!(names(text), "", "{text}");
    }
    assert!(typed(Semiring::Fuzzy, &["A: 0, 1"]).new_names_in_formula("late * A").is_empty());
}

#[test]
fn notices_say_what_became_of_cells_and_assumptions() {
    let problem = heating();
    let notice = |edit| {
        let (after, effect) = problem.edited_with_effect(edit).unwrap();
        effect.notice(&problem, &after).unwrap_or_default()
    };
    assert_eq!(
        notice(Edit::RenameUnknown(0, "oil".into())),
        "Renamed the unknown gas to oil, in 2 cells."
    );
    assert_eq!(
        notice(Edit::DeleteUnknown(0)),
        "Deleted the unknown gas, and with it the assumption “power >= 2*gas”. \
         Gave each of its 2 cells an independent interval instead."
    );
    assert_eq!(notice(Edit::DeleteAssumption(0)), "Deleted the assumption “power >= 2*gas”.");
    assert_eq!(notice(Edit::SetAssumption(0, "power >= gas".into())), "");
}
