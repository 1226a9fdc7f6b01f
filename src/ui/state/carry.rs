//! What survives an edit: answers, when only the layout changed, and the user's selection.

use rustc_hash::FxHashMap;

use crate::model::{Assignment, Problem, Variable};

/// Whether every answer about one holds for the other, word for word.
pub(in crate::ui) fn same_answers(a: &Problem, b: &Problem) -> bool {
    let variables = |(a, b): (&Variable, &Variable)| a.name == b.name && a.domain == b.domain;
    same_shape(a, b)
        && a.about.labels == b.about.labels
        && a.about.source == b.about.source
        && a.variables.iter().zip(&b.variables).all(variables)
        && a.constraints
            .iter()
            .zip(&b.constraints)
            .all(|(a, b)| a.name == b.name && a.table == b.table && a.rule == b.rule)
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

/// Follows variables and values from one problem into the next: by name or, if renamed, by place.
pub(super) struct Carry<'a> {
    old: &'a Problem,
    new: &'a Problem,
    places: FxHashMap<&'a str, usize>,
}

impl<'a> Carry<'a> {
    pub(super) fn new(old: &'a Problem, new: &'a Problem) -> Carry<'a> {
        let places = new.variables.iter().enumerate().map(|(x, it)| (it.name.as_str(), x));
        Carry { old, new, places: places.collect() }
    }

    /// Where a `(variable, value)` pair went, unless one of the two is gone.
    pub(super) fn pair(&self, (x, value): (usize, usize)) -> Option<(usize, usize)> {
        let before = &self.old.variables[x];
        let renamed = (self.old.variables.len() == self.new.variables.len()).then_some(x);
        let x = self.places.get(before.name.as_str()).copied().or(renamed)?;
        let domain = &self.new.variables[x].domain;
        let renamed = (before.domain.len() == domain.len()).then_some(value);
        Some((x, domain.iter().position(|name| *name == before.domain[value]).or(renamed)?))
    }

    /// The nearest assignment: a variable that is new, or lost its value, takes its first.
    pub(super) fn assignment(&self, s: &[usize]) -> Option<Assignment> {
        let mut carried = vec![0; self.new.variables.len()];
        for (x, value) in s.iter().copied().enumerate().filter_map(|pair| self.pair(pair)) {
            carried[x] = value;
        }
        (!carried.is_empty()).then_some(carried)
    }
}
