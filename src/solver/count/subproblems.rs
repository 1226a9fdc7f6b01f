//! The independent subproblems into which a count falls once some variables have values.

use std::ops::Range;

use crate::model::Factor;
use crate::solver::compile::{Compiled, non_unit_factors};
use crate::solver::{distinct, domains::Domains};

#[derive(Clone)]
pub enum Subproblem<'a> {
    /// A component of the searched variables, with all that hangs on it.
    Component(Range<usize>),
    /// An eliminated variable whose context has values, with all that hangs on it.
    Subtree(usize),
    /// A factor whose variables have values, for its exact value in one of the sums.
    Entry(usize, &'a Factor),
}

/// A subtree or an entry that hangs on searched variables.
pub struct Hook<'a> {
    pub scope: Vec<usize>,
    pub subproblem: Subproblem<'a>,
}

/// What comes loose when each variable takes a value.
pub struct Subproblems<'a> {
    pub hooks: Vec<Hook<'a>>,
    hooks_of: Vec<Vec<usize>>,
    /// Per eliminated variable, the subproblems whose last variable it is.
    pub below: Vec<Vec<Subproblem<'a>>>,
}

impl<'a> Subproblems<'a> {
    /// `with_entries` follows the exact values of the sums that are rounded.
    pub fn new(compiled: &'a Compiled, with_entries: bool) -> Subproblems<'a> {
        let layout = &compiled.layout;
        let count = layout.sizes().len();
        let mut subproblems = Subproblems {
            hooks: vec![],
            hooks_of: vec![vec![]; count],
            below: vec![vec![]; count],
        };
        let mut hang = |scope: Vec<usize>, subproblem: Subproblem<'a>| match scope.last() {
            Some(last) if layout.eliminated().contains(last) => {
                subproblems.below[*last].push(subproblem)
            }
            _ => {
                scope.iter().for_each(|&x| subproblems.hooks_of[x].push(subproblems.hooks.len()));
                subproblems.hooks.push(Hook { scope, subproblem });
            }
        };
        for (position, sum) in compiled.sums.iter().enumerate() {
            if with_entries && !sum.scale.is_exact() {
                for (_, factor) in non_unit_factors(&sum.condition) {
                    hang(layout.views.scope_of(factor), Subproblem::Entry(position, factor));
                }
            }
        }
        layout
            .eliminated()
            .for_each(|x| hang(layout.bucket(x).message.scope.clone(), Subproblem::Subtree(x)));
        subproblems
    }

    pub fn has_hooks(&self, x: usize) -> bool {
        !self.hooks_of[x].is_empty()
    }

    /// The subproblems that come loose now that `closed` are no longer open.
    pub fn loosened(&self, closed: &[usize], domains: &Domains) -> Vec<Subproblem<'a>> {
        let hooks = distinct(closed.iter().flat_map(|&x| &self.hooks_of[x]).copied());
        let hooks = hooks.into_iter().map(|hook| &self.hooks[hook]);
        let loose = hooks.filter(|hook| hook.scope.iter().all(|&x| !domains.is_open(x)));
        loose.map(|hook| hook.subproblem.clone()).collect()
    }
}
