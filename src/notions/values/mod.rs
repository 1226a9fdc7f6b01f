//! Which values each variable takes among the members of a set: what is settled and what is open.

mod reason;
mod refuted;
mod search;
mod shares;
mod structured;
mod walk;

use serde::{Deserialize, Serialize};

pub use reason::ValueEvidence;

use super::Pin;

/// What is proved about one value of one variable.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Usage {
    /// Some member has it.
    Used,
    /// No member has it.
    Unused,
    /// The budget ran out first.
    Undecided,
}

/// The values in use in one set, among the members that agree with some pins.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct ValuesInUse {
    /// By variable, then by value.
    pub usage: Vec<Vec<Usage>>,
    /// Likewise, the fraction of the members that have the value, if counting them was cheap.
    pub shares: Option<Vec<Vec<f64>>>,
}

impl ValuesInUse {
    /// Nothing is known, except what the pins exclude.
    pub(crate) fn undecided(sizes: &[usize], pins: &[Pin]) -> ValuesInUse {
        let usage = sizes.iter().map(|&size| vec![Usage::Undecided; size]).collect();
        let mut known = ValuesInUse { usage, shares: None };
        for &(x, pinned) in pins {
            known.rule_out(x, (0..sizes[x]).filter(|&value| value != pinned));
        }
        known
    }

    /// The values of variable `x` that have this usage.
    pub fn values(&self, x: usize, usage: Usage) -> impl Iterator<Item = usize> {
        (0..self.usage[x].len()).filter(move |&value| self.usage[x][value] == usage)
    }

    /// Whether no value is undecided.
    pub fn is_exact(&self) -> bool {
        !self.usage.iter().any(|values| values.contains(&Usage::Undecided))
    }

    /// The value that every member is proved to give `x`, if there is a member.
    pub fn settled(&self, x: usize) -> Option<usize> {
        let value = self.values(x, Usage::Used).next()?;
        (self.values(x, Usage::Unused).count() + 1 == self.usage[x].len()).then_some(value)
    }

    pub(crate) fn add_member(&mut self, s: &[usize]) {
        self.usage.iter_mut().zip(s).for_each(|(values, &value)| values[value] = Usage::Used);
    }

    pub(crate) fn rule_out(&mut self, x: usize, values: impl IntoIterator<Item = usize>) {
        values.into_iter().for_each(|value| self.usage[x][value] = Usage::Unused);
    }

    /// For when every member has been accounted for.
    pub(crate) fn rule_out_the_rest(&mut self) {
        let undecided = self.usage.iter_mut().flatten().filter(|it| **it == Usage::Undecided);
        undecided.for_each(|it| *it = Usage::Unused);
    }
}
