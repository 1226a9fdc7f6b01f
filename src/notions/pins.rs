//! Pins taken as decisions: the assignments that have the pinned values are then all there is.
//!
//! A hard rule for each pin leaves every position as it is, and puts the other assignments at ⊥ in
//! every scenario. So they beat nothing, but they still tie where nothing is feasible. Giving such
//! an assignment the pinned values never makes it worse, and that is how answers are kept to them.

use super::Analysis;
pub use crate::model::Pin;
use crate::model::{Assignment, Constraint, Problem, Variable};

/// Whether `s` has all the pinned values.
pub fn agrees(s: &[usize], pins: &[Pin]) -> bool {
    pins.iter().all(|&(x, value)| s[x] == value)
}

/// `s` with the pinned values.
pub(crate) fn with_decided(mut s: Assignment, pins: &[Pin]) -> Assignment {
    pins.iter().for_each(|&(x, value)| s[x] = value);
    s
}

impl Analysis {
    /// Starts on the problem that is left once `pins` are decided; `None` if there are none. Its
    /// constraints, and so its scenarios' tables, start with this problem's.
    pub fn given(&self, pins: &[Pin]) -> Option<Analysis> {
        (!pins.is_empty()).then(|| {
            let mut given = self.on(with_pins(&self.problem, pins));
            given.decided = pins.to_vec();
            given
        })
    }

    /// The pins that it was [given](Analysis::given).
    pub(crate) fn decided(&self) -> &[Pin] {
        &self.decided
    }

    /// `s` with the decided values, which is at least as good in every scenario.
    pub(crate) fn as_decided(&self, s: Assignment) -> Assignment {
        with_decided(s, &self.decided)
    }
}

/// The problem with a last, hard rule for each pin.
pub(crate) fn with_pins(problem: &Problem, pins: &[Pin]) -> Problem {
    let mut given = problem.clone();
    given.constraints.extend(pins.iter().map(|&pin| rule_for(problem, pin)));
    given
}

/// A rule, since widening would change a table. It is read with stand-in names, because in a rule
/// the user's own could be taken for numbers or for other variables.
fn rule_for(problem: &Problem, (x, value): Pin) -> Constraint {
    let mut alone = Problem::empty(problem.semiring.clone());
    let domain = (0..problem.variables[x].domain.len()).map(|it| format!("v{it}"));
    alone.variables.push(Variable::new("pinned", domain.collect()));
    let rule = alone.rule_constraint(&format!("pinned = v{value}"), None);
    Constraint { scope: vec![x], ..rule.expect("a variable can be compared with its own value") }
}
