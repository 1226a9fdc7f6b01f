//! Predict mode: the student marks a set, and each mistake is then explained.

use yew::prelude::*;

use crate::api::{Row, Sample};
use crate::model::End;
use crate::ui::explanations::{Evidence, Matter, track};
use crate::ui::results::{
    membership, name_room, scale_of, selection_note, use_listing, use_sample,
};
use crate::ui::state::{Action, Guess, use_app};
use crate::ui::widgets::{assignment_view, axis, interval_text, value_text, work};
use crate::ui::worker::use_answer;

const MOST_ROWS: usize = 16;

/// In place of the list and the tabs. Each set is an exercise, and keeps its marks.
#[component]
pub fn Predict() -> Html {
    let app = use_app();
    let key = format!("{} {}", app.revision, app.guessed_set());
    html! { <>{ for [html! { <Exercise {key} /> }] }</> }
}

#[component]
fn Exercise() -> Html {
    let app = use_app();
    let (Guess { marked, is_checked }, notion) = (app.guess(), app.focus.notion);
    let (listing, given) = (use_listing(), &app.prediction.rows);
    let sampled = use_sample(&listing, vec![notion], MOST_ROWS);
    let listed = use_answer((!given.is_empty()).then(|| Sample {
        notions: vec![notion],
        alpha: Some(app.alpha()),
        include: None,
        prefer: given.clone(),
        limit: given.len().min(MOST_ROWS),
    }));
    let answer = if given.is_empty() { sampled } else { listed };
    use_effect_with(is_checked, {
        let app = app.clone();
        move |_| app.dispatch(Action::LoadScenario(None))
    });
    let rows = answer.current().map_or(&[][..], |page| &page.rows);
    let scale = scale_of(&app.problem, rows);
    let is_wrong = |row: &Row| membership(row, notion) == Some(!marked.contains(&row.assignment));
    let line = |row: &Row| {
        let (s, ends) = (&row.assignment, &row.memberships);
        let is_marked = marked.contains(s);
        let value = app.scenario.as_ref().map(|it| it.problem.bound(s, End::Worst));
        let onchange = {
            let (app, s) = (app.clone(), s.clone());
            move |_| {
                let mut guess = app.latest().guess();
                guess.marked.retain(|t| *t != s);
                guess.marked.extend((!is_marked).then(|| s.clone()));
                app.dispatch_all([Action::SetGuess(guess), Action::Select(Some(s.clone()))]);
            }
        };
        let outcome = match (is_checked, is_wrong(row), is_marked) {
            (false, ..) => String::new(),
            _ if membership(row, notion).is_none() => String::new(),
            (true, false, _) => "right".to_owned(),
            (true, true, true) => format!("not in {notion}"),
            (true, true, false) => format!("is in {notion}"),
        };
        html! {
            <li class={classes!((is_checked && is_wrong(row)).then_some("is-wrong"))}>
                <label>
                    <input type="checkbox" checked={is_marked} disabled={is_checked} {onchange} />
                    { assignment_view(&app.problem, s) }{ " " }
                    { track(&scale, [&ends.worst, &ends.best], value.as_ref()) }
                    <span class="predict-interval">{ value.as_ref().map_or_else(|| interval_text(&ends.worst, &ends.best), value_text) }</span>{ " " }
                    <span class="predict-outcome">{ outcome }</span>
                </label>
                if is_checked && is_wrong(row) {
                    <Evidence assignment={s.clone()} matter={Matter::Membership(notion)} />
                }
            </li>
        }
    };
    let name = name_room(&app.problem, rows.iter().map(|row| &row.assignment));
    let is_ready = !rows.is_empty() && rows.iter().all(|row| membership(row, notion).is_some());
    let heading = match rows.iter().filter(|row| is_wrong(row)).count() {
        _ if !is_checked || !is_ready => {
            format!("Which of these are in {notion}? Mark them, if there are any.")
        }
        0 => "No mistakes.".to_owned(),
        1 => "One mistake, explained below.".to_owned(),
        mistakes => format!("{mistakes} mistakes, explained below."),
    };
    let checked = Guess { marked: marked.clone(), is_checked: !is_checked };
    let check = app.on(move |_| Action::SetGuess(checked.clone()));
    html! {
        <div class={classes!("stack", "predict", is_checked.then_some("is-checked"))} style={format!("--name:{name:.2}rem")}>
            <div class="row">
                <h2 aria-live="polite">{ heading }</h2>
                <button type="button" class="button primary push" disabled={!is_ready}
                    onclick={check}>
                    { if is_checked { "Try again" } else { "Check" } }
                </button>
            </div>
            <div>
                <ul>{ for rows.iter().map(line) }</ul>
                <div class="predict-axis">{ axis(&scale) }</div>
            </div>
            if answer.current().is_some_and(|page| page.has_more == Some(true)) {
                <p class="hint">{ selection_note(&app.problem, rows.len()) }{ " Any other that is allowed is a rival too." }</p>
            }
            { work(&answer, "Solving") }
            <button type="button" class="link" onclick={app.on(|_| Action::SetPredicting(false))}>
                { "Leave predict mode and show the answers" }
            </button>
        </div>
    }
}
