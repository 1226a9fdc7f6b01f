//! How a converted problem's values relate to those of its source file.

use serde::{Deserialize, Serialize};

use super::Value;

/// The source file's value is `±(value × factor) + added − subtracted`.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Source {
    /// Whether the sign is minus: the file maximised what is now a cost.
    pub negated: bool,
    /// Undoes a scaling.
    pub factor: Value,
    /// Undoes a shift downwards.
    pub added: Value,
    /// Undoes a shift upwards.
    pub subtracted: Value,
}

impl Source {
    /// The file's own value for a total, as a decimal that may be negative.
    pub fn value_of(&self, total: &Value) -> String {
        let scaled = total.times(&self.factor);
        let (positive, negative) = if self.negated {
            (self.added.clone(), self.subtracted.plus(&scaled))
        } else {
            (self.added.plus(&scaled), self.subtracted.clone())
        };
        if positive >= negative {
            positive.excess_over(&negative).to_string()
        } else {
            format!("-{}", negative.excess_over(&positive))
        }
    }
}
