//! The paper's experiments, rerun in the browser.

mod figures;
mod plot;
mod run;

use yew::prelude::*;

use super::meetings::parse_seed;
use super::state::{Action, Panel, use_app};
use super::widgets::{Field, Select, download};
use crate::formats::csv;
use crate::meetings::experiment::{Group, INSTANCE_RANGE, SWEEPS, summary_table};
use figures::{Figures, Metric};
use run::{Run, use_run};

const GROUPS: [(Group, &str); 3] = [
    (Group::All, "all instances"),
    (Group::Feasible, "feasible instances"),
    (Group::Infeasible, "infeasible instances"),
];
const METRICS: [(Metric, &str); 2] = [(Metric::Time, "time"), (Metric::Steps, "solver steps")];

/// The whole view. Once shown it stays mounted, hidden while another view is on.
#[component]
pub fn ExperimentsView() -> Html {
    let run = use_run();
    let (group, metric) = (use_state_eq(|| 0), use_state_eq(|| 0));
    let select = |label, options: &[&'static str], state: &UseStateHandle<usize>| {
        let options: Vec<_> = options.iter().copied().map(AttrValue::Static).collect();
        let (current, state) = (**state, state.setter());
        html! {
            <Select class="inline" label={AttrValue::Static(label)} {options} {current}
                onselect={move |at| state.set(at)} />
        }
    };
    let figures = |sweep: usize| {
        html! {
            <Figures {sweep} samples={run.samples(SWEEPS[sweep])} group={GROUPS[*group].0}
                metric={METRICS[*metric].0} />
        }
    };
    let finished = run.clone();
    let save = move |_| {
        let samples: Vec<_> =
            SWEEPS.into_iter().flat_map(|sweep| finished.samples(sweep)).collect();
        let text = csv::table(summary_table(samples.iter().map(|sample| &**sample)));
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
                <Controls run={run.clone()} progress={run.progress()}
                    is_running={run.is_running()} />
                <div class="row">
                    { select("Plot", &METRICS.map(|it| it.1), &metric) }
                    { select("over", &GROUPS.map(|it| it.1), &group) }
                    <button type="button" class="button" disabled={run.progress().0 == 0}
                        onclick={save}>
                        { "Save CSV" }
                    </button>
                    <ExportButton />
                </div>
            </div>
            if let Some(cause) = run.failure() { <p class="error" role="alert">{ cause }</p> }
            { for (0..SWEEPS.len()).map(figures) }
            { figures::glossary() }
        </div>
    }
}

#[component]
fn ExportButton() -> Html {
    let onclick = use_app().on(|_| Action::SetPanel(Some(Panel::Figures)));
    html! { <button type="button" class="button" {onclick}>{ "Export…" }</button> }
}

#[derive(PartialEq, Properties)]
struct ControlsProps {
    run: Run,
    /// Instances finished, and asked for.
    progress: (usize, usize),
    is_running: bool,
}

#[component]
fn Controls(props: &ControlsProps) -> Html {
    let app = use_app();
    let [instances, seed] = &app.experiment;
    let count = instances.trim().parse().ok().filter(|count| INSTANCE_RANGE.contains(count));
    let count_error = count.is_none().then(|| {
        let (least, most) = INSTANCE_RANGE.into_inner();
        AttrValue::from(format!("must be a whole number from {least} to {most}"))
    });
    let settings = count.zip(parse_seed(seed).ok());
    let (run, (done, total), is_running) = (props.run.clone(), props.progress, props.is_running);
    let goes_on = done > 0 && settings.is_some_and(|(count, seed)| run.can_extend(count, seed));
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        match settings {
            _ if is_running => run.stop(),
            Some((count, seed)) => run.start(count, seed),
            None => {}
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
        let typed = app.experiment.clone();
        let oninput = app.on(move |text: String| {
            let mut typed = typed.clone();
            typed[at] = text.into();
            Action::SetExperiment(typed)
        });
        html! {
            <Field class="inline" label={AttrValue::Static(label)} inputmode="numeric"
                value={app.experiment[at].clone()} {error} {oninput} />
        }
    };
    html! {
        <form class="row" {onsubmit}>
            <button type="submit" class="button primary">{ action }</button>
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
