//! An assignment that the advice names, as a button that selects it.

use yew::prelude::*;

use crate::model::{Assignment, Problem, assignment_text};
use crate::ui::results::pick;
use crate::ui::state::App;
use crate::ui::widgets::assignment_view;
use crate::wording::Phrases;

/// With more variables than this, two lists of values are too hard to tell apart.
const MOST_COMPARED: usize = 6;
const MOST_CHANGES: usize = 12;

/// The assignment with these value names. A stale answer may name none.
pub(super) fn named(problem: &Problem, names: Option<&Vec<String>>) -> Option<Assignment> {
    assignment_text::from_names(problem, names?).ok()
}

/// The button for `s`. A long assignment is told by how it differs from `base`, if there is one.
pub(super) fn choice(app: &App, s: &[usize], base: Option<&[usize]>) -> Html {
    let problem = &app.problem;
    let is_long = s.len() > MOST_COMPARED && problem.label_of(s).is_none();
    let is_selected = app.focus.selected.as_deref() == Some(s);
    html! {
        <button type="button" class="decide-choice" aria-pressed={is_selected.to_string()}
            onclick={pick(app, s)}>
            <span class="visually-hidden">{ "Select " }</span>
            if let Some(serial) = Phrases(problem).serial_in_use(s) {
                <span class="decide-serial">{ serial }{ " " }</span>
            }
            if let Some(base) = base.filter(|&base| is_long && base != s) {
                { changes(problem, s, base) }
            } else {
                { assignment_view(problem, s) }
            }
        </button>
    }
}

/// `2 changes: m3 = 4, m7 = 1`.
fn changes(problem: &Problem, s: &[usize], base: &[usize]) -> Html {
    let values = problem.variables.iter().zip(s.iter().zip(base));
    let changed = values.filter(|(_, (own, other))| own != other);
    let mut changed = changed.map(|(x, (&own, _))| format!("{} = {}", x.name, x.domain[own]));
    let listed: Vec<String> = changed.by_ref().take(MOST_CHANGES).collect();
    let count = listed.len() + changed.count();
    let more = if count > listed.len() { ", …" } else { "" };
    let text = listed.join(", ") + more;
    html! {
        <span class="assignment decide-changes" title={text.clone()}>
            <b>{ count }{ if count == 1 { " change:" } else { " changes:" } }</b>{ " " }{ text }
        </span>
    }
}

/// A named role, such as Rival, with the assignment that plays it.
pub(super) fn role(app: &App, name: &'static str, s: &[usize], base: Option<&[usize]>) -> Html {
    html! {
        <p class="decide-role"><span class="hint">{ name }</span>{ choice(app, s, base) }</p>
    }
}
