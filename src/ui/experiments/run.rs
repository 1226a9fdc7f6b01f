//! A run of all four sweeps, asked of the worker a few instances at a time.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use crate::api::meetings::{MeetingsRequest, MeetingsResponse};
use crate::meetings::experiment::{SWEEPS, Sample, Sweep};
use crate::model::{Problem, Semiring};
use crate::ui::worker::{Job, Update, ask};

/// Instances in one request.
const BATCH: usize = 5;

#[derive(Default)]
struct State {
    samples: Vec<Rc<Sample>>,
    instances: usize,
    seed: u64,
    job: Option<Job>,
    failure: Option<String>,
}

#[derive(Clone)]
pub(super) struct Run {
    state: Rc<RefCell<State>>,
    redraw: UseForceUpdateHandle,
}

impl PartialEq for Run {
    fn eq(&self, other: &Run) -> bool {
        Rc::ptr_eq(&self.state, &other.state)
    }
}

fn empty_samples() -> Vec<Rc<Sample>> {
    SWEEPS.into_iter().flat_map(Sweep::samples).map(Rc::new).collect()
}

#[hook]
pub(super) fn use_run() -> Run {
    let state = use_mut_ref(|| State { samples: empty_samples(), ..State::default() });
    Run { state, redraw: use_force_update() }
}

impl Run {
    pub fn samples(&self, sweep: Sweep) -> Vec<Rc<Sample>> {
        self.state.borrow().samples.iter().filter(|it| it.field == sweep.field).cloned().collect()
    }

    /// Instances finished, and asked for.
    pub fn progress(&self) -> (usize, usize) {
        let state = self.state.borrow();
        let done = state.samples.iter().map(|sample| sample.trials.len()).sum();
        (done, state.samples.len() * state.instances)
    }

    pub fn is_running(&self) -> bool {
        self.state.borrow().job.is_some()
    }

    pub fn failure(&self) -> Option<String> {
        self.state.borrow().failure.clone()
    }

    /// Whether the results so far are an unfinished part of a run with these settings.
    pub fn can_extend(&self, instances: u32, seed: u64) -> bool {
        let state = self.state.borrow();
        let counts = || state.samples.iter().map(|sample| sample.trials.len() as u32);
        state.seed == seed && counts().max() <= Some(instances) && counts().min() < Some(instances)
    }

    /// Goes on if it can, and otherwise starts afresh.
    pub fn start(&self, instances: u32, seed: u64) {
        let kept = self.can_extend(instances, seed).then(|| self.state.take().samples);
        let (samples, instances) = (kept.unwrap_or_else(empty_samples), instances as usize);
        self.state.replace(State { samples, instances, seed, ..State::default() });
        self.ask_next();
    }

    pub fn stop(&self) {
        self.set_job(None);
    }

    fn set_job(&self, job: Option<Job>) {
        // Dropping a job calls the pool, so the state is let go first.
        let old = std::mem::replace(&mut self.state.borrow_mut().job, job);
        drop(old);
        self.redraw.force_update();
    }

    /// Serves the point that has the fewest trials, so that every plot fills in early and a slow
    /// spell of the machine falls on all points alike.
    fn ask_next(&self) {
        let next = {
            let state = self.state.borrow();
            let poorest = state.samples.iter().enumerate().min_by_key(|(_, it)| it.trials.len());
            poorest.filter(|(_, it)| it.trials.len() < state.instances).map(|(at, sample)| {
                let count = BATCH.min(state.instances - sample.trials.len()) as u64;
                let seeds = (0..count).map(|it| sample.next_seed(state.seed).wrapping_add(it));
                (at, MeetingsRequest::Trials(sample.parameters(), seeds.collect()))
            })
        };
        self.set_job(next.map(|(at, request)| {
            let (run, nothing) = (self.clone(), Rc::new(Problem::empty(Semiring::Fuzzy)));
            ask(&nothing, request, Callback::from(move |update| run.hear(at, update)))
        }));
    }

    fn hear(&self, at: usize, update: Update<MeetingsResponse>) {
        match update {
            Update::Done(MeetingsResponse::Trials(trials)) => {
                Rc::make_mut(&mut self.state.borrow_mut().samples[at]).trials.extend(trials);
                self.ask_next();
            }
            Update::Failed(cause) => {
                self.state.borrow_mut().failure = Some(cause);
                self.stop();
            }
            Update::Done(_) | Update::Stopped => self.stop(),
            Update::Progress(_) | Update::Partial(_) => {}
        }
    }
}
