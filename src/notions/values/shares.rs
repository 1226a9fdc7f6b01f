//! The fraction of a set's members that have each value.

use num_bigint::BigUint;
use num_traits::ToPrimitive;

use super::{Usage, ValuesInUse};
use crate::model::Assignment;
use crate::notions::census::pinned;
use crate::notions::tuning::CHEAP_WORK;
use crate::notions::{Analysis, Notion, Pin};
use crate::solver::Budget;
use crate::sums::Structure;

impl Analysis {
    /// Adds the shares to exact values in use, unless the set is empty or counting is not cheap.
    pub fn count_shares(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        known: &mut ValuesInUse,
        budget: &Budget,
    ) {
        if known.shares.is_none() && known.is_exact() {
            known.shares = self.shares(notion, pins, known, &budget.for_work(CHEAP_WORK));
        }
    }

    fn shares(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        known: &ValuesInUse,
        budget: &Budget,
    ) -> Option<Vec<Vec<f64>>> {
        match self.structure_of_set(notion, budget).ok()?.as_deref() {
            Some(Structure::Diagram(all)) => {
                let domains = pinned(&self.everything(), pins).domains;
                return all.within(&domains, budget).ok()?.shares(known.no_shares());
            }
            Some(_) if self.parts(notion).is_none() => {
                let (listing, mut shared) =
                    (self.list(notion, pins, usize::MAX, budget), known.clone());
                shared.share_among(&listing.members);
                return shared.shares.filter(|_| !listing.stopped && !listing.members.is_empty());
            }
            _ => {}
        }
        // The last used value of each variable has the members that the others leave.
        let mut used: Vec<Vec<usize>> =
            (0..known.usage.len()).map(|x| known.values(x, Usage::Used).collect()).collect();
        let last: Vec<usize> = used.iter_mut().map(Vec::pop).collect::<Option<_>>()?;
        // One count that takes far more than its part shows at once that the rest would too.
        let part = 4 * CHEAP_WORK / (1 + used.iter().map(Vec::len).sum::<usize>() as u64);
        let mut count = |pin: Option<Pin>| {
            let count =
                self.count(notion, &[pins, pin.as_slice()].concat(), &budget.for_work(part));
            count.exact.then_some(count.at_least)
        };
        let (total, mut shares) = (count(None)?, known.no_shares());
        for (x, values) in used.into_iter().enumerate() {
            let mut left = total.clone();
            for value in values {
                let members = count(Some((x, value)))?;
                shares[x][value] = fraction(&members, &total);
                left -= members;
            }
            shares[x][last[x]] = fraction(&left, &total);
        }
        Some(shares)
    }
}

impl ValuesInUse {
    /// Takes the shares from a list of all the members.
    pub(crate) fn share_among(&mut self, members: &[Assignment]) {
        let mut shares = self.no_shares();
        for s in members {
            shares.iter_mut().zip(s).for_each(|(counts, &value)| counts[value] += 1.0);
        }
        shares.iter_mut().flatten().for_each(|count| *count /= members.len() as f64);
        self.shares = Some(shares);
    }

    fn no_shares(&self) -> Vec<Vec<f64>> {
        self.usage.iter().map(|values| vec![0.0; values.len()]).collect()
    }
}

/// `part / whole`, also for counts that are too large for a float.
pub(in crate::notions) fn fraction(part: &BigUint, whole: &BigUint) -> f64 {
    let excess = whole.bits().saturating_sub(1000);
    let float = |count: &BigUint| (count >> excess).to_f64().unwrap_or_default();
    float(part) / float(whole)
}
