//! The numbers that decide how fast the solver is. None changes which solutions there are. Work is
//! in a budget's units; limits on memory are in [`Memory`](super::Memory).

use std::time::Duration;

use super::compile::Cost;

// Budgets
/// Turns of an inner loop that make one unit of work.
pub const STEPS_PER_WORK: usize = 1024;
/// The clock is read once per this much work; a browser's is slow.
pub const WORK_PER_CLOCK_READING: u64 = 64;
/// Quick work goes unreported, and long work is reported about once a frame.
pub const FIRST_REPORT: Duration = Duration::from_millis(100);
pub const REPORT_INTERVAL: Duration = Duration::from_millis(20);

// Compiling a query
/// An all-different on more variables is too wide to eliminate, and gains nothing from tables.
pub const MOST_VARIABLES_PAIRED: usize = 5;
/// With their surrogate, a count can follow this many sums.
pub const MOST_SUMS: usize = 3;
/// Once every variable has more neighbours than this, there is no structure left to use.
pub const MOST_NEIGHBOURS: usize = 40;
/// The most tuples visited to eliminate one variable of a component that is searched anyway.
pub const MOST_TUPLES_TO_TRIM: u64 = 1 << 17;
/// The same for one with two neighbours, whose message is a binary table like any other.
pub const MOST_TUPLES_TO_BYPASS: u64 = 1 << 19;
/// The tuples that a thorough effort visits, per variable of a component.
pub const THOROUGH_TUPLES: u64 = 4_000_000;
/// Search gets this much work to show that thorough elimination is not needed.
pub const TRIAL_WORK: u64 = 2_000;

// Propagation
/// A hard or a soft table with more tuples left than this waits until domains have shrunk.
pub const MOST_HARD_TUPLES: usize = 1 << 14;
pub const MOST_SOFT_TUPLES: usize = 1 << 12;
/// Fine costs can circle for long, gaining next to nothing. One propagation seeks full supports
/// at most this often per variable.
pub const SUPPORT_ROUNDS: usize = 40;
/// The search for reachable sums waits until it takes no more operations on words than this.
pub const MOST_WORDS: usize = 1 << 18;
/// A smaller clique is propagated faster as tables, and hardly less well.
pub const LEAST_CLIQUE: usize = 4;
/// A search that takes longer looks for all-different constraints among its tables.
pub const WORK_BEFORE_CLIQUES: u64 = 500;

// Relaxations
/// Subgradient steps for the first relaxation, and for one that starts where its parent ended.
pub const STEPS_AT_ROOT: usize = 128;
pub const STEPS_AT_NODE: usize = 16;
/// Subgradient steps that may fail to raise the bound before the next are shorter.
pub const FAILURES_PER_HALVING: usize = 4;
/// Binary places that costs get, to hold fractions of a penalty.
pub const FRACTION_BITS: u32 = 20;
/// For the weights of a surrogate: the work allowed for one cheapest assignment, since a good one
/// does nearly as well, and how many are sought.
pub const WORK_PER_COLUMN: u64 = 50_000;
pub const MOST_COLUMNS: usize = 24;
/// In the simplex that chooses those weights, a smaller entry is rounding noise.
pub const TOLERANCE: f64 = 1e-11;
/// An enumerator that has improved on the best and worked this much restarts with fresh weights.
pub const FIRST_REWEIGHING: u64 = 500;

// Search
/// Conflicts before a restart, which puts the weights learnt to use. It grows by half each time.
pub const FIRST_RESTART: u64 = 64;
/// Larger domains are halved before any value is tried.
pub const MOST_VALUES_TRIED_SINGLY: usize = 10;
/// The work of a component's first round, beyond some for each variable.
pub const FIRST_ROUND: u64 = 2_000;
/// Each later round starts by annealing, for about a thirtieth of its work.
pub const ANNEALING_STEPS_PER_WORK: u64 = 32;
/// The first ceiling is this share of the gap above the bound. Each step is half as long again.
pub const FIRST_STRIDES_PER_GAP: Cost = 256;
/// After this many near ties in a row have failed, whole subtrees are ruled out by counting.
pub const PATIENCE: usize = 32;
/// Values kept over all nogoods. Later ones are dropped, which only costs time.
pub const MOST_NOGOOD_VALUES: usize = 1 << 21;
/// Sets of variables kept per last variable, since each is checked whenever that takes a value.
pub const MOST_NOGOOD_SCOPES: usize = 64;
/// What an entry of a cache takes besides: a map's slot and the allocator's share, roughly.
pub const BYTES_PER_ENTRY: usize = 128;
/// A count that takes this much more work than its setup first makes sure of a lower bound.
pub const QUICK_WORK: u64 = 4_000;
/// The work that may go into that bound, beyond a few setups.
pub const WORK_FOR_BOUND: u64 = 12_000;
