//! What the tests share in putting requests.

use ivscsp::api::Session;
use ivscsp::model::Assignment;
use ivscsp::solver::{Budget, Memory};

use crate::spec::Spec;

/// A fresh session for each method: listing a small problem, and searching with the solver.
pub fn sessions(spec: &Spec) -> [(Session, Budget); 2] {
    [Memory::default(), Memory { terms: 0, ..Memory::default() }]
        .map(|memory| (Session::new(spec.problem()), Budget::unlimited().with_memory(memory)))
}

/// A weighted choice of `X` among `a`, `b`, …, with these cells. `ranges` are those of `u0`, `u1`, ….
pub fn one_choice(ranges: &[&str], assumptions: &[&str], cells: &[&str]) -> String {
    let unknown = |(u, range)| format!(r#"{{"name": "u{u}", "range": {range}}}"#);
    let unknowns = Vec::from_iter(ranges.iter().enumerate().map(unknown)).join(", ");
    let domain = &["a", "b", "c", "d"][..cells.len()];
    let rows = Vec::from_iter(domain.iter().zip(cells).map(|(value, cell)| [value, cell]));
    format!(
        r#"{{"format": "ivscsp", "version": 3, "semiring": "weighted", "unknowns": [{unknowns}], "assume": {assumptions:?},
        "variables": [{{"name": "X", "domain": {domain:?}}}], "constraints": [{{"scope": ["X"], "rows": {rows:?}}}]}}"#
    )
}

/// A value's name is its position.
pub fn named(names: &[String]) -> Assignment {
    names.iter().map(|it| it.parse().unwrap()).collect()
}

pub fn all_named(members: &[Vec<String>]) -> Vec<Assignment> {
    let mut members: Vec<Assignment> = members.iter().map(|it| named(it)).collect();
    members.sort();
    members
}
