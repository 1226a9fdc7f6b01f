//! The Rust interface that releases promise to keep. It wraps the core, which stays free to change.

mod answers;
mod decimal;
mod problem;
mod solver;

pub use answers::{Count, Error, Explanation, Interval, Regret};
pub use decimal::Decimal;
pub use problem::Problem;
pub use solver::Solver;
