//! Predict mode: the student marks a set, and each mistake is then explained.

use yew::prelude::*;

use crate::api::Row;
use crate::model::{Assignment, End};
use crate::ui::explanations::{Evidence, Matter, track};
use crate::ui::results::{
    membership, name_room, scale_of, selection_note, use_listing, use_sample,
};
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{assignment_view, axis, interval_text, use_switch, value_text, work};

const MOST_ROWS: usize = 16;

/// In place of the list and the tabs. Each problem and each set is a fresh exercise.
#[component]
pub fn Predict() -> Html {
    let app = use_app();
    let alpha = app.focus.notion.takes_alpha().then(|| app.alpha().to_string());
    let key = format!("{} {} {}", app.revision, app.focus.notion, alpha.unwrap_or_default());
    html! { <>{ for [html! { <Exercise {key} /> }] }</> }
}

#[component]
fn Exercise() -> Html {
    let (app, (is_checked, check)) = (use_app(), use_switch());
    let marked = use_state(Vec::<Assignment>::new);
    let notion = app.focus.notion;
    let listing = use_listing();
    let answer = use_sample(&listing, vec![notion], MOST_ROWS);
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
        let onchange = app.on({
            let (marked, s) = (marked.clone(), s.clone());
            move |_| {
                let others = marked.iter().filter(|t| **t != s);
                marked.set(others.chain((!is_marked).then_some(&s)).cloned().collect());
                Action::Select(Some(s.clone()))
            }
        });
        let outcome = match (is_checked, is_wrong(row), is_marked) {
            (false, ..) => String::new(),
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
        _ if !is_checked => format!("Which of these are in {notion}? Mark them, if there are any."),
        0 => "No mistakes.".to_owned(),
        1 => "One mistake, explained below.".to_owned(),
        mistakes => format!("{mistakes} mistakes, explained below."),
    };
    html! {
        <div class={classes!("stack", "predict", is_checked.then_some("is-checked"))} style={format!("--name:{name:.2}rem")}>
            <div class="row">
                <h2 aria-live="polite">{ heading }</h2>
                <button type="button" class="button primary push" disabled={!is_ready}
                    onclick={check.reform(move |_| !is_checked)}>
                    { if is_checked { "Try again" } else { "Check" } }
                </button>
            </div>
            <div>
                <ul>{ for rows.iter().map(line) }</ul>
                <div class="predict-axis">{ axis(&scale) }</div>
            </div>
            if answer.current().is_some_and(|page| page.has_more == Some(true)) {
                <p class="hint">{ selection_note(&app.problem, rows.len()) }{ " The others are rivals too." }</p>
            }
            { work(&answer, "Solving") }
            <button type="button" class="link" onclick={app.on(|_| Action::SetPredicting(false))}>
                { "Leave predict mode and show the answers" }
            </button>
        </div>
    }
}
