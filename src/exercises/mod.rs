//! Exercises in the shape of a problem: fresh intervals for each student, and what to hand out.
//!
//! Random intervals seldom make a good exercise, since sets such as NO are then empty. So a local
//! search changes one cell at a time until the sets meet a goal, and the solver proves the
//! outcome. No clock or float takes part, so a seed gives the same exercise on every machine.

mod class;
mod draft;
mod effort;
mod goal;
pub mod print;
mod remarks;
mod scale;
mod search;
mod shape;

pub use class::{Class, Exercise};

use crate::model::list_text::listed;
use crate::solver::Stopped;

/// Why there are no exercises.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Failure {
    /// None can be made; the sentences say why, and what to change.
    Refused(String),
    /// The budget ran out.
    Stopped,
}

impl From<Stopped> for Failure {
    fn from(_: Stopped) -> Failure {
        Failure::Stopped
    }
}
