//! What can be done now: the foot of the stage, and the help on an empty canvas.

use yew::prelude::*;

use super::handle::Handle;
use crate::model::Semiring;
use crate::ui::canvas::editor::{Command, Editor, Joining, Selection};
use crate::ui::canvas::text::{clipped, short};

const KEYS: &str = "Arrow keys choose · Enter edits · V adds a variable · C connects · F fits";
const READING_KEYS: &str = "Arrow keys choose · Enter opens a table · F fits";

pub(super) fn view(editor: &Editor, handle: &Handle, id: &str) -> Html {
    let is_editable = editor.state.is_editable();
    let (label, buttons) = match &editor.joining {
        Some(joining) => joining_bar(editor, handle, joining),
        None => selection_bar(editor, handle),
    };
    let is_idle = buttons.is_empty();
    let button = |(text, onclick): (&'static str, Callback<MouseEvent>)| {
        html! { <button type="button" class="button quiet small" {onclick}>{ text }</button> }
    };
    html! {
        <div class={classes!("canvas-foot", is_idle.then_some("idle"))}>
            <p id={format!("{id}-keys")} class="hint canvas-keys">
                { if is_editable { KEYS } else { READING_KEYS } }
            </p>
            if is_idle {
                <p class="hint canvas-hint">{ hint(editor) }</p>
            } else {
                <div class="canvas-actions" role="group" aria-label="Selection">
                    <span>{ label }</span>
                    { for buttons.into_iter().map(button) }
                </div>
            }
        </div>
    }
}

type Bar = (String, Vec<(&'static str, Callback<MouseEvent>)>);

fn joining_bar(editor: &Editor, handle: &Handle, joining: &Joining) -> Bar {
    let name = |&x: &usize| short(&editor.state.problem.variables[x].name);
    let names = clipped(&joining.picked.iter().map(name).collect::<Vec<_>>().join(", "), 40);
    let how = if editor.pointing.is_in_use { "" } else { " (or arrows and Space)" };
    let (label, verb) = match (joining.table, joining.picked.len()) {
        (None, 0) => (format!("Pick the variables to connect{how}"), None),
        (Some(_), 0) => (format!("Pick a variable to add{how}"), None),
        (None, 1) => (format!("{names}: pick more, or"), Some("Create table")),
        (None, _) => (names, Some("Create table")),
        (Some(_), _) => (names, Some("Add to table")),
    };
    let finish = verb.map(|verb| (verb, handle.command(Command::Join)));
    (label, finish.into_iter().chain([("Cancel", handle.command(Command::Connect))]).collect())
}

fn selection_bar(editor: &Editor, handle: &Handle) -> Bar {
    let (problem, is_editable) = (&editor.state.problem, editor.state.is_editable());
    let mut buttons = Vec::new();
    let mut offer = |is_offered: bool, text, command| {
        buttons.extend(is_offered.then(|| (text, handle.command(command))));
    };
    let label = match editor.selection {
        Selection::Nothing => String::new(),
        Selection::Variable(x) => {
            offer(is_editable, "Name and values", Command::Describe);
            offer(is_editable, "Add table", Command::AddTable);
            offer(is_editable, "Delete", Command::Delete);
            short(&problem.variables[x].name)
        }
        Selection::Table(c) | Selection::Cells { table: c, .. } => {
            let constraint = &problem.constraints[c];
            let is_grid = editor.panel(c).is_some_and(|panel| panel.sheet.is_grid);
            offer(
                constraint.scope.len() == 2,
                if is_grid { "As list" } else { "As grid" },
                Command::Flip,
            );
            offer(is_editable, "Rename", Command::Describe);
            offer(is_editable, "Add to scope", Command::Extend);
            offer(is_editable, "Delete", Command::Delete);
            format!("Table {}", clipped(&problem.constraint_title(constraint), 20))
        }
    };
    (label, buttons)
}

fn hint(editor: &Editor) -> &'static str {
    let problem = &editor.state.problem;
    match problem.variables.len() {
        _ if editor.painted.is_sampled => "Only some constraints are drawn; zoom in for more",
        _ if editor.layout.is_folded => "Each small square is a table: select one to open it",
        _ if !editor.state.is_editable() || editor.state.presenting => "",
        _ if editor.state.scenario.is_some() => "Drag a slider to change the scenario",
        0 => "",
        1 if problem.constraints.is_empty() => "Double-click to add another variable",
        _ if problem.constraints.is_empty() => "Drag one variable onto another to connect them",
        _ => match problem.semiring {
            Semiring::Classical => "Select a cell and type: 0, 1, or ? for unknown",
            Semiring::Weighted { .. } => "Select a cell and type: 3, 2–5, inf, or ? for unknown",
            _ => "Select a cell and type: 0.5, 0.4–0.8, or ? for unknown",
        },
    }
}

pub(super) fn empty_state(editor: &Editor, handle: &Handle) -> Html {
    let problem = &editor.state.problem;
    let is_empty = problem.variables.is_empty() && problem.constraints.is_empty();
    html! {
        if is_empty && editor.state.is_editable() {
            <div class="canvas-empty">
                <h2>{ "Draw a problem" }</h2>
                <ol class="prose">
                    <li>{ "Double-click or double-tap to add a variable." }</li>
                    <li>{ "Drag one variable onto another to connect them." }</li>
                    <li>{ "Type a number or an interval in each cell." }</li>
                </ol>
                <button type="button" class="button primary" onclick={handle.command(Command::AddVariable)}>
                    { "Add the first variable" }
                </button>
            </div>
        }
    }
}
