//! Queries over unary costs and linear rules, such as a budget with several criteria. One analysis
//! puts hundreds of these, each with few solutions, and compiling them would be most of the work.
//!
//! Every sum and every rule is a row with a limit. Under any weights for the rows, a solution is
//! the cheapest assignment with some values changed, at reduced costs that together stay within
//! the weighted slack; column generation finds the weights that leave least. Floats only prune,
//! with a margin, and the query itself judges what is left.

use std::sync::Arc;

use super::rough::MARGIN;
use super::tuning::{MOST_COLUMNS, MOST_PACKED_VARIABLES, MOST_ROWS};
use crate::model::{Assignment, Factor, Form, Scenario, Shape, Test, Value};
use crate::solver::{Budget, Query, Stopped, maximin_weights};

/// A cost for each value of each variable, and a limit on their total.
struct Row {
    costs: Vec<f64>,
    limit: f64,
    /// No total is further from 0.
    size: f64,
}

/// Another value for a variable of the cheapest assignment.
struct Change {
    reduced: f64,
    variable: usize,
    value: usize,
}

/// Hears of each assignment that keeps the rows, and returns a limit for the last row from now on.
type Visit<'a> = &'a mut dyn FnMut(&[usize]) -> Result<f64, Stopped>;

pub(super) struct Packing<'a> {
    query: &'a Query,
    /// Where each variable's values start in a row, and where the last end.
    starts: Vec<usize>,
    is_allowed: Vec<bool>,
    rows: Vec<Row>,
    rules: Vec<Arc<Form>>,
    /// The totals of each assignment that was cheapest under some weights.
    columns: Vec<Vec<f64>>,
}

impl<'a> Packing<'a> {
    /// `None` unless the query, which is about costs without a top, has this shape.
    pub fn of(query: &'a Query) -> Option<Packing<'a>> {
        let (mut starts, mut is_allowed) = (vec![0], vec![]);
        let sizes = &query.conditions.first()?.scenario.sizes;
        for (domain, &size) in query.domains.iter().zip(sizes) {
            is_allowed.extend((0..size).map(|value| domain.contains(value)));
            starts.push(is_allowed.len());
        }
        let (rows, rules, columns) = Default::default();
        let mut packing = Packing { query, starts, is_allowed, rows, rules, columns };
        for condition in query.conditions.iter().filter(|it| !it.accepts(&Value::INFINITY)) {
            packing.add_sum(&condition.scenario, &condition.level)?;
        }
        (sizes.len() <= MOST_PACKED_VARIABLES && packing.rows.len() <= MOST_ROWS).then_some(packing)
    }

    /// Adds the rules of a scenario, and then its sum as a last row.
    fn add_sum(&mut self, scenario: &Scenario, level: &Value) -> Option<()> {
        let (mut costs, mut size) = (vec![0.0; self.is_allowed.len()], 0.0);
        for factor in &scenario.factors {
            // A constant is a cost of every value of the first variable.
            let x = match factor.scope[..] {
                [] => 0,
                [x] if !factor.is_unexpanded() => x,
                _ => {
                    self.add_rule(factor)?;
                    continue;
                }
            };
            let mut largest = 0.0f64;
            for (slot, cost) in
                (self.starts[x]..*self.starts.get(x + 1)?).zip((0..factor.table.size()).cycle())
            {
                match factor.table.get(cost) {
                    cost if cost.is_infinite() => self.is_allowed[slot] = false,
                    cost => {
                        costs[slot] += cost.to_f64();
                        largest = largest.max(cost.to_f64().abs());
                    }
                }
            }
            size += largest;
        }
        self.add_row(costs, level.to_f64(), size)
    }

    fn add_row(&mut self, costs: Vec<f64>, limit: f64, size: f64) -> Option<()> {
        let size = size.max(1.0);
        size.is_finite().then(|| self.rows.push(Row { costs, limit: limit.min(2.0 * size), size }))
    }

    fn add_rule(&mut self, factor: &Factor) -> Option<()> {
        let (form, table) = (factor.shape.form()?, &factor.table);
        let is_hard =
            || table.size() == Shape::EXCEPTIONS && table.get(Shape::VIOLATED).is_infinite();
        if factor.is_unexpanded() && !(is_hard() && table.get(Shape::SATISFIED).is_zero()) {
            return None;
        }
        if self.rules.iter().any(|it| Arc::ptr_eq(it, form)) {
            return Some(());
        }
        self.rules.push(form.clone());
        for part in &form.parts {
            let Test::Linear { weights, low, high, inside: true } = &part.test else {
                // A small test, such as "needs", is left to the query.
                (part.places.len() <= 3).then_some(())?;
                continue;
            };
            let (mut costs, mut most) = (vec![0.0; self.is_allowed.len()], 0);
            for (&place, weights) in part.places.iter().zip(weights) {
                let slots = &mut costs[self.starts[factor.scope[place]]..];
                slots.iter_mut().zip(weights).for_each(|(cost, &weight)| *cost = weight as f64);
                most += weights.iter().max()?;
            }
            if *low > 0 {
                self.add_row(costs.iter().map(|it| -it).collect(), -*low as f64, most as f64)?;
            }
            if *high < most {
                self.add_row(costs, *high as f64, most as f64)?;
            }
        }
        Some(())
    }

    /// Every solution, in an order that depends on the query alone.
    pub fn solutions(mut self, budget: &Budget) -> Result<Vec<Assignment>, Stopped> {
        let (query, mut found) = (self.query, vec![]);
        let Some((weights, _)) = self.weigh(budget)? else { return Ok(found) };
        self.search(&weights, budget, &mut |s| {
            budget.spend(1 + s.len() as u64 / 8)?;
            found.extend(query.admits(s).then(|| s.to_vec()));
            Ok(f64::INFINITY)
        })?;
        Ok(found)
    }

    /// The solution that is best in the scenario of the last condition, which only excludes ∞.
    /// That row's limit starts at its least total, and rises ever faster until there is a solution.
    pub fn best(mut self, budget: &Budget) -> Result<Option<Assignment>, Stopped> {
        let (query, last) = (self.query, self.rows.len() - 1);
        let objective = &query.conditions[query.conditions.len() - 1].scenario;
        let (size, mut best) = (self.rows[last].size, None::<(Value, Assignment)>);
        let mut rise = size / (2 * self.starts.len() * self.starts.len()) as f64;
        self.rows[last].limit = -size;
        while let Some((weights, excess)) = self.weigh(budget)? {
            let is_idle = weights[last] < MARGIN || self.rows[last].limit >= size;
            if excess <= MARGIN || is_idle {
                // Once the limit has no weight, a higher one makes no more work.
                self.rows[last].limit += if is_idle { 3.0 * size } else { 0.0 };
                self.search(&weights, budget, &mut |s| {
                    budget.spend(1 + s.len() as u64 / 8)?;
                    let value = objective.value_of(s);
                    if best.as_ref().is_none_or(|it| value < it.0) && query.admits(s) {
                        best = Some((value, s.to_vec()));
                    }
                    Ok(best.as_ref().map_or(f64::INFINITY, |it| it.0.to_f64()))
                })?;
                if best.is_some() || is_idle {
                    break;
                }
                rise *= 2.0;
            }
            self.rows[last].limit += rise + size * excess.max(0.0) / weights[last];
        }
        Ok(best.map(|it| it.1))
    }

    /// The cheapest assignment under some weights, and the weighted cost of each value; `None` if a
    /// variable has no value left.
    fn cheapest(&self, weights: &[f64]) -> Option<(Assignment, Vec<f64>)> {
        let mut mixed = vec![0.0; self.is_allowed.len()];
        for (row, weight) in self.rows.iter().zip(weights) {
            let weight = weight / row.size;
            mixed.iter_mut().zip(&row.costs).for_each(|(sum, cost)| *sum += weight * cost);
        }
        let least = |ends: &[usize]| {
            let slots = (ends[0]..ends[1]).filter(|&it| self.is_allowed[it]);
            Some(slots.min_by(|&a, &b| mixed[a].total_cmp(&mixed[b]))? - ends[0])
        };
        Some((self.starts.windows(2).map(least).collect::<Option<_>>()?, mixed))
    }

    fn totals(&self, s: &[usize]) -> Vec<f64> {
        let slots = || s.iter().zip(&self.starts).map(|(value, start)| start + value);
        self.rows.iter().map(|row| slots().map(|it| row.costs[it]).sum()).collect()
    }

    fn excesses(&self, totals: &[f64]) -> impl Iterator<Item = f64> {
        self.rows.iter().zip(totals).map(|(row, total)| (total - row.limit) / row.size)
    }

    /// The weights under which the cheapest assignment passes the limits most, and by how much.
    fn weigh(&mut self, budget: &Budget) -> Result<Option<(Vec<f64>, f64)>, Stopped> {
        let even = vec![1.0 / self.rows.len() as f64; self.rows.len()];
        let mut best = (even.clone(), f64::NEG_INFINITY);
        self.columns.drain(..self.columns.len().saturating_sub(MOST_COLUMNS / 2));
        while self.columns.len() < MOST_COLUMNS && !self.rows.is_empty() {
            budget.step(self.rows.len() * (self.is_allowed.len() + 16 * self.columns.len()))?;
            let columns = Vec::from_iter(self.columns.iter().map(|it| self.excesses(it).collect()));
            let (weights, reachable) = if columns.is_empty() {
                (even.clone(), f64::INFINITY)
            } else {
                maximin_weights(&columns)
            };
            let Some((s, _)) = self.cheapest(&weights) else { return Ok(None) };
            let totals = self.totals(&s);
            let reached: f64 = self.excesses(&totals).zip(&weights).map(|(a, b)| a * b).sum();
            if reached > best.1 {
                best = (weights, reached);
            }
            if reachable - best.1 <= 1e-9 + 0.01 * best.1.abs() {
                break;
            }
            self.columns.push(totals);
        }
        Ok(Some(best))
    }

    /// Visits every assignment that keeps the rows.
    fn search(&self, weights: &[f64], budget: &Budget, visit: Visit<'_>) -> Result<(), Stopped> {
        let Some((s, mixed)) = self.cheapest(weights) else { return Ok(()) };
        let mut changes = vec![];
        for (variable, ends) in self.starts.windows(2).enumerate() {
            let own = ends[0] + s[variable];
            let others = (ends[0]..ends[1]).filter(|&it| it != own && self.is_allowed[it]);
            changes.extend(others.map(|it| Change {
                reduced: mixed[it] - mixed[own],
                variable,
                value: it - ends[0],
            }));
        }
        changes.sort_by(|a, b| a.reduced.total_cmp(&b.reduced));
        let excesses = Vec::from_iter(self.excesses(&self.totals(&s)));
        let shifts = changes.iter().flat_map(|it| {
            let (start, own) = (self.starts[it.variable], s[it.variable]);
            self.rows
                .iter()
                .map(move |row| (row.costs[start + it.value] - row.costs[start + own]) / row.size)
        });
        let mut walk = Walk {
            slack: MARGIN - excesses.iter().zip(weights).map(|(a, b)| a * b).sum::<f64>(),
            shifts: shifts.collect(),
            last: self.rows.last().zip(weights.last().copied()),
            lowered: 0.0,
            cheapest: s.clone(),
            s,
            changes: &changes,
            excesses,
            budget,
            visit,
        };
        if walk.slack < 0.0 { Ok(()) } else { walk.from(0, 0.0) }
    }
}

/// A search through the sets of changes.
struct Walk<'a> {
    changes: &'a [Change],
    /// What each change adds to the excess of each row.
    shifts: Vec<f64>,
    /// The most that reduced costs may add up to.
    slack: f64,
    /// The last row with its weight, and by what share of its size its limit has come down.
    last: Option<(&'a Row, f64)>,
    lowered: f64,
    cheapest: Assignment,
    s: Assignment,
    /// Those of the cheapest assignment, and then of each on the way to `s`.
    excesses: Vec<f64>,
    budget: &'a Budget,
    visit: Visit<'a>,
}

impl Walk<'_> {
    /// Visits `s`, and whatever the changes from `first` on make of it.
    fn from(&mut self, first: usize, spent: f64) -> Result<(), Stopped> {
        let rows = self.shifts.len().checked_div(self.changes.len()).unwrap_or(self.excesses.len());
        let own = self.excesses.len() - rows;
        self.budget.step(4 + 2 * rows)?;
        let keeps_last = self.excesses.last().is_none_or(|it| it + self.lowered <= MARGIN);
        if keeps_last && self.excesses[own..].iter().all(|&it| it <= MARGIN) {
            let limit = (self.visit)(&self.s)?;
            if let Some((row, weight)) = self.last {
                let lowered = self.lowered.max((row.limit - limit) / row.size);
                self.slack -= weight * (lowered - self.lowered);
                self.lowered = lowered;
            }
        }
        for (position, &Change { reduced, variable, value }) in
            self.changes.iter().enumerate().skip(first)
        {
            if spent + reduced > self.slack {
                break;
            }
            if self.s[variable] != self.cheapest[variable] {
                self.budget.step(1)?;
                continue;
            }
            for row in 0..rows {
                self.excesses.push(self.excesses[own + row] + self.shifts[position * rows + row]);
            }
            self.s[variable] = value;
            self.from(position + 1, spent + reduced)?;
            self.s[variable] = self.cheapest[variable];
            self.excesses.truncate(own + rows);
        }
        Ok(())
    }
}
