//! Sizes past which a plan is refused.

/// Meetings in a plan.
pub const MEETINGS: u32 = 1000;
/// Agents in a plan.
pub const AGENTS: u32 = 1000;
/// Time slots in a plan.
pub const SLOTS: u32 = 100;
/// The distance between two meetings, in slots.
pub const DISTANCE: u32 = 100;
/// Cells in all tables of a plan's problem.
pub const CELLS: u64 = 2_000_000;
