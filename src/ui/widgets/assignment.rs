//! How an assignment is named on the page.

use yew::prelude::*;

use crate::model::Problem;
use crate::model::assignment_text::is_spelt;

const MOST_VALUES: usize = 40;

/// Its values: `aab` where every value is one letter, else `3, 10, 7`; cut short when very long.
pub fn assignment_text(problem: &Problem, s: &[usize]) -> String {
    let variables = &problem.variables[..problem.variables.len().min(MOST_VALUES)];
    let values = variables.iter().zip(s).filter_map(|(x, &value)| x.domain.get(value));
    let text = values.map(String::as_str).collect::<Vec<_>>().join(if is_spelt(problem) {
        ""
    } else {
        ", "
    });
    if s.len() > MOST_VALUES { text + ", …" } else { text }
}

/// Its label, such as `s1`, or else its values.
pub fn assignment_name(problem: &Problem, s: &[usize]) -> String {
    problem.label_of(s).map_or_else(|| assignment_text(problem, s), str::to_owned)
}

/// Its label, if any, and its values.
pub fn assignment_view(problem: &Problem, s: &[usize]) -> Html {
    let text = assignment_text(problem, s);
    html! {
        <span class="assignment">
            if let Some(label) = problem.label_of(s) {
                <b>{ label }</b>{ " " }
            }
            <span>{ text }</span>
        </span>
    }
}
