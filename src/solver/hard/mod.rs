//! Hard constraints: bit-set domains, arc consistency on cuts, and search with restarts.

mod cut;
mod domains;
mod network;
mod relation;
mod search;

pub use cut::{Cut, cuts_of, network_of, solve_cuts};
pub use domains::{Domains, Values, holds};
pub use network::Network;
pub use relation::strides_of;
