//! The paper's experiments, rerun in the browser.

mod figures;
mod plot;
mod run;
mod storage;

use yew::prelude::*;

pub(super) use figures::all_plots;

use super::meetings::parse_seed;
use super::state::{Action, App, Experiment, Panel, Results, use_app};
use super::widgets::{Field, Select, download};
use crate::formats::csv;
use crate::meetings::experiment::{Group, INSTANCE_RANGE, Metric, SWEEPS, summary_table};
use figures::{Figures, Props};
use run::{Run, changed, use_run};

const GROUPS: [(Group, &str); 3] = [
    (Group::All, "all instances"),
    (Group::Feasible, "feasible instances"),
    (Group::Infeasible, "infeasible instances"),
];
const METRICS: [(Metric, &str); 2] = [(Metric::Time, "time"), (Metric::Steps, "solver steps")];

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn ExperimentsView() -> Html {
    let (app, run) = (use_app(), use_run());
    storage::use_stored_results();
    let experiment = &app.experiment;
    let metric = METRICS.iter().position(|it| it.0 == experiment.metric);
    let group = GROUPS.iter().position(|it| it.0 == experiment.group);
    let select = |label,
                  options: &[&'static str],
                  at: Option<usize>,
                  set: fn(&mut Experiment, _)| {
        let options: Vec<_> = options.iter().copied().map(AttrValue::Static).collect();
        let store = app.clone();
        html! {
            <Select class="inline" label={AttrValue::Static(label)} {options} current={at.unwrap_or(0)}
                onselect={app.on(move |at: usize| changed(&store, |it| set(it, at)))} />
        }
    };
    let finished = experiment.clone();
    let save = move |_| {
        let text =
            csv::table(summary_table(finished.results.samples.iter().map(|sample| &**sample)));
        download("experiments.csv", "text/csv", text.as_bytes());
    };
    html! {
        <div class="experiments">
            <h2>{ "The paper’s experiments" }</h2>
            <p class="prose">
                { "How long does it take to find an optimal schedule, and how often is there one \
                   that is best whatever happens? Each row varies one parameter of the random \
                   meetings, from 12 meetings, 5 agents with 3 meetings each, 10 slots and 30% \
                   intervals. It all runs in this browser." }
            </p>
            <div class="experiments-controls">
                { controls(&app, &run) }
                <div class="row">
                    <span hidden={experiment.others.is_empty()}>{ run_select(&app, &run) }</span>
                    { select("Plot", &METRICS.map(|it| it.1), metric, |it, at| it.metric = METRICS[at].0) }
                    { select("over", &GROUPS.map(|it| it.1), group, |it, at| it.group = GROUPS[at].0) }
                    <button type="button" class="button" disabled={experiment.results.progress().0 == 0}
                        onclick={save}>
                        { "Save CSV" }
                    </button>
                    <button type="button" class="button"
                        onclick={app.on(|_| Action::SetPanel(Some(Panel::Figures)))}>{ "Export…" }</button>
                </div>
            </div>
            if let Some(cause) = run.failure() { <p class="error" role="alert">{ cause }</p> }
            for sweep in 0..SWEEPS.len() { <Figures ..Props::of(experiment, sweep) /> }
            { figures::glossary() }
        </div>
    }
}

/// The tab's runs, any of which can be brought back.
fn run_select(app: &App, run: &Run) -> Html {
    let Experiment { results, others, .. } = &*app.experiment;
    let mut all = Vec::from_iter(others.iter().chain([results]).map(Results::settings));
    all.sort_unstable();
    let current = all.partition_point(|it| *it < results.settings());
    let name = |(count, seed): &(usize, u64)| format!("{count} a point, seed {seed}").into();
    let options: Vec<AttrValue> = all.iter().map(name).collect();
    let (app, run) = (app.clone(), run.clone());
    let onselect = move |at: usize| {
        run.stop();
        app.dispatch(changed(&app, |it| it.turn_to(all[at].0, all[at].1)));
    };
    html! { <Select class="inline" label="Show" {options} {current} {onselect} /> }
}

fn controls(app: &App, run: &Run) -> Html {
    let [instances, seed] = &app.experiment.typed;
    let count = instances.trim().parse().ok().filter(|count| INSTANCE_RANGE.contains(count));
    let count_error = count.is_none().then(|| {
        let (least, most) = INSTANCE_RANGE.into_inner();
        AttrValue::from(format!("must be a whole number from {least} to {most}"))
    });
    let settings = count.map(|it| it as usize).zip(parse_seed(seed).ok());
    let (run, results, is_running) = (run.clone(), &app.experiment.results, run.is_running());
    let (done, total) = results.progress();
    let is_finished = done == total && settings == Some(results.settings());
    let goes_on = done > 0
        && !is_finished
        && settings.is_some_and(|(count, seed)| results.is_start_of(count, seed));
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        match settings {
            _ if is_running => run.stop(),
            Some((count, seed)) => run.start(count, seed),
            None => {}
        }
    };
    // The second half of a double click would take back the first.
    let onclick = |event: MouseEvent| {
        if event.detail() > 1 {
            event.prevent_default();
            event.stop_propagation();
        }
    };
    let action = match (is_running, goes_on) {
        (true, _) => "Stop",
        (false, true) => "Go on",
        (false, false) => "Run",
    };
    let state = match done {
        _ if is_running => "Running:",
        _ if done < total => "Stopped after",
        _ => "Finished",
    };
    let field = |label, at: usize, error: Option<AttrValue>| {
        let typed = app.experiment.typed.clone();
        let oninput = app.on(move |text: String| {
            let mut typed = typed.clone();
            typed[at] = text.into();
            Action::TypeExperiment(typed)
        });
        html! {
            <Field class="inline" label={AttrValue::Static(label)} inputmode="numeric"
                value={app.experiment.typed[at].clone()} {error} {oninput} />
        }
    };
    html! {
        <form class="row" {onsubmit}>
            <button type="submit" class="button primary" aria-disabled={is_finished.then_some("true")}
                title={is_finished.then_some("Change the instances or the seed for another run")}
                {onclick}>{ action }</button>
            { field("Instances a point", 0, count_error) }
            { field("Seed", 1, parse_seed(seed).err()) }
            if total > 0 {
                if done < total {
                    <progress max={total.to_string()} value={done.to_string()}
                        aria-label="Instances measured" />
                }
                <p class="hint">
                    <span role="status">{ state }</span>{ format!(" {done} of {total} instances") }
                </p>
            }
        </form>
    }
}
