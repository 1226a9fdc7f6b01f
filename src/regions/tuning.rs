//! The thresholds of regions and pictures.

/// Past this many members of PO, one of each kind stands for all that tie with it.
pub const MOST_CONTENDERS: usize = 24;
/// The members of PO by which the numbers are ranked, and whose ranges give the break-even points.
pub const MOST_SAMPLED: usize = 32;
/// The numbers that a picture can be drawn against, so that they fit in a menu.
pub const MOST_AXES: usize = 40;
/// Among so many constraints, each cell is tried for whether it changes the winner by itself.
pub const MOST_TRIED: usize = 32;
/// The work for a listing that only improves an answer: some tens of milliseconds.
pub const LISTING_WORK: u64 = 20_000;
/// A curved border is drawn in steps of at most this share of each axis.
pub const CURVE_STEP: f64 = 0.02;
/// Among logarithms, this share of an axis stands for 0.
pub const NEARLY_NOTHING: f64 = 1e-6;
