//! What a rule allows, in the shapes that can be propagated without a table.

use std::sync::Arc;

use fixedbitset::FixedBitSet;
use serde::{Deserialize, Serialize};

/// A conjunction of parts.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Form {
    /// All must hold.
    pub parts: Vec<Part>,
}

/// A test of some variables.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Part {
    /// Distinct positions in the rule's scope; possibly none.
    pub places: Vec<usize>,
    /// What their values must meet.
    pub test: Test,
}

/// What a part asks. Its lists have an item for each place, and in that one for each value.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub enum Test {
    /// No two variables have values with equal codes.
    AllDifferent {
        /// Numbered from 0 without gaps. Two values of one variable may share a code.
        codes: Vec<Vec<u32>>,
    },
    /// The sum of the weights lies in `low..=high`, or outside it.
    Linear {
        /// The least of each variable is 0, and the largest sum is below [`Test::MOST_WEIGHT`].
        weights: Vec<Vec<i64>>,
        /// From 0 to `high`.
        low: i64,
        /// At most the largest sum.
        high: i64,
        /// False only for ≠.
        inside: bool,
    },
    /// Any other test, tuple by tuple.
    Table {
        /// The domain size of each place.
        sizes: Vec<usize>,
        /// A bit for each tuple, the last place running fastest.
        allowed: FixedBitSet,
    },
}

/// How a factor's table relates to its tuples.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub enum Shape {
    /// It has an entry for each tuple.
    #[default]
    Dense,
    /// The same, and the entry is ⊥ where the form fails and the unit where it holds.
    Hard(Arc<Form>),
    /// Its entries are [`Shape::SATISFIED`], [`Shape::VIOLATED`] and one for each exception.
    Unexpanded {
        /// Which tuples satisfy the rule.
        form: Arc<Form>,
        /// Distinct tuples that violate it and have entries of their own.
        exceptions: Vec<Vec<usize>>,
    },
}

impl Test {
    /// Sums of weights stay below this.
    pub const MOST_WEIGHT: i64 = 1 << 56;
}

impl Form {
    /// Whether the rule holds, given the value at each place of its scope.
    pub fn holds(&self, value_at: impl Fn(usize) -> usize) -> bool {
        self.parts.iter().all(|part| part.holds(&value_at))
    }

    /// The numbers that it keeps, which count against the limit on cells.
    pub(super) fn cells(&self) -> usize {
        let cells = |part: &Part| match &part.test {
            Test::AllDifferent { codes } => codes.iter().map(Vec::len).sum(),
            Test::Linear { weights, .. } => weights.iter().map(Vec::len).sum(),
            Test::Table { allowed, .. } => allowed.len(),
        };
        self.parts.iter().map(cells).sum()
    }
}

impl Part {
    /// Whether the test is met, given the value at each place of the rule's scope.
    pub fn holds(&self, value_at: &dyn Fn(usize) -> usize) -> bool {
        let values = self.places.iter().map(|&place| value_at(place));
        match &self.test {
            Test::AllDifferent { codes } => {
                let mut taken = FixedBitSet::new();
                values.zip(codes).all(|(value, codes)| {
                    taken.grow(codes[value] as usize + 1);
                    !taken.put(codes[value] as usize)
                })
            }
            Test::Linear { weights, low, high, inside } => {
                let sum: i64 = values.zip(weights).map(|(value, weights)| weights[value]).sum();
                (*low..=*high).contains(&sum) == *inside
            }
            Test::Table { sizes, allowed } => {
                allowed.contains(crate::model::tuple_index(values.zip(sizes.iter().copied())))
            }
        }
    }
}

impl Shape {
    /// The entry of an unexpanded rule for the tuples that satisfy it.
    pub const SATISFIED: usize = 0;
    /// The entry for the other tuples, exceptions aside.
    pub const VIOLATED: usize = 1;
    /// The entry for the first exception.
    pub const EXCEPTIONS: usize = 2;

    /// The form of the rule behind the table, if that is known.
    pub fn form(&self) -> Option<&Arc<Form>> {
        match self {
            Shape::Dense => None,
            Shape::Hard(form) | Shape::Unexpanded { form, .. } => Some(form),
        }
    }

    /// The tuples with entries of their own.
    pub fn exceptions(&self) -> &[Vec<usize>] {
        match self {
            Shape::Unexpanded { exceptions, .. } => exceptions,
            _ => &[],
        }
    }

    /// The entry that `s` uses, if the table is unexpanded.
    #[inline]
    pub(in crate::model) fn entry_of(&self, scope: &[usize], s: &[usize]) -> Option<usize> {
        let Shape::Unexpanded { form, exceptions } = self else { return None };
        if form.holds(|place| s[scope[place]]) {
            return Some(Shape::SATISFIED);
        }
        let is_own = |tuple: &Vec<usize>| scope.iter().zip(tuple).all(|(&x, &value)| s[x] == value);
        let exception = exceptions.iter().position(is_own);
        Some(exception.map_or(Shape::VIOLATED, |position| Shape::EXCEPTIONS + position))
    }
}

/// Visits each tuple of domains of these sizes, the last running fastest.
pub(super) fn each_tuple(sizes: &[usize], visit: &mut dyn FnMut(&[usize])) {
    let mut tuple = vec![0; sizes.len()];
    loop {
        visit(&tuple);
        let Some(place) = (0..sizes.len()).rfind(|&it| tuple[it] + 1 < sizes[it]) else { return };
        tuple[place] += 1;
        tuple[place + 1..].fill(0);
    }
}
