//! A sum of weights, one for each variable's value, that must lie inside a range or outside it.
//!
//! Bounds consistency is all there is to do while only one end of the range matters. Between two
//! close ends a dynamic program finds the sums that can be reached (Trick, "A dynamic programming
//! approach for consistency and propagation for knapsack constraints", 2003).

use num_bigint::BigUint;
use num_integer::gcd;

use super::select;
use crate::solver::domains::{Domains, WORD};
use crate::solver::tuning::MOST_WORDS;
use crate::solver::{Budget, Method, Stopped};

#[derive(Debug, Clone, PartialEq)]
pub struct Linear {
    /// Per place in the scope, the weight of each value.
    pub weights: Vec<Vec<i64>>,
    pub low: i64,
    pub high: i64,
}

/// The range in which a sum must lie, and the range in which the domains let it.
#[derive(Clone, Copy)]
pub struct Window {
    pub low: i64,
    pub high: i64,
    pub least: i64,
    pub most: i64,
}

/// What each weight lacks of its variable's heaviest, and the largest sum. A lower limit on a sum
/// is an upper one on what is left out.
pub fn left_out(weights: &[Vec<i64>]) -> (Vec<Vec<i64>>, i64) {
    let heaviest = weights.iter().map(|own| own.iter().copied().max().unwrap_or(0));
    let lacks = |(own, most): (&Vec<i64>, i64)| own.iter().map(|weight| most - weight).collect();
    (weights.iter().zip(heaviest.clone()).map(lacks).collect(), heaviest.sum())
}

impl Linear {
    /// In the largest unit that leaves the weights whole. Nothing is negative.
    pub fn new(weights: &[Vec<i64>], low: i64, high: i64) -> Linear {
        let unit = weights.iter().flatten().fold(0, |unit, &it| gcd(unit, it)).max(1);
        let weights = weights.iter().map(|it| it.iter().map(|weight| weight / unit).collect());
        Linear { weights: weights.collect(), low: (low + unit - 1) / unit, high: high / unit }
    }

    pub(super) fn restricted(&self, values: &[&[usize]]) -> Linear {
        Linear::new(&select(&self.weights, values), self.low, self.high)
    }

    pub(super) fn holds(&self, values: impl Iterator<Item = usize>) -> bool {
        let sum = values.zip(&self.weights).map(|(value, weights)| weights[value]).sum();
        (self.low..=self.high).contains(&sum)
    }

    /// The least and the largest weight left to `x`, which is at `place`.
    #[inline(always)]
    pub fn ends(&self, place: usize, x: usize, domains: &Domains) -> (i64, i64) {
        let weights = domains.values(x).map(|a| self.weights[place][a]);
        weights.fold((i64::MAX, 0), |(least, most), weight| (least.min(weight), most.max(weight)))
    }

    /// The range that the test asks for.
    pub fn inside(&self, scope: &[usize], domains: &Domains) -> Window {
        let ends = scope.iter().enumerate().map(|(place, &x)| self.ends(place, x, domains));
        let (least, most) = ends.fold((0, 0), |sum, ends| (sum.0 + ends.0, sum.1 + ends.1));
        Window { low: self.low, high: self.high, least, most }
    }

    /// The range for a sum that must be `inside`, or not; `None` while it may be on either side.
    pub(super) fn window(
        &self,
        scope: &[usize],
        inside: bool,
        domains: &Domains,
    ) -> Option<Window> {
        let own = self.inside(scope, domains);
        if inside {
            Some(own)
        } else if own.least >= own.low {
            Some(Window { low: own.high + 1, high: own.most, ..own })
        } else {
            (own.most <= own.high).then_some(Window { low: own.least, high: own.low - 1, ..own })
        }
    }

    pub(super) fn closed_weight(&self, scope: &[usize], domains: &Domains) -> i64 {
        let closed = scope.iter().zip(&self.weights).filter(|&(&x, _)| !domains.is_open(x));
        closed.map(|(&x, weights)| weights[domains.first(x)]).sum()
    }

    pub(super) fn outcome(&self, scope: &[usize], domains: &Domains) -> Option<bool> {
        let Window { low, high, least, most } = self.inside(scope, domains);
        if low.max(least) > high.min(most) {
            return Some(false);
        }
        (low <= least && most <= high).then_some(true)
    }

    /// Removes values with which the sum cannot be `inside`, or outside. Returns whether it may be.
    pub(super) fn enforce(
        &self,
        scope: &[usize],
        inside: bool,
        domains: &mut Domains,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        let mut open = (0..scope.len()).filter(|&place| domains.is_open(scope[place]));
        let Some(Window { low, high, least, most }) = self.window(scope, inside, domains) else {
            if let (Some(place), None) = (open.next(), open.next()) {
                let closed = self.closed_weight(scope, domains);
                let is_inside = |weight| (self.low..=self.high).contains(&(closed + weight));
                domains.retain(scope[place], |a| !is_inside(self.weights[place][a]));
            }
            return Ok(true);
        };
        if low.max(least) > high.min(most) {
            return Ok(false);
        }
        let (open, mark, mut widest) = (open.collect::<Vec<_>>(), domains.mark(), 0);
        for &place in &open {
            let (own_least, own_most) = self.ends(place, scope[place], domains);
            widest = widest.max(own_most - own_least);
            let allowed = own_most - (most - low)..=own_least + (high - least);
            if !allowed.contains(&own_least) || !allowed.contains(&own_most) {
                domains.retain(scope[place], |a| allowed.contains(&self.weights[place][a]));
            }
        }
        // The bounds settle first. No step can leap over a range that is wider than it.
        if domains.mark() == mark && least < low && high < most && high - low + 1 < widest {
            self.keep_reachable(scope, &open, (low - least, high - least), domains, budget)?;
        }
        Ok(true)
    }

    /// Keeps the values with which the sum can be from `low` to `high` above its least.
    fn keep_reachable(
        &self,
        scope: &[usize],
        open: &[usize],
        (low, high): (i64, i64),
        domains: &mut Domains,
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let values: usize = open.iter().map(|&place| domains.size(scope[place])).sum();
        if high / WORD as i64 > (MOST_WORDS / values) as i64 {
            return Ok(());
        }
        budget.step(values * (64 + 3 * high as usize / WORD))?;
        budget.note(Method::ReachableSums);
        // Sets of sums are bit sets, and adding a weight is a shift.
        let below = |end: i64| (BigUint::from(1u32) << end) - 1u32;
        let (within, mut prefixes) = (below(high + 1), vec![below(1)]);
        let extras = |place: usize, domains: &Domains| {
            let (least, _) = self.ends(place, scope[place], domains);
            move |a: usize| self.weights[place][a] - least
        };
        for (done, &place) in open.iter().enumerate() {
            let (extra, mut sums) = (extras(place, domains), BigUint::ZERO);
            domains.values(scope[place]).for_each(|a| sums |= &prefixes[done] << extra(a));
            prefixes.push(sums & &within);
        }
        let mut wanted = within - below(low);
        for (done, &place) in open.iter().enumerate().rev() {
            let (extra, mut earlier) = (extras(place, domains), BigUint::ZERO);
            domains.retain(scope[place], |a| {
                let starts = (&wanted >> extra(a)) & &prefixes[done];
                earlier |= &starts;
                starts != BigUint::ZERO
            });
            wanted = earlier;
        }
        Ok(())
    }
}
