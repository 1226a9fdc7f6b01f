//! Why is nothing feasible?

use serde::{Deserialize, Serialize};

use crate::advice::{self, Conflict};
use crate::api::{Context, Error, Kind, Response};
use crate::wording::advice::conflict_text;

/// Asks for constraints that cannot be met together. There is no answer but `None` if something is
/// feasible. Partial answers arrive as the conflict shrinks.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct FindConflict;

/// Constraints that together rule out every assignment, even in the best case.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ConflictReport {
    /// Which.
    pub conflict: Conflict,
    /// The answer in words.
    pub text: String,
}

impl FindConflict {
    pub(in crate::api) fn answer(
        &self,
        context: &mut Context<'_>,
    ) -> Result<Option<ConflictReport>, Error> {
        let problem = context.problem();
        let report =
            |conflict| ConflictReport { text: conflict_text(&problem, &conflict), conflict };
        let so_far = &mut |conflict| {
            context.outlet.offer(|| Response::FindConflict(Box::new(Some(report(conflict)))));
        };
        let conflict = match Kind::of(context.analysis) {
            Kind::Ordinary(analysis) => advice::find_conflict(analysis, context.budget, so_far)?,
            Kind::Parametric(analysis) => analysis.find_conflict(context.budget, so_far)?,
        };
        Ok(conflict.map(report))
    }
}
