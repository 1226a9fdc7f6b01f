//! A way into a problem too large to read: typing an assignment to test.

use yew::prelude::*;

use crate::model::{Decision, assignment_text, assignment_words};
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::Entry;
use crate::wording::Phrases;

/// Shows the selected assignment in full, and selects whichever is typed over it.
#[component]
pub(super) fn TestField() -> Html {
    let (app, listing) = (use_app(), super::use_listing());
    let text = use_memo((app.revision, app.focus.selected.clone()), |(_, selected)| {
        let text = selected.as_ref().map(|s| {
            let words = Phrases(&app.problem).worded(s);
            let is_shaped = matches!(app.problem.decision(), Decision::Picks(_) | Decision::Roster);
            match is_shaped && assignment_text::parse(&app.problem, &words).as_ref() == Ok(s) {
                true => words,
                false => assignment_text::write(&app.problem.names_of(s)),
            }
        });
        AttrValue::from(text.unwrap_or_default())
    });
    let onenter = Callback::from(move |text: String| {
        let shown = listing
            .rows
            .iter()
            .map(|it| &it.assignment)
            .find(|s| listing.short_name(&app.problem, s) == text.trim());
        let changed = || assignment_words::read(&app.problem, &text, app.focus.selected.as_deref());
        let read = || match shown.filter(|_| text.trim().starts_with('#')) {
            Some(s) => Ok(s.clone()),
            None => {
                assignment_text::parse(&app.problem, &text).or_else(|error| changed().ok_or(error))
            }
        };
        let typed = (!text.trim().is_empty()).then(read);
        app.dispatch(Action::Select(typed.transpose()?));
        Ok(())
    });
    html! { <Entry label="Test" placeholder="any assignment: values, with commas" text={&*text} {onenter} /> }
}
