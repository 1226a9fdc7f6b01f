//! Nogoods: partial assignments that an enumerator has been told to skip.

use rustc_hash::FxHashSet;

use crate::solver::tuning::{MOST_NOGOOD_SCOPES, MOST_NOGOOD_VALUES};
use crate::solver::{Budget, Stopped};

/// The nogoods on one set of variables.
#[derive(Clone)]
struct Family {
    scope: Vec<usize>,
    tuples: FxHashSet<Vec<usize>>,
}

pub struct Nogoods {
    by_last_variable: Vec<Vec<Family>>,
    values_kept: usize,
    tuple: Vec<usize>,
}

impl Nogoods {
    pub fn new(variables: usize) -> Nogoods {
        Nogoods { by_last_variable: vec![vec![]; variables], values_kept: 0, tuple: vec![] }
    }

    /// `scope` ascends.
    pub fn add(&mut self, scope: &[usize], values: &[usize]) {
        // An enumerator never comes back to a whole prefix.
        let Some(&last) = scope.last().filter(|&&last| last >= scope.len()) else { return };
        if self.values_kept > MOST_NOGOOD_VALUES {
            return;
        }
        let families = &mut self.by_last_variable[last];
        if families.len() < MOST_NOGOOD_SCOPES
            && families.iter().all(|family| family.scope != scope)
        {
            families.push(Family { scope: scope.to_vec(), tuples: FxHashSet::default() });
        }
        if let Some(family) = families.iter_mut().find(|family| family.scope == scope) {
            family.tuples.insert(scope.iter().map(|&x| values[x]).collect());
            self.values_kept += scope.len() + 6;
        }
    }

    /// Whether the value just given to `x` completes a nogood.
    pub fn forbid(&mut self, x: usize, values: &[usize], budget: &Budget) -> Result<bool, Stopped> {
        for family in &self.by_last_variable[x] {
            budget.step(16 + family.scope.len())?;
            self.tuple.clear();
            self.tuple.extend(family.scope.iter().map(|&y| values[y]));
            if family.tuples.contains(&self.tuple) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
