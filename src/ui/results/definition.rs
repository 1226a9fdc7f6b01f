//! What the selected notion means and, if its set is empty, what to look at instead.

use yew::prelude::*;

use crate::notions::Notion;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::{LOWER_IS_LARGER, formula, glossed, link, symbols, use_switch};

#[derive(PartialEq, Properties)]
pub(super) struct DefinitionProps {
    /// Whether the set is proved empty.
    pub is_empty: bool,
    /// What stands beside the name.
    pub tools: Option<Html>,
}

#[component]
pub(super) fn Definition(props: &DefinitionProps) -> Html {
    let (app, (shows_formula, show_formula)) = (use_app(), use_switch());
    let (notion, semiring) = (app.focus.notion, &app.problem.semiring);
    html! {
        <div class="results-definition">
            <div class="row">
                <h2>{ notion.name_in(semiring) }</h2>
                <button type="button" class="button small quiet muted" aria-expanded={shows_formula.to_string()}
                    onclick={show_formula.reform(move |_| !shows_formula)}>{ "Formula" }</button>
            </div>
            { props.tools.clone() }
            <p class="prose">
                { glossed(notion.sentence()) }
                if notion == Notion::Lo && semiring.is_cost() { { " " }{ LOWER_IS_LARGER } }
                if props.is_empty { { " " }{ instead(&app) } }
            </p>
            if shows_formula {
                <p class="hint">{ formula(notion, semiring) }{ " where " }{ symbols(semiring) }</p>
            }
        </div>
    }
}

/// What it means that the set is empty, and the way to one that never is.
fn instead(app: &App) -> Html {
    let (meaning, offer, other) = match app.focus.notion {
        _ if !app.pins.is_empty() => ("None has the pinned values.", "Unpin them", None),
        Notion::Nec => ("None can promise α.", "See the most that one can", Some(Notion::Lo)),
        Notion::Pos => ("None gets as far as α.", "See the most that one can", Some(Notion::Uo)),
        Notion::Wid => (
            "None is both: the pessimist and the optimist disagree.",
            "See the trade-offs",
            Some(Notion::Io),
        ),
        Notion::Id => {
            ("None stands that clear of the rest.", "See the trade-offs", Some(Notion::Io))
        }
        Notion::Pdtop => {
            ("Here each can be matched or beaten.", "See what could be best", Some(Notion::Po))
        }
        _ => (
            "Here there is none: every choice can be beaten.",
            "See what could be best",
            Some(Notion::Po),
        ),
    };
    let onclick = app.on(move |_| other.map_or(Action::ClearPins, Action::SetNotion));
    html! { <span class="results-instead">{ meaning }{ " " }{ link(offer, onclick) }</span> }
}
