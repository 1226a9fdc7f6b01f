//! The main view: the problem on the left, what follows from it on the right.

use yew::prelude::*;

use super::divider::Divider;
use super::room::use_enlargement;
use crate::ui::authoring::LessonEditor;
use crate::ui::canvas::Canvas;
use crate::ui::decide::DecideTab;
use crate::ui::dominance::DominanceTab;
use crate::ui::explanations::{ScenarioTab, StepsTab, WhyTab};
use crate::ui::lessons::{LessonStrip, Predict, Welcome};
use crate::ui::map::MapTab;
use crate::ui::results::Results;
use crate::ui::settled::ValuesProvider;
use crate::ui::state::{Action, Tab, use_app};
use crate::ui::widgets::Tabs;

#[component]
pub(super) fn Editor() -> Html {
    let (app, (filled, tools)) = (use_app(), use_enlargement());
    let (tab, tabs) = (app.focus.tab, app.tabs());
    let filled = filled.filter(|_| !app.predicting);
    // On a projector there is room for the list or for one of these, and not for both.
    let is_alone = app.presenting && !app.predicting && !matches!(tab, Tab::Why | Tab::Scenario);
    let class =
        classes!("answers", filled, (is_alone || filled.is_some()).then_some("without-list"));
    let options: Vec<AttrValue> = tabs.iter().map(|tab| tab.name().into()).collect();
    let current = tabs.iter().position(|&it| it == tab).unwrap_or(0);
    let style = app.results_share.map(|share| format!("--results:{share:.1}%"));
    html! {
        <ValuesProvider><div class="editor" {style}>
            <Welcome /><LessonStrip /><LessonEditor />
            <section class="problem" aria-label="Problem"><Canvas /></section>
            <Divider />
            <section {class} data-tab={app.focus.tab.name()} aria-label="Results">
                <Results>
                    if app.predicting {
                        <div class="prediction"><Predict /></div>
                    } else {
                        <Tabs label="Details" {options} {current}
                            onselect={app.on(move |index: usize| Action::SetTab(tabs[index]))}
                            {tools}>
                            { details(app.focus.tab) }
                        </Tabs>
                    }
                </Results>
            </section>
        </div></ValuesProvider>
    }
}

fn details(tab: Tab) -> Html {
    match tab {
        Tab::Why => html! { <WhyTab /> },
        Tab::Dominance => html! { <DominanceTab /> },
        Tab::Scenario => html! { <ScenarioTab /> },
        Tab::Map => html! { <MapTab /> },
        Tab::Steps => html! { <StepsTab /> },
        Tab::Decide => html! { <DecideTab /> },
    }
}
