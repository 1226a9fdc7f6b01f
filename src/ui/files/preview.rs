//! Shows how a spreadsheet was understood before it opens, and takes the owner's word on it.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::last_sheet::{self, Said};
use super::sheet_cells::{cells, select};
use crate::api::files::{File, FilesRequest, FilesResponse, Reading};
use crate::formats::Opened;
use crate::formats::sheet::{Blank, Doubt, Order};
use crate::ui::state::{Action, App, Panel, use_app};
use crate::ui::widgets::{Dialog, Field, focus_first};
use crate::ui::worker::{Job, Update, ask};

/// What a block from the clipboard is called.
pub(super) const PASTED: &str = "Pasted table.tsv";
/// Withdrawing a question ends its worker, so typing must pause for this long.
const PAUSE_MS: u32 = 120;

thread_local! {
    /// A file that was just read, until the dialog takes it.
    static OFFERED: RefCell<Option<(File, Reading)>> = RefCell::default();
}

/// Puts a first reading before the user.
pub(super) fn offer(app: &App, file: File, reading: Reading) {
    OFFERED.set(Some((file, reading)));
    app.dispatch(Action::SetPanel(Some(Panel::Sheet)));
}

/// What to call a file in a sentence.
pub(super) fn name(file: &File) -> String {
    file.name.replace(PASTED, "what you pasted")
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    /// Gets the file's name and its problem.
    pub onopen: Callback<(String, Opened)>,
    pub onclose: Callback<()>,
}

/// The latest reading, and the orders that it follows.
type Shown = Option<(Vec<Order>, Rc<Result<Reading, String>>)>;

#[component]
pub(super) fn SheetPreview(Props { onopen, onclose }: &Props) -> Html {
    let start = use_memo((), |()| match OFFERED.take() {
        Some((file, reading)) => {
            Some(((Rc::new(file), vec![]), Some((vec![], Rc::new(Ok(reading))))))
        }
        None => Some((last_sheet::kept()?, None)),
    });
    let ((file, first), shown): (Said, Shown) = Option::clone(&start).unwrap_or_default();
    let (orders, typed) = (use_state(|| first), use_mut_ref(BTreeMap::<String, String>::new));
    let shown = use_reading(&file, &orders, shown);
    let (is_submitted, form) = (use_state(|| false), use_node_ref());
    let is_current = shown.as_ref().is_some_and(|it| it.0 == *orders);
    let outcome = shown.map_or_else(|| Rc::new(Ok(Reading::default())), |it| it.1);
    let nothing = Reading::default();
    let Reading { preview, answer } = Result::as_ref(&outcome).unwrap_or(&nothing);
    use_effect_with(*is_submitted && is_current, {
        let (said, outcome, is_submitted) =
            ((file.clone(), Vec::clone(&orders)), outcome.clone(), is_submitted.setter());
        let (onopen, onclose) = (onopen.clone(), onclose.clone());
        move |&is_due| match Result::as_ref(&outcome)
            .ok()
            .filter(|_| is_due)
            .map(|it| it.preview.problem.clone())
        {
            Some(Some(problem)) => {
                onclose.emit(());
                onopen.emit((said.0.name.clone(), Opened { problem, remarks: vec![] }));
                last_sheet::keep(said);
            }
            _ if is_due => is_submitted.set(false),
            _ => {}
        }
    });
    // The focus goes to what must be said next, since the control that was used may be gone.
    let wanted = preview.blanks.iter().filter(|it| it.is_needed).count();
    use_effect_with((preview.doubts.len(), wanted, form.clone()), |(.., form)| {
        let Some(form) = form.cast::<web_sys::Element>() else { return };
        let has = |selector: &&str| form.query_selector(selector).ok().flatten().is_some();
        let is_lost = !has(&":focus:not(.primary)");
        let next = [".is-needed input:placeholder-shown", ".sheet-doubt button", ".primary"];
        next[..if is_lost { 3 } else { 1 }]
            .iter()
            .copied()
            .find(has)
            .into_iter()
            .for_each(|it| focus_first(&form, it));
    });
    let give = {
        let orders = orders.clone();
        Callback::from(move |more: Vec<Order>| orders.set(Order::added(&orders, more)))
    };
    let choose = give.reform({
        let typed = typed.clone();
        move |orders| {
            typed.borrow_mut().clear();
            orders
        }
    });
    let blank = |it: &Blank| {
        // The reading lags behind the typing.
        let value = typed.borrow().get(&it.label).unwrap_or(&it.text).clone();
        let (own, typed) = (it.clone(), typed.clone());
        let oninput = give.reform(move |text: String| {
            typed.borrow_mut().insert(own.label.clone(), text.clone());
            own.filled(&text)
        });
        let class = classes!("inline", it.is_needed.then_some("is-needed"));
        html! { <Field key={&*it.label} label={it.label.clone()} {value} placeholder={it.example.clone()} {class} {oninput} /> }
    };
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        is_submitted.set(true);
    };
    let fault = preview.fault.as_ref().or(Result::as_ref(&outcome).err());
    html! {
        <Dialog title={format!("Open {}", name(&file))} class="sheet-dialog" {onclose}>
            <form ref={form} class="stack" aria-busy={(!is_current).to_string()} {onsubmit}>
                <div class="sheet-reading" role="status">
                    if let Some(cause) = fault {
                        <p class="sheet-error">{ format!("This cannot be opened: {cause}.") }</p>
                    } else if preview.problem.is_none() && preview.doubts.is_empty() && wanted > 0 {
                        <p>{ "Fill in the blanks. Where you are unsure of a rate, give a range." }</p>
                    } else {
                        <p>{ &preview.sentence }</p>
                    }
                    <div>{ for preview.doubts.iter().map(|it| doubt(it, &choose)) }</div>
                </div>
                <div class="sheet-questions">
                    { for preview.menus.iter().map(|it| select(it, "inline", &choose)) }
                    { for preview.blanks.iter().map(blank) }
                </div>
                <div class="sheet-cells" role="group" aria-label="The cells" tabindex="0">
                    { for preview.excerpts.iter().map(|it| cells(it, &choose)) }
                </div>
                <ul class="sheet-remarks">{ for preview.remarks.iter().map(|remark| html! { <li>{ remark }</li> }) }</ul>
                <div class="row sheet-foot">
                    <p class="sheet-answer">{ answer }</p>
                    <button type="button" class="button quiet" onclick={choose.reform(|_| vec![Order::Transpose])}>{ "Swap rows and columns" }</button>
                    <button type="submit" class="button primary" autofocus=true disabled={is_current && preview.problem.is_none()}>{ "Open" }</button>
                </div>
            </form>
        </Dialog>
    }
}

/// Has a worker read the file again whenever the orders change.
#[hook]
fn use_reading(file: &Rc<File>, orders: &[Order], first: Shown) -> Shown {
    let (app, shown, job) = (use_app(), use_state(|| first), use_mut_ref(|| None::<Job>));
    use_effect_with(orders.to_vec(), {
        let (file, shown) = (file.clone(), shown.clone());
        move |orders| {
            let (orders, is_known) =
                (orders.clone(), shown.as_ref().is_some_and(|it| it.0 == *orders));
            let read = move || {
                let request = FilesRequest::Open {
                    file: File::clone(&file),
                    evidence: None,
                    orders: orders.clone(),
                };
                let hear = move |update| match update {
                    Update::Done(FilesResponse::Sheet(reading)) => {
                        shown.set(Some((orders.clone(), Rc::new(Ok(*reading)))))
                    }
                    Update::Failed(cause) => shown.set(Some((orders.clone(), Rc::new(Err(cause))))),
                    _ => {}
                };
                drop(job.replace(
                    (!is_known).then(|| ask(app.latest().subject(), request, hear.into())),
                ));
            };
            let pause = Timeout::new(PAUSE_MS, read);
            move || drop(pause)
        }
    });
    Option::clone(&shown)
}

fn doubt(doubt: &Doubt, give: &Callback<Vec<Order>>) -> Html {
    let button = |answer: &crate::formats::sheet::Answer| {
        let orders = answer.orders.clone();
        html! { <button type="button" class="button small" onclick={give.reform(move |_| orders.clone())}>{ &answer.label }</button> }
    };
    html! {
        <div key={&*doubt.question} class="row sheet-doubt" role="group" aria-label={doubt.question.clone()}>
            <span>{ &doubt.question }</span>{ for doubt.answers.iter().map(button) }
        </div>
    }
}
