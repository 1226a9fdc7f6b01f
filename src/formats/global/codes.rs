//! Which values of an all-different function count as the same.

use rustc_hash::FxHashMap;

use super::Literal;
use crate::model::Variable;

/// For each variable of a scope, a number for each of its values. Equal numbers clash.
#[derive(PartialEq)]
pub(super) struct Codes(pub Vec<(usize, Vec<usize>)>);

impl Codes {
    pub fn positions(scope: &[usize], variables: &[Variable]) -> Codes {
        Codes(scope.iter().map(|&x| (x, (0..variables[x].domain.len()).collect())).collect())
    }

    /// Names are numbered as they first appear. To toulbar2, values without names are `v0`, `v1`, ….
    pub fn names(scope: &[usize], variables: &[Variable]) -> Codes {
        let mut numbers = FxHashMap::default();
        let mut row = |variable: &Variable| {
            let prefix = if variable.is_numbered() { "v" } else { "" };
            let code = |name| {
                let next = numbers.len();
                *numbers.entry(format!("{prefix}{name}")).or_insert(next)
            };
            variable.domain.iter().map(code).collect()
        };
        Codes(scope.iter().map(|&x| (x, row(&variables[x]))).collect())
    }

    /// One more than the largest code.
    pub fn count(&self) -> usize {
        self.0.iter().flat_map(|it| &it.1).max().map_or(0, |most| most + 1)
    }

    /// The values that have a code.
    pub fn takers(&self, code: usize) -> impl Iterator<Item = Literal> {
        self.0.iter().filter_map(move |(x, row)| Some((*x, row.iter().position(|&it| it == code)?)))
    }
}
