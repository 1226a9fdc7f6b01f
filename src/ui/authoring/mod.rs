//! Writing a lesson in the page: arrange the screen, add a step, and give it a text and a task.

mod check;
mod editing;
mod goal;
mod step;
mod task;
mod wording;

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::state::{Action, Draft, Panel, use_app};
use super::widgets::{Field, IconButton, button, focus_first, icon, icons};
pub use check::LessonWarnings;
use check::StepButton;
use editing::Editing;

const HOW: &str = "Arrange the screen as a student should first see it: the problem, the set, the \
                   selected assignment and the tab. Then press “Add step”.";

/// The lesson being written, above the canvas.
#[component]
pub fn LessonEditor() -> Html {
    let (app, card) = (use_app(), use_node_ref());
    let draft = app.draft.clone().filter(|_| app.lesson.is_none());
    use_effect_with((draft.is_some(), card.clone()), |(_, card)| {
        card.cast::<HtmlElement>().map(|card| card.focus());
    });
    use_focus_on_new_step(&card, app.draft.as_ref());
    let Some(draft) = draft else { return Html::default() };
    let (editing, Draft { lesson, position, .. }) = (Editing(app.clone()), &draft);
    let step_button = |(index, step): (usize, &_)| {
        let onclick = editing.on(move |it, _| it.turn_to(index));
        html! { <StepButton {index} step={Clone::clone(step)} is_current={index == *position} {onclick} /> }
    };
    html! {
        <section ref={card} class="lesson author" aria-label="Lesson editor" tabindex="-1">
            <div class="row author-head">
                <Field class="unlabelled author-title" label="Lesson title" placeholder="Title of the lesson"
                    value={lesson.title.clone()}
                    oninput={editing.on(|it, title| it.change(|draft| Rc::make_mut(&mut draft.lesson).title = title))} />
                if !lesson.steps.is_empty() {
                    { button("button small", "Preview", editing.on(|it, _| it.preview())) }
                    { button("button small", "Share lesson", app.on(|_| Action::SetPanel(Some(Panel::Share)))) }
                }
                <IconButton icon={icons::CLOSE} label="Close the lesson editor" onclick={app.on(|_| Action::SetDraft(None))} />
            </div>
            <div class="row">
                if !lesson.steps.is_empty() {
                    <div class="segmented" role="group" aria-label="Steps of the lesson">
                        { for lesson.steps.iter().enumerate().map(step_button) }
                    </div>
                }
                <button type="button" class="button small primary" onclick={editing.on(|it, _| it.add_step())}>
                    { icon(icons::PLUS) }{ "Add step" }
                </button>
                if draft.step().is_some() { { step::tools(&editing, &draft) } }
            </div>
            if let Some(step) = draft.step() {
                { step::text(&editing, step) }
                { task::form(&editing, step) }
                { step::trial(&editing, &draft) }
            } else {
                <p class="prose">{ HOW }</p>
            }
        </section>
    }
}

/// Lets the author write straight after adding a step.
#[hook]
fn use_focus_on_new_step(card: &NodeRef, draft: Option<&Draft>) {
    let (card, before) = (card.clone(), use_mut_ref(|| None));
    use_effect_with(draft.map(|it| (it.key.clone(), it.lesson.steps.len())), move |now| {
        let change = before.replace(now.clone()).zip(now.clone());
        let has_grown = change.is_some_and(|(old, new)| old.0 == new.0 && old.1 < new.1);
        if let Some(card) = card.cast::<HtmlElement>().filter(|_| has_grown) {
            focus_first(&card, "textarea");
        }
    });
}
