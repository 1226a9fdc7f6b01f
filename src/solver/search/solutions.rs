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

    /// Skips the shortest prefix of `s` that no solution has. Long prefixes are cheap to count, so
    /// it gallops back from the end before it bisects.
    fn skip_barren_prefix(&mut self, s: &[usize], budget: &Budget) -> Result<(), Stopped> {
        let originals = &self.compiled.layout.views.originals;
        let (mut shortest, mut barren, mut leap) = (0, originals.len(), 4);
        while shortest < barren {
            let length =
                if shortest == 0 { barren.saturating_sub(leap) } else { shortest.midpoint(barren) };
            leap *= 2;
            match count_by_structure(&self.query.agreeing(s, &originals[..length]), budget)? {
                Some(count) if count.bits() == 0 => barren = length,
                _ => shortest = length + 1,
            }
        }
        self.walk.skip_prefix(barren);
        Ok(())
    }
}
