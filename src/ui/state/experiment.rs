//! A run of the paper's experiments, and how it is plotted.

use std::rc::Rc;

use yew::AttrValue;

use crate::meetings::experiment::{Group, INSTANCES, Metric, SWEEPS, Sample, Sweep};

/// What the Experiments view shows.
#[derive(Clone)]
pub struct Experiment {
    /// The number of instances and the seed for the next run, as typed.
    pub typed: [AttrValue; 2],
    /// Every point of every sweep, with what has been measured there.
    pub samples: Vec<Rc<Sample>>,
    /// How many instances a point this run was asked for.
    pub instances: usize,
    /// The first seed of this run.
    pub seed: u64,
    /// The instances that effort is plotted over.
    pub group: Group,
    /// How effort is measured.
    pub metric: Metric,
}

impl Default for Experiment {
    fn default() -> Experiment {
        Experiment {
            typed: [INSTANCES.to_string().into(), "1".into()],
            samples: SWEEPS.into_iter().flat_map(Sweep::samples).map(Rc::new).collect(),
            instances: 0,
            seed: 0,
            group: Group::All,
            metric: Metric::Time,
        }
    }
}

impl Experiment {
    /// The points of one sweep.
    pub fn samples(&self, sweep: Sweep) -> Vec<Rc<Sample>> {
        self.samples.iter().filter(|it| it.field == sweep.field).cloned().collect()
    }

    /// Instances finished, and asked for.
    pub fn progress(&self) -> (usize, usize) {
        let done = self.samples.iter().map(|sample| sample.trials.len()).sum();
        (done, self.samples.len() * self.instances)
    }

    /// Whether the results so far are an unfinished part of a run with these settings.
    pub fn can_extend(&self, instances: u32, seed: u64) -> bool {
        let counts = || self.samples.iter().map(|sample| sample.trials.len() as u32);
        self.seed == seed && counts().max() <= Some(instances) && counts().min() < Some(instances)
    }
}
