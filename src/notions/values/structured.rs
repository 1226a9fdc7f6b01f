//! The values in use in PO and NDTOP, where the problem has a structure that gives those sets.

use fixedbitset::FixedBitSet;

use super::search::Progress;
use super::{Usage, ValuesInUse};
use crate::notions::census::pinned;
use crate::notions::tuning::{FIRST_SLICE, PLACEMENT_GROWTH};
use crate::notions::{Analysis, Notion, Pin};
use crate::solver::{Budget, Stopped};
use crate::sums::Structure;

impl Analysis {
    /// Returns whether it has decided every value.
    pub(super) fn values_by_structure(
        &mut self,
        (notion, pins): (Notion, &[Pin]),
        known: &mut ValuesInUse,
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<bool, Stopped> {
        let structure = self.structure_of_set(notion, budget)?;
        let Some((structure, methods)) = structure.zip(self.methods) else { return Ok(false) };
        let domains = pinned(&self.everything(), pins).domains;
        match &*structure {
            Structure::Diagram(diagram) => {
                let diagram = diagram.within(&domains, budget)?;
                diagram.values().for_each(|(x, value)| known.usage[x][value] = Usage::Used);
            }
            Structure::Listed(_) => {
                (methods.list)(&structure, &domains, budget, &mut |s| {
                    known.add_member(s);
                    true
                })?;
            }
            // Independent parts are better searched apart.
            _ if self.parts(Notion::Po).is_some() => return Ok(false),
            _ => (methods.decide)(known, &structure, &domains, budget, progress)?,
        }
        known.rule_out_the_rest();
        Ok(true)
    }
}

impl ValuesInUse {
    /// One search for each value not yet seen. Those that outlast their slice are put off.
    pub(in crate::notions) fn decide_one_by_one(
        &mut self,
        structure: &Structure,
        domains: &[FixedBitSet],
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<(), Stopped> {
        let start = budget.work();
        let Some((mut find, values)) = structure.finder(domains, budget)? else { return Ok(()) };
        let mut slice = FIRST_SLICE.max(budget.work() - start);
        let growth = if matches!(structure, Structure::Linear(_)) { 4 } else { PLACEMENT_GROWTH };
        while !self.is_exact() {
            for &(x, value) in &values {
                if self.usage[x][value] != Usage::Undecided {
                    continue;
                }
                progress(self);
                match budget.attempt(slice, |it| find((x, value), it))? {
                    Some(Some(s)) => self.add_member(&s),
                    Some(None) => self.rule_out(x, [value]),
                    None => {}
                }
            }
            slice = slice.saturating_mul(growth);
        }
        Ok(())
    }
}
