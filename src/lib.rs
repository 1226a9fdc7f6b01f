//! Exact optimality sets, dominance and regret for interval-valued soft constraint problems
//! (Gelain, Pini, Rossi, Venable and Wilson, 2010).
//!
//! Read a [`Problem`], give it to a [`Solver`], and ask about any [`Notion`] or [`Relation`].
//!
//! ```
//! use ivscsp::{Notion, Problem, Solver};
//!
//! let problem = Problem::from_json(r#"{
//!     "format": "ivscsp", "version": 1, "semiring": "weighted",
//!     "variables": [{"name": "way", "domain": ["train", "car", "bus"]}],
//!     "constraints": [{"scope": ["way"], "rows": [["train", [40, 45]], ["car", [25, 70]], ["bus", 50]]}]
//! }"#)?;
//! let mut solver = Solver::new(&problem);
//!
//! assert_eq!(solver.find(Notion::No)?, None);
//! assert_eq!(solver.find(Notion::Lo)?.unwrap(), ["train"]);
//! assert_eq!(solver.count(Notion::Po)?.at_least.to_string(), "2");
//! assert!(!solver.test(Notion::Po, &["bus"])?);
//! # Ok::<(), ivscsp::Error>(())
//! ```
//!
//! Use `default-features = false` to leave the command line out. The items on this page are the
//! whole supported interface: the features `ui`, `js` and `internals` only serve to build the
//! playground, the npm package and the tests.

// Each front end uses only part of the core. With both in the build, nothing may be unused.
#![cfg_attr(not(all(feature = "cli", feature = "ui")), allow(dead_code, unused_imports))]

mod library;

pub use library::{Count, Decimal, Error, Explanation, Interval, Problem, Regret, Solver};
pub use notions::{Notion, Relation};

#[cfg(feature = "internals")]
pub mod advice;
#[cfg(not(feature = "internals"))]
mod advice;
#[cfg(feature = "internals")]
pub mod api;
#[cfg(not(feature = "internals"))]
mod api;
#[cfg(feature = "internals")]
pub mod formats;
#[cfg(not(feature = "internals"))]
mod formats;
#[cfg(feature = "internals")]
pub mod meetings;
#[cfg(not(feature = "internals"))]
mod meetings;
#[cfg(feature = "internals")]
pub mod model;
#[cfg(not(feature = "internals"))]
mod model;
#[cfg(feature = "internals")]
pub mod notions;
#[cfg(not(feature = "internals"))]
mod notions;
#[cfg(feature = "internals")]
pub mod solver;
#[cfg(not(feature = "internals"))]
mod solver;

#[cfg(feature = "cli")]
mod cli;
#[cfg(all(feature = "ui", feature = "internals"))]
pub mod ui;
#[cfg(all(feature = "ui", not(feature = "internals")))]
mod ui;

/// Where the binaries start.
#[doc(hidden)]
pub mod entry {
    #[cfg(feature = "cli")]
    pub use crate::cli::main as command;
    #[cfg(feature = "ui")]
    pub use crate::ui::start as playground;
}
