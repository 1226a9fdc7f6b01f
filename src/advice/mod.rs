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
pub use odds::{Estimate, Odds, odds};
pub use question::{Inquiry, next_question};
pub use regret::{Regret, max_regret};
pub use robustness::{Robustness, robustness};
