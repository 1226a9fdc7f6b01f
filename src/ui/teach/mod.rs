//! Explanations, lessons and examples.

use yew::prelude::*;

/// The lesson under way, as the shared state keeps it.
pub struct ActiveLesson;

/// Examples and Lessons, in the header of the full page.
#[component]
pub fn TeachMenus() -> Html {
    Html::default()
}

/// Between the header and the editor; nothing unless a lesson is under way.
#[component]
pub fn LessonStrip() -> Html {
    Html::default()
}

/// Small controls under the list of assignments, such as the comparison with the hull.
#[component]
pub fn ResultsTools() -> Html {
    Html::default()
}

/// Under the notions in predict mode, in place of the list and the tabs.
#[component]
pub fn Predict() -> Html {
    Html::default()
}

/// The Why tab.
#[component]
pub fn WhyTab() -> Html {
    Html::default()
}

/// The Scenario tab.
#[component]
pub fn ScenarioTab() -> Html {
    Html::default()
}

/// The Map tab.
#[component]
pub fn MapTab() -> Html {
    Html::default()
}

/// The Steps tab.
#[component]
pub fn StepsTab() -> Html {
    Html::default()
}
