//! What the highlights in the drawing mean.

use yew::prelude::*;

use super::handle::Handle;
use super::overview;
use crate::ui::canvas::editor::Editor;
use crate::ui::canvas::layout::Extent;
use crate::ui::canvas::lights::Lights;
use crate::ui::canvas::text::counted;
use crate::ui::settled::Standing;
use crate::ui::state::Action;
use crate::ui::widgets::{assignment_name, notion_tag};
use crate::wording::Phrases;

/// An assignment whose name is longer than this is read from the variables instead.
const LONGEST_NAME: usize = 30;

pub(super) fn view(editor: &Editor, handle: &Handle) -> Html {
    let (state, lights) = (&editor.state, &editor.lights);
    let name = |s: &[usize], role: &str| {
        let name = Some(assignment_name(&state.problem, s));
        name.filter(|name| name.chars().count() <= LONGEST_NAME)
            .or_else(|| Phrases(&state.problem).serial_in_use(s))
            .unwrap_or_else(|| role.to_owned())
    };
    let has_conflict = state.conflict.as_ref().is_some_and(|it| !it.is_empty());
    let is_whole = editor.layout.extent == Extent::Whole;
    html! {
        <div class="canvas-legend">
            { overview::navigation(editor, handle) }
            if let Some(scenario) = &state.scenario {
                <span class="canvas-scenario">
                    <b>{ &scenario.caption }</b>
                    <button type="button" class="link" onclick={editor.app.on(|_| Action::LoadScenario(None))}>
                        { "Show intervals" }
                    </button>
                </span>
            }
            if has_conflict {
                <span><span class="canvas-swatch conflicting">{ "Conflict" }</span>{ "leaves nothing feasible" }</span>
            }
            if let Some(s) = lights.selected.as_ref().filter(|_| is_whole) {
                <span><span class="canvas-swatch selected">{ name(s, "The selection") }</span>{ marks(editor) }</span>
            } else if is_whole && !has_conflict && state.scenario.is_none() {
                { standings(editor) }
            }
            if let Some(s) = lights.rival.as_ref().filter(|_| is_whole) {
                <span><span class="canvas-swatch rival">{ name(s, "This") }</span>{ "is its rival" }</span>
            }
        </div>
    }
}

/// What the drawing says of the selected assignment.
fn marks(editor: &Editor) -> String {
    let (layout, semiring) = (&editor.layout, &editor.state.problem.semiring);
    let [worst, best] = Lights::bound_letters(semiring);
    let broken = layout.constraints.iter().filter(|&&c| editor.figure().is_broken(c)).count();
    match (layout.panels.is_empty(), semiring.is_idempotent()) {
        _ if broken > 0 => format!("breaks {}, marked ×", counted(broken, "rule")),
        (true, _) if !layout.has_folded_tables() => "breaks no rule".to_owned(),
        _ if !editor.lights.marks_bounds() => "uses the lit cells".to_owned(),
        (false, true) => {
            format!("uses the lit cells; {worst} sets its worst value, {best} its best")
        }
        (false, false) => {
            format!("uses the lit cells; {worst} counts in its worst value, {best} in its best")
        }
        (true, true) => "has its worst or best value set by the lit tables".to_owned(),
        (true, false) => "has its worst or best value made up by the lit tables".to_owned(),
    }
}

/// The key to the values in the variables, once they do not all look alike.
fn standings(editor: &Editor) -> Html {
    let Some(values) = editor.values().filter(|_| !editor.layout.is_compact()) else {
        return Html::default();
    };
    let all: Vec<Standing> =
        editor.layout.variables.iter().flat_map(|&x| values.standings(x)).collect();
    let mut key = vec![Standing::Settled, Standing::Open, Standing::RuledOut, Standing::Undecided];
    key.retain(|standing| all.contains(standing));
    let swatch = |it: &Standing| html! { <span class={classes!("canvas-swatch", it.class())}>{ it.name() }</span> };
    html! {
        if key.iter().any(|&standing| standing != Standing::Open) {
            <span>{ "Values in" }{ notion_tag(values.among.notion) }{ for key.iter().map(swatch) }</span>
        }
    }
}
