//! A way into a problem too large to read: typing an assignment to test.

use yew::prelude::*;

use crate::model::assignment_text;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::Entry;

/// Shows the selected assignment in full, and selects whichever is typed over it.
#[component]
pub(super) fn TestField() -> Html {
    let app = use_app();
    let text = use_memo((app.revision, app.focus.selected.clone()), |(_, selected)| {
        let text = selected.as_ref().map(|s| assignment_text::write(&app.problem.names_of(s)));
        AttrValue::from(text.unwrap_or_default())
    });
    let onenter = Callback::from(move |text: String| {
        let typed = (!text.trim().is_empty()).then(|| assignment_text::parse(&app.problem, &text));
        app.dispatch(Action::Select(typed.transpose()?));
        Ok(())
    });
    html! { <Entry label="Test" placeholder="any assignment: values, with commas" text={&*text} {onenter} /> }
}
