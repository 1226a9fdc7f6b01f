//! The ways in for a file: the hidden picker, and the whole window for dropping and pasting.

use gloo::file::File;
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, DataTransfer, Element, FileList, HtmlInputElement};
use yew::prelude::*;

use super::listen;
use super::open::open_first;
use super::preview::PASTED;
use crate::ui::state::{View, use_app};
use crate::ui::widgets::PICKER_ID;

const TEXT_FIELDS: &str = "input, textarea, select, dialog";

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    let data = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    data.types().includes(&"Files".into(), 0).then_some(data)
}

fn listed(files: Option<FileList>) -> Vec<File> {
    files.map(|files| gloo::file::FileList::from(files).to_vec()).unwrap_or_default()
}

/// Rows of text as a file, or else any copied files, unless a field or a table took the paste.
fn pasted(event: &Event) -> Option<Vec<File>> {
    let data = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?;
    let field = event.target_dyn_into::<Element>().and_then(|it| it.closest(TEXT_FIELDS).ok()?);
    if event.default_prevented() || field.is_some() {
        return None;
    }
    // A spreadsheet also copies a picture of the cells.
    let text = data.get_data("text/plain").unwrap_or_default();
    let files = match text.trim().contains(['\n', '\r']) {
        true => vec![File::new(PASTED, &*text)],
        false => listed(data.files()),
    };
    Some(files).filter(|files| files.iter().any(|it| !it.raw_mime_type().starts_with("image/")))
}

#[component]
pub(super) fn FileTarget() -> Html {
    let (app, is_over) = (use_app(), use_state_eq(|| false));
    use_effect_with((), {
        let (app, is_over) = (app.clone(), is_over.setter());
        move |()| {
            let listeners = ["dragover", "dragleave", "drop"].map(|name| {
                let (app, is_over) = (app.clone(), is_over.clone());
                listen(name, move |event| {
                    let Some(data) = dragged_files(event) else { return };
                    event.prevent_default();
                    is_over.set(name == "dragover");
                    if name == "drop" {
                        open_first(&app, listed(data.files()));
                    }
                })
            });
            let paste = listen("paste", move |event| {
                if let Some(files) =
                    pasted(event).filter(|_| app.latest().focus.view == View::Editor)
                {
                    event.prevent_default();
                    open_first(&app, files);
                }
            });
            move || drop((listeners, paste))
        }
    });
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        open_first(&app, listed(picker.files()));
        // Otherwise picking the same file again would not count as a change.
        picker.set_value("");
    };
    html! {
        <>
            <input id={PICKER_ID} type="file" multiple=true hidden=true {onchange} />
            if *is_over {
                <div class="files-drop">
                    <p>{ "Drop to open" }</p>
                    <p class="muted">{ "A spreadsheet, JSON, wcsp, cfn or uai. Your present work is kept." }</p>
                </div>
            }
        </>
    }
}
