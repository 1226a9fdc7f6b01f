//! Turns linear limits into sums, where they lie across a network of tables.
//!
//! A budget on a path ties all variables together, and as a global constraint would keep them from
//! being eliminated. As one more sum it leaves the graph alone, and its surrogate with the
//! objective is the Lagrangian relaxation that elimination solves exactly.

use std::sync::Arc;

use super::global::{Global, Test, left_out};
use super::tuning::MOST_SUMS;
use super::{Budget, Condition, Method, Query};
use crate::model::{Factor, Scenario, Semiring, Value};

impl Query {
    /// The same solutions without global constraints, if those are a few limits among tables.
    pub(super) fn with_limits_as_sums(mut self, budget: &Budget) -> Query {
        let scenarios = || self.conditions.iter().map(|it| &it.scenario);
        let sums = scenarios().filter(|it| !it.semiring.is_idempotent()).count();
        let has_tables = scenarios().flat_map(|it| &it.factors).any(|it| it.scope.len() > 1);
        if has_tables && (1..=MOST_SUMS.saturating_sub(sums)).contains(&self.globals.len()) {
            let sizes = self.sizes();
            let limits = self.globals.iter().map(|global| as_sum(global, &sizes));
            if let Some(limits) = limits.collect::<Option<Vec<_>>>() {
                budget.note(Method::LimitAsSum);
                self.conditions.splice(..0, limits);
                self.globals.clear();
            }
        }
        self
    }
}

/// `None` unless the constraint must hold, and limits a sum on one side.
fn as_sum(global: &Global, sizes: &[usize]) -> Option<Condition> {
    let (Test::Linear(linear), false, None) = (&global.test, global.is_negated, global.switch)
    else {
        return None;
    };
    let (lacks, most) = left_out(&linear.weights);
    let (weights, limit) = match linear.low <= 0 {
        true => (&linear.weights, linear.high),
        false if linear.high < most || linear.low > most => return None,
        false => (&lacks, most - linear.low),
    };
    let cost = |&weight: &i64| Value::integer(weight as u64);
    let factor = |(&x, own): (_, &Vec<i64>)| Factor::new(vec![x], own.iter().map(cost).collect());
    let factors = global.scope.iter().zip(weights).map(factor).collect();
    let scenario =
        Arc::new(Scenario { semiring: Semiring::WEIGHTED, sizes: sizes.to_vec(), factors });
    Some(Condition { scenario, level: cost(&limit), strict: false })
}
