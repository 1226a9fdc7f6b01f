//! The runs of the paper's experiments, and how they are plotted.

use std::rc::Rc;

use yew::AttrValue;

use crate::meetings::experiment::{Group, INSTANCES, Metric, SWEEPS, Sample, Sweep};

/// What the Experiments view shows.
#[derive(Clone)]
pub struct Experiment {
    /// The number of instances and the seed for the next run, as typed.
    pub typed: [AttrValue; 2],
    /// The run on show.
    pub results: Results,
    /// The tab's other runs, the one last on show first.
    pub others: Vec<Results>,
    /// The instances that effort is plotted over.
    pub group: Group,
    /// How effort is measured.
    pub metric: Metric,
}

/// What one run has measured.
#[derive(Clone)]
pub struct Results {
    /// How many instances a point it was asked for.
    pub instances: usize,
    /// Its first seed.
    pub seed: u64,
    /// Every point of every sweep, with what has been measured there.
    pub samples: Vec<Rc<Sample>>,
}

impl Default for Experiment {
    fn default() -> Experiment {
        Experiment {
            typed: [INSTANCES.to_string().into(), "1".into()],
            results: Results::new(0, 0),
            others: vec![],
            group: Group::All,
            metric: Metric::Time,
        }
    }
}

impl Experiment {
    /// Shows the run with these settings: one from before, the present one made longer, or a new
    /// one. Nothing that was measured is dropped.
    pub fn turn_to(&mut self, instances: usize, seed: u64) {
        self.typed = [instances.to_string().into(), seed.to_string().into()];
        let next = match self.others.iter().position(|it| it.settings() == (instances, seed)) {
            Some(at) => self.others.remove(at),
            None if self.results.is_start_of(instances, seed) => {
                self.results.instances = instances;
                return;
            }
            None => Results::new(instances, seed),
        };
        let left = std::mem::replace(&mut self.results, next);
        if left.progress().0 > 0 {
            self.others.insert(0, left);
        }
    }
}

impl Results {
    /// A run that has measured nothing yet.
    pub fn new(instances: usize, seed: u64) -> Results {
        let samples = SWEEPS.into_iter().flat_map(Sweep::samples).map(Rc::new).collect();
        Results { instances, seed, samples }
    }

    /// Its instances a point and its seed, which no other run of the tab has.
    pub fn settings(&self) -> (usize, u64) {
        (self.instances, self.seed)
    }

    /// The points of one sweep.
    pub fn samples(&self, sweep: Sweep) -> Vec<Rc<Sample>> {
        self.samples.iter().filter(|it| it.field == sweep.field).cloned().collect()
    }

    /// Instances finished, and asked for.
    pub fn progress(&self) -> (usize, usize) {
        let done = self.samples.iter().map(|sample| sample.trials.len()).sum();
        (done, self.samples.len() * self.instances)
    }

    /// Whether a run with these settings would measure all that this one has.
    pub fn is_start_of(&self, instances: usize, seed: u64) -> bool {
        self.seed == seed && self.samples.iter().all(|sample| sample.trials.len() <= instances)
    }
}
