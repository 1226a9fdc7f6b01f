//! What survives an edit: answers, when only the layout changed, and positions that still fit.

use crate::model::{Problem, Variable};

/// Whether every answer about one holds for the other, word for word.
pub(in crate::ui) fn same_answers(a: &Problem, b: &Problem) -> bool {
    let variables = |(a, b): (&Variable, &Variable)| a.name == b.name && a.domain == b.domain;
    same_shape(a, b)
        && a.unknowns == b.unknowns
        && a.assumptions == b.assumptions
        && a.about.labels == b.about.labels
        && a.about.source == b.about.source
        && a.variables.iter().zip(&b.variables).all(variables)
        && a.constraints.iter().zip(&b.constraints).all(|(a, b)| {
            a.name == b.name && a.table == b.table && a.rule == b.rule && a.formula == b.formula
        })
}

/// Whether every assignment, tuple and value of one also exists in the other.
pub(in crate::ui) fn same_shape(a: &Problem, b: &Problem) -> bool {
    a.semiring == b.semiring
        && a.domain_sizes() == b.domain_sizes()
        && a.constraints.iter().map(|it| &it.scope).eq(b.constraints.iter().map(|it| &it.scope))
}

/// Whether `s` is an assignment of the problem.
pub(super) fn fits(problem: &Problem, s: &[usize]) -> bool {
    s.len() == problem.variables.len()
        && s.iter().zip(&problem.variables).all(|(&value, variable)| value < variable.domain.len())
}
