//! A step's task, judged by the solver after every move.

use std::rc::Rc;

use yew::prelude::*;

use super::card::emphasised;
use crate::api::{CheckTask, Judgement};
use crate::formats::lesson::{Means, Solution};
use crate::ui::explanations::use_scenario_problem;
use crate::ui::state::{Action, App, LoadedScenario, Tab, use_app};
use crate::ui::widgets::{use_switch, work};
use crate::ui::worker::use_answer_about;

#[component]
pub(super) fn TaskLine() -> Html {
    let (app, scenario, (is_hinted, hint)) = (use_app(), use_scenario_problem(), use_switch());
    let current =
        app.lesson.as_ref().and_then(|active| Some((active, active.step().task.as_ref()?)));
    let answer = use_answer_about(current.map(|(active, task)| {
        let attempt = scenario
            .filter(|_| task.means == Means::Scenario)
            .unwrap_or_else(|| app.subject().clone());
        let selected = app.focus.selected.clone().filter(|_| task.means == Means::Select);
        let (start, means, goal) =
            (active.step().problem.clone(), task.means.clone(), task.goal.clone());
        (attempt, CheckTask { start, means, goal, selected })
    }));
    let is_solved = answer.current().is_some_and(|judgement| **judgement == Judgement::Solved);
    use_effect_with(is_solved, {
        let app = app.clone();
        move |&is_solved| app.dispatch_all(is_solved.then_some(Action::SolveTask))
    });
    let Some((active, task)) = current else { return Html::default() };
    let (class, feedback) = match answer.shown().map(Rc::as_ref) {
        Some(Judgement::Solved) => ("is-solved", format!("**✓ Done.** {}", task.done)),
        Some(Judgement::Missed(text)) => ("", format!("**Not yet:** {text}")),
        Some(Judgement::Foul(text)) => ("is-foul", format!("**That does not count.** {text}")),
        Some(Judgement::Untouched) | None => ("", String::new()),
    };
    let looks_solved = answer.shown().is_some_and(|judgement| **judgement == Judgement::Solved);
    let position = active.position;
    let restart = app.on(move |_| Action::TurnTo(position));
    let help = match &task.solution {
        _ if looks_solved => None,
        _ if !is_hinted && !task.hint.is_empty() => Some(("Hint", hint.reform(|_| true))),
        Some(solution) => {
            let (app, solution) = (app.clone(), solution.clone());
            Some((
                "Show me",
                Callback::from(move |_| demonstrate(&app, position, solution.clone())),
            ))
        }
        None => None,
    };
    html! {
        <div class={classes!("lesson-task", class)}>
            <p class="prose">
                <b>{ "Task. " }</b>{ emphasised(&task.text) }
                if let Some((label, onclick)) = help { { " " }<button type="button" class="link" {onclick}>{ label }</button> }
                if app.is_attempted() && !looks_solved {
                    { " " }<button type="button" class="link" onclick={restart}>{ "Start again" }</button>
                }
            </p>
            <div class="lesson-feedback" role="status">
                if is_hinted && !looks_solved { <p class="muted">{ emphasised(&task.hint) }</p> }
                <p>{ emphasised(&feedback) }</p>
            </div>
            { work(&answer, "Checking") }
        </div>
    }
}

fn demonstrate(app: &App, position: usize, solution: Solution) {
    app.dispatch(Action::TurnTo(position));
    match solution {
        Solution::Select(s) => app.dispatch(Action::Select(Some(s))),
        Solution::Scenario(problem) => {
            let caption = "One scenario that does it".to_owned();
            app.dispatch(Action::SetTab(Tab::Scenario));
            app.dispatch(Action::LoadScenario(Some(LoadedScenario {
                problem,
                caption,
                rival: None,
            })));
        }
        Solution::Edited(problem) => app.dispatch(Action::Commit(problem)),
    }
}
