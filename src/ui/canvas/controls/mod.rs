//! The components of the pane, over one [`Editor`].

mod handle;
mod heading;
mod hints;
mod legend;
mod popups;
mod semiring;
mod toolbar;

use yew::prelude::*;

use super::draw::STYLE;
use super::editor::Editor;
use crate::ui::state::use_app;
use crate::ui::widgets::use_id;
use handle::Handle;
use heading::Heading;

/// The whole pane, which has a definite size.
#[component]
pub fn Canvas() -> Html {
    let (app, id) = (use_app(), use_id());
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
    let editor = handle.painted();
    let elements = &editor.elements;
    let class = classes!(
        "canvas",
        editor.state.is_editable().then_some("editable"),
        editor.pointing.is_in_use.then_some("pointed"),
        editor.pointing.is_space_down.then_some("panning"),
        editor.joining.is_some().then_some("joining"),
    );
    html! {
        <div {class}>
            <Heading />
            <div class="canvas-stage">
                <div ref={&elements.surface} class="canvas-surface" tabindex="0" role="application"
                    aria-label="Canvas" aria-describedby={format!("{id}-keys")}
                    onkeydown={handle.on(Editor::key_down)}
                    onpointerdown={handle.on(Editor::pointer_down)}
                    onpointermove={handle.while_pressed(Editor::pointer_move)}
                    onpointerup={handle.on(Editor::pointer_up)}
                    onpointercancel={handle.on(Editor::pointer_cancel)}
                    onmousedown={|event: MouseEvent| event.prevent_default()}
                    onblur={handle.on(|editor, _| editor.pointing.is_in_use = false)}>
                    <svg class="drawing">
                        <style>{ STYLE }</style>
                        <g ref={&elements.world}>
                            <g ref={&elements.edges} /><g ref={&elements.nodes} /><g ref={&elements.front} />
                        </g>
                    </svg>
                </div>
                <input ref={&elements.input} class="canvas-input" type="text" hidden=true tabindex="-1"
                    autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="enter"
                    aria-invalid={editor.error.is_some().to_string()}
                    aria-describedby={format!("{id}-error")}
                    onkeydown={handle.on(Editor::key_down)}
                    oninput={handle.on(|editor, _| editor.start_typing())}
                    onblur={handle.on(|editor, _| editor.leave_cell())} />
                { hints::empty_state(&editor, &handle) }
                { legend::view(&editor) }
                { hints::view(&editor, &handle, &id) }
                { popups::view(&editor, &handle, &id) }
            </div>
            { toolbar::view(&editor, &handle) }
            <p class="visually-hidden" aria-live="polite">{ &editor.status }</p>
        </div>
    }
}
