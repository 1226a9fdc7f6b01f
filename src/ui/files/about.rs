//! The problem's name and notes.

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::panels::{close, form, setter};
use crate::model::Problem;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::Field;

/// What was typed is kept however the dialog closes.
#[component]
pub(super) fn AboutForm() -> Html {
    let app = use_app();
    let title = use_state(|| app.problem.about.title.clone());
    let notes = use_state(|| app.problem.about.notes.clone());
    let typed = use_mut_ref(<(String, String)>::default);
    typed.replace((title.trim().to_owned(), notes.trim().to_owned()));
    use_effect_with((), move |()| {
        move || {
            let state = app.latest();
            let mut problem = Problem::clone(&state.problem);
            (problem.about.title, problem.about.notes) = typed.take();
            if state.document.serial == app.document.serial {
                app.dispatch(Action::Commit(problem));
            }
        }
    });
    let text = |event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let content = html! {
        <>
            <Field label="Name" value={(*title).clone()} oninput={setter(&title)} autofocus=true
                hint="Names it in the library and in downloads." />
            <div class="field">
                <label for="files-notes">{ "Notes" }</label>
                <textarea id="files-notes" rows="5" value={(*notes).clone()}
                    oninput={setter(&notes).reform(text)} />
            </div>
        </>
    };
    form(content, "Done", Callback::from(|()| close()))
}
