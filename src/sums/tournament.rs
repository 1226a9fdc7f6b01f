//! PO and NDTOP of a problem with few assignments, by trying them all.
//!
//! Whatever is beaten is beaten by a member that costs less at its best. So in that order each
//! candidate need meet only the members so far, and of those only the ones that are cheap enough.

use std::collections::BTreeSet;

use super::amount::Amount;
use super::duel::{Duel, Stake};
use crate::model::{Assignment, Constraint, Problem, tuple_at, tuple_index};
use crate::solver::{Budget, Stopped};

/// Sums of floats are within this share of the largest total.
const ROUNDING: f64 = 1e-9;

/// The tuple that an assignment uses in each constraint, and its entry in the table.
type Tuples = Vec<[u32; 2]>;

struct Tournament<'a, N> {
    problem: &'a Problem,
    duel: &'a Duel<N>,
    sizes: Vec<usize>,
    /// For each table and each entry of its palette.
    rough: Vec<Vec<[f64; 2]>>,
    slack: f64,
}

/// The members, in the order of the domains. The assignments must be fewer than 2³².
pub fn members<N: Amount>(
    problem: &Problem,
    duel: &Duel<N>,
    budget: &Budget,
) -> Result<Vec<Assignment>, Stopped> {
    let rough = |stake: &Stake<N>| [stake.own.rough(), stake.rival.rough()];
    let rough =
        Vec::from_iter(duel.tables.iter().map(|it| Vec::from_iter(it.palette().iter().map(rough))));
    let largest = |table: &Vec<[f64; 2]>| {
        table.iter().flatten().filter(|it| it.is_finite()).fold(1.0, |a, b| b.abs().max(a))
    };
    let slack = ROUNDING * rough.iter().map(largest).sum::<f64>();
    let own = Tournament { problem, duel, sizes: problem.domain_sizes(), rough, slack };
    let (mut members, mut rivals, mut champion) = (vec![], BTreeSet::new(), None);
    for (total, index) in own.candidates(budget)? {
        let s = own.tuples(&tuple_at(index, &own.sizes));
        // The last to win often wins again.
        let cheap = rivals.iter().take_while(|it: &&(N, usize)| it.0 < total).map(|it| it.1);
        let mut winner = None;
        for rival in champion.into_iter().chain(cheap) {
            budget.step(16 + 4 * s.len())?;
            let (_, t): &(usize, Tuples) = &members[rival];
            if own.beats(t, &s) {
                winner = Some(rival);
                break;
            }
        }
        budget.step(256 + 32 * N::WEIGHT * s.len() * usize::from(winner.is_none()))?;
        champion = winner.or(champion);
        if winner.is_none() {
            rivals.insert((total.and(&own.handicap(&s)), members.len()));
            members.push((index, s));
        }
    }
    members.sort_unstable_by_key(|it| it.0);
    Ok(members.into_iter().map(|it| tuple_at(it.0, &own.sizes)).collect())
}

impl<N: Amount> Tournament<'_, N> {
    fn tuples(&self, s: &[usize]) -> Tuples {
        let tuple = |it: &Constraint| {
            [
                tuple_index(it.scope.iter().map(|&x| (s[x], self.sizes[x]))),
                self.problem.tuple_of(it, s),
            ]
            .map(|it| it as u32)
        };
        self.problem.constraints.iter().map(tuple).collect()
    }

    fn rough(&self, table: usize, entry: usize) -> [f64; 2] {
        self.rough[table][self.duel.tables[table].keys()[entry] as usize]
    }

    fn stakes<'b>(&'b self, s: &'b Tuples) -> impl Iterator<Item = &'b Stake<N>> {
        self.duel.tables.iter().zip(s).map(|(table, tuple)| table.get(tuple[1] as usize))
    }

    /// Those whose best case may reach the best worst case, with that cost, the cheapest first.
    fn candidates(&self, budget: &Budget) -> Result<Vec<(N, usize)>, Stopped> {
        let (mut s, mut kept, mut level) = (vec![0; self.sizes.len()], vec![], f64::MAX);
        for index in 0.. {
            budget.step(8 + 16 * self.rough.len())?;
            let mut ends = [0.0; 2];
            for (table, constraint) in self.problem.constraints.iter().enumerate() {
                let [own, rival] = self.rough(table, self.problem.tuple_of(constraint, &s));
                ends = [ends[0] + own, ends[1] + rival];
                if ends[0] > level {
                    break;
                }
            }
            if ends[0] <= level {
                level = level.min(ends[1] + self.slack);
                kept.push((ends[0], index));
            }
            let Some(x) = (0..s.len()).rfind(|&x| s[x] + 1 < self.sizes[x]) else { break };
            s[x] += 1;
            s[x + 1..].fill(0);
        }
        let mut exact = vec![];
        for (_, index) in kept.into_iter().filter(|it| it.0 <= level) {
            budget.step(N::WEIGHT * (64 + 8 * self.rough.len()))?;
            let s = self.tuples(&tuple_at(index, &self.sizes));
            exact.push((self.stakes(&s).fold(N::zero(), |total, it| total.and(&it.own)), index));
        }
        exact.sort_unstable();
        Ok(exact)
    }

    /// The least that `t` costs as a rival beyond its best case: it shares no table on some variable.
    fn handicap(&self, t: &Tuples) -> N {
        let mut widths = vec![N::zero(); self.sizes.len()];
        for (constraint, Stake { own, rival }) in
            self.problem.constraints.iter().zip(self.stakes(t))
        {
            let width = if rival.is_never() { N::never() } else { rival.minus(own) };
            constraint.scope.iter().for_each(|&x| widths[x] = widths[x].and(&width));
        }
        let changeable = widths.into_iter().zip(&self.sizes).filter(|it| *it.1 > 1);
        changeable.map(|it| it.0).min().unwrap_or_else(N::never)
    }

    fn beats(&self, t: &Tuples, s: &Tuples) -> bool {
        let differing = || {
            (0..s.len())
                .filter(|&table| s[table][0] != t[table][0])
                .map(|table| (table, s[table][1] as usize, t[table][1] as usize))
        };
        let lead: f64 = differing()
            .map(|(table, own, rival)| self.rough(table, rival)[1] - self.rough(table, own)[0])
            .sum();
        if lead.abs() > self.slack {
            return lead < 0.0;
        }
        let tables = &self.duel.tables;
        differing().fold(N::zero(), |lead, (table, own, rival)| {
            lead.plus(&tables[table].get(rival).rival.minus(&tables[table].get(own).own))
        }) < N::zero()
    }
}
