//! What opens beside the selection: its form, or the reason why an entry was refused.

use yew::prelude::*;

use super::handle::{Handle, filtered};
use crate::ui::canvas::editor::{Editor, Field};
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::canvas::text::counted;

pub(super) fn view(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let error = editor.error.as_deref().filter(|_| editor.form().is_none()).map(sentence);
    html! {
        <>
            { form(editor, handle, id) }
            <div id={format!("{id}-error")}>
                if let Some(error) = error {
                    <p class="canvas-popup error" role="alert" style={beside_selection(editor, 70.0)}>
                        { error }
                    </p>
                }
            </div>
        </>
    }
}

/// Always there, and shown by the editor, so that the very next key finds it.
fn form(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let (elements, close) = (&editor.elements, handle.on(Editor::close_form));
    let onsubmit = close.reform(|event: SubmitEvent| {
        event.prevent_default();
        true
    });
    let onkeydown = filtered(&close, |it: KeyboardEvent| (it.key() == "Escape").then_some(false));
    let field = |label: String, input: &NodeRef, hint: &str, field: Field| {
        let is_at_fault = editor.form().is_some_and(|form| form.at_fault == field);
        let error = editor.error.as_deref().filter(|_| is_at_fault).map(sentence);
        let id = format!("{id}-field-{}", field as usize);
        let note = format!("{id}-note");
        html! {
            <div class="field">
                <label for={id.clone()}>{ label }</label>
                <input ref={input} {id} type="text" autocomplete="off" autocapitalize="off"
                    spellcheck="false" aria-describedby={note.clone()}
                    aria-invalid={error.is_some().to_string()}
                    oninput={handle.on(|editor, _| editor.read_form())} />
                <p id={note} class={if error.is_some() { "error" } else { "hint" }} aria-live="polite">
                    { error.unwrap_or(hint.to_owned().into()) }
                </p>
            </div>
        }
    };
    let preview = editor.form().map(|form| &*form.preview).filter(|it| !it.is_empty());
    let semiring = &editor.state.problem.semiring;
    // With room for the preview, and for the range that signed values may need.
    let (words, height) = (semiring.words(), if semiring.is_signed() { 330.0 } else { 250.0 });
    let range = match editor.form().map_or(0, |form| form.new_cells) {
        1 => format!("The new value’s {}", words.quantity),
        count => format!("The {} in each of {}", words.quantity, counted(count, "new cell")),
    };
    html! {
        <form ref={&elements.form} class="canvas-popup stack" hidden=true {onsubmit} {onkeydown}
            style={editor.form().map(|_| beside_selection(editor, height))}>
            { field("Name".into(), &elements.name, "", Field::Name) }
            { field("Values".into(), &elements.values, preview.unwrap_or("Such as a, b, c or 1..5"), Field::Values) }
            { field(range, &elements.range, &format!("Such as {}", words.examples), Field::Range) }
            <div class="row">
                <button type="submit" class="button small primary">{ "Done" }</button>
                <button type="button" class="button small quiet" onclick={close.reform(|_| false)}>
                    { "Cancel" }
                </button>
            </div>
        </form>
    }
}

/// An error's words, as they stand on their own.
pub(super) fn sentence(words: &str) -> AttrValue {
    let mut characters = words.chars();
    let first = characters.next().map(|first| first.to_ascii_uppercase());
    let stop = (!words.ends_with('?')).then_some('.');
    first.into_iter().chain(characters).chain(stop).collect::<String>().into()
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
