//! The solver's warnings: a task that is met before the student starts, or whose solution fails.

use std::rc::Rc;

use yew::prelude::*;

use crate::api::{CheckTask, Judgement};
use crate::formats::lesson::{Means, Solution, Step};
use crate::ui::state::use_app;
use crate::ui::widgets::{button, work};
use crate::ui::worker::{Answer, use_answer_about};

const ALREADY_MET: &str = "The task is already met as the step starts.";

/// How the step as it starts is judged, and how its solution is.
#[hook]
fn use_judgements(step: &Step) -> [Answer<Judgement>; 2] {
    let task = step.task.as_ref();
    let question = |attempt, selected| Some((Rc::new(attempt), CheckTask::of(step, selected)?));
    // An edit that changes nothing is not judged by its goal, but a selection is.
    let start = task.and_then(|task| match task.means {
        Means::Scenario => question(step.first_scenario(), None),
        _ => question(step.problem.clone(), step.show.select.clone())
            .map(|(attempt, check)| (attempt, CheckTask { means: Means::Select, ..check })),
    });
    let solved = task.and_then(|task| match task.solution.clone()? {
        Solution::Select(s) => question(step.problem.clone(), Some(s)),
        Solution::Scenario(it) | Solution::Edited(it) => question(it, None),
    });
    [use_answer_about(start), use_answer_about(solved)]
}

fn warning([start, solved]: &[Answer<Judgement>; 2]) -> Option<String> {
    if start.current().is_some_and(|it| **it == Judgement::Solved) {
        return Some(ALREADY_MET.to_owned());
    }
    match &**solved.current()? {
        Judgement::Solved => None,
        Judgement::Untouched => Some("The solution changes nothing.".to_owned()),
        Judgement::Foul(text) | Judgement::Missed(text) => {
            Some(format!("The solution fails. {text}"))
        }
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct StepButtonProps {
    pub index: usize,
    pub step: Step,
    pub is_current: bool,
    pub onclick: Callback<MouseEvent>,
}

/// A step's number, marked if its task has a warning.
#[component]
pub(super) fn StepButton(props: &StepButtonProps) -> Html {
    let (warning, number) = (warning(&use_judgements(&props.step)), props.index + 1);
    let label = format!("Step {number}{}", if warning.is_some() { ", with a warning" } else { "" });
    html! {
        <button type="button" aria-label={label} aria-pressed={props.is_current.to_string()} onclick={&props.onclick}>
            { number }
            if warning.is_some() { <b class="author-warning">{ " !" }</b> }
        </button>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct ReportProps {
    pub step: Step,
    pub onsolve: Callback<MouseEvent>,
}

/// The way to give a solution, and the solver's word on the task.
#[component]
pub(super) fn Report(ReportProps { step, onsolve }: &ReportProps) -> Html {
    let answers = use_judgements(step);
    let unfinished = answers.iter().find(|answer| answer.is_unfinished());
    let (class, text) = match warning(&answers) {
        Some(warning) => ("author-warning", warning),
        None if unfinished.is_some() => ("", String::new()),
        None if answers[1].current().is_some() => {
            ("author-sound", "✓ The task is open at first, and the solution does it.".to_owned())
        }
        None => ("muted", "No solution yet. Do the task yourself, then press this.".to_owned()),
    };
    html! {
        <div class="author-report">
            { button("button small", "Use as the solution", onsolve.clone()) }
            <p {class} role="status">{ text }</p>
            if let Some(answer) = unfinished { { work(answer, "Checking") } }
        </div>
    }
}

/// What [`LessonWarnings`] takes.
#[derive(PartialEq, Properties)]
pub struct LessonWarningsProps {
    /// Whether the students will be unable to edit.
    pub is_read_only: bool,
}

/// What to know before handing out the lesson under way, or else the one being written.
#[component]
pub fn LessonWarnings(&LessonWarningsProps { is_read_only }: &LessonWarningsProps) -> Html {
    let app = use_app();
    let drafted = app.draft.as_ref().map(|it| &it.lesson);
    let steps = app.lesson.as_ref().map(|it| &it.lesson).or(drafted).map(|it| &it.steps);
    let line = |(index, step): (usize, &Step)| {
        let aside = app.draft.as_ref().and_then(|it| it.asides.get(index));
        let has_trial = aside.is_some_and(|it| it.trial.is_some());
        html! { <StepWarning {index} step={step.clone()} {has_trial} {is_read_only} /> }
    };
    html! { <div class="author-warnings" role="status">{ for steps.into_iter().flatten().enumerate().map(line) }</div> }
}

#[derive(PartialEq, Properties)]
struct StepWarningProps {
    index: usize,
    step: Step,
    has_trial: bool,
    is_read_only: bool,
}

#[component]
fn StepWarning(
    StepWarningProps { index, step, has_trial, is_read_only }: &StepWarningProps,
) -> Html {
    let judged = warning(&use_judgements(step));
    let of_task = step.task.as_ref().and_then(|task| match (&task.means, judged.as_deref()) {
        (Means::Edit { .. }, _) if *is_read_only => {
            Some("It cannot be finished unless readers may change the problem.".to_owned())
        }
        (_, Some(ALREADY_MET)) => judged.clone(),
        (_, Some(fault)) => Some(format!("Students may be unable to finish it. {fault}")),
        _ if task.solution.is_none() => {
            Some("Its task has no solution, so students may be unable to finish it.".to_owned())
        }
        _ => None,
    });
    let of_trial = has_trial.then(|| "Your last edits there are not in the lesson.".to_owned());
    let text = of_task.into_iter().chain(of_trial).collect::<Vec<_>>().join(" ");
    html! { if !text.is_empty() { <p class="callout"><b>{ format!("Step {}. ", index + 1) }</b>{ text }</p> } }
}
