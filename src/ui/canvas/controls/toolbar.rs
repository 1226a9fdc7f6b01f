//! The bar under the drawing.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::handle::{Handle, filtered};
use super::semiring::SemiringControl;
use super::table::Table;
use crate::model::Semiring;
use crate::ui::canvas::editor::{Command, Editor};
use crate::ui::canvas::layout::{Extent, Folding};
use crate::ui::state::{Action, Mode};
use crate::ui::widgets::{Menu, MenuItem, icon, icons};

const LINK: &str =
    "M5.6 10.4l4.8-4.8M4 14a2 2 0 1 0 0-4 2 2 0 0 0 0 4m8-8a2 2 0 1 0 0-4 2 2 0 0 0 0 4";
const PENCIL: &str = "M2.5 13.5l.8-3.2 7.6-7.6 2.4 2.4-7.6 7.6zM9.3 4.3l2.4 2.4";
/// With more variables than this, one is easier to name than to spot.
const MOST_AT_A_GLANCE: usize = 24;

pub(super) fn view(editor: &Editor, handle: &Handle, table: Option<Table>) -> Html {
    let is_table = table.as_ref().is_some_and(|it| it.is_shown);
    let toggle = table.map(|it| it.toggle);
    let (problem, is_editable) = (&editor.state.problem, editor.state.is_editable());
    let button = |path, label: &'static str, key: &str, command| {
        let is_pressed = match command {
            Command::Connect => Some(editor.joining().is_some().to_string()),
            Command::Write => Some(editor.line.is_some().to_string()),
            _ => None,
        };
        html! {
            <button type="button" class="button quiet" title={format!("{label} ({key})")}
                disabled={command == Command::Connect && problem.variables.is_empty()}
                aria-pressed={is_pressed} onclick={handle.command(command)}>
                { icon(path) }<span>{ label }</span>
            </button>
        }
    };
    let (layout, is_dense) = (&editor.layout, editor.layout.extent != Extent::Whole);
    let items = [
        (true, "Zoom in", Command::Zoom(1.4)),
        (true, "Zoom out", Command::Zoom(1.0 / 1.4)),
        (
            layout.has_folded_tables() && Folding::can_open(problem),
            "Open all tables",
            Command::Open(Some(true)),
        ),
        (!layout.panels.is_empty(), "Fold the tables", Command::Open(Some(false))),
        (editor.options.is_open.is_some(), "Open the tables that fit", Command::Open(None)),
        (is_dense, "Draw the whole graph", Command::Whole(true)),
        (editor.options.is_whole, "Show the variables as a grid", Command::Whole(false)),
        (is_editable && !is_dense, "Arrange automatically", Command::Arrange),
        (editor.state.mode == Mode::Full, "Start from an empty canvas", Command::New),
    ];
    let item = |(_, label, command): (bool, &'static str, Command)| {
        html! { <MenuItem {label} onclick={handle.command(command)} /> }
    };
    let find =
        filtered(&handle.on(|editor, name: String| editor.find(&name)), |event: KeyboardEvent| {
            (event.key() == "Enter")
                .then(|| event.target_unchecked_into::<HtmlInputElement>().value())
        });
    html! {
        <div class="canvas-toolbar" role="group" aria-label="Canvas tools">
            <SemiringControl />
            <span class="push" />
            if let Some(onclick) = toggle.clone().filter(|_| is_table) {
                <button type="button" class="button quiet" title="Show as a graph" {onclick}>{ icon(LINK) }<span>{ "Graph" }</span></button>
            }
            if is_editable && !is_table {
                { button(icons::PLUS, "Add variable", "V", Command::AddVariable) }
                { button(LINK, "Connect", "C", Command::Connect) }
            }
            if is_editable {
                { button(PENCIL, "Write", "W", Command::Write) }
            }
            <Menu label="Canvas" class="up end">
                if !is_table && (problem.variables.len() > MOST_AT_A_GLANCE || is_dense) {
                    <input class="canvas-find" type="search" aria-label="Find a variable"
                        placeholder="Find a variable" onkeydown={find} />
                }
                if let Some(onclick) = toggle.filter(|_| !is_table) { <MenuItem label="Show as a table" {onclick} /> }
                { for items.into_iter().filter(|it| it.0 && (!is_table || it.2 == Command::New)).map(item) }
                if is_editable && !problem.constraints.is_empty() && problem.semiring != Semiring::Classical {
                    <MenuItem label="Narrow or widen everything" onclick={editor.app.on(|_| Action::ShowSpread(true))} />
                }
            </Menu>
        </div>
    }
}
