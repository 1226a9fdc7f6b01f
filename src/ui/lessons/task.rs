//! A step's task, judged by the solver after every move.

use std::rc::Rc;

use yew::prelude::*;

use super::card::emphasised;
use crate::api::{CheckTask, Judgement};
use crate::formats::lesson::Means;
use crate::ui::results::use_scenario_problem;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{link, use_switch, work};
use crate::ui::worker::use_answer_about;

#[component]
pub(super) fn TaskLine() -> Html {
    let (app, scenario, (is_hinted, hint)) = (use_app(), use_scenario_problem(), use_switch());
    let current =
        app.lesson.as_ref().and_then(|active| Some((active, active.step().task.as_ref()?)));
    let answer = use_answer_about(current.and_then(|(active, task)| {
        let attempt = scenario
            .filter(|_| task.means == Means::Scenario)
            .unwrap_or_else(|| app.subject().clone());
        let selected = app.focus.selected.clone().filter(|_| task.means == Means::Select);
        Some((attempt, CheckTask::of(active.step(), selected)?))
    }));
    let is_solved = answer.current().is_some_and(|judgement| **judgement == Judgement::Solved);
    use_effect_with(is_solved, {
        let app = app.clone();
        move |&is_solved| app.dispatch_all(is_solved.then_some(Action::SolveTask))
    });
    let Some((active, task)) = current else { return Html::default() };
    let (class, feedback) = match answer.shown().map(Rc::as_ref) {
        Some(Judgement::Solved) if active.is_shown => {
            ("", "**Shown.** This is one way. The task counts once you have done it.".to_owned())
        }
        Some(Judgement::Solved) => ("is-solved", format!("**✓ Done.** {}", task.done)),
        Some(Judgement::Missed(text)) => ("", format!("**Not yet:** {text}")),
        Some(Judgement::Foul(text)) => ("is-foul", format!("**That does not count.** {text}")),
        Some(Judgement::Untouched) | None => ("", String::new()),
    };
    let looks_solved = answer.shown().is_some_and(|judgement| **judgement == Judgement::Solved);
    let position = active.position;
    let restart = app.on(move |_| Action::TurnTo(position));
    let help = match task.solution {
        _ if active.is_shown => Some(link("Try it yourself", restart.clone())),
        _ if looks_solved => None,
        _ if !is_hinted && !task.hint.is_empty() => Some(link("Hint", hint.reform(|_| true))),
        Some(_) => Some(link("Show me", app.on(|_| Action::ShowSolution))),
        None => None,
    };
    let text = |text: &str| emphasised(text, &mut vec![]);
    html! {
        <div class={classes!("lesson-task", class)}>
            <p class="prose">
                <b>{ "Task. " }</b>{ text(&task.text) }{ " " }{ help }
                if app.is_attempted() && !looks_solved && !active.is_shown { { " " }{ link("Start again", restart) } }
            </p>
            <div class="lesson-feedback" role="status">
                if is_hinted && !looks_solved { <p class="muted">{ text(&task.hint) }</p> }
                <p>{ text(&feedback) }</p>
            </div>
            { work(&answer, "Checking") }
        </div>
    }
}
