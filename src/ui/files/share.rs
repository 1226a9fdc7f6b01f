//! Links to the problem or the lesson, for people and for course pages.

use wasm_bindgen_futures::JsFuture;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::panels::{check_box, form, setter};
use super::{address, save};
use crate::ui::authoring::LessonWarnings;
use crate::ui::results::checklist;
use crate::ui::state::{Mode, View, use_app};
use crate::ui::widgets::{Segmented, button, count_text, use_id};

/// Past this length some mail and chat programs cut a link off.
const SAFE_LENGTH: usize = 2000;

#[component]
pub(super) fn ShareForm() -> Html {
    let (app, kind) = (use_app(), use_state(|| 0));
    let lesson = (*use_memo(app.document.serial, |_| save::lesson_download(&app))).clone();
    // A task may ask for an edit.
    let is_editable = use_state(|| lesson.is_some());
    let warnings =
        |is_read_only| html! { if lesson.is_some() { <LessonWarnings {is_read_only} /> } };
    let (warnings, embed_warnings) = (warnings(false), warnings(!*is_editable));
    let fragment = use_memo((app.document.serial, app.shown), |_| address::fragment_of(&app));
    let Some(fragment) = &*fragment else {
        let what = if lesson.is_some() { "lesson" } else { "problem" };
        let text = html! {
            <>
                <p class="prose">{ format!("This {what} is too large for a link. Send it as a file instead.") }</p>
                { warnings }
            </>
        };
        let download = lesson.unwrap_or((move |()| save::download_json(&app.problem)).into());
        return form(text, "Download as JSON", download);
    };
    let content = if *kind == 0 {
        let link = address::with_fragment(fragment, Mode::Full);
        let length = link.len();
        html! {
            <>
                <p class="prose">
                    if lesson.is_some() {
                        { "The link holds the whole lesson, and starts it at its first step." }
                    } else {
                        { "The link holds the problem, its layout and what you are looking at." }
                    }
                    { " Nothing is sent to a server." }
                </p>
                { warnings }
                <Copyable label="Link" text={link} />
                if length > SAFE_LENGTH {
                    <p class="hint">{ format!(
                        "It has {} characters. Some mail and chat programs cut long links off; a file is safer there.",
                        count_text(&length)
                    ) }</p>
                }
            </>
        }
    } else {
        let editable = *is_editable;
        let link = address::with_fragment(
            fragment,
            if editable { Mode::Embedded } else { Mode::ReadOnly },
        );
        let frame = format!(
            "<iframe src=\"{}\" title=\"ivscsp\" width=\"100%\" height=\"640\"></iframe>",
            link.replace('&', "&amp;")
        );
        html! {
            <>
                <p class="prose">{ "The problem and its results without the menus, for a course page." }</p>
                { check_box("Let readers change the problem", editable, setter(&is_editable).reform(move |()| !editable)) }
                { embed_warnings }
                <Copyable label="Embed link" text={link} />
                <Copyable label="HTML" text={frame} />
            </>
        }
    };
    let tools = lesson
        .map(|it| button("button small push", "Download the lesson", it.reform(|_| ())))
        .unwrap_or_default();
    html! {
        <Segmented label="Way to share" options={vec!["Send".into(), AttrValue::from("Embed")]} current={*kind}
            onselect={setter(&kind)} {tools}>
            { content }
            if app.focus.view == View::Editor {
                <details>
                    <summary>{ "Keep to some notions and tabs" }</summary>
                    { checklist(&app) }
                </details>
            }
        </Segmented>
    }
}

#[derive(PartialEq, Properties)]
pub(super) struct CopyableProps {
    pub label: &'static str,
    pub text: String,
}

/// Where the clipboard is closed to pages, the text is left selected for the user to copy.
#[component]
pub(super) fn Copyable(CopyableProps { label, text }: &CopyableProps) -> Html {
    let (node, id, outcome) = (use_node_ref(), use_id(), use_state(|| (String::new(), "")));
    let copy = {
        let (node, text, outcome) = (node.clone(), text.clone(), outcome.setter());
        move |_| {
            let (node, text, outcome) = (node.clone(), text.clone(), outcome.clone());
            let clipboard = gloo::utils::window().navigator().clipboard();
            let writing =
                (!clipboard.is_undefined()).then(|| JsFuture::from(clipboard.write_text(&text)));
            yew::platform::spawn_local(async move {
                if let Some(writing) = writing
                    && writing.await.is_ok()
                {
                    return outcome.set((text, "Copied."));
                }
                node.cast::<HtmlInputElement>().map(|input| input.focus());
                outcome.set((text, "Press Ctrl+C or ⌘C to copy."));
            });
        }
    };
    html! {
        <div class="field files-copy">
            <label for={&id}>{ *label }</label>
            <input ref={node} {id} type="text" readonly=true value={text.clone()}
                onfocus={|event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select()} />
            <button type="button" class="button" aria-label={format!("Copy {}", label.to_lowercase())}
                onclick={copy}>{ "Copy" }</button>
            <p class="hint" role="status">{ if outcome.0 == *text { outcome.1 } else { "" } }</p>
        </div>
    }
}
