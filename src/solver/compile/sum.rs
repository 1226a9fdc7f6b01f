//! A condition on a sum or a product, which its cuts do not settle.

use super::Cost;
use super::scale::{Limit, Scale};
use crate::model::{Factor, Value};
use crate::solver::{Budget, Condition, Stopped};

#[derive(Clone)]
pub struct Sum {
    pub condition: Condition,
    pub scale: Scale,
    pub limit: Limit,
}

impl Sum {
    /// Whether `s`, which costs `total`, meets the condition.
    pub fn accepts(&self, total: Cost, s: &[usize], budget: &Budget) -> Result<bool, Stopped> {
        if total <= self.limit.certain || total > self.limit.possible {
            return Ok(total <= self.limit.certain);
        }
        let scenario = &self.condition.scenario;
        budget.step(128 * scenario.factors.len())?;
        Ok(self.condition.accepts(&scenario.value_of(s)))
    }

    /// Moves the level up.
    pub fn tighten(&mut self, level: &Value) {
        self.condition.level = level.clone();
        self.limit = self.scale.limit(&self.condition);
    }
}

/// The factors of a condition that hold more than the unit, with their positions.
pub fn non_unit_factors(condition: &Condition) -> impl Iterator<Item = (usize, &Factor)> {
    let unit = condition.scenario.semiring.unit();
    let factors = condition.scenario.factors.iter().enumerate();
    factors.filter(move |(_, factor)| factor.table.palette().iter().any(|value| *value != unit))
}
