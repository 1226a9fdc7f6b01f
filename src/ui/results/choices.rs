//! The checklist of notions and tabs.

use yew::prelude::*;

use crate::notions::Notion;
use crate::ui::state::{Action, App, Shown, Tab};
use crate::ui::widgets::{button, notion_tag};

/// A box for each notion and each tab. The last of either cannot be cleared.
pub fn checklist(app: &App) -> Html {
    let shown = app.shown;
    let choose = |shown: Shown| app.on(move |_: MouseEvent| Action::SetShown(shown));
    let check = |label: Html, checked: bool, next: Shown| {
        let disabled = next.notions == 0 || next.tabs == 0;
        html! { <label><input type="checkbox" {checked} {disabled} onclick={choose(next)} />{ label }</label> }
    };
    let notion = |&it: &Notion| {
        let label = html! { <>{ notion_tag(it) }{ " " }{ it.gist() }</> };
        check(
            label,
            shown.has_notion(it),
            Shown { notions: shown.notions ^ 1 << it as u16, ..shown },
        )
    };
    let tab = |&it: &Tab| {
        check(
            it.name().into(),
            shown.has_tab(it),
            Shown { tabs: shown.tabs ^ 1 << it as u16, ..shown },
        )
    };
    let with = |notions| choose(Shown { notions, ..shown });
    html! {
        <div class="checklist">
            <p class="row hint">
                { "Notions" }
                { button("button small push", "All", with((1 << Notion::ALL.len()) - 1)) }
                { button("button small", "The usual five", with(Shown::default().notions)) }
            </p>
            { for Notion::ALL.iter().map(notion) }
            <p class="hint">{ "Tabs" }</p>
            { for Tab::ALL.iter().map(tab) }
        </div>
    }
}
