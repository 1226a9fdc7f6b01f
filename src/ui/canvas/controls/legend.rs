//! What the highlights in the tables mean.

use yew::prelude::*;

use crate::ui::canvas::editor::Editor;
use crate::ui::canvas::lights::Lights;
use crate::ui::canvas::text::clipped;
use crate::ui::state::Action;
use crate::ui::widgets::assignment_name;

pub(super) fn view(editor: &Editor) -> Html {
    let (state, lights) = (&editor.state, &editor.lights);
    let name = |s: &[usize]| clipped(&assignment_name(&state.problem, s), 24);
    let [worst, best] = Lights::bound_letters(&state.problem.semiring);
    let conflict = state.conflict.as_ref().filter(|it| !it.is_empty());
    let marks = match (editor.layout.is_folded, state.problem.semiring.is_idempotent()) {
        (false, true) => "uses the lit cells; L sets its worst value, U its best",
        (false, false) => {
            &format!("uses the lit cells; {worst} counts in its worst value, {best} in its best")
        }
        (true, true) => "has its worst or best value set by the lit tables",
        (true, false) => "has its worst or best value made up by the lit tables",
    };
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
            if conflict.is_some() {
                <span><span class="canvas-swatch conflicting">{ "Conflict" }</span>{ "leaves nothing feasible" }</span>
            }
            if let Some(s) = &lights.selected {
                <span>
                    <span class="canvas-swatch selected">{ name(s) }</span>
                    { if lights.marks_bounds() { marks } else { "is selected" } }
                </span>
            }
            if let Some(s) = &lights.rival {
                <span><span class="canvas-swatch rival">{ name(s) }</span>{ "is its rival" }</span>
            }
        </div>
    }
}
