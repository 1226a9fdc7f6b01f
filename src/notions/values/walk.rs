//! Members of PO without a proof: whatever is optimal in some scenario is one.

use super::search::Progress;
use super::{Usage, ValuesInUse};
use crate::model::End;
use crate::notions::tuning::WALK_STEPS;
use crate::notions::{Analysis, Pin};
use crate::solver::{Budget, Method, Stopped};

impl Analysis {
    /// Tries each undecided value within a `slice` of work: takes the best assignment that has it, and
    /// solves the scenario that favours that one most.
    pub(super) fn walk(
        &mut self,
        known: &mut ValuesInUse,
        pins: &[Pin],
        slice: u64,
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<(), Stopped> {
        for x in 0..known.usage.len() {
            for value in 0..known.usage[x].len() {
                if known.usage[x][value] == Usage::Undecided {
                    progress(known);
                    budget.attempt(slice, |it| self.walk_to((x, value), known, pins, it))?;
                }
            }
        }
        Ok(())
    }

    fn walk_to(
        &mut self,
        (x, value): Pin,
        known: &mut ValuesInUse,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let (region, mut scenario) = (known.region(x, &[value]), self.scenario(End::Best));
        let (l_opt, mut last) = (self.optimum(End::Worst, budget)?, vec![]);
        for step in 0..WALK_STEPS {
            let near = if step == 0 { &l_opt.assignment } else { &last };
            let best = self.optimise(&scenario, &region.clone().near(near), budget)?;
            let Some(s) =
                best.filter(|it| step > 0 || self.semiring().at_least(&it.value, &l_opt.value))
            else {
                known.rule_out(x, [value]);
                return Ok(());
            };
            let favourable = self.scenario_for(&s.assignment, End::Best);
            let Some(t) =
                self.optimise(&favourable, &self.everything().near(&s.assignment), budget)?
            else {
                break;
            };
            let is_member = t.value == favourable.value_of(&s.assignment);
            let member = if is_member { &s.assignment } else { &t.assignment };
            if crate::notions::agrees(member, pins) {
                budget.note(Method::Walk);
                known.add_member(member);
            }
            if is_member || s.assignment == last {
                break;
            }
            // The next candidate is the one that does best against this rival.
            (scenario, last) = (self.scenario_for(&t.assignment, End::Worst), s.assignment);
        }
        Ok(())
    }
}
