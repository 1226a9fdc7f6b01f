//! Counting and listing the members of a set that agree with some pinned values.

use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::set::Set;
use super::{Analysis, Notion, Pin};
use crate::model::{Assignment, End};
use crate::solver::{self, AtLeast, Budget, Flow, Query, Stopped};
use crate::sums::{Sink, Structure};

/// The size of a set, or a lower bound on it.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Count {
    /// This many members are proved.
    pub at_least: BigUint,
    /// Whether there are no more.
    pub exact: bool,
}

/// The first members of a set, in an order that depends only on the problem and the pins.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Listing {
    /// The members.
    pub members: Vec<Assignment>,
    /// Whether the budget ran out first. If not, fewer members than asked for are all there are.
    pub stopped: bool,
}

/// The solutions of `query` that agree with `pins`.
pub(crate) fn pinned(query: &Query, pins: &[Pin]) -> Query {
    pins.iter().fold(query.clone(), |query, &(x, value)| query.pinned(x, value))
}

/// Feeds `sink` the solutions of `query`, and returns whether it wants more.
fn drain(query: &Query, budget: &Budget, sink: Sink<'_>) -> Result<bool, Stopped> {
    let mut wants_more = true;
    solver::enumerate(query, budget, &mut |s| {
        wants_more = sink(s);
        if wants_more { Flow::Continue } else { Flow::Stop }
    })?;
    Ok(wants_more)
}

fn collect(limit: usize, source: impl FnOnce(Sink<'_>) -> Result<(), Stopped>) -> Listing {
    let mut members = vec![];
    let mut keep = |s: &[usize]| {
        members.push(s.to_vec());
        members.len() < limit
    };
    let stopped = limit > 0 && source(&mut keep).is_err();
    Listing { members, stopped }
}

impl Analysis {
    /// Counts without listing wherever the set is made of solver queries.
    pub fn count(&mut self, notion: Notion, pins: &[Pin], budget: &Budget) -> Count {
        let Ok(notion) = self.counted_as(notion, budget) else { return Count::default() };
        let is_whole = pins.is_empty() && !notion.takes_alpha();
        if let Some(known) = self.counts.get(&notion).filter(|_| is_whole) {
            return Count { at_least: known.clone(), exact: true };
        }
        let mut at_least = BigUint::ZERO;
        let exact = self.count_into(&mut at_least, notion, pins, budget).is_ok();
        if exact && is_whole {
            self.counts.insert(notion, at_least.clone());
        }
        Count { at_least, exact }
    }

    /// The notion that stands for all whose sets are known to be equal, so that they share a count.
    fn counted_as(&mut self, notion: Notion, budget: &Budget) -> Result<Notion, Stopped> {
        Ok(match notion {
            Notion::Nec | Notion::Pos | Notion::Pdtop => notion,
            _ if self.is_certain() => Notion::Lo,
            Notion::Psdtop => Notion::No,
            _ => match self.set(notion, budget)? {
                Set::Filtered { notion, .. } => notion,
                Set::Chain(_) => notion,
            },
        })
    }

    /// `total` is a lower bound at every moment.
    fn count_into(
        &mut self,
        total: &mut BigUint,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
    ) -> Result<(), Stopped> {
        let add = |total: &mut BigUint, query: &Query, counted_before: BigUint| {
            let outcome = solver::count(&pinned(query, pins), budget);
            let (Ok(count) | Err(AtLeast(count))) = &outcome;
            *total += count.max(&counted_before) - &counted_before;
            outcome.map(|_| ()).map_err(|_| Stopped)
        };
        match self.set(notion, budget)? {
            Set::Chain(queries) => {
                for (position, query) in queries.iter().enumerate() {
                    let mut overlap = BigUint::ZERO;
                    if let Some(previous) = queries[..position].last() {
                        let both =
                            previous.conditions.iter().cloned().fold(query.clone(), Query::and);
                        add(&mut overlap, &both, BigUint::ZERO)?;
                    }
                    add(total, query, overlap)?;
                }
                Ok(())
            }
            Set::Filtered { notion, sure, candidates } => {
                if let Some(count) = self.count_by_components(notion, pins, budget) {
                    *total = count.at_least;
                    return if count.exact { Ok(()) } else { Err(Stopped) };
                }
                add(total, &sure, BigUint::ZERO)?;
                let candidates = pinned(&candidates, pins);
                if let Some(Structure::Diagram(all)) = self.structure(notion, budget)?.as_deref() {
                    *total = all.within(&candidates.domains, budget)?.count(budget)?;
                    return Ok(());
                }
                self.filter(notion, &sure, &candidates, budget, &mut |_| {
                    *total += 1u32;
                    true
                })
            }
        }
    }

    /// Lists up to `limit` members.
    pub fn list(&mut self, notion: Notion, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        // At l_opt = ⊥ these sets hold everything, and most of that is of no interest.
        if matches!(notion, Notion::Lo | Notion::Po | Notion::Io | Notion::Nsdtop)
            && self.optimum(End::Worst, budget).is_ok_and(|it| self.semiring().is_bottom(&it.value))
        {
            return self.browse(pins, limit, budget);
        }
        collect(limit, |sink| match self.set(notion, budget)? {
            Set::Chain(queries) => {
                for (position, query) in queries.iter().enumerate() {
                    let previous = queries[..position].last();
                    let mut if_new =
                        |s: &[usize]| previous.is_some_and(|it| it.admits(s)) || sink(s);
                    if !drain(&pinned(query, pins), budget, &mut if_new)? {
                        break;
                    }
                }
                Ok(())
            }
            Set::Filtered { notion, sure, candidates } => {
                if let Some(listing) = self.list_by_components(notion, pins, limit, budget) {
                    listing.members.iter().all(|s| sink(s));
                    return if listing.stopped { Err(Stopped) } else { Ok(()) };
                }
                if drain(&pinned(&sure, pins), budget, sink)? {
                    self.filter(notion, &sure, &pinned(&candidates, pins), budget, sink)?;
                }
                Ok(())
            }
        })
    }

    /// Lists up to `limit` assignments of any kind, the promising ones first: a pessimist's and an
    /// optimist's choice, then those that could be optimal, then the feasible ones.
    pub fn browse(&mut self, pins: &[Pin], limit: usize, budget: &Budget) -> Listing {
        collect(limit, |sink| {
            let mut seen = FxHashSet::default();
            let mut if_new = |s: &[usize]| !seen.insert(s.to_vec()) || sink(s);
            let all = pinned(&self.everything(), pins);
            for end in [End::Worst, End::Best] {
                let (optimum, objective) = (self.optimum(end, budget)?, self.scenario(end));
                if self.semiring().is_bottom(&optimum.value) {
                    continue;
                }
                let choice = match all.admits(&optimum.assignment) {
                    true => Some(optimum),
                    false => self.optimise(&objective, &all, budget)?,
                };
                if choice.is_some_and(|choice| !if_new(&choice.assignment)) {
                    return Ok(());
                }
            }
            let feasible = self.above_bottom(all.clone(), End::Best);
            let reach = self.within_reach(budget)?;
            let promising = reach.conditions.into_iter().fold(feasible.clone(), Query::and);
            for query in [Query { hint: reach.hint, ..promising }, feasible, all] {
                if !drain(&query, budget, &mut if_new)? {
                    break;
                }
            }
            Ok(())
        })
    }

    /// Feeds `sink` the candidates outside `sure` that pass the test.
    pub(super) fn filter(
        &mut self,
        notion: Notion,
        sure: &Query,
        candidates: &Query,
        budget: &Budget,
        sink: Sink<'_>,
    ) -> Result<(), Stopped> {
        if let Some((structure, methods)) = self.structure(notion, budget)?.zip(self.methods) {
            let mut if_new = |s: &[usize]| {
                debug_assert!(candidates.admits(s), "the member {s:?} is no candidate");
                sure.admits(s) || sink(s)
            };
            return (methods.list)(&structure, &candidates.domains, budget, &mut if_new);
        }
        let rivals_carry_over = !self.semiring().is_idempotent() && notion != Notion::Nsdtop;
        let mut outcome = Ok(());
        solver::enumerate(candidates, budget, &mut |s| {
            if sure.admits(s) {
                return Flow::Continue;
            }
            match self.test(notion, s, budget).map(|verdict| verdict.rival) {
                Ok(Some(t)) if rivals_carry_over => {
                    Flow::SkipAgreeingOn(self.around_difference(s, &t))
                }
                Ok(None) if !sink(s) => Flow::Stop,
                Ok(_) => Flow::Continue,
                Err(stopped) => {
                    outcome = Err(stopped);
                    Flow::Stop
                }
            }
        })?;
        outcome
    }
}
