//! How the questions have gone: the regret falling, and the replies, which can be taken back.

use yew::prelude::*;

use super::link;
use super::regret::{bar_length, bounds_text, regret_text};
use crate::api::advice::RegretReport;
use crate::model::{Problem, Value};
use crate::ui::state::{Action, App};
use crate::ui::worker::Answer;

const MOST_COLUMNS: usize = 24;

/// The least regret now, and a column for what it was before each reply.
pub(super) fn trail(app: &App, least: &Answer<RegretReport>) -> Html {
    let (semiring, report) = (&app.problem.semiring, least.shown());
    let mut regrets: Vec<&Value> = app.replies.iter().filter_map(|it| it.regret.as_ref()).collect();
    let start = app.replies.first().and_then(|it| it.regret.as_ref());
    let now = report.and_then(|it| it.regret.as_ref());
    regrets.extend(now);
    // A long history is thinned from its end, so that the present always has a column.
    let shown = regrets.iter().rev().step_by(regrets.len().div_ceil(MOST_COLUMNS).max(1)).rev();
    let column = |regret: &&Value| {
        let style = format!("height:{:.1}%", bar_length(semiring, regret, &regrets));
        html! { <span {style} title={regret_text(semiring, regret)} /> }
    };
    html! {
        <p class="decide-trail" aria-busy={least.busy()}>
            <span class="hint">{ "Regret of the safest " }</span>
            if let Some(start) = start {
                <span class="hint">{ "was " }{ regret_text(semiring, start) }</span>
            }
            if regrets.len() > 1 {
                <span class={classes!("decide-columns", now.map(|_| "with-present"))} aria-hidden="true">
                    { for shown.map(column) }
                </span>
            }
            if start.is_some() {
                <span class="hint">{ " now " }</span>
            }
            <b>{ report.map_or("not known yet".to_owned(), |it| bounds_text(semiring, it)) }</b>
        </p>
    }
}

/// The number of replies and the last one, with links to take them back.
pub(super) fn history(app: &App) -> Option<Html> {
    let (count, last) = (app.replies.len(), app.replies.last()?);
    let lead = if count == 1 { "1 reply: ".to_owned() } else { format!("{count} replies, last: ") };
    let verb = if last.is_answer() { "is" } else { "stays" };
    Some(html! {
        <p class="decide-links hint">
            <span>{ format!("{lead}{} {verb} {}", last.name, last.after) }</span>
            { link("Take back", take_back(app, count - 1)) }
            if count > 1 {
                { link("Take back all", take_back(app, 0)) }
            }
        </p>
    })
}

/// Keeps the first `kept` replies and every other edit.
fn take_back(app: &App, kept: usize) -> Callback<MouseEvent> {
    let store = app.clone();
    app.on(move |_| {
        let (kept, dropped) = store.replies.split_at(kept);
        let mut problem = Problem::clone(&store.problem);
        dropped.iter().rev().for_each(|reply| reply.take_back(&mut problem));
        Action::Reply(problem, kept.to_vec())
    })
}
