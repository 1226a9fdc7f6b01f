//! The line that says how a question is going.

use yew::prelude::*;

use super::{count_text, value_text};
use crate::solver::Progress;
use crate::ui::worker::{Answer, Status, stop_all};

/// Progress and Stop while work lasts; after Stop or a failure, a way to go on; else nothing.
/// `doing` names the work: "Counting".
pub fn work<T>(answer: &Answer<T>, doing: &str) -> Html {
    status_line(&answer.status, &answer.retry, doing)
}

fn status_line(status: &Status, retry: &Callback<()>, doing: &str) -> Html {
    let retry = retry.reform(|_| ());
    let (class, text, button, onclick) = match status {
        Status::Idle | Status::Done => return Html::default(),
        Status::Running(progress) => {
            let text = format!("{doing}…{}", progress_text(progress));
            ("running", text, "Stop", Callback::from(|_| stop_all()))
        }
        Status::Stopped => ("", "Stopped before the end.".to_owned(), "Go on", retry),
        Status::Failed(reason) => ("error", reason.clone(), "Try again", retry),
    };
    html! {
        <div class={classes!("work", "row", class)}>
            <span role={(class == "error").then_some("alert")}>{ text }</span>
            <button type="button" class="button small" {onclick}>{ button }</button>
        </div>
    }
}

fn progress_text(progress: &Progress) -> String {
    match (&progress.found, &progress.bound) {
        (Some(found), Some(bound)) => {
            format!(" best so far {}, at best {}", value_text(found), value_text(bound))
        }
        (Some(found), None) => format!(" best so far {}", value_text(found)),
        (None, Some(bound)) => format!(" at best {}", value_text(bound)),
        (None, None) if progress.work > 0 => format!(" {} steps", count_text(&progress.work)),
        (None, None) => String::new(),
    }
}
