//! The four operations for a problem of some hundred assignments, by trying values in turn. On those
//! that is quicker than compiling a query, and a binary that needs no more is far smaller.
//!
//! Each condition is followed in floats, as a loss that only grows. They prune with a margin, and
//! exact values settle whatever comes near a level.

use std::sync::Arc;

use super::{AtLeast, Budget, Condition, Flow, Query, Searches, Solution, Stopped, Unproved};
use crate::model::{Assignment, Combination, Scenario, Semiring, Value};

/// Far more than the rounding of a total, as a share of the size of its terms.
const MARGIN: f64 = 1e-9;

pub(super) static EXHAUSTIVE: Searches = Searches {
    find: |query, budget| match query.admitted_hint() {
        Some(hint) => budget.spend(1).map(|()| Some(hint.clone())),
        None => Walk::new(query, budget)?.next(),
    },
    enumerate,
    optimise,
    count: |query, budget| {
        let mut count = 0u64;
        let outcome = enumerate(query, budget, &mut |_| {
            count += 1;
            Flow::Continue
        });
        outcome.map(|()| count.into()).map_err(|Stopped| AtLeast(count.into()))
    },
};

fn enumerate(
    query: &Query,
    budget: &Budget,
    visit: &mut dyn FnMut(&[usize]) -> Flow,
) -> Result<(), Stopped> {
    let (mut walk, mut skipped) =
        (Walk::new(query, budget)?, Vec::<(Vec<usize>, Assignment)>::new());
    while let Some(s) = walk.next()? {
        budget.step(2 * skipped.len())?;
        if skipped.iter().any(|(variables, t)| variables.iter().all(|&x| s[x] == t[x])) {
            continue;
        }
        match visit(&s) {
            Flow::Continue => {}
            Flow::Stop => break,
            Flow::SkipAgreeingOn(variables) => skipped.push((variables, s)),
        }
    }
    Ok(())
}

fn optimise(
    objective: &Arc<Scenario>,
    query: &Query,
    budget: &Budget,
) -> Result<Option<Solution>, Unproved> {
    let (semiring, mut found) = (&objective.semiring, None);
    let mut improve = || {
        let mut walk = Walk::new(&query.clone().at_least(objective, &semiring.bottom()), budget)?;
        while let Some(assignment) = walk.next()? {
            let value = objective.value_of(&assignment);
            walk.gauges.last_mut().into_iter().for_each(|it| it.raise(value.clone(), true));
            found = Some(Solution { assignment, value });
        }
        Ok(())
    };
    match improve() {
        Ok(()) => Ok(found),
        Err(Stopped) => {
            let (least, most) = semiring.extremes();
            Err(Unproved { found, bound: if semiring.is_cost() { least } else { most } })
        }
    }
}

/// A value as a loss: ∞ for ⊥, and not a number if floats cannot hold it.
fn loss(semiring: &Semiring, value: &Value) -> f64 {
    let number = value.to_f64();
    match semiring.combination() {
        _ if semiring.is_bottom(value) => f64::INFINITY,
        _ if !value.is_zero() && !(1e-200..1e200).contains(&number.abs()) => f64::NAN,
        Combination::Product => -libm::log(number),
        _ if semiring.is_cost() => number,
        _ => -number,
    }
}

/// One condition on the way down. Its lists have an item for each number of assigned variables.
struct Gauge {
    condition: Condition,
    /// Whether everything meets it.
    is_idle: bool,
    limit: f64,
    margin: f64,
    /// The factors that are then complete, each with the losses of its palette.
    due: Vec<Vec<(usize, Vec<f64>)>>,
    /// The least that later factors lose.
    rest: Vec<f64>,
    /// What those before have lost.
    so_far: Vec<f64>,
}

impl Gauge {
    fn new(condition: &Condition, variables: usize) -> Gauge {
        let (semiring, condition) = (&condition.scenario.semiring, condition.clone());
        let none = loss(semiring, &semiring.unit());
        let (rest, so_far) = (vec![none; variables + 1], vec![none; variables + 2]);
        let (due, level, strict) =
            (vec![vec![]; variables + 1], condition.level.clone(), condition.strict);
        let mut gauge =
            Gauge { condition, is_idle: false, limit: 0.0, margin: MARGIN, due, rest, so_far };
        for (position, factor) in gauge.condition.scenario.clone().factors.iter().enumerate() {
            let losses = Vec::from_iter(factor.table.palette().iter().map(|it| loss(semiring, it)));
            let depth = factor.scope.iter().max().map_or(0, |x| x + 1);
            let least = losses.iter().copied().fold(f64::INFINITY, f64::min);
            (0..depth).for_each(|it| gauge.rest[it] = gauge.joined(gauge.rest[it], least));
            gauge.margin += MARGIN
                * losses.iter().filter(|it| !it.is_infinite()).map(|it| it.abs()).sum::<f64>();
            gauge.due[depth].push((position, losses));
        }
        gauge.raise(level, strict);
        gauge
    }

    fn raise(&mut self, level: Value, strict: bool) {
        let semiring = &self.condition.scenario.semiring;
        let (limit, bottom) = (loss(semiring, &level), semiring.bottom());
        (self.limit, self.condition.level, self.condition.strict) = (limit, level, strict);
        self.is_idle = self.condition.accepts(&bottom);
    }

    fn joined(&self, a: f64, b: f64) -> f64 {
        if self.condition.scenario.semiring.is_idempotent() { a.max(b) } else { a + b }
    }

    /// Takes in the first `depth` values of `s`, and says whether the condition can still be met.
    fn follow(&mut self, s: &[usize], depth: usize) -> bool {
        let scenario = &self.condition.scenario;
        let losses = self.due[depth].iter().map(|(position, losses)| {
            let factor = &scenario.factors[*position];
            losses[factor.table.keys()[scenario.tuple_of(factor, s)] as usize]
        });
        self.so_far[depth + 1] =
            losses.fold(self.so_far[depth], |total, it| self.joined(total, it));
        let least = self.joined(self.so_far[depth + 1], self.rest[depth]);
        // A margin that is not a number rules nothing out.
        let is_lost =
            (least == f64::INFINITY && !self.margin.is_nan()) || least > self.limit + self.margin;
        self.is_idle || !is_lost
    }

    fn admits(&self, s: &[usize]) -> bool {
        let scenario = &self.condition.scenario;
        let is_clear = self.so_far[s.len() + 1] < self.limit - self.margin
            && scenario.semiring.top().is_none();
        self.is_idle || is_clear || self.condition.accepts(&scenario.value_of(s))
    }
}

/// The solutions of a query one by one, those nearest its hint first.
struct Walk<'a> {
    gauges: Vec<Gauge>,
    /// The values of each variable, in the order in which they are tried.
    orders: Vec<Vec<usize>>,
    /// For each variable that is being tried, how many of its values have been.
    turns: Vec<usize>,
    s: Assignment,
    is_fresh: bool,
    budget: &'a Budget,
}

impl<'a> Walk<'a> {
    fn new(query: &Query, budget: &'a Budget) -> Result<Walk<'a>, Stopped> {
        let factors = query.conditions.iter().flat_map(|it| &it.scenario.factors);
        budget.spend(1 + factors.map(|it| it.table.palette().len() as u64).sum::<u64>() / 64)?;
        let order = |(x, domain): (usize, &fixedbitset::FixedBitSet)| {
            let near = query
                .hint
                .as_ref()
                .and_then(|it| it.get(x))
                .copied()
                .filter(|&it| domain.contains(it));
            near.into_iter().chain(domain.ones().filter(|&it| Some(it) != near)).collect()
        };
        let variables = query.domains.len();
        Ok(Walk {
            gauges: query.conditions.iter().map(|it| Gauge::new(it, variables)).collect(),
            orders: query.domains.iter().enumerate().map(order).collect(),
            turns: vec![],
            s: vec![0; variables],
            is_fresh: true,
            budget,
        })
    }

    fn next(&mut self) -> Result<Option<Assignment>, Stopped> {
        loop {
            let depth = self.turns.len();
            if !std::mem::take(&mut self.is_fresh) {
                let Some(turn) = self.turns.last_mut() else { return Ok(None) };
                let Some(&value) = self.orders[depth - 1].get(*turn) else {
                    self.turns.pop();
                    continue;
                };
                (self.s[depth - 1], *turn) = (value, *turn + 1);
            }
            self.budget
                .step(8 + self.gauges.iter().map(|it| 12 * it.due[depth].len()).sum::<usize>())?;
            if !self.gauges.iter_mut().all(|it| it.follow(&self.s, depth)) {
                continue;
            }
            if depth < self.s.len() {
                self.turns.push(0);
            } else if self.gauges.iter().all(|it| it.admits(&self.s)) {
                return self.budget.step(16 * depth).map(|()| Some(self.s.clone()));
            }
        }
    }
}
