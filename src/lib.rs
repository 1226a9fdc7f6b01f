//! Exact optimality sets, dominance and regret for interval-valued soft constraint problems
//! (Gelain, Pini, Rossi, Venable and Wilson, 2010).
//!
//! Read a [`Problem`] or make one with a [`Builder`], give it to a [`Solver`], and ask about any
//! [`Notion`] or [`Relation`].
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

#[cfg(feature = "cli")]
mod cli;
mod library;

pub use library::{
    Builder, Count, Decimal, Error, Explanation, Interval, Notion, Problem, Region, Regions,
    Regret, Relation, Semiring, Solver, ValueExplanation, Values, VariableValues,
};

// The one place that `internals` changes: it opens the core to the tests.
cfg_if::cfg_if! {
    if #[cfg(feature = "internals")] {
        pub mod advice;
        pub mod api;
        pub mod exercises;
        pub mod figures;
        pub mod formats;
        pub mod meetings;
        pub mod model;
        pub mod notions;
        pub mod regions;
        pub mod report;
        pub mod solver;
        pub mod sums;
        pub mod unknowns;
        pub mod wording;
        #[cfg(feature = "ui")]
        pub mod ui;
    } else {
        mod advice;
        mod api;
        mod exercises;
        mod figures;
        mod formats;
        mod meetings;
        mod model;
        mod notions;
        mod regions;
        mod report;
        mod solver;
        mod sums;
        mod unknowns;
        mod wording;
        #[cfg(feature = "ui")]
        mod ui;
    }
}

/// Where the binaries start.
#[doc(hidden)]
pub mod entry {
    #[cfg(feature = "cli")]
    pub use crate::cli::main as command;
    #[cfg(feature = "ui")]
    pub use crate::ui::{start as playground, worker::serve as full_worker};
}
