//! Searches a compiled query: by branch and bound, and through the eliminated variables by their
//! reduced costs.

mod anneal;
mod branch_and_bound;
mod branching;
mod cache;
mod enumerator;
mod graph;
mod minimise;
mod multipliers;
mod nogoods;
mod relax;
mod rounds;
pub(super) mod simplex;
mod solutions;
mod state;

pub use cache::Cache;
pub use minimise::{Goal, cheapest};
pub use multipliers::Multipliers;
pub use solutions::Solutions;
pub use state::SearchState;
