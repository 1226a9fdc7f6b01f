//! The notions for a problem with unknowns, on top of the ordinary analysis.
//!
//! At one setting of the unknowns the problem is an ordinary one, and every total is linear in
//! them. So whatever must hold at all settings is decided at the corners of their polytope, and
//! where an assignment is optimal is a smaller polytope, its region, which its rivals cut out.
//!
//! A small problem is listed, and then needs only arithmetic and linear programs. In a larger one
//! the solver finds each rival, and a set is covered by solver queries. `docs/unknowns.md` has the
//! proofs. Everything here is a cost: gains are negated on the way in and out.

mod advice;
mod analysis;
mod census;
mod corners;
mod cover;
mod evidence;
mod ledger;
mod optima;
mod packing;
mod region;
mod regret;
mod rivals;
mod rough;
mod searches;
mod sets;
mod tradeoffs;
mod tuning;

pub use analysis::Parametric;
