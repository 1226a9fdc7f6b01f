//! The edits that make drawing quick: many variables at once, copies, fills and unknown cells.

use ivscsp::model::edit::{Edit, fields_under_headings};
use ivscsp::model::{Cell, Point, Problem, Value};
use proptest::prelude::*;

use crate::random;
use crate::rules::{after, declared, rule, texts, words};

fn cost(cost: u64) -> Cell {
    Cell::single(Value::integer(cost))
}

/// A last table on `scope` whose tuples cost 0, 1, 2, …
fn with_table(problem: &Problem, scope: &[usize]) -> Problem {
    let size = problem.table_size(scope, 0).unwrap();
    let cells = (0..size).map(|tuple| (tuple, cost(tuple as u64))).collect();
    after(
        problem,
        [Edit::AddConstraint(scope.to_vec()), Edit::SetCells(problem.constraints.len(), cells)],
    )
}

fn cells(problem: &Problem, c: usize) -> String {
    problem.constraints[c].table.iter().map(Cell::to_string).collect::<Vec<_>>().join(" ")
}

#[test]
fn one_line_declares_several_variables() {
    let problem = declared(&["Main: fish, steak"]);
    for (line, names, values) in [
        ("WA, NT, SA: red, green, blue", "WA|NT|SA", "red|green|blue"),
        ("P1..P3, Q9..10: 0..1", "P1|P2|P3|Q9|Q10", "0|1"),
        ("New York; \"a:b\": 9:00, 9:30", "New York|a:b", "9:00|9:30"),
        ("Second, \"Third course\"", "Second|Third course", "fish|steak"),
        ("Seat: 1-3", "Seat", "1|2|3"),
        ("Change: -1 to 1", "Change", "-1|0|1"),
        ("Slot: 9-10, 10-11", "Slot", "9-10|10-11"),
    ] {
        let variables = problem.variables_in(line).unwrap();
        assert_eq!(variables.iter().map(|x| &*x.name).collect::<Vec<_>>().join("|"), names);
        assert!(variables.iter().all(|x| x.domain.join("|") == values), "{line}");
    }
    for (line, cause) in [
        (": a", "needs a name"),
        ("X:", "after the colon"),
        ("all different", "“all different” needs a colon and values"),
        ("X1..X9000: 1..9000", "values in all domains"),
    ] {
        assert!(problem.variables_in(line).unwrap_err().0.contains(cause), "{line}");
    }
    assert_eq!(problem.next_variable().domain, ["fish", "steak"]);
}

#[test]
fn a_line_with_a_comparison_declares_nothing() {
    let problem = declared(&["Slot: 9:00, 9:30"]);
    for line in ["Slot = 9:00", "9:00 < Slot", "Slot in (9:00, 9:30)", "if Slot", "Slot", "Sl"] {
        assert!(!problem.declares(line), "{line}");
    }
    for line in ["End: 9:00", "Size: <10, >10", "Price (net): 1, 2", "\"a=b\": x", "Eve", "A, B"] {
        assert!(problem.declares(line), "{line}");
    }
}

#[test]
fn each_of_several_lines_sees_those_before_it() {
    let empty = declared(&[]);
    let problem = after(&empty, empty.edits_in(&["A, B: x, y", " ", "A != B", "C"]).unwrap());
    assert_eq!((problem.domain_sizes(), &*texts(&problem)), (vec![2; 3], "A != B"));
    let (at, error) = empty.edits_in(&["A: x, y", "A != B", "B"]).unwrap_err();
    assert!(at == 1 && error.0.contains("unknown name “B”"), "{error}");
}

#[test]
fn a_duplicate_variable_brings_what_is_on_it_alone() {
    let problem = with_table(&with_table(&declared(&["Ann, Bo: cook, shop"]), &[0]), &[0, 1]);
    let place = |x| Point { x, y: 0.0 };
    let edits = [
        rule("Ann != shop"),
        rule("Ann != Bo"),
        Edit::MoveVariable(0, place(10.0)),
        Edit::MoveConstraint(0, place(30.0)),
    ];
    let problem = after(&after(&problem, edits), [Edit::DuplicateVariable(0, Some(place(100.0)))]);
    assert_eq!(texts(&problem), "Ann != shop; Ann != Bo; Ann2 != shop");
    let copy = &problem.constraints[4];
    assert_eq!(
        (&copy.scope[..], copy.position, &*cells(&problem, 4)),
        (&[2][..], Some(place(120.0)), "0 1")
    );
    assert_eq!(problem.constraints.len(), 6);
}

#[test]
fn tables_are_filled_and_duplicated() {
    let problem =
        with_table(&with_table(&declared(&["X: a, b", "Y: c, d", "Z: 1..3"]), &[0]), &[2]);
    let edits = [Edit::DuplicateConstraint(0), Edit::FillTable(0, cost(7))];
    let edited = after(&problem, [Edit::All(edits.to_vec())]);
    assert_eq!([0, 2].map(|c| cells(&edited, c)), ["7 7", "0 1"]);
}

#[test]
fn a_block_under_other_headings_is_pasted_by_position() {
    let spots = |text: &str, sizes: &[usize]| {
        let fields: Vec<Vec<String>> =
            text.split('/').map(|row| row.split(',').map(Into::into).collect()).collect();
        let spots = fields_under_headings(&fields, sizes, &declared(&[]))?;
        Some(spots.iter().map(|&(row, column)| &*fields[row][column]).collect::<String>())
    };
    assert_eq!(spots("Ann,cost/cook,1/shop,2", &[2]).unwrap(), "12");
    assert_eq!(spots("cook,1/shop,2", &[2]).unwrap(), "12");
    assert_eq!(spots("Ann,1,2,3", &[3]).unwrap(), "123");
    assert_eq!(spots("X,c,d/a,1,2/b,3,4", &[2, 2]).unwrap(), "1234");
    assert_eq!(spots("X,Y,cost/a,c,1/a,d,2/b,c,3/b,d,4", &[2, 2]).unwrap(), "1234");
    assert_eq!(spots("1/2", &[2]), None);
    assert_eq!(spots("Ann,cost/cook,1/shop,2", &[3]), None);
}

#[test]
fn a_variable_leaves_a_table_as_intervals() {
    let problem = with_table(&declared(&["X: a, b", "Y: 1..3"]), &[0, 1]);
    assert_eq!(cells(&after(&problem, [Edit::ShrinkScope(0, 1)]), 0), "[0, 2] [3, 5]");
    assert_eq!(cells(&after(&problem, [Edit::ShrinkScope(0, 0)]), 0), "[0, 3] [1, 4] [2, 5]");
}

#[test]
fn the_cells_of_a_new_value_are_known_to_be_unknown_until_filled() {
    let before = with_table(&with_table(&declared(&["X, Y: a, b"]), &[0, 1]), &[1]);
    let unknown = Edit::SetCells(0, vec![(0, Cell::unknown(&before.semiring))]);
    let before = after(&before, [rule("X != Y"), unknown]);
    let (problem, effect) =
        before.edited_with_effect(Edit::SetDomains(vec![0], words("z, b, c"))).unwrap();
    let (new, unknown) = (effect.moves.added(&problem), Cell::unknown(&problem.semiring));
    assert_eq!(new, [("X".to_owned(), "c".to_owned())]);
    assert_eq!(problem.new_cells(&new, &unknown), [vec![4, 5], vec![], vec![]]);
    let problem = after(&problem, [Edit::SetCells(0, vec![(4, cost(8))])]);
    assert_eq!(problem.new_cells(&new, &unknown)[0], [5]);
    assert_eq!(
        cells(&after(&problem, [Edit::FillNew(new, unknown, cost(9))]), 0),
        "[0, ∞] 1 2 3 8 9"
    );
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn shrinking_a_scope_undoes_extending_it(problem in random::problem()) {
        for (c, constraint) in problem.constraints.iter().enumerate() {
            for x in (0..problem.variables.len()).filter(|x| !constraint.scope.contains(x)) {
                prop_assert_eq!(&after(&problem, [Edit::ExtendScope(c, x), Edit::ShrinkScope(c, x)]), &problem);
            }
        }
    }
}
