//! The solutions of a query: a walk, with near ties settled on exact values.

use super::walk::Walk;
use crate::model::{Assignment, Value};
use crate::solver::compile::{Blend, Compiled, Sum};
use crate::solver::count::count_by_structure;
use crate::solver::{Budget, Query, Stopped};

/// After this many near ties in a row have failed, whole subtrees of them are ruled out by counting.
const PATIENCE: usize = 32;

pub struct Solutions<'a> {
    compiled: &'a Compiled,
    query: Query,
    sums: Vec<Sum>,
    /// How the leading gauge was made, if it is a surrogate.
    blend: Option<&'a Blend>,
    walk: Walk<'a>,
}

impl<'a> Solutions<'a> {
    /// `None` if there are plainly none.
    pub fn new(
        query: &Query,
        compiled: &'a Compiled,
        budget: &Budget,
    ) -> Result<Option<Solutions<'a>>, Stopped> {
        let Compiled { layout, gauges, hint, sums, blend } = compiled;
        Ok(Walk::new(layout, gauges, hint.as_deref(), budget)?.map(|walk| Solutions {
            compiled,
            query: query.clone(),
            sums: sums.clone(),
            blend: blend.as_ref(),
            walk,
        }))
    }

    pub fn next(&mut self, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        let mut failures = 0;
        while self.walk.advance(budget)? {
            let s = self.compiled.decode(&self.walk.values);
            budget.step(128 + 4 * s.len())?;
            let totals = &self.walk.totals()[usize::from(self.blend.is_some())..];
            let mut is_solution = true;
            for (sum, &total) in self.sums.iter().zip(totals) {
                is_solution = is_solution && sum.accepts(total, &s, budget)?;
            }
            if is_solution {
                return Ok(Some(s));
            }
            failures += 1;
            if failures % PATIENCE == 0 {
                self.skip_barren_prefix(&s, budget)?;
            }
        }
        Ok(None)
    }

    /// Skips what agrees with the last solution on these variables of the query, or some of it.
    pub fn skip_agreeing(&mut self, variables: &[usize]) {
        self.walk.skip_agreeing(&self.compiled.layout.views.sources_of(variables));
    }

    /// From now on asks the objective for more than `level`.
    pub fn tighten(&mut self, level: &Value) {
        let (Some(sum), Some(condition)) = (self.sums.last_mut(), self.query.conditions.last_mut())
        else {
            return;
        };
        sum.tighten(level);
        condition.level = level.clone();
        self.walk.limits = Compiled::limits(&self.sums, self.blend);
    }

    /// Skips the shortest prefix of `s`, within a factor of two, that no solution has.
    fn skip_barren_prefix(&mut self, s: &[usize], budget: &Budget) -> Result<(), Stopped> {
        let originals = &self.compiled.layout.views.originals;
        let (mut length, mut leap) = (originals.len(), 4);
        while length > 0 {
            length = length.saturating_sub(leap);
            leap *= 2;
            let pin = |query: Query, &x: &usize| query.pinned(x, s[x]);
            let pinned = originals[..length].iter().fold(self.query.clone(), pin);
            if count_by_structure(&pinned, budget)?.is_none_or(|count| count.bits() > 0) {
                break;
            }
            self.walk.skip_prefix(length);
        }
        Ok(())
    }
}
