//! The door at which signed sums become costs from 0 up. Nothing behind it sees a negative number.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Condition, Query};
use crate::model::{Scenario, Shift, Value};

impl Query {
    /// A query with the same solutions and no signed condition.
    pub(super) fn unsigned(&self) -> Cow<'_, Query> {
        let mut query = Cow::Borrowed(self);
        for (position, condition) in self.conditions.iter().enumerate() {
            if let (scenario, Some(shift)) = unsigned(&condition.scenario) {
                let cost = shift.cost(&condition.level);
                // Nothing is strictly below 0, as nothing meets a negative level.
                let strict = condition.strict || cost.is_negative();
                let level = cost.max(Value::ZERO);
                query.to_mut().conditions[position] = Condition { scenario, level, strict };
            }
        }
        query
    }
}

/// The scenario as costs, with the way back, if it is signed; else itself.
pub(super) fn unsigned(scenario: &Arc<Scenario>) -> (Arc<Scenario>, Option<Shift>) {
    if !scenario.semiring.is_signed() {
        return (scenario.clone(), None);
    }
    let (costs, shift) = scenario.as_costs();
    (costs.into(), Some(shift))
}
