//! The note that explains the marked word under the pointer, the finger or the focus.

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

use crate::ui::widgets::glossary::{NOTE_ID, look_up};

/// With less room than this under a word, in pixels, the note stands above it.
const NOTE_HEIGHT: f64 = 130.0;

/// One note serves every word. It stands outside the panes, which would clip it.
#[component]
pub(super) fn GlossaryNote() -> Html {
    let (term, redraw) = (use_state_eq(|| None::<Element>), use_force_update());
    use_effect_with(term.setter(), move |term| {
        let listeners = ["pointerover", "click", "focusin", "keydown", "scroll"].map(|name| {
            let (term, redraw, window) = (term.clone(), redraw.clone(), gloo::utils::window());
            let options = EventListenerOptions::run_in_capture_phase();
            EventListener::new_with_options(&window, name, options, move |event| {
                let target = event.target_dyn_into::<Element>();
                let within = |selector| target.as_ref()?.closest(selector).ok()?;
                match (name, event.dyn_ref::<KeyboardEvent>()) {
                    (_, Some(key)) if key.key() != "Escape" => {}
                    ("keydown", _) => term.set(None),
                    // Tabbing to a word may scroll it into sight.
                    ("scroll", _) => {
                        let focused = gloo::utils::document().query_selector(".term:focus");
                        term.set(focused.ok().flatten());
                        redraw.force_update();
                    }
                    ("pointerover", _) if within(".glossary-note").is_some() => {}
                    _ => term.set(within(".term")),
                }
            })
        });
        move || drop(listeners)
    });
    let entry = term.as_ref().and_then(|it| look_up(&it.text_content()?));
    let style = term.as_ref().map(|term| {
        let word = term.get_bounding_client_rect();
        let height = f64::from(gloo::utils::document_element().client_height());
        let (side, distance) = match word.bottom() + NOTE_HEIGHT < height {
            true => ("top", word.bottom()),
            false => ("bottom", height - word.top()),
        };
        format!("--left:{}px;{side}:{}px", word.left() as i32, distance as i32)
    });
    html! {
        <p id={NOTE_ID} class="glossary-note" role="tooltip" hidden={entry.is_none()} {style}>
            if let Some((headword, meaning)) = entry { <b>{ headword }</b>{ " " }{ meaning } }
        </p>
    }
}
