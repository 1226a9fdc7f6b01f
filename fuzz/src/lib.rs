//! What every reader promises: an error or a valid problem that can be saved, and never a panic.

use ivscsp::formats::{self, Format, json};
use ivscsp::model::Problem;

/// Writing larger problems out would slow the search for nothing.
const MOST_ITEMS: usize = 2000;

/// Reads `text` in one format and checks the result.
pub fn check_reader(format: Format, text: &str) {
    if let Ok(problem) = formats::read_text(Some(format), text, &mut Vec::new()) {
        check_problem(&problem);
    }
}

/// Checks that a problem is valid, and that whatever it is written as reads back.
pub fn check_problem(problem: &Problem) {
    assert_eq!(problem.validate(), Ok(()));
    let cells = problem.constraints.iter().map(|constraint| constraint.cells());
    if cells.chain(problem.domain_sizes()).sum::<usize>() > MOST_ITEMS {
        return;
    }
    assert_eq!(json::read(&json::write(problem)).as_ref(), Ok(problem));
    for format in [Format::Csv, Format::Wcsp, Format::Cfn] {
        if let Ok(written) = formats::write(problem, format) {
            let name = format!("problem.{}", format.extension());
            let back = formats::read(&name, written.text.as_bytes()).expect(&written.text);
            // An export may add variables for large rules.
            assert!(back.problem.domain_sizes().starts_with(&problem.domain_sizes()));
        }
    }
}
