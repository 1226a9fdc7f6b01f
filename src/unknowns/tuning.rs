//! The thresholds of the analysis with unknowns. They change its speed, never its answers.

/// A problem is listed up to this many assignments, which takes some milliseconds.
pub const MOST_LISTED: usize = 4_096;
/// The same with more than a few unknowns, whose many corners make searching dear. It takes 80 MB.
pub const MOST_LISTED_AMONG_MANY: usize = 65_536;
/// Up to this many unknowns the corners are found at once, since trying each beats a linear program.
pub const FEW_UNKNOWNS: usize = 4;
/// Past this many corners a linear program is quicker again.
pub const FEW_CORNERS: usize = 32;
/// Ordinary problems that are kept, each with what is proved of it.
pub const MOST_SETTINGS: usize = 64;
/// Rivals that are remembered, since one that refutes a candidate often refutes the next.
pub const MOST_RIVALS: usize = 512;
/// Members that are kept of a set, or remembered so that none is counted twice.
pub const MOST_MEMBERS: usize = 20_000;
/// Each corner of the envelope costs two searches; past this many, testing candidates is quicker.
pub const MOST_ENVELOPE_CORNERS: usize = 4_000;
/// Zones multiply with a power of the number of corners, so past this many one rival makes them.
pub const MOST_ZONE_CORNERS: usize = 8;
/// Zones that are searched where no cell has an interval, and so they give the set itself.
pub const MOST_EXACT_ZONES: usize = 20_000;
/// Zones that are searched otherwise, when their candidates must be tested in any case.
pub const MOST_LOOSE_ZONES: usize = 32;
/// The work for what only improves a lower bound, and for the first search for a value.
pub const SLICE: u64 = 20_000;

// Packing
/// The work for one query. The hardest zones of 100 items take a few thousand units.
pub const PACKING_WORK: u64 = 12_000;
/// A query that takes more counts a third of this, and each that does not takes one off.
pub const MOST_MISSES: usize = 30;
/// Its search recurses once for each variable that it changes.
pub const MOST_PACKED_VARIABLES: usize = 1_000;
/// With more rows, one weighted sum of them prunes too little.
pub const MOST_ROWS: usize = 16;
/// The most assignments against which the weights are chosen; about ten suffice for three rows.
pub const MOST_COLUMNS: usize = 64;

// Odds
/// Steps of the walk between two random settings, per square of the dimension. On a simplex, which
/// mixes slowly for its size, each corner then takes part in many steps.
pub const WALK_STEPS: u32 = 8;
