//! Interval-valued soft constraint problems: exact optimality sets, dominance and advice.

pub mod advice;
pub mod api;
#[cfg(feature = "cli")]
pub mod cli;
pub mod formats;
pub mod meetings;
pub mod model;
pub mod notions;
pub mod solver;
#[cfg(feature = "ui")]
pub mod ui;
