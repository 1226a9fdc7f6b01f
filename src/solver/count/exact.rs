//! Numbers the exact values that partial assignments have, so that equal ones count together.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Halt;
use crate::model::Value;
use crate::solver::Budget;
use crate::solver::compile::Sum;

/// Stands for one exact value per sum.
pub type Tag = u32;

/// The tag of nothing combined yet.
pub const UNIT: Tag = 0;

pub struct Tags<'a> {
    sums: &'a [Sum],
    values: Vec<Rc<[Value]>>,
    tags: FxHashMap<Rc<[Value]>, Tag>,
    bytes: usize,
}

impl<'a> Tags<'a> {
    pub fn new(sums: &'a [Sum]) -> Tags<'a> {
        let unit: Rc<[Value]> =
            sums.iter().map(|sum| sum.condition.scenario.semiring.unit()).collect();
        Tags {
            sums,
            values: vec![unit.clone()],
            tags: [(unit, UNIT)].into_iter().collect(),
            bytes: 0,
        }
    }

    /// The tag of `value` in one sum, and the unit in the others.
    pub fn single(&mut self, sum: usize, value: &Value, budget: &Budget) -> Result<Tag, Halt> {
        let mut values = self.values[UNIT as usize].to_vec();
        values[sum] = value.clone();
        self.tag(values.into(), budget)
    }

    #[inline(always)]
    pub fn combine(&mut self, a: Tag, b: Tag, budget: &Budget) -> Result<Tag, Halt> {
        if a == UNIT || b == UNIT {
            return Ok(a.max(b));
        }
        let values: Rc<[Value]> =
            (0..self.sums.len()).map(|sum| self.combined(sum, a, b)).collect();
        budget.step(256 + bytes_of(&values))?;
        self.tag(values, budget)
    }

    /// The combined value of two tags in one sum.
    pub fn combined(&self, sum: usize, a: Tag, b: Tag) -> Value {
        let semiring = &self.sums[sum].condition.scenario.semiring;
        semiring.combine(&self.values[a as usize][sum], &self.values[b as usize][sum])
    }

    fn tag(&mut self, values: Rc<[Value]>, budget: &Budget) -> Result<Tag, Halt> {
        let tag = *self.tags.entry(values).or_insert_with_key(|values| {
            self.bytes += bytes_of(values);
            self.values.push(values.clone());
            self.values.len() as Tag - 1
        });
        if self.bytes > budget.memory().cache_bytes { Err(Halt::TooLarge) } else { Ok(tag) }
    }
}

fn bytes_of(values: &[Value]) -> usize {
    64 + values.iter().map(|value| 80 + value.places() as usize / 2).sum::<usize>()
}
