//! Keeps a run's results through a reload of the tab.

use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use gloo::events::EventListener;
use yew::prelude::*;

use super::run::changed;
use crate::meetings::experiment::{Measure, Trial};
use crate::ui::state::{Action, App, Experiment, Mode, Notice, use_app};
use crate::ui::storage;

const KEY: &str = "ivscsp.experiment.1";
const NOT_KEPT: &str = "These results will not survive a reload, since the browser’s storage is \
                        full or blocked. Save CSV keeps them.";

/// Whether it is feasible, then for each measure its ticks, and twice its steps plus whether it
/// found a member. Small whole numbers let the largest run fit.
type PackedTrial = (bool, Vec<(u64, u64)>);
/// Instances a point, seed, and the trials of each point.
type Packed = (usize, u64, Vec<Vec<PackedTrial>>);

fn pack(trial: &Trial) -> PackedTrial {
    let measure = |it: &Measure| {
        (
            (it.milliseconds * Measure::TICKS_PER_MS).round() as u64,
            2 * it.steps + u64::from(it.found),
        )
    };
    (trial.is_feasible, trial.measures.iter().map(measure).collect())
}

fn unpack((is_feasible, measures): PackedTrial) -> Trial {
    let measure = |(ticks, steps): (u64, u64)| Measure {
        found: steps % 2 == 1,
        milliseconds: ticks as f64 / Measure::TICKS_PER_MS,
        steps: steps / 2,
    };
    Trial { is_feasible, measures: measures.into_iter().map(measure).collect() }
}

/// Stores the results so far, or warns that it cannot.
pub(super) fn save(app: &App) {
    let state = app.latest();
    let Experiment { instances, seed, samples, .. } = &*state.experiment;
    if state.mode != Mode::Full || *instances == 0 {
        return;
    }
    let trials = samples.iter().map(|it| it.trials.iter().map(pack).collect()).collect();
    let bytes = postcard::to_allocvec::<Packed>(&(*instances, *seed, trials)).unwrap_or_default();
    if !storage::keep_for_tab(KEY, &BASE64_STANDARD.encode(bytes)) {
        app.dispatch(Action::Notify(Notice::warning(NOT_KEPT)));
    }
}

fn load(experiment: &mut Experiment) -> Option<()> {
    let bytes = BASE64_STANDARD.decode(storage::kept_for_tab(KEY)?).ok()?;
    let (instances, seed, trials) = postcard::from_bytes::<Packed>(&bytes).ok()?;
    (experiment.instances, experiment.seed) = (instances, seed);
    // What a link has asked for stays in the fields.
    if experiment.typed == Experiment::default().typed {
        experiment.typed = [instances.to_string().into(), seed.to_string().into()];
    }
    for (sample, trials) in experiment.samples.iter_mut().zip(trials) {
        Rc::make_mut(sample).trials = trials.into_iter().map(unpack).collect();
    }
    Some(())
}

/// Brings the stored results back, and stores a run that is still going when the user leaves.
#[hook]
pub(super) fn use_stored_results() {
    let app = use_app();
    use_effect_with((), move |()| {
        if app.mode == Mode::Full {
            app.dispatch(changed(&app, |experiment| _ = load(experiment)));
        }
        let listener = EventListener::new(&gloo::utils::window(), "pagehide", move |_| save(&app));
        move || drop(listener)
    });
}
