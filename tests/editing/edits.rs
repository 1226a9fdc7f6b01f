//! Edits, held against a problem read as a map from named tuples to cells.

use std::collections::BTreeMap;

use ivscsp::model::edit::{Edit, domain_text};
use ivscsp::model::{Cell, End, Point, Problem, Semiring, Value, Variable};
use proptest::prelude::*;
use proptest::sample::Index;

use crate::random;

type Named = BTreeMap<Vec<(String, String)>, Cell>;

fn tables(problem: &Problem) -> Vec<Named> {
    let named = |constraint: &ivscsp::model::Constraint| {
        let row = |(tuple, cell): (usize, &Cell)| {
            let variables = constraint.scope.iter().map(|&x| problem.variables[x].name.clone());
            let values = problem.tuple_names(constraint, tuple).into_iter().map(str::to_owned);
            (variables.zip(values).collect(), cell.clone())
        };
        constraint.table.iter().enumerate().map(row).collect()
    };
    problem.constraints.iter().map(named).collect()
}

fn bounds(problem: &Problem) -> Vec<[Value; 2]> {
    let both = |s: Vec<usize>| [End::Worst, End::Best].map(|end| problem.bound(&s, end));
    problem.assignments().map(both).collect()
}

fn names(text: &str) -> Vec<String> {
    domain_text::parse(text).unwrap()
}

/// One variable whose values a, b and c cost 1, 2 and 3.
fn unary() -> Problem {
    let costs = (0..3).map(|tuple| (tuple, Cell::single(Value::integer(tuple as u64 + 1))));
    let edits = [
        Edit::AddVariable(Variable::new("X1", names("a b c"))),
        Edit::AddConstraint(vec![0]),
        Edit::SetCells(0, costs.collect()),
    ];
    edits.into_iter().fold(Problem::empty(Semiring::WEIGHTED), |p, edit| p.edited(edit).unwrap())
}

#[test]
fn a_new_name_in_an_old_place_is_a_renaming() {
    for (domain, expected) in [
        ("a x c", "1 2 3"),
        ("x y z w", "1 2 3 [0, ∞]"),
        ("b c d", "2 3 [0, ∞]"),
        ("x a b c", "[0, ∞] 1 2 3"),
        ("c a x", "3 1 2"),
    ] {
        let problem = unary().edited(Edit::SetDomains(vec![0], names(domain))).unwrap();
        let cells: Vec<_> = problem.constraints[0].table.iter().map(Cell::to_string).collect();
        assert_eq!(cells.join(" "), expected, "{domain}");
    }
}

#[test]
fn no_edit_makes_a_problem_that_could_not_be_opened_again() {
    let domain = names("1..100000");
    let variable = |x| Variable::new(format!("V{x}"), domain.clone());
    let full = Problem {
        variables: (0..20).map(variable).collect(),
        ..Problem::empty(ivscsp::model::Semiring::Fuzzy)
    };
    let error = full.edited(Edit::AddVariable(Variable::new("last", names("a")))).unwrap_err();
    assert_eq!(
        error.0,
        "“last” is more than fits: this passes the limit of 2000000 values in all domains"
    );
    let tiny = Cell::single(Value::decimal(1, 401));
    assert!(unary().edited(Edit::SetCells(0, vec![(0, tiny)])).unwrap_err().0.contains("digits"));
}

#[test]
fn invalid_edits_are_explained() {
    let problem = unary();
    for (edit, reason) in [
        (Edit::AddVariable(Variable::new("X1", names("a"))), "two variables are named “X1”"),
        (Edit::RenameVariable(0, " ".into()), "needs a name"),
        (Edit::SetDomains(vec![0], vec![]), "empty domain"),
        (Edit::SetDomains(vec![0], names("a a")), "“a” twice"),
        (Edit::SetDomains(vec![0], names("1..999999999999")), "more than"),
        (Edit::AddConstraint(vec![0, 0]), "“X1” twice"),
        (Edit::ExtendScope(0, 0), "already"),
        (Edit::DeleteVariable(1), "does not exist"),
        (Edit::DeleteConstraint(1), "does not exist"),
        (Edit::SetCells(0, vec![(3, Cell::single(Value::ONE))]), "does not exist"),
        (Edit::SetTop(Some(Value::ZERO)), "above 0"),
        (Edit::MoveVariable(0, Point { x: f64::NAN, y: 0.0 }), "finite"),
    ] {
        let message = problem.edited(edit).unwrap_err().to_string();
        assert!(message.contains(reason), "{message}");
    }
}

#[test]
fn tables_past_the_limit_are_refused() {
    let wide = |name: &str| Edit::AddVariable(Variable::new(name, names("1..5000")));
    let problem = unary().edited(wide("A")).unwrap().edited(wide("B")).unwrap();
    let narrow = problem.edited(Edit::AddConstraint(vec![0, 1])).unwrap();
    for edit in [
        Edit::AddConstraint(vec![1, 2]),
        Edit::ExtendScope(1, 2),
        Edit::SetDomains(vec![0], names("1..5000")),
    ] {
        assert!(narrow.edited(edit).unwrap_err().to_string().contains("limit"));
    }
}

#[test]
fn a_placed_table_follows_its_variable() {
    let at = |x, y| Point { x, y };
    let edits = [
        Edit::PlaceVariables(vec![at(0.0, 0.0)]),
        Edit::MoveConstraint(0, at(10.0, 20.0)),
        Edit::MoveVariable(0, at(5.0, -5.0)),
    ];
    let moved = edits.into_iter().fold(unary(), |problem, edit| problem.edited(edit).unwrap());
    assert_eq!(moved.constraints[0].position, Some(at(15.0, 15.0)));
    assert_eq!(moved.edited(Edit::ClearPositions), Ok(unary()));
}

#[test]
fn reads_typed_domains() {
    assert_eq!(names("a,b ;c,"), ["a", "b", "c"]);
    assert_eq!(names("New York, Rome"), ["New York", "Rome"]);
    assert_eq!(names("0..2 \"x,y\""), ["0", "1", "2", "x,y"]);
    assert!(domain_text::parse("\"a").is_err());
}

proptest! {
    #![proptest_config(random::config())]

    #[test]
    fn a_written_domain_reads_back(domain in proptest::collection::vec("[a12 ,;\".é-]{1,5}", 1..4)) {
        prop_assert_eq!(names(&domain_text::write(&domain)), domain);
    }

    #[test]
    fn surviving_values_keep_cells_and_labels(
        problem in random::problem(), x: Index, domain in random::domain(),
    ) {
        let x = x.index(problem.variables.len());
        let edited = problem.edited(Edit::SetDomains(vec![x], domain.clone())).unwrap();
        for (before, after) in tables(&problem).iter().zip(tables(&edited)) {
            for (tuple, cell) in after.iter().filter(|(tuple, _)| before.contains_key(*tuple)) {
                prop_assert_eq!(cell, &before[tuple]);
            }
        }
        for s in edited.assignments() {
            if problem.variables[x].domain.contains(&domain[s[x]]) {
                let name = edited.names_of(&s).concat();
                prop_assert_eq!(edited.label_of(&s), Some(name.as_str()));
            }
        }
    }

    #[test]
    fn deleting_a_variable_keeps_the_other_tables(problem in random::problem(), x: Index) {
        let x = x.index(problem.variables.len());
        let edited = problem.edited(Edit::DeleteVariable(x)).unwrap();
        let mut expected = tables(&problem);
        expected.retain(|table| table.keys().flatten().all(|(y, _)| *y != problem.variables[x].name));
        prop_assert_eq!(tables(&edited), expected);
        prop_assert_eq!(edited.about.labels.is_empty(), problem.variables[x].domain.len() > 1);
        let grown = edited.edited(Edit::AddVariable(edited.next_variable())).unwrap();
        prop_assert_eq!(grown.variables.len(), problem.variables.len());
    }

    #[test]
    fn new_constraints_and_wider_scopes_change_no_bound(problem in random::problem(), x: Index) {
        let x = x.index(problem.variables.len());
        let mut edited = problem.edited(Edit::AddConstraint(vec![x])).unwrap();
        for (c, constraint) in problem.constraints.iter().enumerate() {
            if !constraint.scope.contains(&x) {
                edited = edited.edited(Edit::ExtendScope(c, x)).unwrap();
            }
        }
        prop_assert!(edited.constraints.iter().all(|constraint| constraint.scope.contains(&x)));
        prop_assert_eq!(bounds(&edited), bounds(&problem));
    }

    #[test]
    fn a_block_changes_its_own_cells_only(problem in random::problem(), picks: Vec<(Index, bool)>) {
        let Some(constraint) = problem.constraints.first() else { return Ok(()) };
        let choices = [Cell::unknown(&problem.semiring), Cell::single(Value::ONE)];
        let mut expected: Vec<Cell> = constraint.table.iter().cloned().collect();
        let pick = |(tuple, which): &(Index, bool)| {
            (tuple.index(expected.len()), choices[usize::from(*which)].clone())
        };
        let block: Vec<_> = picks.iter().take(5).map(pick).collect();
        block.iter().for_each(|(tuple, cell)| expected[*tuple] = cell.clone());
        let edited = problem.edited(Edit::SetCells(0, block)).unwrap();
        prop_assert!(edited.constraints[0].table.iter().eq(&expected));
        prop_assert!(edited.constraints[0].table.palette().iter().all(|c| expected.contains(c)));
        prop_assert_eq!(&edited.constraints[1..], &problem.constraints[1..]);
    }
}
