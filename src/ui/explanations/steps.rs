//! The Steps tab: a walk through what the solver did, mirrored in the tables.

use std::rc::Rc;

use fixedbitset::FixedBitSet;
use yew::prelude::*;

use crate::api::{Steps, StepsReport};
use crate::notions::{Phrases, Step, StepKind};
use crate::ui::state::{Action, App, LoadedScenario, use_app};
use crate::ui::widgets::{Segmented, assignment_view, count_text, use_switch, work};
use crate::ui::worker::use_answer;

/// How many steps are named on each side of the current one.
const NEIGHBOURS: usize = 3;
const CAPTION: &str = "The scenario of step";

/// The Steps tab.
#[component]
pub fn StepsTab() -> Html {
    let (app, (wants_test, choose_test)) = (use_app(), use_switch());
    let notion = app.focus.notion;
    let assignment = app.focus.selected.clone().filter(|_| wants_test);
    let tested =
        app.focus.selected.as_ref().map(|s| Phrases(&app.problem).name(s, "the selected one"));
    let options: Vec<AttrValue> = vec![
        format!("Find a member of {notion}").into(),
        format!("Test {}", tested.as_deref().unwrap_or("an assignment")).into(),
    ];
    let is_asked = !wants_test || assignment.is_some();
    let alpha = notion.takes_alpha().then(|| app.alpha());
    let answer = use_answer(is_asked.then_some(Steps { notion, alpha, assignment }));
    html! {
        <div class="stack steps">
            <Segmented label="Question" {options} current={usize::from(wants_test)}
                onselect={choose_test.reform(|index| index == 1)} />
            if !is_asked {
                <p class="prose">{ format!("Select an assignment to see it tested for {notion}.") }</p>
            } else if let Some(report) = answer.current() {
                <Walk report={report.clone()} />
            }
            { work(&answer, "Solving") }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct WalkProps {
    report: Rc<StepsReport>,
}

/// Mounted afresh for each report. One past the last step is the conclusion.
#[component]
fn Walk(WalkProps { report }: &WalkProps) -> Html {
    let (app, position) = (use_app(), use_state_eq(|| 0));
    let (trace, last) = (&report.trace, report.trace.steps.len());
    let at = last.min(*position);
    use_effect_with(at, {
        let (app, report) = (app.clone(), report.clone());
        move |&at| {
            mirror(&app, &report, at);
            move || clear(&app)
        }
    });
    let go = |to: usize| {
        let position = position.setter();
        Callback::from(move |_: MouseEvent| position.set(to))
    };
    let from = at.saturating_sub(NEIGHBOURS).min(last.saturating_sub(2 * NEIGHBOURS));
    let to = last.min(from + 2 * NEIGHBOURS);
    let stops = (from..=to).chain((to < last).then_some(last));
    let stop = |index: usize| {
        let follows_gap = (index == from && from > 0) || index > to + 1;
        html! {
            <li key={index} class={classes!(follows_gap.then_some("follows-gap"))}>
                <button type="button" onclick={go(index)} aria-current={(index == at).then_some("step")}>
                    { trace.steps.get(index).map_or("Answer", |step| kind_name(step.kind)) }
                </button>
            </li>
        }
    };
    let step = trace.steps.get(at);
    let found = step.map_or(report.member.as_ref(), |step| step.assignment.as_ref());
    html! {
        <>
            <div class="row">
                <button type="button" class="button small" aria-disabled={(at == 0).to_string()}
                    onclick={go(at.saturating_sub(1))}>{ "Back" }</button>
                <button type="button" class="button small" aria-disabled={(at == last).to_string()}
                    onclick={go(last.min(at + 1))}>{ "Forward" }</button>
                <ol class="steps-path" aria-label="Steps">
                    { for stops.map(stop) }
                </ol>
            </div>
            <div class="steps-current" aria-live="polite">
                <h2>
                    { format!("Step {} of {} ", at + 1, last + 1) }
                    <small>{ step.map(|step| step.theorem.clone()) }</small>
                </h2>
                <p class="prose">{ step.map_or(&report.conclusion, |step| &step.text) }</p>
                if let Some(s) = found { <p class="hint">{ "Found: " }{ assignment_view(&app.problem, s) }</p> }
                <p class="hint">{ remark(report, step) }</p>
            </div>
            <dl class="steps-effort">
                <dt>{ "Solved here" }</dt><dd>{ effort(trace.scsps, trace.csps) }</dd>
                <dt>{ "Table 2 of the paper" }</dt>
                <dd>{ report.paper_effort.as_deref().unwrap_or("no entry") }</dd>
            </dl>
            <p class="hint">
                { "An SCSP is a soft constraint problem without intervals. In a CSP each tuple is just allowed or not." }
            </p>
        </>
    }
}

fn kind_name(kind: StepKind) -> &'static str {
    match kind {
        StepKind::Reason => "Idea",
        StepKind::Scenario => "Scenario",
        StepKind::Cut => "Cut",
        StepKind::Join => "Join",
        StepKind::Solve => "Solve",
    }
}

fn remark(report: &StepsReport, step: Option<&Step>) -> String {
    match step.map(|step| step.greyed.iter().map(Vec::len).sum::<usize>()) {
        None if report.trace.omitted > 0 => {
            format!("Steps left out before this one: {}.", count_text(&report.trace.omitted))
        }
        None | Some(0) => String::new(),
        Some(1) => "One tuple is ruled out, and greyed in the tables.".to_owned(),
        Some(cut) => {
            format!("{} tuples are ruled out, and greyed in the tables.", count_text(&cut))
        }
    }
}

/// In the style of the paper's Table 2: `2 SCSPs + 1 CSP`.
fn effort(scsps: usize, csps: usize) -> String {
    let solved = [(scsps, "SCSP"), (csps, "CSP")].into_iter().filter(|(count, _)| *count > 0);
    let terms: Vec<String> = solved
        .map(|(count, kind)| {
            format!("{} {kind}{}", count_text(&count), if count == 1 { "" } else { "s" })
        })
        .collect();
    if terms.is_empty() { "no SCSP or CSP".to_owned() } else { terms.join(" + ") }
}

/// Shows a step's scenario and cuts in the tables.
fn mirror(app: &App, report: &StepsReport, at: usize) {
    let Some(step) = report.trace.steps.get(at) else { return };
    let scenario = step.scenario.and_then(|index| report.trace.scenarios.get(index));
    app.dispatch(Action::LoadScenario(scenario.map(|problem| LoadedScenario {
        problem: problem.clone(),
        caption: format!("{CAPTION} {}", at + 1),
        rival: None,
    })));
    let cut = |tuples: &Vec<usize>| tuples.iter().copied().collect::<FixedBitSet>();
    app.dispatch(Action::Grey(step.greyed.iter().map(cut).collect()));
}

/// Leaves alone a scenario that something else has loaded since.
fn clear(app: &App) {
    if app.latest().scenario.as_ref().is_some_and(|it| it.caption.starts_with(CAPTION)) {
        app.dispatch(Action::LoadScenario(None));
    }
    app.dispatch(Action::Grey(vec![]));
}
