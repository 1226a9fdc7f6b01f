//! The row of notions, each with the size of its set.

use yew::prelude::*;

use super::census::{Census, Size};
use crate::notions::Notion;
use crate::ui::state::{Action, App};
use crate::ui::widgets::NotionChip;

pub(super) fn chips(
    app: &App,
    notions: &[Notion],
    census: &Census,
    toggle: Callback<MouseEvent>,
) -> Html {
    let hidden = Notion::ALL.len() - notions.len();
    let is_tight = hidden == 0;
    html! {
        <div class={classes!("row", "results-chips", is_tight.then_some("is-tight"))} role="group" aria-label="Notions of optimality">
            for &notion in notions {
                <NotionChip key={notion.code()} {notion} semiring={app.problem.semiring.clone()}
                    pressed={notion == app.focus.notion}
                    onclick={app.on(Action::SetNotion)}>
                    if !app.predicting { { count(census, notion) } }
                </NotionChip>
            }
            <button type="button" class="button quiet muted" onclick={toggle}>
                { if hidden == 0 { "Fewer".to_owned() } else { format!("{hidden} more") } }
            </button>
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
