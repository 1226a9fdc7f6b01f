//! The problem's title and notes, edited where they stand.

use std::rc::{Rc, Weak};

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use crate::model::Problem;
use crate::model::edit::Edit;
use crate::ui::state::{Action, use_app};

#[component]
pub(super) fn Heading() -> Html {
    let app = use_app();
    // The text as typed, spaces and all.
    let draft = use_state(|| None::<String>);
    // The problem that the last key made. While it is still the current one, keys amend one step.
    let step = use_mut_ref(Weak::<Problem>::new);
    let about = &app.problem.about;
    // A lesson has its own heading.
    if app.lesson.is_some() || app.draft.as_ref().is_some_and(|it| it.step().is_some()) {
        return html! { <div /> };
    }
    // An exercise's title names its sets, so it must wrap; notes may give the answer away.
    if !app.is_editable() || app.predicting {
        return html! {
            <div class="canvas-heading">
                if !about.title.is_empty() { <h2>{ &about.title }</h2> }
                if !app.predicting && !about.notes.is_empty() { <p class="canvas-notes" tabindex="0">{ &about.notes }</p> }
            </div>
        };
    }
    let oninput = |edit: fn(String) -> Edit| {
        let (app, draft, step) = (app.clone(), draft.clone(), step.clone());
        Callback::from(move |event: InputEvent| {
            let text = event.target_unchecked_into::<HtmlTextAreaElement>().value();
            let before = app.latest().problem.clone();
            if let Ok(problem) = before.edited(edit(text.clone()))
                && problem.about != before.about
            {
                let is_continued = step.borrow().as_ptr() == Rc::as_ptr(&before);
                app.dispatch(if is_continued { Action::Amend } else { Action::Commit }(problem));
                step.replace(Rc::downgrade(&app.latest().problem));
            }
            draft.set(Some(text));
        })
    };
    let (title, notes) = (oninput(Edit::SetTitle), oninput(Edit::SetNotes));
    let typed = draft.as_ref().filter(|draft| draft.trim() == about.title);
    let value = typed.unwrap_or(&about.title).clone();
    let onfocusout = move |_| {
        step.take();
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
