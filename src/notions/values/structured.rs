//! The values in use in PO and NDTOP, where the problem has a structure that gives those sets.

use super::search::Progress;
use super::{Usage, ValuesInUse};
use crate::notions::census::pinned;
use crate::notions::tuning::{FIRST_SLICE, MATCHING_WORK};
use crate::notions::{Analysis, Notion, Pin};
use crate::solver::{Budget, Stopped};
use crate::sums::{Members, Program, Structure};

impl Analysis {
    /// Returns whether it has decided every value. `member` is one.
    pub(super) fn values_by_structure(
        &mut self,
        (notion, pins): (Notion, &[Pin]),
        member: &[usize],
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
            // Independent parts are better searched apart.
            _ if self.parts(Notion::Po).is_some() => return Ok(false),
            Structure::Linear(program) => {
                (methods.decide_by_cuts)(known, program, budget, progress)?
            }
            Structure::MatchingOfSums(_) | Structure::MatchingOfProducts(_) => {
                let mut members = vec![];
                let mut keep = |s: &[usize]| {
                    known.add_member(s);
                    members.push(s.to_vec());
                    true
                };
                let budget = &budget.for_work(MATCHING_WORK);
                if (methods.list)(&structure, &domains, member, budget, &mut keep).is_err() {
                    return Ok(false);
                }
                known.share_among(&members);
            }
        }
        known.rule_out_the_rest();
        Ok(true)
    }
}

impl ValuesInUse {
    /// One search for each value not yet seen. Those that outlast their slice are put off.
    pub(in crate::notions) fn decide_by_cuts(
        &mut self,
        program: &Program<i64>,
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<(), Stopped> {
        let (columns, mut members) = (&program.columns, Members::new(program));
        let mut open = program.open.clone();
        for (column, (x, value)) in (0..columns.count()).map(|it| (it, columns.pin(it))) {
            match self.usage[x][value] {
                Usage::Unused => open.remove(column),
                _ if !open.contains(column) => self.rule_out(x, [value]),
                _ => {}
            }
        }
        let start = budget.work();
        members.warm_up(budget)?;
        let mut slice = FIRST_SLICE.max(budget.work() - start);
        while !self.is_exact() {
            for (column, (x, value)) in (0..columns.count()).map(|it| (it, columns.pin(it))) {
                if self.usage[x][value] != Usage::Undecided {
                    continue;
                }
                progress(self);
                let mut region = open.clone();
                columns.choose(&mut region, column);
                match members.find(&region, &budget.for_work(slice)) {
                    Ok(Some(s)) => self.add_member(&s),
                    Ok(None) => {
                        self.rule_out(x, [value]);
                        open.remove(column);
                    }
                    Err(Stopped) => budget.spend(0)?,
                }
            }
            slice = slice.saturating_mul(4);
        }
        Ok(())
    }
}
