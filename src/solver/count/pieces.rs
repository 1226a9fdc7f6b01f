//! The independent pieces into which a count falls once some variables have values.

use std::ops::Range;

use crate::model::Factor;
use crate::solver::compile::{Compiled, weighty_factors};
use crate::solver::hard::Domains;

#[derive(Clone)]
pub enum Piece<'a> {
    /// A component of the core, with all that hangs on it.
    Component(Range<usize>),
    /// A variable of the tail whose context has values, with all that hangs on it.
    Subtree(usize),
    /// A factor whose variables have values, for its exact value in one of the sums.
    Entry(usize, &'a Factor),
}

/// A subtree or an entry that hangs on variables of the core.
pub struct Hook<'a> {
    pub scope: Vec<usize>,
    pub piece: Piece<'a>,
}

/// What comes loose when each variable takes a value.
pub struct Pieces<'a> {
    pub hooks: Vec<Hook<'a>>,
    hooks_of: Vec<Vec<usize>>,
    /// Per variable of the tail, the pieces whose last variable it is.
    pub below: Vec<Vec<Piece<'a>>>,
}

impl<'a> Pieces<'a> {
    /// `with_entries` follows the exact values of the sums that are rounded.
    pub fn new(compiled: &'a Compiled, with_entries: bool) -> Pieces<'a> {
        let layout = &compiled.layout;
        let count = layout.sizes().len();
        let mut pieces =
            Pieces { hooks: vec![], hooks_of: vec![vec![]; count], below: vec![vec![]; count] };
        let mut hang = |scope: Vec<usize>, piece: Piece<'a>| match scope.last() {
            Some(last) if layout.tail().contains(last) => pieces.below[*last].push(piece),
            _ => {
                scope.iter().for_each(|&x| pieces.hooks_of[x].push(pieces.hooks.len()));
                pieces.hooks.push(Hook { scope, piece });
            }
        };
        for (position, sum) in compiled.sums.iter().enumerate() {
            if with_entries && !sum.scale.is_exact() {
                for (_, factor) in weighty_factors(&sum.condition) {
                    hang(layout.views.scope_of(factor), Piece::Entry(position, factor));
                }
            }
        }
        layout.tail().for_each(|x| hang(layout.bucket(x).message.scope.clone(), Piece::Subtree(x)));
        pieces
    }

    pub fn has_hooks(&self, x: usize) -> bool {
        !self.hooks_of[x].is_empty()
    }

    /// The pieces that come loose now that `closed` are no longer open.
    pub fn loosened(&self, closed: &[usize], domains: &Domains) -> Vec<Piece<'a>> {
        let mut hooks: Vec<usize> =
            closed.iter().flat_map(|&x| &self.hooks_of[x]).copied().collect();
        hooks.sort_unstable();
        hooks.dedup();
        let hooks = hooks.into_iter().map(|hook| &self.hooks[hook]);
        let loose = hooks.filter(|hook| hook.scope.iter().all(|&x| !domains.is_open(x)));
        loose.map(|hook| hook.piece.clone()).collect()
    }
}
