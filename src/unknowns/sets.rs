//! The questions that every analysis answers, in the problem's own numbers.

use std::sync::Arc;

use super::Parametric;
use super::ledger::Account;
use super::optima::Band;
use crate::model::{Assignment, Cell, End, Problem, Subject, Value};
use crate::notions::{
    Count, Evidence, Listing, Notion, Pin, Relation, Sets, ValuesInUse, Verdict, agrees,
};
use crate::solver::{Budget, Solution, Stopped, Unproved};

impl Parametric {
    fn solution(&self, s: &Account, end: End) -> Solution {
        Solution { assignment: s.assignment.clone(), value: self.own(self.bound(s, end)) }
    }
}

impl Sets for Parametric {
    fn problem(&self) -> &Arc<Problem> {
        &self.problem
    }

    fn alpha(&self) -> &Value {
        &self.alpha
    }

    fn set_alpha(&mut self, alpha: Value) {
        self.alpha = alpha;
    }

    fn optimum(&mut self, end: End, budget: &Budget) -> Result<Solution, Unproved> {
        let outcome = self.try_champion(end, budget);
        outcome.map(|s| self.solution(&s, end)).map_err(|found| {
            let least = |it: &crate::model::Constraint| {
                it.table.palette().iter().map(|it| self.settings.reach(it).low().clone()).min()
            };
            let bound =
                self.costs.semiring.combine_all(self.costs.constraints.iter().filter_map(least));
            Unproved { found: found.map(|s| self.solution(&s, end)), bound: self.own(&bound) }
        })
    }

    fn best_agreeing(
        &mut self,
        end: End,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<Solution, Stopped> {
        let best = self.best_of(&Band { pins: pins.to_vec(), ..Band::default() }, end, budget)?;
        Ok(self.solution(&best.expect("pins that agree leave an assignment"), end))
    }

    fn find(&mut self, notion: Notion, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        Ok(self.member(notion, budget)?.map(|s| s.assignment.clone()))
    }

    fn test(&mut self, notion: Notion, s: &[usize], budget: &Budget) -> Result<Verdict, Stopped> {
        let rivals = self.refute(notion, &self.ledger.account(s), budget)?;
        let rival = rivals.iter().flatten().next().map(|t| t.assignment.clone());
        Ok(Verdict { member: rivals.is_none(), rival })
    }

    fn explain(
        &mut self,
        notion: Notion,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Evidence, Stopped> {
        self.evidence(notion, &self.ledger.account(s), budget)
    }

    fn count(&mut self, notion: Notion, pins: &[Pin], budget: &Budget) -> Count {
        self.size(notion, pins, budget)
    }

    fn list(&mut self, notion: Notion, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        // At l_opt = ⊥ these sets hold everything, and most of that is of no interest.
        if matches!(notion, Notion::Lo | Notion::Po | Notion::Io | Notion::Nsdtop)
            && self.safe(budget).is_ok_and(|it| it.is_none())
        {
            return self.browse(pins, limit, budget);
        }
        self.first_members(notion, pins, limit, budget)
    }

    fn browse(&mut self, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        let champions = [End::Worst, End::Best].map(|end| (self.champion(end, budget), end));
        let mut members: Vec<Assignment> = vec![];
        for (champion, end) in champions {
            let Ok(s) = champion else { return Listing { members, stopped: true } };
            if s.total(end).is_some()
                && agrees(&s.assignment, pins)
                && !members.contains(&s.assignment)
            {
                members.push(s.assignment.clone());
            }
        }
        let mut others = self.central().browse(pins, limit, budget);
        others.members.retain(|s| !members.contains(s));
        members.extend(others.members);
        members.truncate(limit);
        Listing { members, stopped: others.stopped }
    }

    fn values_in_use(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        progress: &mut dyn FnMut(&ValuesInUse),
    ) -> ValuesInUse {
        let mut known = ValuesInUse::undecided(&self.problem.domain_sizes(), pins);
        // Being stopped shows in the values that stay undecided.
        self.decide_values((notion, pins), &mut known, budget, progress).ok();
        known
    }

    fn needs(
        &mut self,
        s: &[usize],
        budget: &Budget,
    ) -> Result<Vec<(Subject, Cell, Cell)>, Stopped> {
        let mut needs = vec![];
        for (u, unknown) in self.problem.clone().unknowns.iter().enumerate() {
            let whole = self.settings.range_of(u);
            let part = self.range_of(s, u, budget)?.filter(|it| *it != whole);
            needs.extend(part.map(|it| (Subject::Unknown(unknown.name.clone()), it, whole)));
        }
        Ok(needs)
    }

    fn relates(&self, relation: Relation, s: &[usize], t: &[usize]) -> bool {
        self.holds(relation, &self.ledger.account(s), &self.ledger.account(t))
    }

    fn witness_of(&self, relation: Relation, s: &[usize], t: &[usize]) -> Option<Problem> {
        Some(self.deciding_witness(relation, &self.ledger.account(s), &self.ledger.account(t)))
    }
}
