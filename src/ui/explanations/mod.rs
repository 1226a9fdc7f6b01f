//! Why an answer holds: its reasons, the scenarios that witness it, and the solver's steps.

mod evidence;
mod scenario;
mod steps;
mod track;
mod why;

pub use evidence::RelationReasons;
pub(super) use evidence::{Evidence, Matter};
pub use scenario::ScenarioTab;
pub use steps::StepsTab;
pub(super) use track::track;
pub use why::WhyTab;
