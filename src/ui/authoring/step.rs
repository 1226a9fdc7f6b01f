//! The step being edited: its place in the lesson, its screen and its text.

use std::rc::Rc;

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::editing::Editing;
use crate::formats::lesson::{Means, Step};
use crate::ui::state::Draft;
use crate::ui::widgets::{IconButton, button, icons, link};

pub(super) fn tools(editing: &Editing, draft: &Draft) -> Html {
    let (at, last) = (draft.position, draft.lesson.steps.len() - 1);
    let move_to = |to: usize| {
        editing.on(move |it, _| {
            it.change(|draft| {
                let from = std::mem::replace(&mut draft.position, to);
                Rc::make_mut(&mut draft.lesson).steps.swap(from, to);
                draft.asides.swap(from, to);
            });
        })
    };
    let delete = editing.on(|it, _| {
        it.with_undo("The step is deleted.", &|| {
            it.change(|draft| {
                Rc::make_mut(&mut draft.lesson).steps.remove(draft.position);
                draft.asides.remove(draft.position);
                draft.position = draft.position.saturating_sub(1);
            });
        });
    });
    html! {
        <span class="row push author-tools">
            { button("button small quiet", "Start from this screen", editing.on(|it, _| it.retake())) }
            if last > 0 {
                <IconButton icon={icons::LEFT} label="Move the step earlier" onclick={move_to(at.saturating_sub(1))} />
                <IconButton icon={icons::RIGHT} label="Move the step later" onclick={move_to(last.min(at + 1))} />
                { button("button small quiet", "Delete step", delete) }
            }
        </span>
    }
}

pub(super) fn text(editing: &Editing, step: &Step) -> Html {
    let oninput = editing.on(|it, event: InputEvent| {
        it.change_step(|step| {
            step.text = event.target_unchecked_into::<HtmlTextAreaElement>().value()
        });
    });
    html! {
        <textarea class="prose" rows="2" aria-label="Text of the step" value={step.text.clone()} {oninput}
            placeholder="What the student reads. **Stars** make bold type." />
    }
}

/// Says so if the problem on show has edits that the step has not taken.
pub(super) fn trial(editing: &Editing, draft: &Draft) -> Html {
    let has_trial = editing.0.shows_draft() && draft.aside().is_some_and(|it| it.trial.is_some());
    let means = draft.step().and_then(|step| Some(&step.task.as_ref()?.means));
    let text = match means {
        Some(Means::Edit { .. }) => {
            "These edits are a trial until you use them as the solution, or start from this screen. "
        }
        _ => "These edits are a trial until you start from this screen. ",
    };
    let discard = editing.on(|it, _| it.with_undo("The trial is discarded.", &|| it.end_trial()));
    html! { if has_trial { <p class="author-warning">{ text }{ link("Discard them", discard) }</p> } }
}
