//! The numbers that decide how regret and odds share out their work.

/// How often the search for the least regret aims halfway between the bounds, to have a lower bound
/// to show, before it aims at the incumbent itself.
pub const HALVINGS: usize = 2;
/// The work in which a few rivals may settle it, before wide profiles are built.
pub const TRIAL_WORK: u64 = 20_000;
/// Work allowed for listing all of PO before sampling picks the assignments instead.
pub const LISTING_WORK: u64 = 20_000;
/// Work allowed for the pilot run, so that estimates on a large problem start within a second.
pub const PILOT_WORK: u64 = 300_000;
