//! The ways in for a file: the hidden picker, and the whole window as a drop target.

use wasm_bindgen::JsCast;
use web_sys::{DataTransfer, HtmlInputElement};
use yew::prelude::*;

use super::listen;
use super::open::open_first;
use crate::ui::state::use_app;
use crate::ui::widgets::PICKER_ID;

fn dragged_files(event: &Event) -> Option<DataTransfer> {
    let data = event.dyn_ref::<DragEvent>()?.data_transfer()?;
    data.types().includes(&"Files".into(), 0).then_some(data)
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
                        open_first(&app, data.files());
                    }
                })
            });
            move || drop(listeners)
        }
    });
    let onchange = move |event: Event| {
        let picker: HtmlInputElement = event.target_unchecked_into();
        open_first(&app, picker.files());
        // Otherwise picking the same file again would not count as a change.
        picker.set_value("");
    };
    html! {
        <>
            <input id={PICKER_ID} type="file" hidden=true {onchange} />
            if *is_over {
                <div class="files-drop">
                    <p>{ "Drop to open" }</p>
                    <p class="muted">{ "JSON, CSV, wcsp, cfn or uai. Your present work is kept." }</p>
                </div>
            }
        </>
    }
}
