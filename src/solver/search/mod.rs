//! Searches a compiled query: the core by branch and bound, the tail by following regrets.

mod anneal;
mod core;
mod descent;
mod game;
mod memo;
mod minimise;
mod nogoods;
mod parts;
mod solutions;
mod surrogate;
mod walk;

pub use self::core::Core;
pub use memo::Memo;
pub use minimise::{Goal, cheapest};
pub use solutions::Solutions;
pub use surrogate::Mixer;
