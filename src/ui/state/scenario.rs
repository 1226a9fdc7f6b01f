//! A scenario on show, and those that the page offers to start from.

use crate::model::{Assignment, End, Problem};

/// A scenario on show.
#[derive(Debug, Clone, PartialEq)]
pub struct LoadedScenario {
    /// The problem with one number for each interval, and one value for each unknown.
    pub problem: Problem,
    /// What it is: "The worst scenario".
    pub caption: String,
    /// The assignment that it was made for to win.
    pub rival: Option<Assignment>,
}

impl LoadedScenario {
    /// A scenario with no rival.
    pub fn new(problem: Problem, caption: String) -> LoadedScenario {
        LoadedScenario { problem, caption, rival: None }
    }

    /// The worst or the best scenario. Unknowns that help one cell and hurt another leave none, and
    /// then the caption says what this is instead.
    pub fn extreme(problem: &Problem, end: End) -> LoadedScenario {
        let (fixed, is_extreme) = problem.scenario_at_end(end);
        let caption = match is_extreme {
            true => format!("The {end} scenario"),
            false => format!("Unknowns in the middle, intervals at their {end}"),
        };
        LoadedScenario::new(fixed, caption)
    }

    /// The tuples of `s` at `end` and all others at the opposite one. What is best for `s` among
    /// the unknowns may be better still for a rival, so with those it claims less.
    pub fn partial(problem: &Problem, s: &[usize], name: &str, end: End) -> LoadedScenario {
        if problem.has_unknowns() {
            let caption = format!("The {end} case of {name}");
            return LoadedScenario::new(
                problem.witness(&problem.values_for(s, end), Some(s), end),
                caption,
            );
        }
        let degree = if end == End::Best { "most" } else { "least" };
        let caption = format!("The scenario {degree} favourable to {name}");
        LoadedScenario::new(problem.fixed_to(&problem.scenario_for(s, end)), caption)
    }
}
