//! What must be known before any result is read: that nothing is feasible, or that totals are shifted.

use std::rc::Rc;

use yew::prelude::*;

use crate::api::advice::FindConflict;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::glossed;
use crate::ui::worker::use_answer;

const NEVER_FEASIBLE: &str = "Nothing is feasible, even in the best case.";
const NO_MERIT: &str = " All assignments tie, so belonging to a set is no merit here.";

/// For a problem with nothing feasible: names the constraints that conflict, and lights them.
#[component]
pub(super) fn ConflictNote() -> Html {
    let app = use_app();
    let answer = use_answer(Some(FindConflict));
    let report = answer.current().and_then(|it| it.as_ref().as_ref());
    let members: Option<Rc<[usize]>> = report.map(|it| it.conflict.members.as_slice().into());
    use_effect_with((members, app.revision), move |(members, _)| {
        app.dispatch(Action::ShowConflict(members.clone()));
        move || app.dispatch(Action::ShowConflict(None))
    });
    html! {
        <p class="callout" aria-busy={answer.busy()}>
            { glossed(report.map_or(NEVER_FEASIBLE, |it| &it.text)) }{ NO_MERIT }
        </p>
    }
}

/// For a problem that was saved as shifted costs: says so, and offers the file's own totals.
pub(super) fn shifted(app: &App) -> Option<Html> {
    let (remark, store) = (app.problem.shifted_source()?.remark(), app.clone());
    let onclick = app.on(move |_| Action::Commit(store.latest().problem.in_own_terms()));
    Some(html! {
        <p class="callout">
            { remark }{ " " }
            if app.is_editable() {
                <button type="button" class="link" {onclick}>{ "Show the file’s own totals" }</button>
            }
        </p>
    })
}
