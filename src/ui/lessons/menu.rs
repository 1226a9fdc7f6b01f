//! The lessons that come with the page, and which of them this browser has finished.

use yew::prelude::*;

use crate::formats::lesson::Lesson;
use crate::ui::state::{Action, ActiveLesson, Panel, use_app};
use crate::ui::storage;
use crate::ui::widgets::{Menu, MenuItem, pick_file};

const FILES: &[&str] = &[
    include_str!("../../../static/lessons/1-soft-constraints.json"),
    include_str!("../../../static/lessons/2-scenarios.json"),
    include_str!("../../../static/lessons/3-necessary-and-possible.json"),
    include_str!("../../../static/lessons/4-pessimism-and-optimism.json"),
    include_str!("../../../static/lessons/5-dominance.json"),
    include_str!("../../../static/lessons/6-costs-against-fuzzy.json"),
    include_str!("../../../static/lessons/7-several-intervals.json"),
    include_str!("../../../static/lessons/8-where-theorems-need-care.json"),
    include_str!("../../../static/lessons/9-deciding.json"),
];
/// Followed by a lesson's title, it marks that lesson as finished.
const FINISHED_KEY: &str = "ivscsp.finished.1.";

fn built_in() -> impl Iterator<Item = ActiveLesson> {
    FILES.iter().filter_map(|text| ActiveLesson::read(text).ok())
}

/// The built-in lesson that follows this one.
pub(super) fn after(lesson: &Lesson) -> Option<ActiveLesson> {
    built_in().skip_while(|it| *it.lesson != *lesson).nth(1)
}

/// Without storage only the tick is lost.
pub(super) fn mark_finished(lesson: &Lesson) {
    if let Some(storage) = storage::lasting() {
        storage.set_item(&format!("{FINISHED_KEY}{}", lesson.title), "").ok();
    }
}

fn is_finished(lesson: &Lesson) -> bool {
    let Some(storage) = storage::lasting() else { return false };
    matches!(storage.get_item(&format!("{FINISHED_KEY}{}", lesson.title)), Ok(Some(_)))
}

/// Lessons, in the header of the full page.
#[component]
pub fn LessonMenu() -> Html {
    html! { <Menu label="Lessons"><Items /></Menu> }
}

/// A component of its own, so that the files are read only when the menu opens.
#[component]
fn Items() -> Html {
    let (app, lessons) = (use_app(), use_memo((), |()| built_in().collect::<Vec<_>>()));
    let item = |(index, chosen): (usize, &ActiveLesson)| {
        let lesson = &chosen.lesson;
        let label = format!(
            "{}. {}{}",
            index + 1,
            lesson.title,
            if is_finished(lesson) { " ✓" } else { "" }
        );
        let chosen = chosen.clone();
        html! {
            <MenuItem {label} hint={lesson.summary.clone()} onclick={app.on(move |_| Action::StartLesson(chosen.clone()))} />
        }
    };
    html! {
        <>
            { for lessons.iter().enumerate().map(item) }
            <hr />
            <MenuItem label="Load a lesson…" hint="A file from your lecturer" onclick={|_| pick_file()} />
            <MenuItem label="New exercise like this…" hint="The same problem with fresh intervals, for each student"
                onclick={app.on(|_| Action::SetPanel(Some(Panel::Exercise)))} />
        </>
    }
}
