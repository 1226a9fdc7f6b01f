//! What the highlights in the tables mean.

use yew::prelude::*;

use crate::ui::canvas::editor::Editor;
use crate::ui::canvas::text::clipped;
use crate::ui::state::Action;
use crate::ui::widgets::assignment_name;

pub(super) fn view(editor: &Editor) -> Html {
    let (state, lights) = (&editor.state, &editor.lights);
    let name = |s: &[usize]| clipped(&assignment_name(&state.problem, s), 24);
    let verb = if state.problem.semiring.is_idempotent() { "set" } else { "make up" };
    let marks = if editor.layout.is_folded { "Lit squares" } else { "L and U" };
    html! {
        <div class="canvas-legend">
            if let Some(scenario) = &state.scenario {
                <span>
                    <b>{ &scenario.caption }</b>
                    <button type="button" class="link" onclick={editor.app.on(|_| Action::LoadScenario(None))}>
                        { "Show intervals" }
                    </button>
                </span>
            }
            if let Some(s) = &lights.selected {
                <span>
                    <span class="canvas-swatch selected">{ name(s) }</span>
                    if lights.marks_bounds() { { format!("{marks} {verb} its worst and best value") } }
                </span>
            }
            if let Some(s) = &lights.rival {
                <span><span class="canvas-swatch rival">{ name(s) }</span>{ "its rival" }</span>
            }
        </div>
    }
}
