//! Optimality and dominance as reductions to the solver, with their evidence as data.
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
mod evidence;
mod example;
mod flips;
mod hasse;
mod inclusions;
mod margins;
mod notion;
mod optima;
mod pins;
mod regions;
mod rivals;
mod set;
mod sets;
mod sums;
mod trace;
mod tuning;
mod values;
mod verdict;

pub use analysis::Analysis;
pub(crate) use census::pinned;
pub use census::{Count, Listing};
pub use dominance::Relation;
pub use evidence::Evidence;
pub(crate) use evidence::Ground;
pub use example::{Example, separate};
pub use hasse::Hasse;
pub use inclusions::{Inclusion, inclusions, inclusions_in};
pub use notion::Notion;
pub(crate) use pins::with_decided;
pub(crate) use pins::with_pins;
pub use pins::{Pin, agrees};
pub(crate) use regions::Sweep;
pub use sets::Sets;
pub(crate) use trace::{Aim, Entry, FIRST_KEPT, Remark};
pub use trace::{Run, Solves};
pub use values::{Usage, ValueEvidence, ValuesInUse};
pub use verdict::Verdict;
