//! The results in words.

use yew::prelude::*;

use super::census::Census;
use crate::model::Value;
use crate::notions::Notion;
use crate::ui::state::App;
use crate::ui::widgets::{formula, value_text};

pub(super) const NO_VARIABLES: &str = "Nothing to solve yet. Add a variable, and its assignments \
    appear here, each with its interval and the senses in which it is optimal.";
const NEVER_FEASIBLE: &str = "Nothing is feasible, even in the best case. All assignments tie in \
    every scenario, so belonging to a set is no merit here.";
const NOT_SAFELY_FEASIBLE: &str = "Nothing is feasible in the worst case. There all assignments \
    tie, so all are in LO and PO.";

/// The notion's full name, its formula and its meaning, with `tools` beside the name.
pub(super) fn definition(notion: Notion, tools: Option<Html>) -> Html {
    html! {
        <div class="results-definition">
            <div class="row"><h2>{ notion.name() }</h2>{ formula(notion) }</div>
            { tools }
            <p class="prose">{ notion.sentence() }</p>
        </div>
    }
}

/// Says so if sets are full only because everything ties at the worst value.
pub(super) fn infeasibility(app: &App, census: &Census) -> Option<Html> {
    let answer = census.overview();
    let overview = answer.shown()?;
    let is_bottom =
        |it: &Option<Value>| it.as_ref().is_some_and(|it| app.problem.semiring.is_bottom(it));
    let remark =
        if is_bottom(&overview.best_optimum) { NEVER_FEASIBLE } else { NOT_SAFELY_FEASIBLE };
    let top = app
        .problem
        .semiring
        .top()
        .map(|top| format!(" A total of {} or more, the top, counts as ∞.", value_text(top)));
    is_bottom(&overview.worst_optimum)
        .then(|| html! { <p class="callout" aria-busy={answer.busy()}>{ remark }{ top }</p> })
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
