//! The way out when a top makes every regret infinite, as it does in many widened wcsp files.

use yew::prelude::*;

use super::link;
use crate::model::Value;
use crate::model::widen::{Margin, Widening};
use crate::ui::state::{Action, App, Notice};
use crate::ui::widgets::value_text;

/// Offers to remove the top, if there is one and the problem may be changed.
pub(super) fn offer_to_lift(app: &App) -> Option<Html> {
    let top = app.problem.semiring.top().filter(|_| app.is_editable())?;
    let store = app.clone();
    let lift = app.on(move |_| {
        // Unlike clearing the top, this keeps forbidden tuples forbidden.
        let margin = Margin::Absolute(Value::ZERO);
        match (Widening { margin, constraints: None, keep_top: false }).apply(&store.problem) {
            Ok(problem) => Action::Commit(problem),
            Err(cause) => Action::Notify(Notice::error(format!("The top stays: {cause}."))),
        }
    });
    Some(html! {
        <p class="callout">
            { format!("If the {} of {} is only a bound on the optimum, ", app.problem.semiring.top_name(), value_text(top)) }
            { link("let totals pass it", lift) }{ "." }
        </p>
    })
}
