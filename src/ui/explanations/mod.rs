//! Why an answer holds: its reasons, the scenarios that witness it, and the solver's steps.

mod evidence;
mod ranking;
mod scenario;
mod steps;
mod why;

pub use evidence::RelationReasons;
pub(super) use evidence::{Evidence, Matter};
pub(super) use ranking::{track, use_scenario_problem};
pub use scenario::ScenarioTab;
pub use steps::StepsTab;
pub use why::WhyTab;
