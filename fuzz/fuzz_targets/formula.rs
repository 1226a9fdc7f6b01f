//! A formula, an assumption, an unknown or a cell with unknowns, as it is typed: it is refused, or
//! saved and followed through edits.
#![no_main]

use ivscsp::model::edit::Edit;
use ivscsp::model::{Cell, Problem, Semiring};

const LINES: [&str; 5] =
    ["A, B: -1.5, 0, 2", "Day: Mon, Tue", "C, D, E: 0..19", "gas = 0.5..2", "w = -1..1"];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let empty = Problem::empty(Semiring::NET_COSTS);
    let problem = empty.edited(Edit::All(empty.edits_in(&LINES).unwrap())).unwrap();
    let sum = Cell::parse_terms(text);
    for error in [sum.clone().err(), problem.formula_constraint(text).err()].into_iter().flatten() {
        assert!(text.get(error.span).is_some());
    }
    let fill = |cell| Edit::All(vec![Edit::AddConstraint(vec![0]), Edit::FillTable(0, cell)]);
    for edit in problem.edit_in(text).into_iter().chain(sum.map(fill)) {
        let Ok(problem) = problem.edited(edit) else { continue };
        ivscsp_fuzz::check_problem(&problem);
        let renamed = Edit::RenameUnknown(0, "a new name".to_owned());
        for edit in [renamed, Edit::DeleteUnknown(1), Edit::DeleteVariable(1)] {
            problem.edited(edit).iter().for_each(ivscsp_fuzz::check_problem);
        }
    }
});
