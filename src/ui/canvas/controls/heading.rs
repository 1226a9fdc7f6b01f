//! The problem's title and notes, edited where they stand.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::model::edit::Edit;
use crate::ui::state::{Action, use_app};

#[component]
pub(super) fn Heading() -> Html {
    let app = use_app();
    // The text as typed, spaces and all, and whether it has made a step of history for keys to amend.
    let draft = use_state(|| None::<String>);
    let has_step = use_mut_ref(|| false);
    let about = &app.problem.about;
    if !app.is_editable() {
        return html! {
            <div class="canvas-heading">
                if !about.title.is_empty() { <h2>{ &about.title }</h2> }
                if !about.notes.is_empty() { <p class="canvas-notes" tabindex="0">{ &about.notes }</p> }
            </div>
        };
    }
    let oninput = |edit: fn(String) -> Edit| {
        let (app, draft, has_step) = (app.clone(), draft.clone(), has_step.clone());
        Callback::from(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let before = app.latest().problem.clone();
            if let Ok(problem) = before.edited(edit(text.clone()))
                && problem.about != before.about
            {
                let step = if has_step.replace(true) { Action::Amend } else { Action::Commit };
                app.dispatch(step(problem));
            }
            draft.set(Some(text));
        })
    };
    let (title, notes) = (oninput(Edit::SetTitle), oninput(Edit::SetNotes));
    let typed = draft.as_ref().filter(|draft| draft.trim() == about.title);
    let value = typed.unwrap_or(&about.title).clone();
    let onfocusout = move |_| {
        has_step.replace(false);
        draft.set(None);
    };
    html! {
        <div class="canvas-heading" {onfocusout}>
            <input class="canvas-title" type="text" aria-label="Title" placeholder="Untitled problem"
                autocomplete="off" {value} oninput={title} />
            <textarea class="canvas-notes" rows="1" aria-label="Notes" placeholder="Add notes"
                value={about.notes.clone()} oninput={notes} />
        </div>
    }
}
