//! The solutions of a query: an enumeration, with near ties settled on exact values.

use super::enumerator::Enumerator;
use crate::model::{Assignment, Value};
use crate::solver::compile::{Compiled, Sum, Surrogate};
use crate::solver::count::count_by_structure;
use crate::solver::tuning::PATIENCE;
use crate::solver::{Budget, Query, Stopped};

pub struct Solutions<'a> {
    compiled: &'a Compiled,
    query: Query,
    sums: Vec<Sum>,
    /// How the leading network was made, if it is a surrogate.
    surrogate: Option<&'a Surrogate>,
    enumerator: Enumerator<'a>,
}

impl<'a> Solutions<'a> {
    /// `None` if there are plainly none.
    pub fn new(
        query: &Query,
        compiled: &'a Compiled,
        budget: &Budget,
    ) -> Result<Option<Solutions<'a>>, Stopped> {
        let Compiled { layout, cfns, hint, sums, surrogate } = compiled;
        Ok(Enumerator::new(layout, cfns, hint.as_deref(), budget)?.map(|enumerator| Solutions {
            compiled,
            query: query.clone(),
            sums: sums.clone(),
            surrogate: surrogate.as_ref(),
            enumerator,
        }))
    }

    pub fn next(&mut self, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        let mut failures = 0;
        while self.enumerator.advance(budget)? {
            let s = self.compiled.decode(&self.enumerator.values);
            budget.step(128 + 4 * s.len())?;
            let totals = &self.enumerator.totals()[usize::from(self.surrogate.is_some())..];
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
        self.enumerator.skip_agreeing(&self.compiled.layout.views.sources_of(variables));
    }

    /// From now on asks the objective for more than `level`.
    pub fn tighten(&mut self, level: &Value) {
        let (Some(sum), Some(condition)) = (self.sums.last_mut(), self.query.conditions.last_mut())
        else {
            return;
        };
        sum.tighten(level);
        condition.level = level.clone();
        self.enumerator.limits = Compiled::limits(&self.sums, self.surrogate);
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
        self.enumerator.skip_prefix(barren);
        Ok(())
    }
}
