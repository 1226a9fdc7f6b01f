//! What sets each semiring apart. Other code asks a [`Semiring`] about these, not about its variant.

use super::{Semiring, Value};

/// A semiring's ×. The notions, the advice and the solver have their methods for each.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Combination {
    /// The smaller.
    Min,
    /// The product.
    Product,
    /// The sum.
    Sum,
}

pub(super) struct Traits {
    pub name: &'static str,
    pub combination: Combination,
    pub less_is_better: bool,
    /// Whether a value can be better than the unit, so that a total can be better than its parts.
    pub is_signed: bool,
    pub bottom: Value,
    /// The first version of the file format that has it.
    pub version: u64,
    pub words: Words,
}

/// How people speak of a semiring.
pub struct Words {
    /// In a menu: `Weighted`.
    pub title: &'static str,
    /// One line to choose it by.
    pub summary: &'static str,
    /// The values that a cell may hold.
    pub range: &'static str,
    /// What a table's numbers are: `cost`.
    pub heading: &'static str,
    /// What an assignment has: `cost`.
    pub quantity: &'static str,
    /// Between an assignment and its value: `costs`.
    pub verb: &'static str,
    /// Some things to type in a cell.
    pub examples: &'static str,
}

const FUZZY_WORDS: Words = Words {
    title: "Fuzzy",
    summary: "Preferences from 0 to 1; the lowest counts",
    range: "from 0 to 1",
    heading: "preference",
    quantity: "value",
    verb: "is worth",
    examples: "0.5, 0.4–0.8, or ? for unknown",
};

static CLASSICAL: Traits = Traits {
    name: "classical",
    combination: Combination::Min,
    less_is_better: false,
    is_signed: false,
    bottom: Value::ZERO,
    version: 1,
    words: Words {
        title: "Classical",
        summary: "Allowed (1) or forbidden (0)",
        range: "0 or 1",
        heading: "allowed",
        examples: "0, 1, or ? for unknown",
        ..FUZZY_WORDS
    },
};

static FUZZY: Traits = Traits {
    name: "fuzzy",
    combination: Combination::Min,
    less_is_better: false,
    is_signed: false,
    bottom: Value::ZERO,
    version: 1,
    words: FUZZY_WORDS,
};

static PROBABILISTIC: Traits = Traits {
    name: "probabilistic",
    combination: Combination::Product,
    less_is_better: false,
    is_signed: false,
    bottom: Value::ZERO,
    version: 1,
    words: Words {
        title: "Probabilistic",
        summary: "Probabilities from 0 to 1; they multiply",
        heading: "probability",
        ..FUZZY_WORDS
    },
};

const COST_WORDS: Words = Words {
    title: "Weighted",
    summary: "Costs from 0 to ∞; they add up",
    range: "from 0 to ∞",
    heading: "cost",
    quantity: "cost",
    verb: "costs",
    examples: "3, 2–5, inf, or ? for unknown",
};

static WEIGHTED: Traits = Traits {
    name: "weighted",
    combination: Combination::Sum,
    less_is_better: true,
    is_signed: false,
    bottom: Value::INFINITY,
    version: 1,
    words: COST_WORDS,
};

static GAINS: Traits = Traits {
    name: "gains",
    combination: Combination::Sum,
    less_is_better: false,
    is_signed: true,
    bottom: Value::NEG_INFINITY,
    version: 2,
    words: Words {
        title: "Gains",
        summary: "Profits or scores of either sign; they add up",
        range: "finite numbers, or -∞ for forbidden",
        heading: "gain",
        quantity: "gain",
        verb: "gains",
        examples: "3, -2 to 5, or -inf for forbidden",
    },
};

static NET_COSTS: Traits = Traits {
    name: "net-costs",
    combination: Combination::Sum,
    less_is_better: true,
    is_signed: true,
    bottom: Value::INFINITY,
    version: 2,
    words: Words {
        title: "Net costs",
        summary: "Costs of either sign; they add up",
        range: "finite numbers, or ∞ for forbidden",
        examples: "3, -2 to 5, or inf for forbidden",
        ..COST_WORDS
    },
};

impl Semiring {
    pub(super) fn traits(&self) -> &'static Traits {
        match self {
            Semiring::Classical => &CLASSICAL,
            Semiring::Fuzzy => &FUZZY,
            Semiring::Probabilistic => &PROBABILISTIC,
            Semiring::Weighted { .. } => &WEIGHTED,
            Semiring::Gains { .. } => &GAINS,
            Semiring::NetCosts { .. } => &NET_COSTS,
        }
    }
}
