//! Keeps the runs and their settings through a reload of the tab.

use std::rc::Rc;

use base64::prelude::{BASE64_STANDARD, Engine};
use gloo::events::EventListener;
use serde::Serialize;
use serde::de::DeserializeOwned;
use yew::prelude::*;

use super::run::changed;
use crate::meetings::experiment::{Group, Measure, Metric, Trial};
use crate::ui::state::{Action, App, Experiment, Mode, Notice, Results, use_app};
use crate::ui::storage;

const KEY: &str = "ivscsp.experiment.1";
const OTHERS_KEY: &str = "ivscsp.experiment.others";
const CONTROLS_KEY: &str = "ivscsp.experiment.controls";
const NOT_KEPT: &str = "These results will not survive a reload, since the browser’s storage is \
                        full or blocked. Save CSV keeps them.";

/// Whether it is feasible, then for each measure its ticks, and twice its steps plus whether it
/// found a member. Small whole numbers let the largest run fit.
type PackedTrial = (bool, Vec<(u64, u64)>);
/// Instances a point, seed, and the trials of each point.
type Packed = (usize, u64, Vec<Vec<PackedTrial>>);
/// The two fields, the position of the group, and whether time is plotted.
type Controls = ([String; 2], usize, bool);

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

fn pack_run(Results { instances, seed, samples }: &Results) -> Packed {
    (*instances, *seed, samples.iter().map(|it| it.trials.iter().map(pack).collect()).collect())
}

fn unpack_run((instances, seed, trials): Packed) -> Results {
    let mut results = Results::new(instances, seed);
    for (sample, trials) in results.samples.iter_mut().zip(trials) {
        Rc::make_mut(sample).trials = trials.into_iter().map(unpack).collect();
    }
    results
}

fn keep(key: &str, value: &impl Serialize) -> bool {
    let bytes = postcard::to_allocvec(value).unwrap_or_default();
    storage::keep_for_tab(key, &BASE64_STANDARD.encode(bytes))
}

fn kept<T: DeserializeOwned>(key: &str) -> Option<T> {
    postcard::from_bytes(&BASE64_STANDARD.decode(storage::kept_for_tab(key)?).ok()?).ok()
}

/// Stores the results so far, or warns that it cannot.
pub(super) fn save(app: &App) {
    let state = app.latest();
    let Experiment { typed, results, others, group, metric } = &*state.experiment;
    if state.mode != Mode::Full {
        return;
    }
    let controls: Controls =
        (typed.each_ref().map(|it| it.to_string()), *group as usize, *metric == Metric::Time);
    keep(CONTROLS_KEY, &controls);
    // The run on show has the first claim to the room.
    storage::keep_for_tab(OTHERS_KEY, "");
    let is_kept = results.instances == 0
        || keep(KEY, &pack_run(results))
            & keep(OTHERS_KEY, &Vec::from_iter(others.iter().map(pack_run)));
    if !is_kept {
        app.dispatch(Action::Notify(Notice::warning(NOT_KEPT)));
    }
}

fn load(experiment: &mut Experiment) {
    let (linked, usual) = (experiment.typed.clone(), Experiment::default().typed);
    if let Some(results) = kept(KEY).map(unpack_run) {
        experiment.typed = [results.instances.to_string().into(), results.seed.to_string().into()];
        experiment.results = results;
    }
    let others: Vec<Packed> = kept(OTHERS_KEY).unwrap_or_default();
    experiment.others = others.into_iter().map(unpack_run).collect();
    if let Some((typed, group, is_time)) = kept::<Controls>(CONTROLS_KEY) {
        experiment.typed = typed.map(AttrValue::from);
        experiment.group = Group::ALL.get(group).copied().unwrap_or(Group::All);
        experiment.metric = if is_time { Metric::Time } else { Metric::Steps };
    }
    // What a link has asked for stays in the fields.
    if linked != usual {
        experiment.typed = linked;
    }
}

/// Brings the stored results back, and stores a run that is still going when the user leaves.
#[hook]
pub(super) fn use_stored_results() {
    let app = use_app();
    use_effect_with((), move |()| {
        if app.mode == Mode::Full {
            app.dispatch(changed(&app, load));
        }
        let listener = EventListener::new(&gloo::utils::window(), "pagehide", move |_| save(&app));
        move || drop(listener)
    });
}
