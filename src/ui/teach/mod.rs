//! Explanations, lessons and examples.

mod evidence;
mod export;
mod gallery;
mod hull;
mod lesson;
mod map;
mod predict;
mod ranking;
mod sample;
mod scenario;
mod stage;
mod steps;
mod why;

use yew::prelude::*;

pub use evidence::RelationReasons;
pub use export::{ExportButton, ExportDialog};
pub use lesson::{ActiveLesson, LessonStrip, open_lesson};
pub use map::MapTab;
pub use predict::Predict;
pub use scenario::ScenarioTab;
pub use steps::StepsTab;
pub use why::WhyTab;

use super::state::use_app;

/// Examples and Lessons, in the header of the full page.
#[component]
pub fn TeachMenus() -> Html {
    html! { <><gallery::GalleryButton /><lesson::LessonMenu /></> }
}

/// Under the list of assignments: the comparison with the hull, if there are gaps.
#[component]
pub fn ResultsTools() -> Html {
    let app = use_app();
    export::use_exported_listing();
    let has_gaps = use_memo(app.revision, |_| app.problem.has_gaps());
    html! { if *has_gaps { <hull::HullSwitch /> } }
}

/// Something that is off at first, and the way to set it.
#[hook]
fn use_switch() -> (bool, Callback<bool>) {
    let is_on = use_state_eq(|| false);
    (*is_on, Callback::from(move |on| is_on.set(on)))
}
