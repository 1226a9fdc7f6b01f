//! An assignment that the advice names, as a button that selects it.

use yew::prelude::*;

use crate::model::{Assignment, Decision, Problem, assignment_text, count_changes};
use crate::ui::results::pick;
use crate::ui::state::App;
use crate::ui::widgets::assignment_view;
use crate::wording::Phrases;

/// With more variables than this, two lists of values are too hard to tell apart.
const MOST_COMPARED: usize = 6;

/// The assignment with these value names. A stale answer may name none.
pub(super) fn named(problem: &Problem, names: Option<&Vec<String>>) -> Option<Assignment> {
    assignment_text::from_names(problem, names?).ok()
}

/// The button for `s`. A long assignment is told by how it differs from `base`, if there is one.
pub(super) fn choice(app: &App, s: &[usize], base: Option<&[usize]>) -> Html {
    let problem = &app.problem;
    let is_long = s.len() > MOST_COMPARED && problem.label_of(s).is_none();
    // Changes that would be cut short tell less than all the values, unless those are very many.
    let is_near =
        |base: &[usize]| s.len() > 4 * MOST_COMPARED || count_changes(s, base) <= MOST_COMPARED;
    let is_selected = app.focus.selected.as_deref() == Some(s);
    html! {
        <button type="button" class="decide-choice" aria-pressed={is_selected.to_string()}
            onclick={pick(app, s)}>
            <span class="visually-hidden">{ "Select " }</span>
            if let Some(serial) = Phrases(problem).serial_in_use(s) {
                <span class="decide-serial">{ serial }{ " " }</span>
            }
            if let Some(base) = base.filter(|&base| is_long && base != s && is_near(base)) {
                <span class="assignment decide-changes">{ Phrases(problem).unlike(s, base) }</span>
            } else if matches!(problem.decision(), Decision::Picks(_)) {
                <span class="assignment">{ Phrases(problem).in_full(s) }</span>
            } else {
                { assignment_view(problem, s) }
            }
        </button>
    }
}

/// A named role, such as Rival, with the assignment that plays it.
pub(super) fn role(app: &App, name: &'static str, s: &[usize], base: Option<&[usize]>) -> Html {
    html! {
        <p class="decide-role"><span class="hint">{ name }</span>{ choice(app, s, base) }</p>
    }
}
