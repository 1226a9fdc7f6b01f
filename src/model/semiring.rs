//! The totally ordered semirings: how values combine and which is better.

use std::borrow::Borrow;
use std::cmp::Ordering;

use serde::{Deserialize, Serialize};

use super::{Combination, Value, ValueError, Words};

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
    /// Gains of either sign, summed; higher is better, and ⊥ is −∞.
    Gains {
        /// A total of `bound` or less is −∞. Only a cfn file or a converted top brings one.
        bound: Option<Value>,
    },
    /// The mirror image of gains, for files with negative costs.
    NetCosts {
        /// A total of `bound` or more is ∞.
        bound: Option<Value>,
    },
}

impl Semiring {
    /// Costs without a top.
    pub const WEIGHTED: Semiring = Semiring::Weighted { top: None };
    /// Gains without a bound.
    pub const GAINS: Semiring = Semiring::Gains { bound: None };
    /// Costs of either sign without a bound.
    pub const NET_COSTS: Semiring = Semiring::NetCosts { bound: None };
    /// One of each kind.
    pub const ALL: [Semiring; 6] = [
        Semiring::Classical,
        Semiring::Fuzzy,
        Semiring::WEIGHTED,
        Semiring::Probabilistic,
        Semiring::GAINS,
        Semiring::NET_COSTS,
    ];

    /// Its name in files and on the command line.
    pub fn name(&self) -> &'static str {
        self.traits().name
    }

    /// The semiring of that name, in any letter case, without a top.
    pub fn named(name: &str) -> Option<Semiring> {
        Semiring::ALL.into_iter().find(|kind| kind.name().eq_ignore_ascii_case(name.trim()))
    }

    /// How people speak of it.
    pub fn words(&self) -> &'static Words {
        &self.traits().words
    }

    /// The first version of the file format that has it.
    pub fn version(&self) -> u64 {
        self.traits().version
    }

    /// How values combine.
    pub fn combination(&self) -> Combination {
        self.traits().combination
    }

    /// Whether values combine by min.
    pub fn is_idempotent(&self) -> bool {
        self.combination() == Combination::Min
    }

    /// Whether values add up.
    pub fn is_sum(&self) -> bool {
        self.combination() == Combination::Sum
    }

    /// Whether the smaller number is better.
    pub fn is_cost(&self) -> bool {
        self.traits().less_is_better
    }

    /// Whether values have either sign. A total can then be better than one of its parts, so a part
    /// proves nothing about it unless that part is ⊥. [`Shift`](super::Shift) undoes that.
    pub fn is_signed(&self) -> bool {
        self.traits().is_signed
    }

    /// The total from which on everything is ⊥: the top of costs, or the bound of signed values.
    pub fn top(&self) -> Option<&Value> {
        match self {
            Semiring::Weighted { top } => top.as_ref(),
            Semiring::Gains { bound } | Semiring::NetCosts { bound } => bound.as_ref(),
            _ => None,
        }
    }

    /// What [`Semiring::top`] is called, in files and sentences.
    pub fn top_name(&self) -> &'static str {
        if self.is_signed() { "bound" } else { "top" }
    }

    /// The same kind with another top, or none. Only sums have one; others stay as they are.
    pub fn with_top(&self, top: Option<Value>) -> Semiring {
        match self {
            Semiring::Weighted { .. } => Semiring::Weighted { top },
            Semiring::Gains { .. } => Semiring::Gains { bound: top },
            Semiring::NetCosts { .. } => Semiring::NetCosts { bound: top },
            _ => self.clone(),
        }
    }

    /// The worst value, ⊥.
    pub fn bottom(&self) -> Value {
        self.traits().bottom.clone()
    }

    /// The value that combining leaves unchanged. It is the best one, unless values are signed.
    pub fn unit(&self) -> Value {
        if self.is_sum() { Value::ZERO } else { Value::ONE }
    }

    /// Whether `value` makes ⊥ of any total that it is part of.
    pub fn is_bottom(&self, value: &Value) -> bool {
        match self {
            Semiring::Weighted { top: Some(top) } => value >= top,
            _ => *value == self.traits().bottom,
        }
    }

    /// A whole total as the semiring reads it: ⊥ from the top on.
    pub fn capped(&self, total: &Value) -> Value {
        let is_past = self.top().is_some_and(|top| self.at_least(top, total));
        if is_past { self.bottom() } else { total.clone() }
    }

    /// Whether a cell may hold `value`.
    pub fn contains(&self, value: &Value) -> bool {
        match self {
            Semiring::Classical => value.is_zero() || *value == Value::ONE,
            _ if self.is_signed() => !value.is_infinite() || self.is_bottom(value),
            _ => !value.is_negative() && (self.is_sum() || *value <= Value::ONE),
        }
    }

    /// The smallest and the largest number that values come up to.
    pub fn extremes(&self) -> (Value, Value) {
        let least = if self.is_signed() { Value::NEG_INFINITY } else { Value::ZERO };
        (least, if self.is_sum() { Value::INFINITY } else { Value::ONE })
    }

    /// Reads a number, which may be negative if values are signed.
    pub fn parse(&self, text: &str) -> Result<Value, ValueError> {
        if self.is_signed() { Value::parse_signed(text) } else { text.parse() }
    }

    /// The semiring's ×. A signed sum may yet come back from its bound, so that is not applied.
    pub fn combine(&self, a: &Value, b: &Value) -> Value {
        match self.combination() {
            Combination::Min => a.min(b).clone(),
            Combination::Product => a.times(b),
            Combination::Sum if self.is_signed() || self.top().is_none() => a.plus(b),
            Combination::Sum => self.capped(&a.plus(b)),
        }
    }

    /// The total of all the values of an assignment.
    pub fn combine_all(&self, values: impl IntoIterator<Item = impl Borrow<Value>>) -> Value {
        let combine = |total, value: _| self.combine(&total, Borrow::borrow(&value));
        self.capped(&values.into_iter().fold(self.unit(), combine))
    }

    /// `Greater` when `a` is better than `b`.
    pub fn compare(&self, a: &Value, b: &Value) -> Ordering {
        match self {
            Semiring::Weighted { top: Some(top) } if a >= top && b >= top => Ordering::Equal,
            _ if self.is_cost() => b.cmp(a),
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
