//! The results in words.

use yew::prelude::*;

use super::caveats::ConflictNote;
use super::census::Census;
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::state::{Action, App, Deciding, Tab, Topic};
use crate::ui::widgets::{button, focus_first, glossed};
use crate::wording::Phrases;

pub(super) const NO_VARIABLES: &str = "Nothing to solve yet. Add a variable, and its assignments \
    appear here, each with its interval and the senses in which it is optimal.";
const NOT_SAFELY_FEASIBLE: &str = "Nothing is feasible in the worst case. There all assignments \
    tie, so all are in LO and PO.";

/// The way from the results to the safest assignment, unless a lesson's task is waiting.
pub(super) fn choice(app: &App) -> Html {
    let store = app.clone();
    let onclick = Callback::from(move |_| {
        let deciding = Deciding { topic: Topic::Safest, ..store.latest().deciding.clone() };
        // With nothing selected, the tab selects its answer.
        let tab = Action::SetTab(Tab::Decide);
        store.dispatch_all([Action::Select(None), Action::SetDeciding(deciding), tab]);
        // On a phone the answer is out of sight, and a keyboard should go on from there.
        focus_first(&gloo::utils::body(), ".answers > .tab-panel");
    });
    let is_offered =
        app.open_task().is_none() && app.conflict.is_none() && app.shown.has_tab(Tab::Decide);
    html! { if is_offered { { button("link results-choose", "So what should I choose?", onclick) } } }
}

/// Says so if sets are full only because everything ties at the worst value.
pub(super) fn infeasibility(app: &App, census: &Census) -> Option<Html> {
    let answer = census.overview();
    let overview = answer.shown()?;
    let is_bottom =
        |it: &Option<Value>| it.as_ref().is_some_and(|it| app.problem.semiring.is_bottom(it));
    if is_bottom(&overview.best_optimum) {
        return Some(html! { <ConflictNote /> });
    }
    let top = Phrases(&app.problem).top();
    is_bottom(&overview.worst_optimum)
        .then(|| html! { <p class="callout" aria-busy={answer.busy()}>{ glossed(NOT_SAFELY_FEASIBLE) }{ " " }{ top }</p> })
}

/// The way to go on with a count that has run out of time.
pub(super) fn hard_count(notion: Notion, census: &Census) -> Option<Html> {
    let onclick = census.count_further(notion)?.reform(|_| ());
    Some(html! {
        <p class="row hint">
            { format!("{notion} is hard to count.") }
            <button type="button" class="button small" {onclick}>{ "Count further" }</button>
        </p>
    })
}

/// For screen readers: all the counts, once they have settled.
pub(super) fn spoken(census: &Census, notions: &[Notion]) -> String {
    if notions.iter().any(|&notion| census.is_running(notion)) {
        return String::new();
    }
    let sentence =
        |&notion: &Notion| format!("{}: {}.", notion.name(), census.size(notion).in_words());
    notions.iter().map(sentence).collect::<Vec<_>>().join(" ")
}
