//! The definitions, applied to every assignment and to every way of putting each interval at an end.
//!
//! Once the intervals have values, a total is linear in the unknowns, so two assignments are compared
//! at the corners of what the unknowns may be. Being optimal compares with all at once, and can
//! happen between the corners; elimination decides that.

use std::collections::BTreeSet;

use ivscsp::model::Assignment;
use ivscsp::notions::{Notion, Pin, Relation};

use crate::linear::{Form, can_hold, corners, plus};
use crate::ratio::{INFINITY, Ratio, ZERO, gcd, whole};
use crate::spec::{Entry, Spec, tuples};

const BOTTOM: i128 = i128::MAX;
/// A finite loss beyond all others, which an interval that reaches ⊥ takes too.
const FAR: Ratio = whole(1000);

/// One number of a cell: its position in a [`Form`], and the losses that it takes.
struct Number {
    position: usize,
    losses: Vec<Ratio>,
}

pub struct Oracle {
    pub spec: Spec,
    pub assignments: Vec<Assignment>,
    /// Each way in which the corners value the assignments, as losses in `unit`ths.
    scenarios: BTreeSet<Vec<i128>>,
    unit: i128,
    worst: Vec<i128>,
    best: Vec<i128>,
    is_possible: Vec<bool>,
}

fn numbers_of(spec: &Spec, entry: &Entry) -> Vec<Number> {
    let constant = entry.pieces.iter().flat_map(|&(low, high)| [low, high]).collect();
    let factors = entry.factors.iter().map(|&(low, high)| vec![low, high]);
    let number = |(position, ends): (usize, Vec<Ratio>)| {
        let mut losses: BTreeSet<Ratio> = ends.into_iter().map(|it| spec.loss(it)).collect();
        let reaches_bottom = entry.pieces.iter().any(|it| it.0.is_finite() != it.1.is_finite());
        losses.extend((position == 0 && reaches_bottom).then_some(FAR));
        Number { position, losses: losses.into_iter().collect() }
    };
    let numbers = [constant].into_iter().chain(factors).enumerate().map(number);
    numbers.filter(|it| it.losses != [ZERO]).collect()
}

/// In how many ways the oracle gives values to an entry's intervals.
pub fn choices_in(spec: &Spec, entry: &Entry) -> usize {
    numbers_of(spec, entry).iter().map(|it| it.losses.len()).product()
}

impl Oracle {
    pub fn new(spec: &Spec) -> Oracle {
        Oracle::among(spec, &[])
    }

    /// As if the assignments with the pinned values were all there is.
    pub fn among(spec: &Spec, pins: &[Pin]) -> Oracle {
        let mut assignments = spec.assignments();
        assignments.retain(|s| pins.iter().all(|&(x, value)| s[x] == value));
        let (mut numbers, mut used) = (vec![], vec![vec![]; assignments.len()]);
        for table in &spec.tables {
            for (tuple, entry) in table.entries.iter().enumerate() {
                let start = numbers.len();
                numbers.extend(numbers_of(spec, entry));
                let users = assignments.iter().zip(&mut used);
                let users = users.filter(|(s, _)| spec.tuple_of(table, s) == tuple);
                users.for_each(|(_, used)| used.extend(start..numbers.len()));
            }
        }
        let sides = spec.sides();
        let at = |corner: Vec<Ratio>| -> Vec<Vec<Ratio>> {
            let times = [vec![whole(1)], corner].concat();
            let losses = |it: &Number| it.losses.iter().map(|&x| x * times[it.position]).collect();
            numbers.iter().map(losses).collect()
        };
        let losses: Vec<_> = corners(&sides).into_iter().map(at).collect();
        let finite = losses.iter().flatten().flatten().filter(|it| it.is_finite());
        let unit = finite.fold(1, |unit, it| unit / gcd(unit, it.below) * it.below);
        let scaled = |it: Ratio| if it.is_finite() { unit / it.below * it.above } else { BOTTOM };

        let choices = tuples(&Vec::from_iter(numbers.iter().map(|it| it.losses.len())));
        let (mut scenarios, mut is_possible) = (BTreeSet::new(), vec![false; assignments.len()]);
        let mut open = vec![];
        for choice in &choices {
            let valued = |losses: &Vec<Vec<Ratio>>| -> Vec<i128> {
                let total = |used: &Vec<usize>| {
                    let parts = used.iter().map(|&it| scaled(losses[it][choice[it]]));
                    parts.fold(0, |a, b| if a.max(b) == BOTTOM { BOTTOM } else { a + b })
                };
                used.iter().map(total).collect()
            };
            let totals: Vec<Vec<i128>> = losses.iter().map(valued).collect();
            for s in 0..assignments.len() {
                is_possible[s] |= totals.iter().any(|q| q.iter().all(|&other| q[s] <= other));
                // One that beats it at every corner does so everywhere.
                if !(0..assignments.len()).any(|t| totals.iter().all(|q| q[t] < q[s])) {
                    open.push((s, choice));
                }
            }
            scenarios.extend(totals);
        }
        for (s, choice) in open {
            let form = |used: &Vec<usize>| {
                let mut form: Form = vec![ZERO; spec.ranges.len() + 1];
                for &it in used {
                    let Number { position, losses } = &numbers[it];
                    form[*position] = form[*position] + losses[choice[it]];
                }
                form
            };
            is_possible[s] = is_possible[s] || {
                let (own, rivals) = (form(&used[s]), used.iter().map(form));
                let leads =
                    rivals.filter(|it| it[0].is_finite()).map(|it| plus(&it, whole(-1), &own));
                can_hold(leads.chain(sides.clone()).collect())
            };
        }
        let extreme = |pick: fn(i128, i128) -> i128| -> Vec<i128> {
            let of = |s| scenarios.iter().map(|q: &Vec<i128>| q[s]).reduce(pick).unwrap();
            (0..assignments.len()).map(of).collect()
        };
        let (worst, best) = (extreme(i128::max), extreme(i128::min));
        Oracle { spec: spec.clone(), assignments, scenarios, unit, worst, best, is_possible }
    }

    fn ratio(&self, loss: i128) -> Ratio {
        if loss == BOTTOM { INFINITY } else { Ratio::new(loss, self.unit) }
    }

    fn total(&self, loss: i128) -> Ratio {
        self.spec.loss(self.ratio(loss))
    }

    pub fn position(&self, s: &[usize]) -> usize {
        self.assignments.iter().position(|it| it == s).unwrap()
    }

    /// L(s) and U(s).
    pub fn interval(&self, s: usize) -> (Ratio, Ratio) {
        (self.total(self.worst[s]), self.total(self.best[s]))
    }

    /// l_opt and u_opt.
    pub fn optima(&self) -> (Ratio, Ratio) {
        [&self.worst, &self.best].map(|it| self.total(*it.iter().min().unwrap())).into()
    }

    pub fn wins_at_a_corner(&self, s: usize) -> bool {
        self.scenarios.iter().any(|q| q.iter().all(|&other| q[s] <= other))
    }

    /// The most that `s` falls behind the optimum. Two that are both infeasible tie.
    pub fn regret(&self, s: usize) -> Ratio {
        let behind = |q: &Vec<i128>| match *q.iter().min().unwrap() {
            BOTTOM => 0,
            _ if q[s] == BOTTOM => BOTTOM,
            optimum => q[s] - optimum,
        };
        self.ratio(self.scenarios.iter().map(behind).max().unwrap())
    }

    pub fn least_regret(&self) -> Ratio {
        (0..self.assignments.len()).map(|s| self.regret(s)).min().unwrap()
    }

    pub fn dominates(&self, relation: Relation, s: usize, t: usize) -> bool {
        let mut scenarios = self.scenarios.iter();
        match relation {
            Relation::Possibly => scenarios.any(|q| q[s] <= q[t]),
            Relation::PossiblyStrictly => scenarios.any(|q| q[s] < q[t]),
            Relation::Necessarily => scenarios.all(|q| q[s] <= q[t]),
            Relation::NecessarilyStrictly => scenarios.all(|q| q[s] < q[t]),
        }
    }

    /// Whether `t` keeps `s` out, for the notions that are defined by comparing two assignments.
    pub fn excludes(&self, notion: Notion, t: usize, s: usize) -> bool {
        let (l, u) = (&self.worst, &self.best);
        let dominates = |relation| self.dominates(relation, t, s);
        t != s
            && match notion {
                Notion::Id => u[t] < l[s],
                Notion::Wid => l[t] < l[s] || u[t] < u[s],
                Notion::Lo => l[t] < l[s],
                Notion::Uo => u[t] < u[s],
                Notion::Llo => (l[t], u[t]) < (l[s], u[s]),
                Notion::Ulo => (u[t], l[t]) < (u[s], l[s]),
                Notion::Io => l[t] < l[s] && u[t] < u[s],
                Notion::Ndtop => {
                    dominates(Relation::Necessarily) && dominates(Relation::PossiblyStrictly)
                }
                Notion::Nsdtop => dominates(Relation::NecessarilyStrictly),
                Notion::Pdtop => dominates(Relation::Possibly),
                Notion::Psdtop => dominates(Relation::PossiblyStrictly),
                _ => unreachable!(),
            }
    }

    pub fn set(&self, notion: Notion, alpha: Ratio) -> Vec<Assignment> {
        let (all, level) = (0..self.assignments.len(), self.spec.loss(alpha));
        let members = all.clone().filter(|&s| match notion {
            Notion::No => self.scenarios.iter().all(|q| q.iter().all(|&other| q[s] <= other)),
            Notion::Po => self.is_possible[s],
            Notion::Nec => self.ratio(self.worst[s]) <= level,
            Notion::Pos => self.ratio(self.best[s]) <= level,
            _ => !all.clone().any(|t| self.excludes(notion, t, s)),
        });
        members.map(|s| self.assignments[s].clone()).collect()
    }
}
