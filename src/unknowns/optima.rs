//! The optima of L and U, alone and under a limit on the other.
//!
//! U is the least of the totals at the corners, so it takes one search for each. L is the largest
//! of them, so corners are added as limits until the best assignment respects them all.

use std::sync::Arc;

use super::Parametric;
use super::analysis::Limit;
use super::ledger::Account;
use crate::model::{End, Scenario, Setting, Value};
use crate::notions::{Pin, agrees, pinned};
use crate::solver::{Budget, Query, Stopped};

/// The assignments that agree with some pins, and whose L and U keep some limits.
#[derive(Clone, Default)]
pub(super) struct Band {
    pub pins: Vec<Pin>,
    /// Indexed by [`End`].
    pub limits: [Option<Limit>; 2],
}

impl Band {
    pub fn of(end: End, limit: Limit) -> Band {
        Band::default().and(end, limit)
    }

    pub fn and(mut self, end: End, limit: Limit) -> Band {
        self.limits[end as usize] = Some(limit);
        self
    }
}

/// A scenario in which a measure, such as L or the regret, is attained: for every assignment, that
/// measure is at least its cost there less the offset.
#[derive(PartialEq)]
pub(super) struct Trial {
    pub scenario: Arc<Scenario>,
    pub setting: Setting,
    pub offset: Value,
}

/// The measure of an assignment, and where it is attained.
pub(super) type Measure<'a> =
    &'a mut dyn FnMut(&mut Parametric, &Arc<Account>) -> Result<(Value, Trial), Stopped>;

impl Parametric {
    /// The corners at which some total can be at its worst or its best. If every cell rises with a
    /// price, those are the corners at which the price is high, or low.
    fn extremes(&mut self, end: End, budget: &Budget) -> Result<Vec<Setting>, Stopped> {
        if let Some(known) = &self.extremes[end as usize] {
            return Ok(known.clone());
        }
        let trends =
            Vec::from_iter((0..self.problem.unknowns.len()).map(|it| self.ledger.trend(it, end)));
        // Each value is turned so that more of it is more extreme, where that is so for every cell.
        let turned = |setting: &Setting| {
            let values = setting.values().into_iter().zip(&trends);
            Vec::from_iter(values.map(|(value, &(rise, fall))| match rise && fall {
                true => Value::ZERO,
                false => value.negated_if(fall == (end == End::Worst)),
            }))
        };
        let mut corners =
            Vec::from_iter(self.corners(budget)?.settings().map(|it| (turned(it), it.clone())));
        corners.sort_by(|a, b| b.0.cmp(&a.0));
        let mut kept: Vec<(Vec<Value>, Setting)> = vec![];
        for corner in corners {
            budget.step(4 * kept.len())?;
            let outdoes = |other: &(Vec<Value>, Setting)| {
                let mut pairs = other.0.iter().zip(&corner.0).zip(&trends);
                pairs.all(|((a, b), &(rise, fall))| a == b || (a > b && (rise || fall)))
            };
            if !kept.iter().any(outdoes) {
                kept.push(corner);
            }
        }
        Ok(self.extremes[end as usize].insert(kept.into_iter().map(|it| it.1).collect()).clone())
    }

    pub(super) fn is_within(&self, s: &Account, band: &Band) -> bool {
        let keeps =
            |end: End| band.limits[end as usize].iter().all(|it| it.admits(self.bound(s, end)));
        agrees(&s.assignment, &band.pins) && keeps(End::Worst) && keeps(End::Best)
    }

    /// The queries whose solutions together are a band.
    pub(super) fn queries(&mut self, band: &Band, budget: &Budget) -> Result<Vec<Query>, Stopped> {
        let mut all = pinned(&self.everything(), &band.pins);
        let mut conditions = |end: End| -> Result<Vec<_>, Stopped> {
            let limit = band.limits[end as usize].as_ref();
            let Some(limit) = limit.filter(|it| !it.admits(&Value::INFINITY)) else {
                return Ok(vec![]);
            };
            let at = |it: &Setting, own: &mut Self| {
                budget.spend(1).map(|()| own.limit_at(it, end, limit))
            };
            self.extremes(end, budget)?.iter().map(|it| at(it, self)).collect()
        };
        all.conditions = conditions(End::Worst)?;
        let somewhere = conditions(End::Best)?;
        if somewhere.is_empty() {
            return Ok(vec![all]);
        }
        Ok(somewhere.into_iter().map(|it| all.clone().and(it)).collect())
    }

    /// An assignment of a band that is best at `end`. After a stop, `found` is the best one seen.
    pub(super) fn best_within(
        &mut self,
        band: &Band,
        end: End,
        found: &mut Option<Arc<Account>>,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let mut offer = |own: &Self, s: &Arc<Account>| {
            if found.as_ref().is_none_or(|it| own.bound(s, end) < own.bound(it, end)) {
                *found = Some(s.clone());
            }
        };
        if let Some(list) = self.listed(budget)? {
            for s in if band.pins.is_empty() { &list.contenders } else { &list.all } {
                self.charge(budget)?;
                if self.is_within(s, band) {
                    offer(self, s);
                }
            }
            return Ok(());
        }
        let mut record = None;
        for query in self.queries(band, budget)? {
            if end == End::Worst {
                self.least_largest(&query, &mut record, budget, &mut |own, s| {
                    offer(own, s);
                    Ok((own.bound(s, end).clone(), own.worst_trial(s)))
                })?;
                continue;
            }
            for corner in self.extremes(end, budget)? {
                let objective = self.ordinary(&corner).scenario(end);
                let Some(best) = self.cheapest_or_any(&objective, &query, budget)? else { break };
                offer(self, &self.ledger.account(&best));
            }
        }
        Ok(())
    }

    fn worst_trial(&mut self, s: &Account) -> Trial {
        let worst = s.total(End::Worst).map(|it| self.extreme(it, End::Worst));
        let setting = worst.unwrap_or_else(|| self.centre.clone());
        Trial {
            scenario: self.ordinary(&setting).scenario(End::Worst),
            setting,
            offset: Value::ZERO,
        }
    }

    /// Measures solutions of `query` until none can beat `record`, the least measure so far. Each
    /// must beat it in the trials of all those before.
    pub(super) fn least_largest(
        &mut self,
        query: &Query,
        record: &mut Option<Value>,
        budget: &Budget,
        measure: Measure<'_>,
    ) -> Result<(), Stopped> {
        let (objective, mut trials) = (self.central().scenario(End::Worst), Vec::<Trial>::new());
        loop {
            let mut better = query.clone();
            for (Trial { scenario, setting, offset }, record) in
                trials.iter().zip(record.iter().cycle())
            {
                let limit = Limit::below(record.plus(offset));
                better.conditions.push(self.limited(scenario.clone(), setting, &limit));
            }
            let Some(next) = self.cheapest_or_any(&objective, &better, budget)? else {
                return Ok(());
            };
            let (amount, trial) = measure(self, &self.ledger.account(&next))?;
            *record = record.take().into_iter().chain([amount]).min();
            if !trials.contains(&trial) {
                trials.push(trial);
            }
        }
    }

    /// As [`Parametric::best_within`], for those who want no unproved answer.
    pub(super) fn best_of(
        &mut self,
        band: &Band,
        end: End,
        budget: &Budget,
    ) -> Result<Option<Arc<Account>>, Stopped> {
        let mut found = None;
        self.best_within(band, end, &mut found, budget).map(|()| found)
    }

    /// A member of LO or UO; after a stop, the best assignment seen.
    pub(super) fn try_champion(
        &mut self,
        end: End,
        budget: &Budget,
    ) -> Result<Arc<Account>, Option<Arc<Account>>> {
        let mut found = self.optima[end as usize].clone();
        if found.is_none() && self.best_within(&Band::default(), end, &mut found, budget).is_err() {
            return Err(found);
        }
        self.optima[end as usize].clone_from(&found);
        Ok(found.expect("a valid problem has an assignment"))
    }

    /// A member of LO or UO.
    pub(super) fn champion(&mut self, end: End, budget: &Budget) -> Result<Arc<Account>, Stopped> {
        self.try_champion(end, budget).map_err(|_| Stopped)
    }

    /// An assignment that is feasible in every scenario, if there is one: the pessimist's choice at
    /// the centre, which is easier to find than a member of LO.
    pub(super) fn safe(&mut self, budget: &Budget) -> Result<Option<Arc<Account>>, Stopped> {
        let best = match self.listed(budget)? {
            Some(list) => list.contenders[0].clone(),
            None => {
                let best = self.central().optimum(End::Worst, budget)?;
                self.ledger.account(&best.assignment)
            }
        };
        Ok(best.total(End::Worst).is_some().then_some(best))
    }

    /// l_opt or u_opt, as a cost.
    pub(super) fn level(&mut self, end: End, budget: &Budget) -> Result<Value, Stopped> {
        let champion = self.champion(end, budget)?;
        Ok(self.bound(&champion, end).clone())
    }

    /// Of the assignments as good as `s` at the end `kept`, one that is best at the other end.
    pub(super) fn break_tie(
        &mut self,
        s: Arc<Account>,
        kept: End,
        budget: &Budget,
    ) -> Result<Arc<Account>, Stopped> {
        let band = Band::of(kept, Limit::at(self.bound(&s, kept).clone()));
        Ok(self.best_of(&band, kept.opposite(), budget)?.unwrap_or(s))
    }

    /// A member of LLO, when the worst end comes `first`, or of ULO.
    pub(super) fn lexicographic(
        &mut self,
        first: End,
        budget: &Budget,
    ) -> Result<Arc<Account>, Stopped> {
        if let Some(known) = &self.lexicographic[first as usize] {
            return Ok(known.clone());
        }
        let start = self.champion(first, budget)?;
        let s = self.break_tie(start, first, budget)?;
        Ok(self.lexicographic[first as usize].insert(s).clone())
    }
}
