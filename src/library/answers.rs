//! What a [`Solver`](super::Solver) returns.

use super::{Decimal, Problem};

/// Why there is no answer.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The input is at fault; the message names the place and the cause.
    #[error("{0}")]
    Invalid(String),
    /// The time limit passed before the answer was proved.
    #[error("time ran out before the answer was proved")]
    TimedOut,
}

impl Error {
    pub(super) fn invalid(cause: impl ToString) -> Error {
        Error::Invalid(cause.to_string())
    }
}

/// The values that an assignment can have.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Interval {
    /// The paper's L. For costs it is the larger number.
    pub worst: Decimal,
    /// The paper's U.
    pub best: Decimal,
}

/// The size of a set.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Count {
    /// This many members are proved.
    pub at_least: Decimal,
    /// Whether there are no more. It is false only if time ran out.
    pub exact: bool,
}

/// Why an assignment is or is not in a set.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Explanation {
    /// Whether it is a member.
    pub member: bool,
    /// The reason, for people; its wording may change.
    pub text: String,
    /// The assignment that keeps it out.
    pub rival: Option<Vec<String>>,
    /// A scenario that shows it. Members of PO and non-members of NO always have one.
    pub scenario: Option<Problem>,
}

/// The safest assignment found.
#[derive(Debug, Clone)]
#[non_exhaustive]
pub struct Regret {
    /// Its value names.
    pub assignment: Vec<String>,
    /// Its maximum regret: a difference or, for probabilities, a ratio cut off after 12 places.
    pub regret: Decimal,
    /// Whether it is proved safest. It is false only if time ran out.
    pub exact: bool,
    /// Who it falls behind by that much; `None` if there is no regret.
    pub rival: Option<Vec<String>>,
    /// The scenario in which it does.
    pub scenario: Problem,
}

/// Where the members of PO can be optimal, along one number.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Regions {
    /// Whether these are all the members. Each range is exact in any case.
    pub exact: bool,
    /// By their low ends.
    pub regions: Vec<Region>,
}

/// Where one assignment can be optimal.
#[derive(Debug, Clone, PartialEq, Eq)]
#[non_exhaustive]
pub struct Region {
    /// Its value names.
    pub assignment: Vec<String>,
    /// The least value of the number at which it is optimal in some scenario.
    pub from: Decimal,
    /// The greatest.
    pub to: Decimal,
}
