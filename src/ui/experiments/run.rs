//! A run of all four sweeps, asked of the worker a few instances at a time.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;

use super::storage;
use crate::api::meetings::{MeetingsRequest, MeetingsResponse};
use crate::model::{Problem, Semiring};
use crate::ui::state::{Action, App, Experiment, use_app};
use crate::ui::worker::{Job, Update, ask};

/// Instances in one request.
const BATCH: usize = 5;

/// The work under way. Its results go to the shared state.
#[derive(Clone)]
pub(super) struct Run {
    app: App,
    job: Rc<RefCell<Option<Job>>>,
    failure: UseStateHandle<Option<String>>,
    redraw: UseForceUpdateHandle,
}

#[hook]
pub(super) fn use_run() -> Run {
    let (job, failure) = (use_mut_ref(|| None), use_state(|| None));
    Run { app: use_app(), job, failure, redraw: use_force_update() }
}

/// Changes the experiment as it is now.
pub(super) fn changed(app: &App, change: impl FnOnce(&mut Experiment)) -> Action {
    let mut experiment = Experiment::clone(&app.latest().experiment);
    change(&mut experiment);
    Action::SetExperiment(experiment)
}

impl Run {
    pub fn is_running(&self) -> bool {
        self.job.borrow().is_some()
    }

    pub fn failure(&self) -> Option<&str> {
        self.failure.as_deref()
    }

    /// Measures what the run with these settings still lacks.
    pub fn start(&self, instances: usize, seed: u64) {
        self.app.dispatch(changed(&self.app, |it| it.turn_to(instances, seed)));
        self.failure.set(None);
        self.ask_next();
    }

    pub fn stop(&self) {
        self.set_job(None);
    }

    fn set_job(&self, job: Option<Job>) {
        if job.is_none() {
            storage::save(&self.app);
        }
        drop(self.job.replace(job));
        self.redraw.force_update();
    }

    /// Serves the point that has the fewest trials, so that every plot fills in early and a slow
    /// spell of the machine falls on all points alike.
    fn ask_next(&self) {
        let next = {
            let state = self.app.latest().experiment.results.clone();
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
                let add = |it: &mut Experiment| {
                    Rc::make_mut(&mut it.results.samples[at]).trials.extend(trials)
                };
                self.app.dispatch(changed(&self.app, add));
                self.ask_next();
            }
            Update::Failed(cause) => {
                self.failure.set(Some(cause));
                self.stop();
            }
            Update::Done(_) | Update::Stopped => self.stop(),
            Update::Progress(_) | Update::Partial(_) => {}
        }
    }
}
