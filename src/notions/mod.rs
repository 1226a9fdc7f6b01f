//! Optimality and dominance as reductions to the solver, with witnesses and a trace of steps.
//!
//! Nothing here loops over all assignments. Most sets are the solutions of one solver query on the
//! worst and best scenarios; the rest are a few such queries, or candidates that are each tested
//! by a search for a rival. `docs/notions.md` proves the characterisations that the paper lacks.
//!
//! Throughout, "better" is the semiring's order, ⊥ its worst value, L and U the worst and best
//! value of an assignment, and l_opt and u_opt their optima.

mod analysis;
mod census;
mod components;
mod dominance;
mod example;
mod explain;
mod flips;
mod hasse;
mod inclusions;
mod margins;
mod notion;
mod optima;
mod phrases;
mod pins;
mod rivals;
mod set;
mod sums;
mod trace;
mod tuning;
mod values;
mod verdict;

pub use analysis::Analysis;
pub(crate) use census::pinned;
pub use census::{Count, Listing};
pub use dominance::Relation;
pub use example::{Example, Separation, separate};
pub use explain::Explanation;
pub use hasse::Hasse;
pub use inclusions::{Inclusion, inclusions};
pub use notion::Notion;
pub use phrases::Phrases;
pub use pins::{Pin, agrees};
pub use trace::{Effort, Step, Trace};
pub use values::{Usage, ValueReason, ValuesInUse};
