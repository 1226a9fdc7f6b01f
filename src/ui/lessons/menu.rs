//! The Lessons menu: the course for a student, and the tools for a lecturer.

use std::rc::Rc;

use yew::prelude::*;

use super::course::{COURSE, Entry};
use crate::formats::lesson::Lesson;
use crate::ui::state::{Action, App, Draft, Panel, use_app};
use crate::ui::storage;
use crate::ui::widgets::{Menu, MenuItem, pick_file};

/// Lessons, in the header of the full page.
#[component]
pub fn LessonMenu() -> Html {
    html! { <Menu label="Lessons" class="lesson-menu"><Items /></Menu> }
}

/// A component of its own, so that the storage is read only when the menu opens.
#[component]
fn Items() -> Html {
    let app = use_app();
    let item = |(number, entry): (usize, &'static Entry)| {
        let number = if number == 0 { String::new() } else { format!("{number}. ") };
        let label =
            format!("{number}{}{}", entry.title, if entry.is_finished() { " ✓" } else { "" });
        let app = app.clone();
        html! { <MenuItem {label} hint={entry.summary} onclick={move |_| entry.start(&app)} /> }
    };
    let under_way = app.lesson.as_ref().filter(|_| app.draft.is_none());
    html! {
        <>
            { for COURSE.iter().enumerate().map(item) }
            <hr />
            <MenuItem label="Load a lesson…" onclick={|_| pick_file()} />
            <MenuItem label="Write a lesson" onclick={write(&app, Rc::default())} />
            if let Some(active) = under_way {
                <MenuItem label="Edit a copy of this lesson" onclick={write(&app, active.lesson.clone())} />
            }
            <MenuItem label="New exercise like this…" onclick={app.on(|_| Action::SetPanel(Some(Panel::Exercise)))} />
        </>
    }
}

fn write(app: &App, lesson: Rc<Lesson>) -> Callback<MouseEvent> {
    let app = app.clone();
    Callback::from(move |_| {
        let key = (Draft::PREFIX.to_owned() + &storage::new_key()).into();
        let draft = Draft::new(lesson.clone(), key);
        app.dispatch_all([Action::SetDraft(Some(draft)), Action::ShowDraft]);
    })
}
