//! Generalised arc consistency for tables on three or more variables, by a scan for supports.
//!
//! A table that is too large to scan waits, but is always checked once one variable is left open.

use fixedbitset::FixedBitSet;

use crate::solver::domains::Domains;
use crate::solver::tuning::MOST_HARD_TUPLES;
use crate::solver::{Budget, Stopped};

/// How far apart in a table are tuples that differ by one in each variable of `scope`.
pub fn strides_of(scope: &[usize], sizes: &[usize]) -> Vec<usize> {
    let mut strides = vec![1; scope.len()];
    for place in (1..scope.len()).rev() {
        strides[place - 1] = strides[place] * sizes[scope[place]];
    }
    strides
}

pub struct Relation {
    pub scope: Vec<usize>,
    strides: Vec<usize>,
    allowed: FixedBitSet,
    /// The allowed tuples end to end, if they are few. Those that last gave support come first.
    listed: Option<Vec<u32>>,
    supports: Supports,
}

/// The values that a revision has seen in an allowed tuple.
struct Supports {
    starts: Vec<usize>,
    is_seen: Vec<bool>,
    missing: usize,
}

impl Supports {
    /// Returns whether the tuple supports a new value.
    fn note(&mut self, tuple: impl Iterator<Item = usize>) -> bool {
        let before = self.missing;
        for (start, value) in self.starts.iter().zip(tuple) {
            self.missing -= usize::from(!std::mem::replace(&mut self.is_seen[start + value], true));
        }
        self.missing < before
    }
}

impl Relation {
    pub fn new(
        scope: &[usize],
        sizes: &[usize],
        allows: &dyn Fn(usize) -> bool,
        budget: &Budget,
    ) -> Result<Relation, Stopped> {
        let strides = strides_of(scope, sizes);
        let mut allowed = FixedBitSet::with_capacity(strides[0] * sizes[scope[0]]);
        for tuple in 0..allowed.len() {
            budget.step(2)?;
            allowed.set(tuple, allows(tuple));
        }
        let values_of = |tuple: usize| {
            scope.iter().zip(&strides).map(move |(&x, stride)| (tuple / stride % sizes[x]) as u32)
        };
        let is_few = allowed.count_ones(..) <= MOST_HARD_TUPLES.min(allowed.len() / 2);
        let listed = is_few.then(|| allowed.ones().flat_map(values_of).collect());
        let mut is_seen = vec![];
        let mut place_for = |&x: &usize| {
            is_seen.resize(is_seen.len() + sizes[x], false);
            is_seen.len() - sizes[x]
        };
        let starts = scope.iter().map(&mut place_for).collect();
        let supports = Supports { starts, is_seen, missing: 0 };
        Ok(Relation { scope: scope.to_vec(), strides, allowed, listed, supports })
    }

    /// Removes the values that are in no allowed tuple; always so once at most one variable is
    /// open. Returns whether there is such a tuple.
    pub fn revise(&mut self, domains: &mut Domains, budget: &Budget) -> Result<bool, Stopped> {
        let Relation { scope, strides, allowed, listed, supports } = self;
        let (tuples, arity) = (domains.tuples(scope), scope.len());
        let values: usize = scope.iter().map(|&x| domains.size(x)).sum();
        supports.is_seen.fill(false);
        supports.missing = values;
        if let Some(listed) = listed.as_mut().filter(|listed| listed.len() / arity < tuples) {
            budget.step(listed.len())?;
            let mut front = 0;
            for start in (0..listed.len()).step_by(arity) {
                let tuple = listed[start..start + arity].iter().map(|&value| value as usize);
                let is_left = tuple.clone().zip(&*scope).all(|(a, &x)| domains.contains(x, a));
                if is_left && supports.note(tuple) {
                    (0..arity).for_each(|place| listed.swap(front + place, start + place));
                    front += arity;
                    if supports.missing == 0 {
                        break;
                    }
                }
            }
        } else if tuples <= MOST_HARD_TUPLES.max(values) {
            budget.step(32 + tuples * arity)?;
            domains.for_each_tuple(scope, strides, |index, tuple| {
                if supports.missing > 0 && allowed.contains(index) {
                    supports.note(tuple.iter().copied());
                }
            });
        } else {
            return Ok(true);
        }
        if supports.missing > 0 {
            for (&x, start) in scope.iter().zip(&supports.starts) {
                domains.retain(x, |a| supports.is_seen[start + a]);
            }
        }
        Ok(supports.missing < values)
    }
}
