//! The Rust interface that releases promise to keep. It turns names into requests of `api`, and
//! their answers into types of its own, so that the core stays free to change.

mod answers;
mod builder;
mod decimal;
mod problem;
mod solver;

pub use answers::{Count, Error, Explanation, Interval, Region, Regions, Regret};
pub use builder::{Builder, Semiring};
pub use decimal::Decimal;
pub use problem::Problem;
pub use solver::Solver;

pub use crate::api::{ValueExplanation, Values, VariableValues};
pub use crate::notions::{Notion, Relation};
