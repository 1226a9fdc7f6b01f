//! The advice for a problem with unknowns, other than regret: odds, questions, robustness, conflicts.

mod odds;
mod question;
mod robustness;
mod uniform;

use super::Parametric;
use crate::advice::{self, Conflict};
use crate::solver::{Budget, Stopped};

impl Parametric {
    /// See [`advice::find_conflict`]. A cell with an unknown is finite and there is no top, so the
    /// same assignments are feasible at every setting.
    pub fn find_conflict(
        &mut self,
        budget: &Budget,
        so_far: &mut dyn FnMut(Conflict),
    ) -> Result<Option<Conflict>, Stopped> {
        advice::find_conflict(self.central(), budget, so_far)
    }
}
