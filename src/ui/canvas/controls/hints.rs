//! What can be done now: the foot of the stage, and the help on an empty canvas.

use yew::prelude::*;

use super::changes::Changes;
use super::handle::Handle;
use super::{actions, line};
use crate::model::Cell;
use crate::ui::canvas::editor::{Command, Editor, Purpose, is_blank};
use crate::ui::canvas::layout::Extent;
use crate::ui::canvas::text::counted;
use crate::ui::widgets::{IconButton, icons};

const KEYS: &str = "Arrow keys choose · Enter edits · V adds a variable · C connects · W writes";
const READING_KEYS: &str = "Arrow keys choose · Enter opens a table · F fits";

pub(super) fn view(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let purpose = editor.line.as_ref().map(|line| line.purpose);
    let is_free = purpose.is_none_or(|purpose| purpose == Purpose::Add);
    let actions = actions::view(editor, handle).filter(|_| is_free);
    let is_idle = actions.is_none() && purpose.is_none();
    html! {
        <div class={classes!("canvas-foot", is_idle.then_some("idle"))}>
            <p id={format!("{id}-keys")} class="hint canvas-keys">
                { if editor.state.is_editable() { KEYS } else { READING_KEYS } }
            </p>
            <Changes />
            <div role="status">{ (purpose.is_none()).then(|| new_cells(editor, handle)) }</div>
            // Tab goes on from the line to what it has selected.
            { line::view(editor, handle, id) }
            <div>
                if is_idle { <p class="hint canvas-hint">{ hint(editor) }</p> }
                { actions }
            </div>
        </div>
    }
}

fn new_cells(editor: &Editor, handle: &Handle) -> Html {
    let count = editor.new_cells.count();
    let state =
        editor.new_cells.range.as_ref().filter(|_| editor.state.problem.semiring.is_signed());
    let state = state.map_or("unknown".to_owned(), Cell::to_string);
    let button = |text: &'static str, command| {
        html! { <button type="button" class="button quiet small" onclick={handle.command(command)}>{ text }</button> }
    };
    html! {
        if count > 0 && editor.state.is_editable() {
            <div class="canvas-actions canvas-new-cells">
                <span>{ counted(count, "new cell") }{ if count == 1 { " is " } else { " are " } }{ &state }</span>
                if editor.new_cells.has_pattern() { { button("Continue the pattern", Command::ContinuePattern) } }
                { button("Type each", Command::TypeNew) }
                { button("Fill all…", Command::FillNew) }
                <IconButton icon={icons::CLOSE} label={format!("Leave them {state}")} onclick={handle.command(Command::LeaveNew)} />
            </div>
        }
    }
}

fn hint(editor: &Editor) -> String {
    let (state, layout, problem) = (&editor.state, &editor.layout, &editor.state.problem);
    let hint = match problem.variables.len() {
        _ if layout.extent == Extent::Nothing || state.presenting => "",
        _ if editor.painted.is_sampled => "Only some constraints are drawn; zoom in for more",
        _ if state.scenario.is_some() && problem.has_unknowns() => {
            "An unknown’s slider moves all its cells"
        }
        _ if layout.has_folded_tables() && layout.is_compact() => {
            "Each small square is a table: select one to open it"
        }
        _ if layout.has_folded_tables() => "Select a folded table to open it",
        _ if !state.is_editable() => "",
        _ if state.scenario.is_some() && layout.panels.is_empty() => {
            "Select a soft rule for its sliders"
        }
        _ if state.scenario.is_some() => "Drag a slider to change the scenario",
        0 => "",
        1 if problem.constraints.is_empty() => "Double-click to add another variable",
        _ if layout.panels.is_empty() => {
            "Drag one variable onto another to connect them; Shift+click selects several"
        }
        _ => return format!("Drag a cell’s ends, or type: {}", problem.semiring.words().examples),
    };
    hint.to_owned()
}

pub(super) fn empty_state(editor: &Editor) -> Html {
    html! {
        if is_blank(&editor.state.problem) && editor.state.is_editable() {
            <div class="canvas-empty">
                <h2>{ "Draw a problem" }</h2>
                <ol class="prose">
                    <li>{ "Name the variables below, or double-click to add one." }</li>
                    <li>{ "Drag one onto another to connect them, or write a rule." }</li>
                    <li>{ "Give them tables, and type numbers or intervals." }</li>
                </ol>
            </div>
        }
    }
}
