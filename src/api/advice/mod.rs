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
