//! Global constraints, which are never turned into tables.

mod cliques;
mod matching;

pub use cliques::{AllDifferentGroup, all_different_groups};
pub use matching::Matching;
