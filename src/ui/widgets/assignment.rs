//! An assignment as the page shows it.

use yew::prelude::*;

use crate::model::Problem;
use crate::wording::Phrases;
pub use crate::wording::{assignment_name, assignment_text};

/// Its label, if any, and its values.
pub fn assignment_view(problem: &Problem, s: &[usize]) -> Html {
    let text = Phrases(problem).worded(s);
    html! {
        <span class="assignment">
            if let Some(label) = problem.label_of(s) {
                <b>{ label }</b>{ " " }
            }
            <span>{ text }</span>
        </span>
    }
}
