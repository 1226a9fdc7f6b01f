//! The components of the pane, over one [`Editor`].

mod actions;
mod changes;
mod handle;
mod heading;
mod hints;
mod legend;
mod line;
mod matrix;
mod overview;
mod popups;
mod semiring;
mod spread;
mod strip;
mod table;
mod toolbar;

use yew::prelude::*;

use super::draw::STYLE;
use super::editor::{Command, Editor, is_blank};
use super::layout::Extent;
use crate::ui::settled::use_values;
use crate::ui::state::use_app;
use crate::ui::widgets::{icon, notion_class, use_id};
use crate::ui::worker::use_answer_about;
use handle::Handle;
use heading::Heading;

const FRAME: &str = "M2.5 6V2.5H6m4 0h3.5V6m0 4v3.5H10m-4 0H2.5V10";

/// The whole pane, which has a definite size.
#[component]
pub fn Canvas() -> Html {
    let (app, id, values) = (use_app(), use_id(), use_values());
    let table = table::use_table(&app);
    let is_table = table.as_ref().is_some_and(|it| it.is_shown);
    let handle = Handle::new(use_mut_ref(|| Editor::new(app)), use_force_update());
    use_effect_with((), {
        let handle = handle.clone();
        move |()| {
            let listeners = handle.listen();
            move || drop(listeners)
        }
    });
    use_effect({
        let handle = handle.clone();
        move || handle.settle()
    });
    let visit = use_memo((), |()| handle.on(Editor::visit));
    let marks = use_answer_about(handle.question());
    let editor = handle.painted(values, &marks);
    let elements = &editor.elements;
    let class = classes!(
        "canvas",
        is_table.then_some("as-table"),
        editor.state.is_editable().then_some("editable"),
        editor.pointing.is_in_use.then_some("pointed"),
        editor.pointing.is_space_down.then_some("panning"),
        editor.pointing.is_touch.then_some("touched"),
        is_blank(&editor.state.problem).then_some("blank"),
        notion_class(editor.state.focus.notion),
        editor.joining().is_some().then_some("joining"),
    );
    html! {
        <div {class}>
            <Heading />
            { strip::view(&editor, &handle) }
            <div class="canvas-stage">
                <div ref={&elements.surface} class="canvas-surface" tabindex="0" role="application"
                    aria-label="Canvas" aria-describedby={format!("{id}-keys")}
                    onkeydown={handle.on(Editor::key_down)}
                    onpointerdown={handle.on(Editor::pointer_down)}
                    onpointermove={handle.pointer_moves()}
                    onpointerleave={handle.on(|editor, _| editor.hover(None))}
                    onpointerup={handle.on(Editor::pointer_up)}
                    onpointercancel={handle.on(Editor::pointer_cancel)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                    onblur={handle.on(|editor, _| editor.pointing.is_in_use = false)}>
                    <svg class="drawing">
                        <style>{ STYLE }</style>
                        <g ref={&elements.world}>
                            <g ref={&elements.edges} /><g ref={&elements.nodes} />
                            <g ref={&elements.tables} /><g ref={&elements.front} />
                        </g>
                    </svg>
                </div>
                if is_table { <table::TableView /> }
                <input ref={&elements.input} class="canvas-input" type="text" hidden=true tabindex="-1"
                    autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="enter"
                    aria-invalid={editor.error.is_some().to_string()}
                    aria-describedby={format!("{id}-error")}
                    onkeydown={handle.on(Editor::key_down)}
                    oninput={handle.on(|editor, _| editor.start_typing())}
                    onblur={handle.on(|editor, _| editor.leave_cell())} />
                { hints::empty_state(&editor) }
                { legend::view(&editor, &handle) }
                { overview::view(&editor, &handle, &visit) }
                if !editor.is_fitting && editor.layout.extent != Extent::Nothing {
                    <button type="button" class="button small canvas-fit" title="Fit everything in view (F)"
                        onclick={handle.command(Command::Fit)}>{ icon(FRAME) }{ "Fit" }</button>
                }
                { hints::view(&editor, &handle, &id) }
                { popups::view(&editor, &handle, &id) }
            </div>
            if editor.state.shows_spread && editor.state.is_editable() { <spread::SpreadSlider /> }
            { toolbar::view(&editor, &handle, table) }
            <p class="visually-hidden" aria-live="polite">{ &editor.status }</p>
        </div>
    }
}
