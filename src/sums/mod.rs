//! PO, NDTOP and least regret for sums and products, without a solve for each assignment.
//!
//! All three compare a candidate with its rivals in one scenario, a `duel`. The method follows from
//! the problem's structure:
//!
//! - narrow, like a path or a tree: `profiles` along a `decomposition` give a `diagram` of the
//!   whole set, and so do `fronts` for IO;
//! - costs on single values, and hard constraints: a `program`. If that only limits `places`,
//!   their prices give the set. Otherwise, and for regret, `linear` branches and cuts;
//! - few assignments: a `tournament` among them all.
//!
//! Whatever has neither structure is left to the callers' general methods. Everything here needs
//! l_opt > ⊥; `docs/sums.md` has the proofs.

mod amount;
mod decomposition;
mod diagram;
mod duel;
mod fronts;
mod linear;
mod message;
mod places;
mod profiles;
mod program;
mod regret;
mod rows;
mod sieve;
mod structure;
mod tournament;
mod tuning;

pub(crate) use duel::Question;
pub(crate) use linear::Finding;
pub(crate) use regret::{is_very_narrow, safest_by_cuts, safest_by_profiles};
pub(crate) use structure::Structure;
use {
    amount::Amount,
    linear::Members,
    program::{Columns, Program},
    rows::Row,
};

/// Takes a member and says whether it wants another.
pub(crate) type Sink<'a> = &'a mut dyn FnMut(&[usize]) -> bool;
