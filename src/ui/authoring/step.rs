//! The step being edited: its place in the lesson, its screen and its text.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::editing::Editing;
use crate::formats::lesson::Step;
use crate::ui::state::Draft;
use crate::ui::widgets::{IconButton, button, icons};

pub(super) fn tools(editing: &Editing, draft: &Draft) -> Html {
    let (at, last) = (draft.position, draft.lesson.steps.len() - 1);
    let move_to = |to: usize| {
        editing.on(move |it, _| {
            it.change(|lesson, position| lesson.steps.swap(std::mem::replace(position, to), to));
        })
    };
    let delete = editing.on(|it, _| {
        it.with_undo("The step is deleted.", &|| {
            it.change(|lesson, position| {
                lesson.steps.remove(*position);
                *position = position.saturating_sub(1);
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
