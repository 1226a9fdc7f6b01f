//! The slider that narrows or widens all the uncertainty at once, as a preview.

use std::rc::Rc;

use web_sys::{HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::strip::tick;
use crate::api::SurveySpread;
use crate::model::Problem;
use crate::model::spread::Spread;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::button;
use crate::ui::worker::use_answer_about;

/// The problem that the slider started from, and where it stands.
struct Preview {
    given: Rc<Problem>,
    spread: Spread,
    stop: usize,
    /// The problem on show at that stop. After any other edit, the slider starts from that one.
    shown: Rc<Problem>,
    note: String,
}

impl Preview {
    fn of(problem: &Rc<Problem>) -> Preview {
        let (given, spread) = (problem.clone(), Spread::of(problem));
        Preview { shown: given.clone(), given, spread, stop: spread.given(), note: String::new() }
    }
}

#[component]
pub(super) fn SpreadSlider() -> Html {
    let (app, input) = (use_app(), use_node_ref());
    let shared = use_mut_ref(|| Preview::of(&app.problem));
    let problem = app.latest().problem.clone();
    if !Rc::ptr_eq(&shared.borrow().shown, &problem) {
        shared.replace(Preview::of(&problem));
    }
    use_effect_with((), {
        let input = input.clone();
        move |()| _ = input.cast::<HtmlElement>().map(|it| it.focus())
    });
    let (given, is_told) = (shared.borrow().given.clone(), !app.predicting && !app.is_veiled());
    let answer = use_answer_about(is_told.then_some((given, SurveySpread)));
    let marks = answer.current().map(|it| (**it).clone()).unwrap_or_default();
    let oninput = {
        let (app, shared) = (app.clone(), shared.clone());
        move |event: InputEvent| {
            let stop = event.target_unchecked_into::<HtmlInputElement>().value_as_number() as usize;
            let mut preview = shared.borrow_mut();
            let action = match preview.spread.at(&preview.given, stop) {
                Ok(problem) => {
                    preview.note = preview.spread.remarks(&preview.given, &problem).join(" ");
                    preview.stop = stop;
                    Action::Try(problem)
                }
                Err(cause) => {
                    preview.note =
                        format!("It cannot go to {}: {cause}.", preview.spread.label(stop));
                    Action::ShowSpread(true)
                }
            };
            drop(preview);
            app.dispatch(action);
            shared.borrow_mut().shown = app.latest().problem.clone();
        }
    };
    let close = |is_kept: bool| {
        let app = app.clone();
        Callback::from(move |()| {
            let end = if is_kept { Action::KeepTrial } else { Action::DropTrial };
            app.dispatch_all([end, Action::ShowSpread(false)]);
        })
    };
    let (keep, cancel) = (close(true), close(false));
    let onkeydown = {
        let cancel = cancel.clone();
        move |event: KeyboardEvent| {
            if event.key() == "Escape" {
                event.prevent_default();
                cancel.emit(());
            }
        }
    };
    let Preview { spread, stop, note, .. } = &*shared.borrow();
    let at = |class, stop: usize| tick(class, stop as f64 / spread.last() as f64);
    let mut ticks = vec![at("tick given", spread.given())];
    ticks.extend(marks.po_grows.iter().map(|&it| at("tick grows notion-PO", it)));
    ticks.extend(marks.no_empties.iter().map(|&it| at("tick empties notion-NO", it)));
    let mut key = vec![];
    let mut explain =
        |class: &'static str, text: String| key.push(html! { <span><i {class} />{ text }</span> });
    explain("tick given", "as given".to_owned());
    if let Some(&first) = marks.no_empties.first() {
        explain("tick empties notion-NO", format!("NO empties at {}", spread.label(first)));
    }
    if let Some(&first) = marks.po_grows.first() {
        explain("tick grows notion-PO", format!("PO grows, first at {}", spread.label(first)));
    }
    if marks.is_partial {
        explain("", "some stops are unproved".to_owned());
    }
    html! {
        <div class="canvas-spread" role="group" aria-label="All the uncertainty" {onkeydown}>
            <span aria-hidden="true">{ "Uncertainty" }</span>
            <span class="canvas-track">
                <input ref={input} type="range" aria-label="Uncertainty" aria-valuetext={spread.label(*stop)}
                    max={spread.last().to_string()} value={stop.to_string()} {oninput} />
                <span>{ for ticks }</span>
            </span>
            <b>{ spread.label(*stop) }</b>
            { button("button small primary", "Keep", keep.reform(|_| ())) }
            { button("button small", "Cancel", cancel.reform(|_| ())) }
            <p class="hint">{ for key }</p>
            <p class="hint" role="status">{ note }</p>
        </div>
    }
}
