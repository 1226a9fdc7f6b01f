//! The definitions, applied literally to every scenario and every assignment.
//!
//! It shares no arithmetic with the product: values are scaled to whole numbers here. A cell takes
//! each of the problem's own numbers that it contains and, under a top or a bound, each whole number
//! that a total can come back from.

use std::collections::BTreeSet;

use ivscsp::model::{Assignment, Cell, Problem, Semiring, Value};
use ivscsp::notions::{Notion, Pin, Relation};

use crate::rules::spelt_out;

pub const INFINITE: u128 = u128::MAX;
/// Stands for 0 where values are signed, so that 0 can stand for −∞.
const ORIGIN: u128 = 1 << 100;

pub struct Oracle {
    semiring: Semiring,
    /// Of a total, which for products is more than of a cell.
    places: u32,
    pub assignments: Vec<Assignment>,
    /// Each distinct way in which scenarios value the assignments.
    pub scenarios: Vec<Vec<u128>>,
    worst: Vec<u128>,
    best: Vec<u128>,
}

fn origin(semiring: &Semiring) -> u128 {
    if matches!(semiring, Semiring::Gains { .. } | Semiring::NetCosts { .. }) { ORIGIN } else { 0 }
}

fn whole(value: &Value, places: u32, origin: u128) -> u128 {
    let text = value.to_string();
    let (integer, fraction) = text.split_once('.').unwrap_or((&text, ""));
    let padded = format!("{integer}{fraction:0<width$}", width = places as usize);
    match text.as_str() {
        "inf" => INFINITE,
        "-inf" => 0,
        _ => origin.checked_add_signed(padded.parse().unwrap()).unwrap(),
    }
}

/// The values among `levels` that a cell takes, and always the ends of its pieces.
pub fn points(cell: &Cell, levels: &[Value]) -> BTreeSet<Value> {
    let inside = |level: &&Value| cell.pieces().any(|(low, high)| (low..=high).contains(level));
    levels.iter().filter(inside).chain(cell.ends()).cloned().collect()
}

pub fn below_the_top(semiring: &Semiring) -> impl Iterator<Item = Value> {
    let has_bound = semiring.is_signed() && semiring.top().is_some();
    let signed = (0..=16).filter(move |_| has_bound).map(Value::integer);
    let unsigned =
        (0..).map(Value::integer).take_while(|it| semiring.top().is_some_and(|top| it < top));
    unsigned.chain(signed.flat_map(|it| [it.negated(), it]))
}

/// Every way to pick one item from each list.
fn combinations<T: Clone>(lists: &[Vec<T>]) -> Vec<Vec<T>> {
    lists.iter().fold(vec![vec![]], |prefixes, list| {
        let extended = |prefix: &Vec<T>| {
            list.iter()
                .map(|it| [&prefix[..], std::slice::from_ref(it)].concat())
                .collect::<Vec<_>>()
        };
        prefixes.iter().flat_map(extended).collect()
    })
}

impl Oracle {
    pub fn new(problem: &Problem) -> Oracle {
        let ends = problem.distinct_cells().flat_map(Cell::ends).cloned();
        Oracle::over(problem, &ends.chain(below_the_top(&problem.semiring)).collect::<Vec<_>>())
    }

    /// With no `levels`, only the scenarios made of ends.
    pub fn over(problem: &Problem, levels: &[Value]) -> Oracle {
        let problem = &spelt_out(problem);
        let semiring = problem.semiring.clone();
        let cells: Vec<&Cell> = problem.constraints.iter().flat_map(|it| it.table.iter()).collect();
        let ends = cells.iter().flat_map(|cell| cell.ends()).chain(semiring.top());
        let places = ends.map(Value::places).max().unwrap_or(0);
        let domains: Vec<Vec<usize>> =
            problem.variables.iter().map(|it| (0..it.domain.len()).collect()).collect();
        let assignments = combinations(&domains);
        let cells_used = |s: &Assignment| {
            let mut start = 0;
            let per_constraint = problem.constraints.iter().map(|constraint| {
                let tuple =
                    constraint.scope.iter().fold(0, |index, &x| index * domains[x].len() + s[x]);
                start += constraint.table.size();
                start - constraint.table.size() + tuple
            });
            per_constraint.collect::<Vec<_>>()
        };
        let used: Vec<_> = assignments.iter().map(cells_used).collect();
        let origin = origin(&semiring);
        let top = semiring.top().map(|top| whole(top, places, origin));
        let sum = |values: &mut dyn Iterator<Item = u128>, bottom: u128| {
            let mut sum = origin;
            for value in values {
                sum = (value != bottom).then(|| sum + value - origin)?;
            }
            Some(sum)
        };
        let total = |values: &mut dyn Iterator<Item = u128>| match semiring {
            Semiring::Probabilistic => values.product(),
            Semiring::Weighted { .. } | Semiring::NetCosts { .. } => sum(values, INFINITE)
                .filter(|&sum| sum < top.unwrap_or(INFINITE))
                .unwrap_or(INFINITE),
            Semiring::Gains { .. } => {
                sum(values, 0).filter(|&sum| sum > top.unwrap_or(0)).unwrap_or(0)
            }
            _ => values.min().unwrap_or(10u128.pow(places)),
        };
        let taken = |cell: &&Cell| {
            points(cell, levels).iter().map(|it| whole(it, places, origin)).collect()
        };
        let options: Vec<Vec<u128>> = cells.iter().map(taken).collect();
        let valued = |chosen: Vec<u128>| {
            used.iter().map(|cells| total(&mut cells.iter().map(|&it| chosen[it]))).collect()
        };
        let scenarios: BTreeSet<Vec<u128>> =
            combinations(&options).into_iter().map(valued).collect();
        let extreme = |pick: fn(u128, u128) -> u128| -> Vec<u128> {
            (0..assignments.len())
                .map(|s| scenarios.iter().map(|q| q[s]).reduce(pick).unwrap())
                .collect()
        };
        let (low, high) = (extreme(u128::min), extreme(u128::max));
        let (worst, best) = if semiring.is_cost() { (high, low) } else { (low, high) };
        let factors =
            if semiring == Semiring::Probabilistic { problem.constraints.len() as u32 } else { 1 };
        let scenarios = scenarios.into_iter().collect();
        Oracle { semiring, places: places * factors, assignments, scenarios, worst, best }
    }

    /// As if the assignments with the pinned values were all there is.
    pub fn among(mut self, pins: &[Pin]) -> Oracle {
        let agrees = |s: &Assignment| pins.iter().all(|&(x, value)| s[x] == value);
        for totals in self.scenarios.iter_mut().chain([&mut self.worst, &mut self.best]) {
            let mut assignments = self.assignments.iter();
            totals.retain(|_| assignments.next().is_some_and(agrees));
        }
        self.assignments.retain(agrees);
        self
    }

    pub fn value(&self, total: u128) -> Value {
        match total {
            INFINITE => Value::INFINITY,
            0 if origin(&self.semiring) > 0 => Value::NEG_INFINITY,
            _ => self.difference(total, origin(&self.semiring)),
        }
    }

    /// `a − b`, for finite totals.
    pub fn difference(&self, a: u128, b: u128) -> Value {
        Value::parse_signed(&format!("{}e-{}", a as i128 - b as i128, self.places)).unwrap()
    }

    pub fn position(&self, s: &[usize]) -> usize {
        self.assignments.iter().position(|it| it == s).unwrap()
    }

    /// L(s) and U(s).
    pub fn interval(&self, s: usize) -> (Value, Value) {
        (self.value(self.worst[s]), self.value(self.best[s]))
    }

    pub fn at_least<T: Ord>(&self, a: T, b: T) -> bool {
        if self.semiring.is_cost() { a <= b } else { a >= b }
    }

    pub fn is_optimal_in(&self, q: &[u128], s: usize) -> bool {
        q.iter().all(|&other| self.at_least(q[s], other))
    }

    pub fn dominates(&self, relation: Relation, s: usize, t: usize) -> bool {
        let mut scenarios = self.scenarios.iter();
        match relation {
            Relation::Possibly => scenarios.any(|q| self.at_least(q[s], q[t])),
            Relation::PossiblyStrictly => scenarios.any(|q| !self.at_least(q[t], q[s])),
            Relation::Necessarily => scenarios.all(|q| self.at_least(q[s], q[t])),
            Relation::NecessarilyStrictly => scenarios.all(|q| !self.at_least(q[t], q[s])),
        }
    }

    /// Whether `t` keeps `s` out, for the notions that are defined by comparing two assignments.
    pub fn excludes(&self, notion: Notion, t: usize, s: usize) -> bool {
        let (l, u) = (&self.worst, &self.best);
        let above = |a: u128, b: u128| !self.at_least(b, a);
        let dominates = |relation| self.dominates(relation, t, s);
        t != s
            && match notion {
                Notion::Id => above(u[t], l[s]),
                Notion::Wid => above(l[t], l[s]) || above(u[t], u[s]),
                Notion::Lo => above(l[t], l[s]),
                Notion::Uo => above(u[t], u[s]),
                Notion::Llo => above(l[t], l[s]) || (l[t] == l[s] && above(u[t], u[s])),
                Notion::Ulo => above(u[t], u[s]) || (u[t] == u[s] && above(l[t], l[s])),
                Notion::Io => above(l[t], l[s]) && above(u[t], u[s]),
                Notion::Ndtop => {
                    dominates(Relation::Necessarily) && dominates(Relation::PossiblyStrictly)
                }
                Notion::Nsdtop => dominates(Relation::NecessarilyStrictly),
                Notion::Pdtop => dominates(Relation::Possibly),
                Notion::Psdtop => dominates(Relation::PossiblyStrictly),
                _ => unreachable!(),
            }
    }

    pub fn set(&self, notion: Notion, alpha: &Value) -> Vec<Assignment> {
        // A level at or past the top is ⊥, as a total there would be.
        let is_past = self.semiring.top().is_some_and(|top| self.at_least(top, alpha));
        let alpha = if is_past { &self.semiring.bottom() } else { alpha };
        let (all, scenarios) = (0..self.assignments.len(), || self.scenarios.iter());
        let members = all.clone().filter(|&s| match notion {
            Notion::No => scenarios().all(|q| self.is_optimal_in(q, s)),
            Notion::Po => scenarios().any(|q| self.is_optimal_in(q, s)),
            Notion::Nec => scenarios().all(|q| self.at_least(&self.value(q[s]), alpha)),
            Notion::Pos => scenarios().any(|q| self.at_least(&self.value(q[s]), alpha)),
            _ => !all.clone().any(|t| self.excludes(notion, t, s)),
        });
        members.map(|s| self.assignments[s].clone()).collect()
    }
}
