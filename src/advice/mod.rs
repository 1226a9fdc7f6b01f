//! What to do when nothing is necessarily optimal: regret, questions, odds and robustness. And
//! when nothing is feasible, why.

mod conflict;
mod gap;
mod minimax;
mod odds;
mod question;
mod regret;
mod robustness;
mod straddle;
mod tuning;

pub use conflict::{Conflict, Parts, find_conflict};
pub use gap::Gap;
pub use minimax::{Minimax, minimax_regret};
pub use odds::{DRAW_DIGITS, Estimate, Lottery, Odds, odds};
pub(crate) use question::is_open;
pub use question::{Inquiry, next_question};
pub use regret::{Regret, max_regret};
pub(crate) use robustness::{EXTRA_PLACES, threshold};
pub use robustness::{Robustness, robustness};
