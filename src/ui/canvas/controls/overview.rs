//! In place of a graph that could not be read: its variables as a grid, and the way between them.

use yew::prelude::*;

use super::handle::Handle;
use super::matrix::Matrix;
use crate::ui::canvas::editor::{Command, Editor};
use crate::ui::canvas::layout::{Centre, Extent, Page};
use crate::ui::canvas::text::counted;
use crate::ui::settled::Grid;
use crate::ui::widgets::{IconButton, count_text, icon, icons};

pub(super) fn view(editor: &Editor, handle: &Handle, onopen: &Callback<usize>) -> Html {
    let problem = &editor.state.problem;
    let first = Command::Centre(Some(Centre { variable: 0, seat: 0 }));
    html! {
        if editor.layout.extent == Extent::Nothing {
            <section class="canvas-overview" aria-label="Variables">
                <p class="hint">
                    { counted(problem.variables.len(), "variable") }{ " and " }
                    { counted(problem.constraints.len(), "constraint") }{ " are too many to draw at once. " }
                    <button type="button" class="link" onclick={handle.command(first)}>
                        { "Choose a variable to see its neighbours" }
                    </button>
                </p>
                <Grid onopen={onopen.clone()} />
                <Matrix problem={editor.state.subject().clone()} onopen={onopen.clone()} />
            </section>
        }
    }
}

/// The way back from a neighbourhood, and through its pages.
pub(super) fn navigation(editor: &Editor, handle: &Handle) -> Html {
    let Extent::Around(Page { centre, first, end, count }) = editor.layout.extent else {
        return Html::default();
    };
    let turn = |seat| handle.command(Command::Centre(Some(Centre { seat, ..centre })));
    html! {
        <span class="canvas-navigation">
            <button type="button" class="button small" onclick={handle.command(Command::Centre(None))}>
                { icon(icons::LEFT) }{ "All variables" }
            </button>
            if end - first < count {
                <IconButton icon={icons::LEFT} label="Previous connections" onclick={turn((first + count - 1) % count)} />
                { format!("Connections {}–{end} of {}", first + 1, count_text(&count)) }
                <IconButton icon={icons::RIGHT} label="Next connections" onclick={turn(end % count)} />
            }
        </span>
    }
}
