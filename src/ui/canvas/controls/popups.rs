//! What opens beside the selection: its form, or the reason why an entry was refused.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlInputElement};
use yew::prelude::*;

use super::handle::{Handle, filtered};
use crate::ui::canvas::editor::{Editor, Form};
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::widgets::Field;

pub(super) fn view(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let error = editor.error.as_deref().map(sentence);
    let popup = match (&editor.form, error) {
        (Some(form), error) => html! {
            <FormView form={form.clone()} {error} style={beside_selection(editor, 190.0)}
                onchange={handle.on(|editor, form| (editor.form, editor.error) = (Some(form), None))}
                onclose={handle.on(Editor::close_form)} />
        },
        (None, Some(error)) => html! {
            <p class="canvas-popup error" role="alert" style={beside_selection(editor, 70.0)}>{ error }</p>
        },
        (None, None) => Html::default(),
    };
    html! { <div id={format!("{id}-error")}>{ popup }</div> }
}

/// An error's words, as they stand on their own.
pub(super) fn sentence(words: &str) -> AttrValue {
    let mut characters = words.chars();
    let first = characters.next().map(|first| first.to_ascii_uppercase());
    first.into_iter().chain(characters).chain(['.']).collect::<String>().into()
}

/// Under the selection, or over it if there is no room; the style sheet keeps it on the stage.
fn beside_selection(editor: &Editor, height: f64) -> String {
    let camera = editor.camera;
    let middle = Rect::at(point(camera.size.x / 2.0, camera.size.y / 3.0));
    let rect = editor.selection_rect().map_or(middle, |rect| camera.to_screen(rect));
    let (height, x) = (height * camera.natural, rect.centre().x);
    let lowest = camera.size.y - height;
    if rect.max.y < lowest || rect.min.y < height {
        format!("--x:{x}px;top:{}px", (rect.max.y + 8.0).min(lowest).max(0.0))
    } else {
        format!("--x:{x}px;bottom:{}px", (camera.size.y - rect.min.y + 8.0).max(0.0))
    }
}

#[derive(PartialEq, Properties)]
struct FormProps {
    form: Form,
    error: Option<AttrValue>,
    style: String,
    onchange: Callback<Form>,
    /// With whether to keep the changes.
    onclose: Callback<bool>,
}

#[component]
fn FormView(props: &FormProps) -> Html {
    let node = use_node_ref();
    use_effect_with(node.clone(), |node| {
        let first = node.cast::<Element>().and_then(|form| form.query_selector("input").ok()?);
        if let Some(input) = first.map(JsCast::unchecked_into::<HtmlInputElement>) {
            input.focus().ok();
            input.select();
        }
    });
    let (form, changed) = (&props.form, |change: fn(&mut Form, String)| {
        let form = props.form.clone();
        props.onchange.reform(move |text| {
            let mut form = form.clone();
            change(&mut form, text);
            form
        })
    });
    let onsubmit = props.onclose.reform(|event: SubmitEvent| {
        event.prevent_default();
        true
    });
    let onkeydown =
        filtered(&props.onclose, |it: KeyboardEvent| (it.key() == "Escape").then_some(false));
    let error_if = |applies: bool| props.error.clone().filter(|_| applies);
    html! {
        <form ref={node} class="canvas-popup stack" style={props.style.clone()} {onsubmit} {onkeydown}
            aria-label={if form.values.is_some() { "Variable" } else { "Table" }}>
            <Field label="Name" value={form.name.clone()} error={error_if(form.is_name_wrong)}
                oninput={changed(|form, name| form.name = name)} />
            if let Some(values) = &form.values {
                <Field label="Values" value={values.clone()} error={error_if(!form.is_name_wrong)}
                    hint="Such as a, b, c or 1..5" oninput={changed(|form, text| form.values = Some(text))} />
            }
            <div class="row">
                <button type="submit" class="button small primary">{ "Done" }</button>
                <button type="button" class="button small quiet" onclick={props.onclose.reform(|_| false)}>
                    { "Cancel" }
                </button>
            </div>
        </form>
    }
}
