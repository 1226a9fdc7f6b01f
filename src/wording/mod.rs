//! Evidence in words, and the names of assignments. Nothing here searches.

pub mod advice;
pub mod changes;
mod explanation;
mod names;
mod phrases;
mod regions;
mod shapes;
mod steps;
mod unknowns;
pub mod values;

pub use explanation::{Explanation, no_example};
pub use names::{LONGEST_SHORT_NAME, assignment_name, assignment_text};
pub use phrases::Phrases;
pub use steps::{Effort, Step, Trace, tell};
