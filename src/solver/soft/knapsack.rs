//! Solves one linear constraint with unary costs by dynamic programming over an expanding core
//! (after Pisinger, "A minimal algorithm for the multiple-choice knapsack problem", 1995).
//!
//! Every state is a whole assignment: the relaxed solution with some variables changed. Variables
//! come up in the order of what a change adds to the Lagrangian bound, and a state is dropped when
//! another dominates it or when one more change would make it too dear.

use super::{Edac, Lagrangian};
use crate::solver::compile::Cost;
use crate::solver::global::Window;
use crate::solver::hard::Network;
use crate::solver::{Budget, Method, Stopped};

/// No change to the relaxed solution.
const UNCHANGED: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct State {
    weight: i64,
    cost: Cost,
    reduced: Cost,
    /// Its last change. For a variable's alternative, the value.
    link: u32,
}

/// A variable, and what each other value changes.
struct Item {
    variable: usize,
    least_reduced: Cost,
    alternatives: Vec<State>,
}

impl Item {
    /// How far it can lower a weight and raise it.
    fn reach(&self) -> (i64, i64) {
        let weights = self.alternatives.iter().map(|it| it.weight);
        weights.fold((0, 0), |(down, up), weight| (down.min(weight), up.max(weight)))
    }
}

impl Lagrangian {
    /// Follows [`Lagrangian::bound`] on a component that one constraint alone ties together.
    /// Returns its least cost and leaves its values, or returns more than `room`. `None` if the
    /// constraint is no knapsack, or the states do not fit in memory.
    pub fn solve_knapsack(
        &mut self,
        index: usize,
        mut room: Cost,
        edac: &Edac,
        network: &Network,
        budget: &Budget,
    ) -> Result<Option<Cost>, Stopped> {
        let knapsack = self.items(index, edac, network);
        let Some((items, start, window)) = knapsack.filter(|it| it.0.len() <= self.most_items)
        else {
            return Ok(None);
        };
        budget.note(Method::Knapsack);
        let is_one_sided = window.low <= window.least;
        let reaches = items.iter().map(Item::reach);
        let (mut down, mut up) = reaches.fold((0, 0), |sum, it| (sum.0 + it.0, sum.1 + it.1));
        // Each change is the one before it, its item and its value.
        let (mut states, mut changes, mut best) = (vec![start], vec![], None);
        for position in 0..=items.len() {
            let within = states.iter().filter(|it| (window.low..=window.high).contains(&it.weight));
            if let Some(&state) = within.min_by_key(|it| it.cost).filter(|it| it.cost <= room) {
                (best, room) = (Some(state), state.cost - 1);
            }
            let Some(item) = items.get(position) else { break };
            let is_affordable = |reduced: Cost| self.whole(self.total + reduced) <= room;
            states.retain(|it| {
                is_affordable(it.reduced + item.least_reduced)
                    && it.weight + down <= window.high
                    && it.weight + up >= window.low
            });
            (down, up) = (down - item.reach().0, up - item.reach().1);
            let before = states.clone();
            for other in &item.alternatives {
                budget.step(16 + 8 * (states.len() + before.len()))?;
                let changed = before.iter().map(|it| State {
                    weight: it.weight + other.weight,
                    cost: it.cost + other.cost,
                    reduced: it.reduced + other.reduced,
                    link: it.link,
                });
                let record = |link: u32| {
                    changes.push((link, position as u32, other.link));
                    changes.len() as u32 - 1
                };
                let changed = changed.filter(|it| is_affordable(it.reduced));
                states = merge(&states, changed, is_one_sided, record);
                if (changes.len() + 8 * states.len()) as u64 > budget.memory().cells {
                    self.most_items = items.len() / 2;
                    return Ok(None);
                }
            }
        }
        let Some(State { cost, mut link, .. }) = best else { return Ok(Some(room + 1)) };
        while let Some(&(before, item, value)) = changes.get(link as usize) {
            self.values[items[item as usize].variable] = value as usize;
            link = before;
        }
        Ok(Some(cost))
    }

    /// The variables in order, the relaxed solution, and the window. If only one of its ends
    /// matters, weights have the sign that makes that the upper one.
    fn items(
        &self,
        index: usize,
        edac: &Edac,
        network: &Network,
    ) -> Option<(Vec<Item>, State, Window)> {
        let (global, domains) = (&network.globals[index], &network.domains);
        let (linear, Window { low, high, least, most }) = global.as_knapsack(domains)?;
        let (sign, window) = match high < most {
            true => (1, Window { low, high, least, most }),
            false => (-1, Window { low: -high, high: -low, least: -most, most: -least }),
        };
        let (mut items, mut start) =
            (vec![], State { weight: 0, cost: 0, reduced: 0, link: UNCHANGED });
        for (&x, weights) in global.scope.iter().zip(&linear.weights) {
            let own = if domains.is_open(x) { self.values[x] } else { domains.first(x) };
            start.weight += sign * weights[own];
            start.cost += edac.cost_of(x, own);
            let change = |a: usize| State {
                weight: sign * (weights[a] - weights[own]),
                cost: edac.cost_of(x, a) - edac.cost_of(x, own),
                reduced: self.reduced[self.starts[x] + a],
                link: a as u32,
            };
            let alternatives: Vec<_> =
                domains.values(x).filter(|&a| a != own).map(change).collect();
            if let Some(least_reduced) = alternatives.iter().map(|it| it.reduced).min() {
                items.push(Item { variable: x, least_reduced, alternatives });
            }
        }
        items.sort_by_key(|item| item.least_reduced);
        Some((items, start, window))
    }
}

/// The undominated states of two lists that ascend by weight. `record` gives a changed one its link.
fn merge(
    old: &[State],
    changed: impl Iterator<Item = State>,
    is_one_sided: bool,
    mut record: impl FnMut(u32) -> u32,
) -> Vec<State> {
    let mut merged: Vec<State> = Vec::with_capacity(2 * old.len());
    let (mut old, mut changed) = (old.iter().copied().peekable(), changed.peekable());
    loop {
        let is_first =
            |a: &State| changed.peek().is_none_or(|b| (a.weight, a.cost) <= (b.weight, b.cost));
        let kept = old.next_if(is_first);
        let Some(state) = kept.or_else(|| changed.next()) else { return merged };
        let dominates =
            |it: &State| it.cost <= state.cost && (is_one_sided || it.weight == state.weight);
        if !merged.last().is_some_and(dominates) {
            let link = if kept.is_some() { state.link } else { record(state.link) };
            merged.push(State { link, ..state });
        }
    }
}
