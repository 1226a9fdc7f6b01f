//! The numbers that decide which method is used, and its speed. None changes a set or a regret.

// Choosing the method
/// With at most this many tuples in each cluster, a decomposition is tried before any search.
pub const FEW_TUPLES: u64 = 1 << 8;
/// Otherwise it is tried only up to this many pairs of a cluster's tuples, over all clusters.
pub const MOST_PAIRS: u64 = 1 << 23;
/// Additions and comparisons for one step. Where nodes multiply, they soon pass any limit.
pub const MOST_OPERATIONS: usize = 1 << 27;
/// What a program may hold: coefficients in all rows together, and forbidden pairs.
pub const MOST_TERMS: usize = 1 << 21;
/// Columns for which a matrix of clashes is kept, which grows with their square.
pub const MOST_CLASHING: usize = 1 << 14;
/// The work for trying all of few assignments, unless a diagram is quicker.
pub const TOURNAMENT_WORK: u64 = 300_000;
/// So many times more count as few if one table holds them all, since no two then share a cell.
pub const ONE_TABLE_FACTOR: usize = 16;
/// The variables of a placement, which are the depth of its search, and the numbers kept along one
/// branch: 64 MB.
pub const MOST_PLACED: usize = 1_000;
pub const MOST_PRICE_BOUNDS: usize = 1 << 23;
/// The work in which a relaxation that is any good solves one scenario.
pub const TRIAL_WORK: u64 = 50_000;

// Placements
/// With so few variables, a listing has too few dead ends to repay a strong bound.
pub const FEW_PLACED: usize = 14;
/// Turns of candidates and rivals at each node. A child goes on from its parent's mixture.
pub const ROUNDS_OF_PLAY: usize = 4;
/// The share of the latest candidate in theirs, and the weights of the latest rivals.
pub const PACE: f32 = 0.22;
pub const RIVAL_WEIGHTS: [i64; 12] = [64, 50, 39, 30, 24, 18, 14, 11, 9, 7, 5, 4];

// Branch and cut
/// In the simplex, a smaller violation is none.
pub const TOLERANCE: f64 = 1e-7;
/// A smaller slope is 0.
pub const LEAST_PIVOT: f64 = 1e-9;
/// Times that violated rows are added to one relaxation.
pub const MOST_ROUNDS: usize = 200;
/// New cuts for which one node is solved again.
pub const MOST_CUTS_PER_NODE: usize = 100;
/// Looking through more cuts costs more than finding a forgotten one again.
pub const MOST_CUTS_KEPT: usize = 256;
/// Coefficients kept for all cuts together.
pub const MOST_COEFFICIENTS: usize = 1 << 21;
/// Covers are sought until a node has this many cuts, and kept if they are violated this much.
pub const MOST_COVERS: usize = 2;
pub const LEAST_COVER_EXCESS: f64 = 0.1;
/// In a cover, a share nearer than this to 0 or 1 counts as whole.
pub const WHOLE: f64 = 1e-4;
/// Covers with larger limits are dense and weak.
pub const LARGEST_LIMIT: usize = 1 << 10;
/// A longer row against a move would seldom bind.
pub const MOST_BLOCKERS: usize = 32;

// Its rivals
/// Costs between the ends of an interval are rounded to this fraction of a unit.
pub const FINENESS: f64 = 16.0;
/// Rivals kept as starting points.
pub const MOST_KNOWN: usize = 100;
/// Down to this depth, rivals are also sought for fractional points, each for so many nodes.
pub const SEPARATION_DEPTH: usize = 3;
pub const SEPARATION_NODES: u64 = 20;
/// A rival that is strong enough is improved for so many nodes.
pub const IMPROVING_NODES: u64 = 50;
/// A starting point is improved for so many.
pub const STARTING_NODES: u64 = 5_000;
