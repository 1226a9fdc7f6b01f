//! The experiments of section 10.2: one parameter varies while the others keep their defaults.

mod claims;
mod statistics;
mod summary;
mod trial;

use std::ops::RangeInclusive;

pub use claims::{Claim, FEWEST_JUDGED, claims};
pub use statistics::{Share, Spread};
pub use summary::{Group, Metric, Summary, summary_table};
pub use trial::{Measure, Trial, run_trial};

use super::{Field, Parameters};
use crate::notions::Notion;

/// The paper's number of instances a point.
pub const INSTANCES: u32 = 50;
/// The numbers of instances a point that may be asked for.
pub const INSTANCE_RANGE: RangeInclusive<u32> = 1..=1000;

/// The notions of section 5, which the left halves of Figures 5 and 6 time.
pub const INTERVAL_NOTIONS: [Notion; 7] =
    [Notion::Lo, Notion::Uo, Notion::Llo, Notion::Ulo, Notion::Io, Notion::Wid, Notion::Id];
/// The notions of section 4, which the right halves time. NEC and POS are at α = 0.5.
pub const GENERAL_NOTIONS: [Notion; 4] = [Notion::No, Notion::Po, Notion::Nec, Notion::Pos];
/// The notions whose existence Figures 7 and 8 count.
pub const RARE_NOTIONS: [Notion; 3] = [Notion::Wid, Notion::Id, Notion::No];

/// Every timed notion, in the order of a trial's measures.
pub fn timed_notions() -> impl Iterator<Item = Notion> {
    INTERVAL_NOTIONS.into_iter().chain(GENERAL_NOTIONS)
}

/// The values that one parameter runs through.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub struct Sweep {
    /// The parameter.
    pub field: Field,
    /// Its values, ascending.
    pub values: &'static [u32],
}

/// The four sweeps, in the order of the paper's figures.
pub const SWEEPS: [Sweep; 4] = [
    Sweep { field: Field::Agents, values: &[2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20] },
    Sweep { field: Field::PerAgent, values: &[2, 3, 4, 5, 6] },
    Sweep { field: Field::Meetings, values: &[6, 8, 10, 12, 14, 16, 18, 20, 22, 24] },
    Sweep { field: Field::Intervals, values: &[10, 20, 30, 40, 50, 60, 70, 80, 90, 100] },
];

/// One value of a sweep, and the instances measured at it so far.
#[derive(Debug, Clone, PartialEq)]
pub struct Sample {
    /// The parameter that varies.
    pub field: Field,
    /// Its value here.
    pub value: u32,
    /// The measured instances, in the order of their seeds.
    pub trials: Vec<Trial>,
}

impl Sweep {
    /// Its points, with nothing measured yet.
    pub fn samples(self) -> impl Iterator<Item = Sample> {
        self.values.iter().map(move |&value| Sample { field: self.field, value, trials: vec![] })
    }
}

impl Sample {
    /// What its instances are generated from.
    pub fn parameters(&self) -> Parameters {
        Parameters::default().with(self.field, self.value)
    }

    /// The seed of the next instance. Every point of a run uses the same seeds.
    pub fn next_seed(&self, first_seed: u64) -> u64 {
        first_seed.wrapping_add(self.trials.len() as u64)
    }
}
