//! The propagation loop of EDAC. It raises the lower bound as far as it goes, and removes the
//! values that would take it past the ceiling, the most that a solution may cost.

use super::{BOUND, Conflict, Edac};
use crate::solver::compile::Cost;
use crate::solver::domains::Domains;
use crate::solver::tuning::SUPPORT_ROUNDS;
use crate::solver::{Budget, Stopped};

impl Edac {
    /// Returns whether an assignment may cost at most `ceiling`. Changes since the last call must
    /// lie within `part`, a union of components.
    pub fn propagate(
        &mut self,
        part: &[usize],
        ceiling: Cost,
        domains: &mut Domains,
        budget: &Budget,
    ) -> Result<bool, Stopped> {
        if self.is_flat || self.bound() > ceiling {
            return Ok(self.bound() <= ceiling);
        }
        (self.ceiling, self.last_table) = (ceiling, None);
        let mut fuel = SUPPORT_ROUNDS * (part.len() + 4);
        let mut pruned_at = None;
        loop {
            budget.step(std::mem::take(&mut self.steps))?;
            domains.changed_since(self.seen).for_each(|x| self.shrunk.push(x));
            self.seen = domains.mark();
            let outcome = if let Some(x) = self.shrunk.pop() {
                self.after_loss(x, domains)
            } else if let Some(nary) = self.stale_naries.pop() {
                fuel = fuel.saturating_sub(1);
                self.revise_nary(nary, fuel > 0, domains)
            } else if fuel == 0 && pruned_at.is_some() {
                self.clear_agendas();
                return Ok(true);
            } else if pruned_at.is_none() {
                pruned_at = Some(self.bound());
                part.iter().try_for_each(|&x| self.prune(x, domains))
            } else if let Some(x) = self.raised.pop_largest() {
                fuel -= 1;
                self.pass_up(x, domains)
            } else if let Some(x) = self.next_doubtful(domains) {
                self.find_existential_support(x, domains)
            } else if pruned_at != Some(self.bound()) {
                pruned_at = None;
                Ok(())
            } else {
                debug_assert!(part.iter().all(|&x| self.is_node_consistent(x, domains)));
                return Ok(true);
            };
            if outcome.is_err() {
                self.last_table.into_iter().for_each(|table| self.conflicts[table] += 1);
                return Ok(false);
            }
        }
    }

    /// Whether some value of `x` has no cost, and none takes the bound past the ceiling.
    fn is_node_consistent(&self, x: usize, domains: &Domains) -> bool {
        let costs = || domains.values(x).map(|a| self.cost_of(x, a));
        costs().min() == Some(0) && costs().all(|cost| cost <= self.ceiling - self.bound())
    }

    /// Restores the supports that the lost values of `x` gave.
    fn after_loss(&mut self, x: usize, domains: &mut Domains) -> Result<(), Conflict> {
        self.settle(x, domains)?;
        for place in 0..self.arcs[x].len() {
            let arc = self.arcs[x][place].flipped();
            // A variable that is not open has given its tables up, or is waiting to.
            if domains.is_open(arc.x) || !domains.is_open(x) {
                self.find_supports::<false>(&arc, domains)?;
            }
        }
        Ok(())
    }

    /// Passes the costs of `x` on to earlier variables, where they add up.
    fn pass_up(&mut self, x: usize, domains: &mut Domains) -> Result<(), Conflict> {
        for place in 0..self.arcs[x].len() {
            let arc = self.arcs[x][place];
            if arc.y < x && domains.is_open(x) && domains.is_open(arc.y) {
                self.find_supports::<true>(&arc.flipped(), domains)?;
            }
        }
        Ok(())
    }

    fn next_doubtful(&mut self, domains: &Domains) -> Option<usize> {
        while let Some(x) = self.disturbed.pop() {
            if domains.is_open(x) {
                self.doubtful.push(x);
                self.arcs[x].iter().for_each(|arc| self.doubtful.push(arc.y));
            }
        }
        std::iter::from_fn(|| self.doubtful.pop()).find(|&x| domains.is_open(x))
    }

    /// Moves cost from a table to a value of `x`, or back if `amount` is negative.
    #[inline(always)]
    pub(super) fn project(&mut self, x: usize, moved: usize, value: usize, amount: Cost) {
        self.costs.add(moved + value, amount);
        self.costs.add(self.unary[x] + value, amount);
    }

    /// Moves the gains from a table to the values of `x`, and removes the pruned ones.
    pub(super) fn collect_gains(
        &mut self,
        x: usize,
        moved: usize,
        domains: &mut Domains,
    ) -> Result<(), Conflict> {
        let mut was_free = false;
        while let Some((value, gain)) = self.gains.pop() {
            was_free |= self.cost_of(x, value) == 0;
            self.project(x, moved, value, gain);
        }
        let has_lost = !self.pruned.is_empty();
        self.pruned.drain(..).for_each(|value| domains.remove(x, value));
        if was_free || has_lost {
            return self.settle(x, domains);
        }
        self.raised.push(x);
        self.disturbed.push(x);
        Ok(())
    }

    /// Moves the least cost of the values of `x` to the bound, and has its tables looked at.
    fn settle(&mut self, x: usize, domains: &Domains) -> Result<(), Conflict> {
        self.steps += 8 + domains.size(x);
        let support = self.supports[x];
        if !domains.contains(x, support) || self.cost_of(x, support) > 0 {
            let cheapest = domains.values(x).min_by_key(|&a| self.cost_of(x, a)).ok_or(Conflict)?;
            let least = self.cost_of(x, cheapest);
            if least > self.ceiling - self.bound() {
                return Err(Conflict);
            }
            self.supports[x] = cheapest;
            if least > 0 {
                domains.values(x).for_each(|a| self.costs.add(self.unary[x] + a, -least));
                self.costs.add(BOUND + 1 + x, least);
                self.costs.add(BOUND, least);
            }
        }
        self.raised.push(x);
        self.disturbed.push(x);
        self.naries_of[x].iter().for_each(|&nary| self.stale_naries.push(nary));
        Ok(())
    }

    fn prune(&mut self, x: usize, domains: &mut Domains) -> Result<(), Conflict> {
        self.steps += domains.size(x);
        let (room, costs) = (self.ceiling - self.bound(), self.costs.from(self.unary[x]));
        self.pruned.extend(domains.values(x).filter(|&a| costs[a] > room));
        self.pruned.drain(..).for_each(|a| domains.remove(x, a));
        if domains.size(x) == 0 { Err(Conflict) } else { Ok(()) }
    }
}
