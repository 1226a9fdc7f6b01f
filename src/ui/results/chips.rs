//! The row of notions, each with the size of its set.

use yew::prelude::*;

use super::census::{Census, Size};
use super::checklist;
use crate::notions::Notion;
use crate::ui::state::{Action, App, Mode};
use crate::ui::widgets::{Menu, NotionChip};

/// With more chips than this, each is smaller.
const MOST_ROOMY: usize = 10;

pub(super) fn chips(app: &App, notions: &[Notion], census: &Census) -> Html {
    let hidden = Notion::ALL.len() - notions.len();
    let is_tight = notions.len() > MOST_ROOMY;
    let label = if hidden == 0 { "Fewer".to_owned() } else { format!("{hidden} more") };
    html! {
        <div class={classes!("row", "results-chips", is_tight.then_some("is-tight"))} role="group" aria-label="Notions of optimality">
            for &notion in notions {
                <NotionChip key={notion.code()} {notion} semiring={app.problem.semiring.clone()}
                    pressed={notion == app.focus.notion}
                    onclick={app.on(Action::SetNotion)}>
                    if !app.predicting { { count(census, notion) } }
                </NotionChip>
            }
            if app.mode == Mode::Full || !app.shown.is_given {
                <Menu {label} class="end">{ checklist(app) }</Menu>
            }
        </div>
    }
}

fn count(census: &Census, notion: Notion) -> Html {
    let text = match census.size(notion) {
        Size::Empty => "none".to_owned(),
        size => size.in_brief(census.is_running(notion)),
    };
    html! { <span class="count" aria-busy={census.is_stale(notion).to_string()}>{ text }</span> }
}
