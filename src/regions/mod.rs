//! Where the winner changes: the range of one number in which each assignment can be optimal, and
//! the winners over one or two numbers with all others held in a scenario.

mod axes;
mod form;
mod patches;
mod ranges;
mod slice;
mod tuning;

pub use axes::{Axis, telling_axes, usual_count};
pub use patches::Patch;
pub use ranges::{break_evens, ranges};
pub use slice::{Slice, Stretch};
