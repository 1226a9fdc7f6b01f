//! Why a value is ruled out.

use yew::prelude::*;

use crate::api::{ExplainValue, FindValues};
use crate::model::assignment_text;
use crate::notions::Pin;
use crate::ui::state::{Action, Tab, use_app};
use crate::ui::widgets::{IconButton, glossed, icons, work};
use crate::ui::worker::use_answer;

#[derive(PartialEq, Properties)]
pub(super) struct ReasonProps {
    pub among: FindValues,
    pub value: Pin,
}

#[component]
pub(super) fn Reason(ReasonProps { among, value }: &ReasonProps) -> Html {
    let (app, (x, value)) = (use_app(), *value);
    let answer = use_answer(Some(ExplainValue { among: among.clone(), value: (x, value) }));
    let named = |names: &Option<Vec<String>>| {
        assignment_text::from_names(&app.problem, names.as_ref()?).ok()
    };
    let evidence = answer.current().and_then(|it| Some((named(&it.example)?, named(&it.rival))));
    let show = evidence.map(|(example, rival)| {
        let app = app.clone();
        Callback::from(move |_| {
            let select = Action::Select(Some(example.clone()));
            app.dispatch_all([select, Action::Compare(rival.clone()), Action::SetTab(Tab::Why)]);
        })
    });
    html! {
        <div class="callout settled-reason" role="status" aria-busy={answer.busy()}>
            <div>
                if let Some(reason) = answer.shown() {
                    <p>
                        { glossed(&reason.text) }{ " " }
                        if let Some(onclick) = show {
                            <button type="button" class="link" {onclick}>{ "Select its best try" }</button>{ " · " }
                        }
                        <button type="button" class="link" onclick={app.on(move |_| Action::Pin(x, Some(value)))}>
                            { "Pin it anyway" }
                        </button>
                    </p>
                }
                { work(&answer, "Looking for the reason") }
            </div>
            <IconButton icon={icons::CLOSE} label="Close the reason" onclick={app.on(|_| Action::Question(None))} />
        </div>
    }
}
