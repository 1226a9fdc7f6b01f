//! The region of an assignment: the settings at which it is optimal, with its own intervals at their
//! best. Each rival cuts a half-space off it, and it may miss every corner.

use std::sync::Arc;

use super::Parametric;
use super::ledger::{Account, Lead};
use super::rough::Rough;
use crate::model::{Affine, Assignment, Cell, End, Polytope, Setting, Value};
use crate::solver::{Budget, Stopped};

/// Picks a setting of a polytope, unless it is empty.
pub(super) type Pick<'a> = &'a dyn Fn(&Polytope) -> Option<Setting>;

impl Parametric {
    /// The lead of `s` over `t` where `s` is favoured; `None` if `t` is then infeasible. `s` must be
    /// feasible there.
    fn favoured_lead(&self, s: &Account, t: &Account) -> Option<Affine> {
        match self.ledger.lead(s, t, (End::Best, End::Best)) {
            Lead::By(lead) => Some(lead),
            Lead::Fixed(_) => None,
        }
    }

    /// A setting at which `s` can be optimal or else some rivals, one of which beats it at each.
    /// It is the one that `pick` takes from a polytope around the region, once it lies in the region.
    pub(super) fn winning_setting(
        &mut self,
        s: &Account,
        pick: Pick<'_>,
        budget: &Budget,
    ) -> Result<Result<Setting, Vec<Arc<Account>>>, Stopped> {
        let Some(safe) = self.safe(budget)? else {
            return Ok(pick(&self.settings).ok_or_else(Vec::new));
        };
        if s.total(End::Best).is_none() {
            return Ok(Err(vec![safe]));
        }
        let list = self.listed(budget)?;
        let (mut region, mut rivals) = (self.settings.clone(), vec![]);
        while let Some(setting) = pick(&region) {
            let known = list.as_ref().map_or(&self.rivals, |it| &it.contenders);
            let size = 1 + self.problem.unknowns.len();
            budget.spend((size * size + size * known.len() / 256) as u64)?;
            let mut winner = self.known_winner_at(&setting, s, known);
            if winner.is_none() && list.is_none() {
                winner = self.winner_at(&setting, s, budget)?;
            }
            let Some((t, lead)) = winner else { return Ok(Ok(setting)) };
            region.cut(lead);
            rivals.push(t);
        }
        Ok(Err(rivals))
    }

    /// One of `known` that beats the favoured `s` at a setting, and the lead of `s`. Even with all
    /// that they share at its best, it must then have the better worst case.
    fn known_winner_at(
        &self,
        setting: &Setting,
        s: &Account,
        known: &[Arc<Account>],
    ) -> Option<(Arc<Account>, Affine)> {
        let (at, worst) = (Rough::of(&setting.0), End::Worst as usize);
        let likely = known.iter().filter(|t| !t.rough[worst].exceeds(&s.rough[worst], &at));
        let mut likely = Vec::from_iter(likely.map(|t| (t.rough[worst].at(&at), t)));
        likely.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut leads =
            likely.into_iter().filter_map(|(_, t)| Some((t.clone(), self.favoured_lead(s, t)?)));
        leads.find(|(_, lead)| lead.is_negative_at(setting))
    }

    /// The best assignment at a setting with `s` favoured, and the lead of `s`, if that is negative.
    fn winner_at(
        &mut self,
        setting: &Setting,
        s: &Account,
        budget: &Budget,
    ) -> Result<Option<(Arc<Account>, Affine)>, Stopped> {
        let favourable = self.ordinary(setting).scenario_for(&s.assignment, End::Best);
        let best = self.cheapest(&favourable, &self.everything().near(&s.assignment), budget)?;
        let best = best.filter(|it| favourable.value_of(it) < favourable.value_of(&s.assignment));
        let t = best.map(|it| self.remember(&it));
        Ok(t.and_then(|t| self.favoured_lead(s, &t).map(|lead| (t, lead))))
    }

    /// From the least to the greatest value of unknown `u` at which `s` can be optimal, if it can.
    pub fn range_of(
        &mut self,
        s: &[usize],
        u: usize,
        budget: &Budget,
    ) -> Result<Option<Cell>, Stopped> {
        let (s, mut ends) = (self.ledger.account(s), vec![]);
        let upwards = self.settings.affine(&Cell::named(&self.problem.unknowns[u].name), Cell::low);
        for direction in [upwards.negated(), upwards] {
            let Ok(setting) = self.winning_setting(&s, &|it| it.least(&direction), budget)? else {
                return Ok(None);
            };
            ends.push(setting.values().swap_remove(u));
        }
        Ok(Some(Cell::between(ends[0].clone(), ends[1].clone())))
    }

    /// An assignment that is best at these values, with all intervals at their best, unless none is feasible.
    pub fn best_at(
        &mut self,
        values: &[Value],
        budget: &Budget,
    ) -> Result<Option<Assignment>, Stopped> {
        let scenario = self.ordinary(&Setting::of(values)).scenario(End::Best);
        self.cheapest(&scenario, &self.everything(), budget)
    }

    /// Drops each of the rivals that refute `s` without which the rest still do.
    pub(super) fn fewest_rivals(
        &self,
        s: &Account,
        mut rivals: Vec<Arc<Account>>,
    ) -> Vec<Arc<Account>> {
        for position in (0..rivals.len()).rev() {
            let (dropped, mut region) = (rivals.remove(position), self.settings.clone());
            rivals.iter().filter_map(|t| self.favoured_lead(s, t)).for_each(|it| region.cut(it));
            if region.any().is_some() {
                rivals.insert(position, dropped);
            }
        }
        rivals
    }
}
