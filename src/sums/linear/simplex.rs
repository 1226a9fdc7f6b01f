//! A dense dual simplex with bounded unknowns, which takes rows as they are violated and sheds
//! what is settled. It works in floats, so it only suggests: a point, and multipliers for rows.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use crate::solver::{Budget, Stopped};
use crate::sums::tuning::{LEAST_PIVOT, TOLERANCE};
use crate::sums::{Columns, Row};

/// The sum to minimise. After the 0–1 columns come continuous ones, from 0 to their `ranges`.
pub struct Objective {
    pub costs: Vec<i64>,
    pub ranges: Vec<i64>,
}

#[derive(Clone)]
enum Meaning {
    Column(usize),
    Excess(Arc<Row>),
}

#[derive(Clone)]
struct Unknown {
    meaning: Meaning,
    low: f64,
    high: f64,
    value: f64,
}

/// Multipliers for some rows.
pub type Multipliers = Vec<(Arc<Row>, f64)>;

/// Each basic unknown as a function of the others, which rest at the bound that suits the objective.
#[derive(Clone, Default)]
pub struct Tableau {
    basic: Vec<Unknown>,
    resting: Vec<Unknown>,
    /// One line for each basic unknown.
    slopes: Vec<f64>,
    /// The objective's slopes.
    reduced: Vec<f64>,
    pub objective: f64,
    /// The value of each column after the last solve.
    pub point: Vec<f64>,
}

impl Tableau {
    /// Without rows: each variable at its cheapest `open` column, of which it must have one.
    pub fn new(columns: &Columns, objective: &Objective, open: &FixedBitSet) -> Tableau {
        let costs = &objective.costs;
        let unknown = |column, high, value| Unknown {
            meaning: Meaning::Column(column),
            low: 0.0,
            high,
            value,
        };
        let (mut basic, mut resting, mut reduced, mut spans) = (vec![], vec![], vec![], vec![]);
        for x in columns.variables() {
            let all = columns.of(x).filter(|&column| open.contains(column));
            let cheapest = all.clone().min_by_key(|&column| costs[column]).unwrap_or(0);
            basic.push(unknown(cheapest, 1.0, 1.0));
            let first = resting.len();
            for column in all.filter(|&column| column != cheapest) {
                resting.push(unknown(column, 1.0, 0.0));
                reduced.push((costs[column] - costs[cheapest]) as f64);
            }
            spans.push(first..resting.len());
        }
        for (column, &range) in (columns.count()..).zip(&objective.ranges) {
            let high = range as f64;
            resting.push(unknown(column, high, if costs[column] < 0 { high } else { 0.0 }));
            reduced.push(costs[column] as f64);
        }
        let mut slopes = vec![0.0; basic.len() * resting.len()];
        for (line, span) in spans.into_iter().enumerate() {
            slopes[line * resting.len()..][span].fill(-1.0);
        }
        let point = vec![0.0; costs.len()];
        let mut tableau = Tableau { basic, resting, slopes, reduced, objective: 0.0, point };
        tableau.read_point();
        tableau.objective =
            costs.iter().zip(&tableau.point).map(|(&cost, it)| cost as f64 * it).sum();
        tableau
    }

    pub fn bytes(&self) -> usize {
        8 * (self.slopes.len() + self.point.len() + 6 * (self.basic.len() + self.resting.len()))
    }

    #[inline(always)]
    fn line(&self, line: usize) -> &[f64] {
        &self.slopes[line * self.resting.len()..][..self.resting.len()]
    }

    fn read_point(&mut self) {
        for unknown in self.basic.iter().chain(&self.resting) {
            if let Meaning::Column(column) = unknown.meaning {
                self.point[column] = unknown.value;
            }
        }
    }

    /// Adds a row. `scratch` has a 0 for each column, before and after.
    pub fn add(&mut self, row: &Arc<Row>, scratch: &mut [f64]) {
        row.terms.iter().for_each(|&(column, weight)| scratch[column] = weight as f64 * row.scale);
        let weight_of = |unknown: &Unknown| match unknown.meaning {
            Meaning::Column(column) => scratch[column],
            Meaning::Excess(_) => 0.0,
        };
        let known = self.slopes.len();
        self.slopes.extend(self.resting.iter().map(weight_of));
        let (lines, new) = self.slopes.split_at_mut(known);
        for (unknown, line) in self.basic.iter().zip(lines.chunks(new.len().max(1))) {
            add_multiple(new, weight_of(unknown), line);
        }
        row.terms.iter().for_each(|&(column, _)| scratch[column] = 0.0);
        let (meaning, value) = (Meaning::Excess(row.clone()), row.excess(&self.point));
        self.basic.push(Unknown { meaning, low: f64::NEG_INFINITY, high: 0.0, value });
    }

    /// Holds at 0 the first `count` columns but those `open`.
    pub fn hold(&mut self, open: &FixedBitSet, count: usize) {
        let closes = |unknown: &Unknown| matches!(unknown.meaning, Meaning::Column(it) if it < count && !open.contains(it));
        for position in 0..self.resting.len() {
            if closes(&self.resting[position]) {
                self.shift(position, -self.resting[position].value);
                self.resting[position].high = 0.0;
            }
        }
        self.basic.iter_mut().filter(|it| closes(it)).for_each(|it| it.high = 0.0);
    }

    /// Forgets what can no longer move, and the rows that do not bind.
    pub fn restrict(&mut self, open: &FixedBitSet, count: usize) {
        self.hold(open, count);
        let is_closed = |unknown: &Unknown| unknown.low == unknown.high;
        // The runs of resting unknowns that stay.
        let (mut kept, mut start) = (Vec::with_capacity(16), 0);
        for position in 0..=self.resting.len() {
            if self.resting.get(position).is_none_or(is_closed) {
                kept.extend((start < position).then_some(start..position));
                start = position + 1;
            }
        }
        self.read_point();
        let compact = |numbers: &mut [f64], from: usize, to: usize| {
            kept.iter().fold(to, |to, run| {
                if from + run.start != to {
                    numbers.copy_within(from + run.start..from + run.end, to);
                }
                to + run.len()
            })
        };
        let (width, mut lines, mut length) = (self.resting.len(), 0, 0);
        self.basic.retain_mut(|unknown| {
            lines += 1;
            if matches!(unknown.meaning, Meaning::Excess(_)) && unknown.value < -TOLERANCE {
                return false;
            }
            let end = compact(&mut self.slopes, (lines - 1) * width, length);
            let is_needed = unknown.violation().abs() > TOLERANCE
                || squared_length(&self.slopes[length..end]) > 0.0;
            length = if is_needed { end } else { length };
            is_needed
        });
        self.slopes.truncate(length);
        self.resting.retain(|unknown| !is_closed(unknown));
        compact(&mut self.reduced, 0, 0);
        self.reduced.truncate(self.resting.len());
    }

    /// Pivots until the rows hold or the objective passes `cutoff`, for a limited time. Fails with
    /// multipliers under which the rows seem to contradict each other.
    pub fn solve(&mut self, cutoff: f64, budget: &Budget) -> Result<Option<Multipliers>, Stopped> {
        for _ in 0..100 + 20 * self.basic.len() {
            let Some(line) = self.most_violated().filter(|_| self.objective <= cutoff) else {
                break;
            };
            budget.step(64 + 8 * self.resting.len() + self.slopes.len() / 8)?;
            let Some(position) = self.entering(line) else {
                self.read_point();
                let (sign, leaving) = (self.basic[line].violation().signum(), &self.basic[line]);
                let slopes = self.resting.iter().zip(self.line(line).iter().copied());
                return Ok(Some(multipliers(slopes.chain([(leaving, -1.0)]), sign)));
            };
            let leaving = &self.basic[line];
            self.pivot(line, position, leaving.value.clamp(leaving.low, leaving.high));
        }
        self.read_point();
        Ok(None)
    }

    /// Takes a solved tableau to the optimum of other costs, by the primal simplex. Returns whether
    /// it got there in a limited time.
    pub fn reprice(&mut self, costs: &[i64], budget: &Budget) -> Result<bool, Stopped> {
        let cost_of = |unknown: &Unknown| match unknown.meaning {
            Meaning::Column(column) => costs[column] as f64,
            Meaning::Excess(_) => 0.0,
        };
        self.reduced = self.resting.iter().map(cost_of).collect();
        for (unknown, line) in self.basic.iter().zip(self.slopes.chunks(self.resting.len().max(1)))
        {
            add_multiple(&mut self.reduced, cost_of(unknown), line);
        }
        self.objective = costs.iter().zip(&self.point).map(|(&cost, it)| cost as f64 * it).sum();
        let width = self.resting.len();
        for _ in 0..10 + 2 * self.basic.len() {
            budget.step(64 + 8 * width + self.slopes.len() / 8)?;
            let direction = |position: usize| {
                let Unknown { high, value, .. } = self.resting[position];
                if value == high { -1.0 } else { 1.0 }
            };
            let slope = |position: usize| direction(position) * self.reduced[position];
            let steepest = (0..width).reduce(|a, b| if slope(b) < slope(a) { b } else { a });
            let Some(position) = steepest.filter(|&it| slope(it) < -1e-4) else {
                self.read_point();
                return Ok(true);
            };
            let (sign, Unknown { low, high, .. }) = (direction(position), &self.resting[position]);
            let (mut reach, mut blocking) = (high - low, None);
            for (line, unknown) in self.basic.iter().enumerate() {
                let rate = sign * self.slopes[line * width + position];
                let bound = if rate > 0.0 { unknown.high } else { unknown.low };
                let room = ((bound - unknown.value).abs() + LEAST_PIVOT) / rate.abs();
                if rate.abs() > LEAST_PIVOT && room < reach {
                    (reach, blocking) = (room, Some((line, bound)));
                }
            }
            match blocking {
                Some((line, bound)) => self.pivot(line, position, bound),
                None if reach.is_finite() => self.shift(position, sign * reach),
                None => break,
            }
        }
        Ok(false)
    }

    /// The multipliers of the present basis, for an objective with multiplier 1.
    pub fn duals(&self) -> Multipliers {
        multipliers(self.resting.iter().zip(self.reduced.iter().copied()), 1.0)
    }

    /// By dual steepest edge.
    fn most_violated(&self) -> Option<usize> {
        let (mut worst, mut steepest) = (None, 0.0);
        for (line, violation) in self.basic.iter().map(Unknown::violation).enumerate() {
            if violation.abs() > TOLERANCE && violation * violation > steepest {
                let steepness = violation * violation / (1.0 + squared_length(self.line(line)));
                if steepness > steepest {
                    (worst, steepest) = (Some(line), steepness);
                }
            }
        }
        worst
    }

    /// The unknown that mends `line` most cheaply. Cheaper ones that cannot do so within their
    /// bounds move to their other bound on the way.
    fn entering(&mut self, line: usize) -> Option<usize> {
        let sign = self.basic[line].violation().signum();
        let mut ratios = Vec::with_capacity(self.resting.len());
        for (position, &slope) in self.line(line).iter().enumerate() {
            if slope.abs() > LEAST_PIVOT {
                let unknown = &self.resting[position];
                if (sign * slope > 0.0) == (unknown.value == unknown.high)
                    && unknown.low < unknown.high
                {
                    // Of equal ratios, this favours the larger pivot.
                    let ratio = (self.reduced[position].abs() + LEAST_PIVOT) / slope.abs();
                    ratios.push((ratio, position));
                }
            }
        }
        loop {
            let cheaper = |a: usize, b: usize| if ratios[b].0 < ratios[a].0 { b } else { a };
            let (_, position) = ratios.swap_remove((0..ratios.len()).reduce(cheaper)?);
            let Unknown { low, high, value, .. } = self.resting[position];
            let reach = self.line(line)[position].abs() * (high - low);
            if reach + TOLERANCE >= self.basic[line].violation().abs() {
                return Some(position);
            }
            self.shift(position, low + high - 2.0 * value);
        }
    }

    /// Moves a resting unknown.
    #[inline(always)]
    fn shift(&mut self, position: usize, change: f64) {
        if change != 0.0 {
            let slopes = self.slopes.iter().skip(position).step_by(self.resting.len());
            self.basic.iter_mut().zip(slopes).for_each(|(it, slope)| it.value += slope * change);
            self.objective += self.reduced[position] * change;
            self.resting[position].value += change;
        }
    }

    /// Exchanges a basic unknown, which comes to rest at `bound`.
    fn pivot(&mut self, line: usize, position: usize, bound: f64) {
        let (width, pivot) = (self.resting.len(), self.line(line)[position]);
        self.shift(position, (bound - self.basic[line].value) / pivot);
        self.basic[line].value = bound;
        std::mem::swap(&mut self.basic[line], &mut self.resting[position]);
        let (before, rest) = self.slopes.split_at_mut(line * width);
        let (own, after) = rest.split_at_mut(width);
        let inverse = 1.0 / pivot;
        own.iter_mut().for_each(|it| *it = if it.abs() < 1e-13 { 0.0 } else { -*it * inverse });
        own[position] = inverse;
        for other in
            before.chunks_mut(width).chain(after.chunks_mut(width)).chain([&mut self.reduced[..]])
        {
            let factor = std::mem::take(&mut other[position]);
            add_multiple(other, factor, own);
        }
    }
}

impl Unknown {
    /// How far it is above its bounds, or minus how far below.
    #[inline(always)]
    fn violation(&self) -> f64 {
        (self.value - self.high).max(0.0) + (self.value - self.low).min(0.0)
    }
}

fn multipliers<'a>(slopes: impl Iterator<Item = (&'a Unknown, f64)>, sign: f64) -> Multipliers {
    let of_row = |(unknown, slope): (&Unknown, f64)| match &unknown.meaning {
        Meaning::Excess(row) if sign * slope < 0.0 => Some((row.clone(), slope.abs() * row.scale)),
        _ => None,
    };
    slopes.filter_map(of_row).collect()
}

#[inline(always)]
pub fn add_multiple(target: &mut [f64], factor: f64, source: &[f64]) {
    if factor.abs() > 1e-13 {
        target.iter_mut().zip(source).for_each(|(target, source)| *target += factor * source);
    }
}

/// In four lanes, which the processor can add at once.
#[inline(always)]
fn squared_length(line: &[f64]) -> f64 {
    let ((chunks, rest), mut lanes) = (line.as_chunks::<4>(), [0.0; 4]);
    for chunk in chunks {
        lanes.iter_mut().zip(chunk).for_each(|(lane, it)| *lane += it * it);
    }
    lanes.iter().sum::<f64>() + rest.iter().map(|it| it * it).sum::<f64>()
}
