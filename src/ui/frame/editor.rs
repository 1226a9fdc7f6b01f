//! The main view: the problem on the left, what follows from it on the right.

use yew::prelude::*;

use super::divider::Divider;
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
use crate::ui::widgets::{IconButton, Tabs, icons};

#[component]
pub(super) fn Editor() -> Html {
    let (app, is_enlarged) = (use_app(), use_state(|| false));
    let (icon, label) = match *is_enlarged {
        true => (icons::DOWN, "Show the list of assignments"),
        false => (icons::UP, "Fold the list of assignments to make room"),
    };
    let class = classes!("answers", is_enlarged.then_some("enlarged"));
    let onclick = move |_| is_enlarged.set(!*is_enlarged);
    let options: Vec<AttrValue> = Tab::ALL.map(|tab| tab.name().into()).into();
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
                        <Tabs label="Details" {options} current={app.focus.tab as usize}
                            onselect={app.on(|index: usize| Action::SetTab(Tab::ALL[index]))}
                            tools={html! { <IconButton {icon} {label} {onclick} /> }}>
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
