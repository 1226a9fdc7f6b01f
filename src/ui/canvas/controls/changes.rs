//! One line on what the last edit did to the sets on show.

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use crate::api::TellChanges;
use crate::model::Problem;
use crate::ui::state::use_app;
use crate::ui::worker::use_answer;

/// The results come first, and a drag that moves on needs no remark.
const PAUSE_MS: u32 = 350;
/// Two larger problems are too much to send for a remark.
const MOST_CELLS: usize = 50_000;

#[component]
pub(super) fn Changes() -> Html {
    let (app, rested) = (use_app(), use_state(|| 0));
    let (revision, rest) = (app.revision, rested.setter());
    use_effect_with(revision, move |_| {
        let pause = Timeout::new(PAUSE_MS, move || rest.set(revision));
        move || drop(pause)
    });
    let is_told = *rested == revision && !app.predicting && !app.is_veiled();
    let earlier = app.earlier.as_deref().filter(|it| is_told && it.cells() <= MOST_CELLS);
    let answer = use_answer(earlier.map(|earlier| {
        let mut notions = app.notions();
        notions.retain(|&it| it != app.focus.notion);
        notions.insert(0, app.focus.notion);
        let (earlier, pins) = (Problem::clone(earlier), app.pins.clone());
        TellChanges { earlier: earlier.into(), notions, alpha: Some(app.alpha()), pins }
    }));
    let text = answer.current().filter(|it| !it.is_empty());
    html! {
        <div class="canvas-changes" role="status">
            if let Some(text) = text { <p>{ text.as_str() }</p> }
        </div>
    }
}
