//! The problem's title and notes, edited where they stand.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::model::edit::Edit;
use crate::ui::state::{Action, use_app};

#[component]
pub(super) fn Heading() -> Html {
    let app = use_app();
    // The title as typed, spaces and all. While it is here, further keys amend one step of history.
    let draft = use_state(|| None::<String>);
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
        let (app, draft) = (app.clone(), draft.clone());
        Callback::from(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let step = if draft.is_some() { Action::Amend } else { Action::Commit };
            if let Ok(problem) = app.latest().problem.edited(edit(text.clone())) {
                app.dispatch(step(problem));
            }
            draft.set(Some(text));
        })
    };
    let (title, notes) = (oninput(Edit::SetTitle), oninput(Edit::SetNotes));
    let typed = draft.as_ref().filter(|draft| draft.trim() == about.title);
    let value = typed.unwrap_or(&about.title).clone();
    html! {
        <div class="canvas-heading" onfocusout={move |_| draft.set(None)}>
            <input class="canvas-title" type="text" aria-label="Title" placeholder="Untitled problem"
                autocomplete="off" {value} oninput={title} />
            <textarea class="canvas-notes" rows="1" aria-label="Notes" placeholder="Add notes"
                value={about.notes.clone()} oninput={notes} />
        </div>
    }
}
