//! The results in words.

use yew::prelude::*;

use super::caveats::ConflictNote;
use super::census::Census;
use crate::model::{Semiring, Value};
use crate::notions::{Notion, Phrases};
use crate::ui::state::App;
use crate::ui::widgets::{LOWER_IS_LARGER, formula};

pub(super) const NO_VARIABLES: &str = "Nothing to solve yet. Add a variable, and its assignments \
    appear here, each with its interval and the senses in which it is optimal.";
const NOT_SAFELY_FEASIBLE: &str = "Nothing is feasible in the worst case. There all assignments \
    tie, so all are in LO and PO.";

/// The notion's full name, its formula and its meaning, with `tools` beside the name.
pub(super) fn definition(notion: Notion, semiring: &Semiring, tools: Option<Html>) -> Html {
    html! {
        <div class="results-definition">
            <div class="row"><h2>{ notion.name_in(semiring) }</h2>{ formula(notion, semiring) }</div>
            { tools }
            <p class="prose">
                { notion.sentence() }
                if notion == Notion::Lo && semiring.is_cost() { { " " }{ LOWER_IS_LARGER } }
            </p>
        </div>
    }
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
        .then(|| html! { <p class="callout" aria-busy={answer.busy()}>{ NOT_SAFELY_FEASIBLE }{ " " }{ top }</p> })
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
