//! The questions of someone who has to decide, each answered in numbers and in words.

mod conflict;
mod odds;
mod question;
mod regret;
mod robustness;

pub use conflict::{ConflictReport, FindConflict};
pub use odds::{ChanceReport, EstimateOdds, OddsReport};
pub use question::{NextQuestion, QuestionReport, Suggestion};
pub use regret::{FindSafest, RegretReport};
pub use robustness::{MeasureRobustness, RobustnessReport};

use super::{Context, Error};
use crate::model::Assignment;
use crate::notions::{Pin, agrees};

/// Checks the pins, and that the assignments asked about have the pinned values.
fn check(context: &Context<'_>, pins: &[Pin], asked: &[Assignment]) -> Result<(), Error> {
    context.check_pins(pins)?;
    asked.iter().try_for_each(|s| context.check_assignment(s))?;
    match asked.iter().all(|s| agrees(s, pins)) {
        true => Ok(()),
        false => Err(Error::Invalid("the assignment does not have the pinned values".to_owned())),
    }
}
