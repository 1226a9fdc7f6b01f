//! What the page is, for a newcomer, and the invitation to the tour.

use yew::prelude::*;

use super::course::{COURSE, end_welcome};
use crate::ui::running_example;
use crate::ui::state::{Mode, use_app};
use crate::ui::widgets::{IconButton, glossed, icons, link};

const IDEA: &str = "Some numbers are known only as ranges. A scenario is one way they could turn \
                    out, and which choice is best depends on it. ";

/// Above the running example, until the tour is taken or dismissed.
#[component]
pub fn Welcome() -> Html {
    let app = use_app();
    let is_example = use_memo(app.document.serial, |_| {
        app.is_welcoming && app.problem.about.title == running_example().about.title
    });
    let is_busy = app.lesson.is_some() || app.draft.is_some() || app.predicting;
    let (store, dismiss) = (app.clone(), app.on(|_| end_welcome()));
    html! {
        if *is_example && app.is_welcoming && app.mode == Mode::Full && !is_busy {
            <section class="welcome" aria-label="Welcome">
                <p class="prose">
                    { glossed(IDEA) }
                    { link("Take the one-minute tour", (move |_| COURSE[0].start(&store)).into()) }
                </p>
                <IconButton icon={icons::CLOSE} label="Dismiss the welcome" onclick={dismiss} />
            </section>
        }
    }
}
