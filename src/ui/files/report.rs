//! The report on show, and as what the browser prints.

use gloo::timers::callback::Timeout;
use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::{address, listen};
use crate::api::MakeReport;
use crate::report;
use crate::ui::state::{Action, Panel, use_app};
use crate::ui::widgets::{Dialog, button, download, file_name, work};
use crate::ui::worker::use_answer_about;

/// The browser's own Print cannot wait, so a small problem's report is made once work has paused.
const PAUSE_MS: u32 = 1500;
const MOST_CELLS: usize = 2_000;
const MOST_VARIABLES: usize = 32;
const WAITING: &str =
    "The report was not ready yet. Close this, and print again from the report that is now open.";

/// Always mounted in the full page.
#[component]
pub(super) fn ReportServices() -> Html {
    let (app, rested) = (use_app(), use_state_eq(|| None));
    let (first, is_due) = (use_memo((), |()| app.revision), use_state_eq(|| false));
    let moment = (app.revision, app.pins.clone());
    use_effect_with(moment.clone(), {
        let rested = rested.setter();
        move |moment| {
            let moment = moment.clone();
            let pause = Timeout::new(PAUSE_MS, move || rested.set(Some(moment)));
            move || drop(pause)
        }
    });
    let is_printed = app.has_report();
    let is_open = is_printed && app.panel == Some(Panel::Report);
    // A first visit loads no solver for this.
    let is_own = app.revision != *first || app.problem.about.labels.is_empty();
    let is_small =
        app.problem.cells() <= MOST_CELLS && app.problem.variables.len() <= MOST_VARIABLES;
    let is_wanted = is_open || is_printed && is_own && is_small && rested.as_ref() == Some(&moment);
    let request = || MakeReport {
        pins: app.pins.clone(),
        site: address::page_address(),
        time: MakeReport::DEFAULT_TIME,
    };
    let answer = use_answer_about(is_wanted.then(|| (app.problem.clone(), request())));
    let made = answer.current().cloned();
    use_effect_with((is_printed, made.is_some()), {
        let (app, is_due) = (app.clone(), is_due.setter());
        move |&(is_printed, is_ready)| {
            let listeners = ["beforeprint", "keydown"].map(|name| {
                let (app, is_due) = (app.clone(), is_due.clone());
                listen(name, move |event| {
                    let key = event.dyn_ref::<KeyboardEvent>();
                    if is_printed
                        && !is_ready
                        && key.is_none_or(|it| it.key() == "p" && (it.ctrl_key() || it.meta_key()))
                    {
                        event.prevent_default();
                        is_due.set(key.is_some());
                        app.dispatch(Action::SetPanel(Some(Panel::Report)));
                    }
                })
            });
            move || drop(listeners)
        }
    });
    use_effect_with((*is_due, made.is_some(), is_open), move |&(is_asked, is_ready, is_open)| {
        if is_asked && (is_ready || !is_open) {
            is_due.set(false);
            // The picture needs a moment.
            is_ready.then(|| Timeout::new(100, print).forget());
        }
    });
    let page = || made.as_ref().map(|it| Html::from_html_unchecked(it.markup.clone().into()));
    let save = made.clone().map(|it| {
        Callback::from(move |_| {
            let (title, markup) = (&it.report.title, &it.markup);
            download(
                &file_name(title, "-report.html"),
                "text/html",
                report::document(title, markup).as_bytes(),
            );
        })
    });
    html! {
        <>
            if is_open {
                <Dialog title="Report" class="report-dialog" onclose={app.on(|()| Action::SetPanel(None))}>
                    if let Some(save) = save {
                        <div class="row">{ button("button primary", "Print", (|_| print()).into()) }{ button("button", "Download", save) }</div>
                    }
                    { work(&answer, "Preparing") }
                    <div class="report-paper" tabindex="0" role="group" aria-label="The page">{ page() }</div>
                </Dialog>
            }
            if is_printed {
                { create_portal(html! { <div class="printed">{ page().unwrap_or_else(|| WAITING.into()) }</div> }, gloo::utils::body().into()) }
            }
        </>
    }
}

fn print() {
    gloo::utils::window().print().ok();
}
