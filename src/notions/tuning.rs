//! The numbers that decide how counts and values in use share out their work.

/// The work for each search, or each part of a count, in the first round, so that a hard one holds
/// up no easy one. Every later round has four times as much.
pub const FIRST_SLICE: u64 = 4_000;
/// A set with fewer members, found within this much extra work, is quicker to list than to search.
pub const FEW_MEMBERS: usize = 100;
pub const LISTING_WORK: u64 = 4_000;
/// A placement's values are nearly all decided by a long try, so a middling one would be wasted.
pub const PLACEMENT_GROWTH: u64 = 100;
/// The candidates that are tried for one value before any proof.
pub const WALK_STEPS: usize = 4;
/// The most work that all the counts for shares may take: a few tenths of a second.
pub const CHEAP_WORK: u64 = 100_000;
/// With this many assignments at u_opt, testing candidates gives way to generating rivals.
pub const MANY_TIES: u64 = 1_000;
/// Rivals kept from one search to the next.
pub const MOST_KNOWN: usize = 256;
/// More rivals as conditions slow the solver down more than they prune.
pub const MOST_CONDITIONS: usize = 24;
/// The cells that are tried as conditions for a member of PO. Each takes four searches.
pub const MOST_NEEDS: usize = 4;
