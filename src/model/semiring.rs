//! The four totally ordered c-semirings: how values combine and which is better.

use std::borrow::Borrow;
use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::Value;

/// How values combine and compare.
#[derive(Debug, Clone, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Semiring {
    /// 0 or 1, combined by min.
    Classical,
    /// 0…1, combined by min.
    Fuzzy,
    /// 0…1, combined by product.
    Probabilistic,
    /// Costs 0…∞, summed; lower is better.
    Weighted {
        /// A cost or a total of `top` or more is ∞. Positive and finite.
        top: Option<Value>,
    },
}

impl Semiring {
    /// Costs without a top.
    pub const WEIGHTED: Semiring = Semiring::Weighted { top: None };
    /// One of each kind.
    pub const ALL: [Semiring; 4] =
        [Semiring::Classical, Semiring::Fuzzy, Semiring::WEIGHTED, Semiring::Probabilistic];

    /// Its name in files and on the command line.
    pub fn name(&self) -> &'static str {
        match self {
            Semiring::Classical => "classical",
            Semiring::Fuzzy => "fuzzy",
            Semiring::Probabilistic => "probabilistic",
            Semiring::Weighted { .. } => "weighted",
        }
    }

    /// The semiring of that name, in any letter case, without a top.
    pub fn named(name: &str) -> Option<Semiring> {
        Semiring::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name.trim()))
    }

    /// Whether values combine by min.
    pub fn is_idempotent(&self) -> bool {
        matches!(self, Semiring::Classical | Semiring::Fuzzy)
    }

    /// Whether values are costs, so that the smaller number is better.
    pub fn is_cost(&self) -> bool {
        matches!(self, Semiring::Weighted { .. })
    }

    /// The total from which costs count as ∞.
    pub fn top(&self) -> Option<&Value> {
        match self {
            Semiring::Weighted { top } => top.as_ref(),
            _ => None,
        }
    }

    /// The worst value, ⊥.
    pub fn bottom(&self) -> Value {
        if self.is_cost() { Value::INFINITY } else { Value::ZERO }
    }

    /// The best value, which combining leaves unchanged.
    pub fn unit(&self) -> Value {
        if self.is_cost() { Value::ZERO } else { Value::ONE }
    }

    /// Whether `value` is ⊥, or counts as ⊥ under the top.
    pub fn is_bottom(&self, value: &Value) -> bool {
        match self {
            Semiring::Weighted { top: Some(top) } => value >= top,
            Semiring::Weighted { top: None } => value.is_infinite(),
            _ => value.is_zero(),
        }
    }

    /// `value` as the semiring reads it: ∞ from the top on.
    pub fn capped(&self, value: &Value) -> Value {
        if self.is_bottom(value) { self.bottom() } else { value.clone() }
    }

    /// Whether a cell may hold `value`.
    pub fn contains(&self, value: &Value) -> bool {
        match self {
            Semiring::Classical => value.is_zero() || *value == Value::ONE,
            Semiring::Fuzzy | Semiring::Probabilistic => *value <= Value::ONE,
            Semiring::Weighted { .. } => true,
        }
    }

    /// The values that [`Semiring::contains`] accepts, in words.
    pub fn range_text(&self) -> &'static str {
        match self {
            Semiring::Classical => "0 or 1",
            Semiring::Fuzzy | Semiring::Probabilistic => "from 0 to 1",
            Semiring::Weighted { .. } => "from 0 to ∞",
        }
    }

    /// The semiring's ×.
    pub fn combine(&self, a: &Value, b: &Value) -> Value {
        match self {
            Semiring::Classical | Semiring::Fuzzy => a.min(b).clone(),
            Semiring::Probabilistic => a.times(b),
            Semiring::Weighted { .. } => self.capped(&a.plus(b)),
        }
    }

    /// The combination of any number of values.
    pub fn combine_all(&self, values: impl IntoIterator<Item = impl Borrow<Value>>) -> Value {
        values.into_iter().fold(self.unit(), |total, value| self.combine(&total, value.borrow()))
    }

    /// `Greater` when `a` is better than `b`.
    pub fn compare(&self, a: &Value, b: &Value) -> Ordering {
        match self {
            Semiring::Weighted { .. } if self.is_bottom(a) && self.is_bottom(b) => Ordering::Equal,
            Semiring::Weighted { .. } => b.cmp(a),
            _ => a.cmp(b),
        }
    }

    /// Whether `a` is strictly better than `b`.
    pub fn better(&self, a: &Value, b: &Value) -> bool {
        self.compare(a, b).is_gt()
    }

    /// Whether `a` is at least as good as `b`.
    pub fn at_least(&self, a: &Value, b: &Value) -> bool {
        self.compare(a, b).is_ge()
    }
}
