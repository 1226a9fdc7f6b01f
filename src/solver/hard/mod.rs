//! Hard constraints: arc consistency on cuts and global constraints, and search with restarts.

mod cut;
mod globals;
mod network;
mod relation;
mod search;

pub use cut::{Cut, cuts_of, network_of, solve_cuts};
pub use network::Network;
pub use relation::strides_of;
