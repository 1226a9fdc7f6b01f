//! Settles every value without listing the set.
//!
//! Each search asks for a member that gives one variable any of its values not yet seen. A member
//! marks all of its values, and a failure rules out all that were asked for. So there is at most
//! one search for each used value and one more for each variable, and usually far fewer, since
//! each is steered towards the unseen values of the other variables too.

use super::{Usage, ValuesInUse};
use crate::model::{Assignment, End};
use crate::notions::analysis::Found;
use crate::notions::set::Set;
use crate::notions::tuning::{FEW_MEMBERS, FIRST_SLICE, LISTING_WORK};
use crate::notions::{Analysis, Notion, Pin, Sets};
use crate::solver::{Budget, Query, Stopped};

pub(super) type Progress<'a> = &'a mut dyn FnMut(&ValuesInUse);

impl Analysis {
    /// What can be proved within the budget about the values of the members that agree with
    /// `pins`. `progress` hears of each step, and a value that is decided never changes.
    pub fn values_in_use(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        budget: &Budget,
        progress: Progress<'_>,
    ) -> ValuesInUse {
        let mut known = ValuesInUse::undecided(&self.problem.domain_sizes(), pins);
        // Being stopped shows in the values that stay undecided.
        self.decide_values(notion, pins, &mut known, budget, progress).ok();
        known
    }

    fn decide_values(
        &mut self,
        notion: Notion,
        pins: &[Pin],
        known: &mut ValuesInUse,
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<(), Stopped> {
        let start = budget.work();
        let Some(member) = <dyn Sets>::member_agreeing(self, notion, pins, budget)? else {
            known.rule_out_the_rest();
            return Ok(());
        };
        // A search is seldom much cheaper than the first, and one that is cut short is wasted.
        let slice = FIRST_SLICE.max(budget.work() - start);
        known.add_member(&member);
        progress(known);
        if self.values_by_structure((notion, pins), known, budget, progress)? {
            return Ok(());
        }
        let listing = self.list(notion, pins, FEW_MEMBERS, &budget.for_work(LISTING_WORK + slice));
        listing.members.iter().for_each(|s| known.add_member(s));
        if !listing.stopped && listing.members.len() < FEW_MEMBERS {
            known.rule_out_the_rest();
            known.share_among(&listing.members);
            return Ok(());
        }
        if notion == Notion::Po
            && !self.semiring().is_idempotent()
            && matches!(self.set(notion, budget)?, Set::Filtered { .. })
            && self.parts(notion).is_none()
        {
            self.walk(known, pins, slice.saturating_mul(16), budget, progress)?;
        }
        self.search_in_rounds(notion, member, known, slice, budget, progress)
    }

    /// A search that outlasts its slice is put off and halved, so that it holds up no easier one.
    fn search_in_rounds(
        &mut self,
        notion: Notion,
        mut member: Assignment,
        known: &mut ValuesInUse,
        mut slice: u64,
        budget: &Budget,
        progress: Progress<'_>,
    ) -> Result<(), Stopped> {
        let mut waiting: Vec<(usize, Vec<usize>)> =
            (0..member.len()).map(|x| (x, known.values(x, Usage::Undecided).collect())).collect();
        let mut is_first_round = true;
        while !waiting.is_empty() {
            for (x, mut values) in std::mem::take(&mut waiting) {
                loop {
                    values.retain(|&value| known.usage[x][value] == Usage::Undecided);
                    if values.is_empty() {
                        break;
                    }
                    progress(known);
                    // Where solutions are rare, they are easier to find near one that is known.
                    let hint = if is_first_round { known.unseen(&member) } else { member.clone() };
                    let region = known.region(x, &values).near(&hint);
                    match self.member_in(notion, &region, x, &member, &budget.for_work(slice)) {
                        Ok(Some(found)) => {
                            known.add_member(&found);
                            member = found;
                        }
                        Ok(None) => known.rule_out(x, values.drain(..)),
                        Err(Stopped) => {
                            budget.spend(0)?;
                            let halves = values.chunks(values.len().div_ceil(2));
                            waiting.extend(halves.map(|half| (x, half.to_vec())));
                            break;
                        }
                    }
                }
            }
            if is_first_round
                && !waiting.is_empty()
                && matches!(self.set(notion, budget)?, Set::Filtered { .. })
            {
                let work =
                    slice.saturating_mul(known.usage.iter().map(Vec::len).sum::<usize>() as u64);
                self.rule_out_of_reach(known, &budget.for_work(work));
            }
            (slice, is_first_round) = (slice.saturating_mul(4), false);
        }
        Ok(())
    }

    /// Rules out the values with which no best case reaches l_opt. Left among the hard ones, they
    /// would wait for those.
    fn rule_out_of_reach(&mut self, known: &mut ValuesInUse, budget: &Budget) {
        let Some(l_opt) = self.optima[End::Worst as usize].as_ref().map(|it| it.value.clone())
        else {
            return;
        };
        let alpha = std::mem::replace(&mut self.alpha, l_opt);
        let reach = self.values_in_use(Notion::Pos, &[], budget, &mut |_| {});
        self.alpha = alpha;
        (0..reach.usage.len()).for_each(|x| known.rule_out(x, reach.values(x, Usage::Unused)));
    }

    /// A member within the domains of `region`, which hold `member` everywhere but at `x`.
    fn member_in(
        &mut self,
        notion: Notion,
        region: &Query,
        x: usize,
        member: &[usize],
        budget: &Budget,
    ) -> Found {
        let within = |mut query: Query| {
            query.domains.iter_mut().zip(&region.domains).for_each(|(own, it)| *own &= it);
            query.hint.clone_from(&region.hint);
            query
        };
        match self.set(notion, budget)? {
            Set::Chain(queries) => {
                let mut found = queries.into_iter().map(|it| self.decide(&within(it), budget));
                found.find_map(Result::transpose).transpose()
            }
            Set::Filtered { notion, sure, candidates } => {
                let holding_x = |(group, part): &'_ mut (Vec<usize>, Analysis)| {
                    let place = group.binary_search(&x).ok()?;
                    Some(part.member_in_part(notion, group, region, place, member, budget))
                };
                match self.parts(notion).and_then(|parts| parts.iter_mut().find_map(holding_x)) {
                    Some(found) => found,
                    None => self.tested_member(notion, &within(sure), &within(candidates), budget),
                }
            }
        }
    }

    /// For the analysis of the independent part on `group`: `member` with that part replaced.
    fn member_in_part(
        &mut self,
        notion: Notion,
        group: &[usize],
        region: &Query,
        place: usize,
        member: &[usize],
        budget: &Budget,
    ) -> Found {
        let own: Assignment = group.iter().map(|&x| member[x]).collect();
        let mut own_region = self.everything().near(&own);
        own_region.domains = group.iter().map(|&x| region.domains[x].clone()).collect();
        Ok(self.member_in(notion, &own_region, place, &own, budget)?.map(|part| {
            let mut whole = member.to_vec();
            group.iter().zip(part).for_each(|(&x, value)| whole[x] = value);
            whole
        }))
    }

    /// A member of a filtered set. The candidate with the best best case is the likeliest one.
    fn tested_member(
        &mut self,
        notion: Notion,
        sure: &Query,
        candidates: &Query,
        budget: &Budget,
    ) -> Found {
        let best = self.scenario(End::Best);
        let Some(likeliest) = self.optimise(&best, candidates, budget)? else { return Ok(None) };
        if self.needs_rivals(notion, budget)?
            && let Some(found) =
                self.member_by_rivals(notion, candidates, likeliest.assignment.clone(), budget)?
        {
            return Ok(found);
        }
        let mut next = Some(likeliest.assignment);
        while let Some(s) = next {
            let Some(rival) = self.test(notion, &s, budget)?.rival else { return Ok(Some(s)) };
            // Necessary dominance has no cycles, so its rivals lead towards a member.
            next = Some(rival).filter(|t| notion == Notion::Ndtop && candidates.admits(t));
        }
        let mut found = self.decide(sure, budget)?;
        if found.is_none() {
            self.filter(notion, sure, candidates, budget, &mut |s| {
                found = Some(s.to_vec());
                false
            })?;
        }
        Ok(found)
    }
}

impl ValuesInUse {
    /// The assignments that give `x` one of `values`, and no variable an unused value.
    pub(super) fn region(&self, x: usize, values: &[usize]) -> Query {
        let mut region = Query::all(&self.usage.iter().map(Vec::len).collect::<Vec<_>>());
        for (y, domain) in region.domains.iter_mut().enumerate() {
            self.values(y, Usage::Unused).for_each(|value| domain.remove(value));
        }
        region.domains[x].clear();
        region.domains[x].extend(values.iter().copied());
        region
    }

    /// `member`, with an undecided value wherever there is one. They take turns, so that one that
    /// can never be had does not hide the others.
    fn unseen(&self, member: &[usize]) -> Assignment {
        let turn = member.iter().sum::<usize>();
        let choice = |(x, &own): (usize, &usize)| {
            let count = self.values(x, Usage::Undecided).count().max(1);
            self.values(x, Usage::Undecided).nth(turn % count).unwrap_or(own)
        };
        member.iter().enumerate().map(choice).collect()
    }
}
