//! The `?` sheet: what the page is, and its keys and gestures.

use yew::prelude::*;

use super::shortcuts;
use crate::notions::Notion;
use crate::ui::canvas;
use crate::ui::state::use_app;
use crate::ui::widgets::glossary::GLOSSARY;
use crate::ui::widgets::{Dialog, LOWER_IS_LARGER, formula, notion_tag, symbols};

const INTRODUCTION: &str = "Each table scores the values of some variables, and an assignment’s \
    score combines one entry from every table. Some entries are known only as ranges. A scenario is \
    one way they could turn out, so every assignment scores somewhere between its worst value, L, \
    and its best value, U. The notions are different answers to the question of which is then the \
    best. Change any entry, and the results follow.";
const SOURCE: &str = "After Gelain, Pini, Rossi, Venable and Wilson, “Interval-valued soft \
    constraint problems”, Annals of Mathematics and Artificial Intelligence 58 (2010). Everything \
    is computed on this device.";

#[derive(PartialEq, Properties)]
pub(super) struct HelpProps {
    pub onclose: Callback<()>,
}

#[component]
pub(super) fn Help(props: &HelpProps) -> Html {
    let app = use_app();
    let semiring = &app.problem.semiring;
    html! {
        <Dialog title="Interval-valued soft constraints" class="wide" onclose={&props.onclose}>
            <p class="prose">{ INTRODUCTION }</p>
            <div class="help-keys">
                { keys("In the drawing", canvas::SHORTCUTS) }
                { keys("Anywhere", shortcuts::SHORTCUTS) }
            </div>
            <h3>{ "The notions" }</h3>
            <dl class="help-notions">
                for &notion in Notion::ALL {
                    <div>
                        <dt>{ notion_tag(notion) }</dt>
                        <dd class="prose"><b>{ notion.name_in(semiring) }{ ". " }</b>{ notion.sentence() }</dd>
                        <dd>{ formula(notion, semiring) }</dd>
                    </div>
                }
            </dl>
            <p class="hint">{ "In the formulas, " }{ symbols(semiring) }{ " " }{ semiring.is_cost().then_some(LOWER_IS_LARGER) }</p>
            <h3>{ "The words" }</h3>
            <dl class="help-notions help-words">
                for (forms, meaning) in GLOSSARY {
                    <div><dt>{ forms.split(' ').next() }</dt><dd class="prose">{ *meaning }</dd></div>
                }
            </dl>
            <p class="hint">{ SOURCE }</p>
        </Dialog>
    }
}

fn keys(title: &'static str, shortcuts: &[(&'static str, &'static str)]) -> Html {
    let line = |&(keys, effect): &(&'static str, &'static str)| {
        html! { <div><dt>{ effect }</dt><dd><kbd>{ keys }</kbd></dd></div> }
    };
    html! { <div><h3>{ title }</h3><dl>{ for shortcuts.iter().map(line) }</dl></div> }
}
