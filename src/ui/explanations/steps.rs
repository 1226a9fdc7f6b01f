//! The Steps tab: a walk through what the solver did, mirrored in the tables.

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use yew::prelude::*;

use crate::api::{Steps, StepsReport};
use crate::ui::settled::pins_note;
use crate::ui::state::{Action, App, LoadedScenario, use_app};
use crate::ui::widgets::glossary::gloss;
use crate::ui::widgets::{Segmented, assignment_view, use_switch, work};
use crate::ui::worker::use_answer;
use crate::wording::{Phrases, Step};

const CAPTION: &str = "The scenario of step";

/// The Steps tab.
#[component]
pub fn StepsTab() -> Html {
    let (app, (wants_test, choose_test)) = (use_app(), use_switch());
    let notion = app.focus.notion;
    let assignment = app.focus.selected.clone().filter(|_| wants_test);
    let tested = app.focus.selected.as_ref().map(|s| Phrases(&app.problem).title(s));
    let options: Vec<AttrValue> = vec![
        format!("Find a member of {notion}").into(),
        format!("Test {}", tested.as_deref().unwrap_or("an assignment")).into(),
    ];
    let is_asked = (!wants_test || assignment.is_some()) && !app.problem.has_unknowns();
    let alpha = notion.takes_alpha().then(|| app.alpha());
    let answer = use_answer(is_asked.then_some(Steps { notion, alpha, assignment }));
    if app.problem.has_unknowns() {
        return html! { <p class="prose">{ Steps::NOT_WITH_UNKNOWNS }{ " The Why tab has each proof." }</p> };
    }
    html! {
        <div class="stack steps">
            { pins_note(&app, "The steps ignore pins: the solver searches all assignments.") }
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

/// Mounted afresh for each report. It opens on the plan, which leaves the tables alone; then come
/// the steps, from 1, and the answer.
#[component]
fn Walk(WalkProps { report }: &WalkProps) -> Html {
    let (app, position) = (use_app(), use_state_eq(|| 0));
    let (trace, last) = (&report.trace, report.trace.steps.len() + 1);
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
    let title = |index: usize| match step_at(report, index) {
        Some(step) => format!("{index}. {}", step.title),
        None => if index == 0 { "Plan" } else { "Answer" }.to_owned(),
    };
    let stop = |index: usize| {
        let label = title(index);
        let text = if step_at(report, index).is_some() { index.to_string() } else { label.clone() };
        html! {
            <li>
                <button type="button" title={label.clone()} aria-label={label} onclick={go(index)}
                    aria-current={(index == at).then_some("step")}>{ text }</button>
            </li>
        }
    };
    let marked = RefCell::default();
    let sentence = |class: &'static str, text: &str| html! { <p {class}>{ gloss(text, &mut marked.borrow_mut()) }</p> };
    let part = |name: &'static str, text: &str| html! { <><dt>{ name }</dt><dd>{ sentence("prose", text) }</dd></> };
    let step = step_at(report, at);
    // An assignment with a short name is already in the sentences.
    let found = step
        .map_or(trace.member.as_ref().filter(|_| at == last), |step| step.assignment.as_ref())
        .filter(|s| Phrases(&app.problem).is_abridged(s))
        .map(|s| (Phrases(&app.problem).serial(s).unwrap_or("In full, it".to_owned()), s));
    html! {
        <>
            <div class="row">
                <button type="button" class="button small" aria-disabled={(at == 0).to_string()}
                    onclick={go(at.saturating_sub(1))}>{ "Back" }</button>
                <button type="button" class="button small" aria-disabled={(at == last).to_string()}
                    onclick={go(last.min(at + 1))}>{ "Forward" }</button>
                <ol class="steps-path" aria-label="Steps">
                    { for (0..=last).map(stop) }
                </ol>
            </div>
            <div class="steps-current" aria-live="polite">
                <h2>{ title(at) }{ " " }<small>{ step.map(|step| step.source.clone()) }</small></h2>
                if let Some(step) = step {
                    <dl>{ part("Why", &step.why) }{ part("What", &step.what) }{ part("Result", &step.result) }</dl>
                } else if at == 0 {
                    { sentence("prose", &trace.question) }
                    <ol class="steps-plan">
                        { for trace.steps.iter().map(|step| html! { <li>{ &step.title }</li> }) }
                    </ol>
                } else {
                    { sentence("prose", &trace.conclusion) }
                }
                if let Some((serial, s)) = found {
                    <p class="hint">{ serial }{ " is " }{ assignment_view(&app.problem, s) }</p>
                }
                if at == last {
                    <div class="steps-effort">
                        { sentence("", &report.effort.tally) }
                        { report.effort.difference.as_deref().map(|it| sentence("", it)) }
                    </div>
                }
            </div>
        </>
    }
}

fn step_at(report: &StepsReport, position: usize) -> Option<&Step> {
    report.trace.steps.get(position.checked_sub(1)?)
}

/// Shows a step's scenario and cuts in the tables.
fn mirror(app: &App, report: &StepsReport, at: usize) {
    let Some(step) = step_at(report, at) else { return };
    app.dispatch(Action::LoadScenario(step.scenario.clone().map(|problem| LoadedScenario {
        problem,
        caption: format!("{CAPTION} {at}"),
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
