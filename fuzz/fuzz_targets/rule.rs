//! A rule as it is typed: it is refused at a place in its text, or saved and followed through edits.
#![no_main]

use ivscsp::model::edit::Edit;
use ivscsp::model::{Problem, Semiring};

const LINES: [&str; 3] = ["A, B, C: -1.5, 0, 2", "Day, Off: Mon, Tue, Wed", "New York: in, 1, A"];

libfuzzer_sys::fuzz_target!(|text: &str| {
    let empty = Problem::empty(Semiring::WEIGHTED);
    let variables = LINES.iter().flat_map(|line| empty.variables_in(line).unwrap());
    let problem = empty.edited(Edit::AddVariables(variables.collect())).unwrap();
    assert!(text.get(problem.complete_rule(text, text.len() / 2).span).is_some());
    if let Err(error) = problem.preview_rule(text) {
        return assert!(text.get(error.span).is_some());
    }
    let problem = problem.edited(Edit::AddRule(text.to_owned(), None)).unwrap();
    ivscsp_fuzz::check_problem(&problem);
    let renamed = problem.edited(Edit::RenameVariable(0, "a new name".to_owned())).unwrap();
    assert_eq!(renamed.constraints[0].table, problem.constraints[0].table);
    let days = vec!["Mon".to_owned(), "Wed".to_owned()];
    for edit in [Edit::DeleteVariable(1), Edit::SetDomains(vec![3, 4], days)] {
        problem.edited(edit).iter().for_each(ivscsp_fuzz::check_problem);
    }
});
