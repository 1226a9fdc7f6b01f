//! Listing and counting the members of a set that agree with some pins, and the values they use.

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::Parametric;
use super::searches::enumerate;
use super::tuning::{MOST_MEMBERS, SLICE};
use crate::model::Assignment;
use crate::notions::{Count, Listing, Notion, Pin, Usage, ValuesInUse, agrees, pinned};
use crate::solver::{self, AtLeast, Budget, Flow, Query, Stopped, distinct};
use crate::sums::Sink;

/// Whether the set has every member of the ordinary set at the centre.
fn includes_central(notion: Notion) -> bool {
    matches!(notion, Notion::Po | Notion::Nsdtop | Notion::Ndtop)
}

impl Parametric {
    /// Feeds `sink` each member once, for as long as it wants more.
    fn visit(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        sink: Sink<'_>,
    ) -> Result<(), Stopped> {
        if let Some(members) = self.members.get(&notion) {
            members.iter().filter(|s| agrees(s, pins)).all(|s| sink(s));
            return Ok(());
        }
        let mut kept = (pins.is_empty() && !notion.takes_alpha()).then(Vec::new);
        let mut keeping = |s: &[usize]| {
            let wants_more = sink(s);
            kept.take_if(|it| !wants_more || it.len() >= MOST_MEMBERS);
            kept.iter_mut().for_each(|it| it.push(s.to_vec()));
            wants_more
        };
        match self.listed(budget)? {
            Some(list) => {
                let candidates = if notion.takes_alpha() { &list.all } else { &list.contenders };
                for s in candidates.iter().filter(|s| agrees(&s.assignment, pins)) {
                    self.charge(budget)?;
                    if self.refute(notion, s, budget)?.is_none() && !keeping(&s.assignment) {
                        break;
                    }
                }
            }
            None => self.visit_cover(notion, pins, budget, &mut keeping)?,
        }
        self.members.extend(kept.map(|it| (notion, it.into())));
        Ok(())
    }

    fn visit_cover(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        sink: Sink<'_>,
    ) -> Result<(), Stopped> {
        let cover = self.cover(notion, budget)?;
        // The same changes refute whatever agrees with a candidate around them. Only strict dominance
        // also depends on the rest of it, which may fall to ∞.
        let carries_over = notion != Notion::Nsdtop || !self.ledger.can_fall();
        let (mut seen, mut outcome) = (FxHashSet::<Assignment>::default(), Ok(true));
        for (position, query) in cover.queries.iter().enumerate() {
            enumerate(&pinned(query, pins), budget, &mut |s| {
                let is_old = match seen.len() < MOST_MEMBERS {
                    true => !seen.insert(s.to_vec()),
                    false => cover.queries[..position].iter().any(|it| it.admits(s)),
                };
                let rivals = match cover.is_exact {
                    _ if is_old => return Flow::Continue,
                    true => Ok(None),
                    false => self.refute(notion, &self.ledger.account(s), budget),
                };
                if let Ok(Some(rivals)) = rivals {
                    if !carries_over {
                        return Flow::Continue;
                    }
                    let around = rivals
                        .iter()
                        .flat_map(|t| self.central().around_difference(s, &t.assignment));
                    return Flow::SkipAgreeingOn(distinct(around));
                }
                outcome = rivals.map(|_| sink(s));
                if outcome == Ok(true) { Flow::Continue } else { Flow::Stop }
            })?;
            if !outcome? {
                break;
            }
        }
        Ok(())
    }

    /// Whether the ordinary analysis at the centre is worth asking for members. It has special
    /// methods for sets that are too large to test one by one.
    fn leans_on_centre(&mut self, notion: Notion, budget: &Budget) -> bool {
        includes_central(notion) && !self.is_sharp && matches!(self.listed(budget), Ok(None))
    }

    /// Whether the ordinary problem at the centre is the only one, and has the same set.
    fn is_central(&mut self, notion: Notion, budget: &Budget) -> bool {
        self.leans_on_centre(notion, budget)
            && self.corners(budget).is_ok_and(|it| it.settings().count() == 1)
    }

    pub(super) fn first_members(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        limit: usize,
        budget: &Budget,
    ) -> Listing {
        let mut listing = Listing::default();
        if self.leans_on_centre(notion, budget) {
            listing = self.central().list(notion, pins, limit, budget);
        }
        if listing.stopped || listing.members.len() == limit || self.is_central(notion, budget) {
            return listing;
        }
        let sure = FxHashSet::from_iter(listing.members.clone());
        let outcome = self.visit(notion, pins, budget, &mut |s| {
            listing.members.extend((!sure.contains(s)).then(|| s.to_vec()));
            listing.members.len() < limit
        });
        Listing { stopped: outcome.is_err(), ..listing }
    }

    pub(super) fn size(&mut self, notion: Notion, pins: &[Pin], budget: &Budget) -> Count {
        if self.is_central(notion, budget) {
            return self.central().count(notion, pins, budget);
        }
        let mut floor = BigUint::ZERO;
        if self.leans_on_centre(notion, budget) {
            floor = self.central().count(notion, pins, &budget.for_work(SLICE)).at_least;
        }
        let mut total = BigUint::ZERO;
        let exact = self.count_into(&mut total, notion, pins, budget).is_ok();
        Count { at_least: total.max(floor), exact }
    }

    /// `total` is a lower bound at every moment.
    fn count_into(
        &mut self,
        total: &mut BigUint,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let cover = match self.listed(budget)? {
            None => Some(self.cover(notion, budget)?).filter(|it| it.is_exact),
            Some(_) => None,
        };
        // Many queries with few members are listed; a few with many are counted without that.
        let most = cover.as_ref().map(|it| BigUint::from(it.queries.len().pow(2) * 16));
        let is_few = |total: &BigUint| most.as_ref().is_none_or(|most| total <= most);
        self.visit(notion, pins, budget, &mut |_| {
            *total += 1u32;
            is_few(total)
        })?;
        let Some(cover) = cover.filter(|_| !is_few(total)) else { return Ok(()) };
        let queries = Vec::from_iter(cover.queries.iter().map(|it| pinned(it, pins)));
        let outcome = count_union(&queries, budget);
        let (Ok(count) | Err(AtLeast(count))) = &outcome;
        *total = count.max(total).clone();
        outcome.map(drop).map_err(|_| Stopped)
    }

    /// Lists the set if it is small. Otherwise searches for a member with each value, in ever longer
    /// tries, so that a hard one holds up no other.
    pub(super) fn decide_values(
        &mut self,
        (notion, pins): (Notion, &[Pin]),
        known: &mut ValuesInUse,
        budget: &Budget,
        progress: &mut dyn FnMut(&ValuesInUse),
    ) -> Result<(), Stopped> {
        if self.is_central(notion, budget) {
            *known = self.central().values_in_use(notion, pins, budget, progress);
            return Ok(());
        }
        let is_listed = self.listed(budget)?.is_some();
        if !is_listed {
            self.add_central_values((notion, pins), known, budget, progress)?;
        }
        let is_quick = is_listed || self.cover(notion, budget)?.is_exact;
        let (limit, work) = if is_listed {
            (usize::MAX, u64::MAX)
        } else {
            (MOST_MEMBERS / 16, if is_quick { 16 * SLICE } else { SLICE })
        };
        let listing = self.first_members(notion, pins, limit, &budget.for_work(work));
        listing.members.iter().for_each(|s| known.add_member(s));
        if !listing.stopped && listing.members.len() < limit {
            known.rule_out_the_rest();
            if !listing.members.is_empty() {
                known.share_among(&listing.members);
            }
        }
        let mut slice = SLICE;
        while !known.is_exact() {
            for (x, size) in self.problem.domain_sizes().into_iter().enumerate() {
                for value in 0..size {
                    if known.usage[x][value] != Usage::Undecided {
                        continue;
                    }
                    progress(known);
                    let (pins, mut found) = ([pins, &[(x, value)]].concat(), None);
                    let mut keep = |s: &[usize]| found.replace(s.to_vec()).is_some();
                    match budget
                        .attempt(slice, |it| self.visit(notion, &pins, it, &mut keep))?
                        .and(Some(found))
                    {
                        Some(Some(s)) => known.add_member(&s),
                        Some(None) => known.rule_out(x, [value]),
                        None => {}
                    }
                }
            }
            slice = slice.saturating_mul(4);
        }
        Ok(())
    }

    /// Marks the values that the ordinary set uses at the centre and, for PO, at each corner.
    fn add_central_values(
        &mut self,
        (notion, pins): (Notion, &[Pin]),
        known: &mut ValuesInUse,
        budget: &Budget,
        progress: &mut dyn FnMut(&ValuesInUse),
    ) -> Result<(), Stopped> {
        if !self.leans_on_centre(notion, budget) {
            return Ok(());
        }
        let (corners, centre) = (self.corners(budget)?, self.centre.clone());
        for setting in
            [&centre].into_iter().chain(corners.settings().filter(|_| notion != Notion::Ndtop))
        {
            let slice = budget.for_work(16 * SLICE);
            let there = self.ordinary(setting).values_in_use(notion, pins, &slice, &mut |_| {});
            let pairs = known.usage.iter_mut().flatten().zip(there.usage.iter().flatten());
            pairs.filter(|it| *it.1 == Usage::Used).for_each(|it| *it.0 = Usage::Used);
            progress(known);
            budget.spend(0)?;
            if known.is_exact() {
                break;
            }
        }
        Ok(())
    }
}

/// The solutions of any of some queries, by inclusion and exclusion.
fn count_union(queries: &[Query], budget: &Budget) -> Result<BigUint, AtLeast> {
    let mut total = BigUint::ZERO;
    for (position, query) in queries.iter().enumerate() {
        let own = solver::count(query, budget).map_err(|it| AtLeast(it.0.max(total.clone())))?;
        if own != BigUint::ZERO {
            let both =
                |other: &Query| other.conditions.iter().cloned().fold(query.clone(), Query::and);
            let overlap =
                count_union(&Vec::from_iter(queries[..position].iter().map(both)), budget);
            total += &own - overlap.map_err(|_| AtLeast(total.clone().max(own.clone())))?;
        }
    }
    Ok(total)
}
