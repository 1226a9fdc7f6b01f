//! Shows how a spreadsheet was understood before it opens, and asks what it leaves open.

use std::rc::Rc;

use yew::prelude::*;

use super::open::show_opened;
use crate::api::files::{File, FilesRequest, FilesResponse};
use crate::formats::Opened;
use crate::formats::sheet::{Choices, Choose, Excerpt, Kind, Preview, Role};
use crate::ui::state::use_app;
use crate::ui::widgets::{Dialog, Segmented, count_text};
use crate::ui::worker::{Job, Update, ask};

const PICKS: [(Choose, &str); 3] = [
    (Choose::One, "One pair"),
    (Choose::Each, "One for each row"),
    (Choose::Different, "All different"),
];
const KINDS: [(Kind, &str); 4] = [
    (Kind::Costs, "Costs"),
    (Kind::Gains, "Gains"),
    (Kind::Fuzzy, "Preferences"),
    (Kind::Probabilistic, "Probabilities"),
];
const LEGEND: [(Role, &str); 3] =
    [(Role::Name, "Names"), (Role::Number, "Numbers"), (Role::Unused, "Not used")];

/// A spreadsheet that waits for the user's word.
#[derive(PartialEq)]
pub(super) struct Offer {
    pub file: File,
    pub preview: Preview,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub offer: Rc<Offer>,
    /// Gets a new reading of the same file, or nothing to close the dialog.
    pub onchange: Callback<Option<Rc<Offer>>>,
}

#[component]
pub(super) fn SheetPreview(Props { offer, onchange }: &Props) -> Html {
    let (app, job) = (use_app(), use_mut_ref(|| None::<Job>));
    // The answers given so far. The preview lags behind them while a worker reads again.
    let (choices, shown_for) = (use_state(Choices::default), use_state(Choices::default));
    let (wants_kind, is_submitted) = (use_state(|| false), use_state(|| false));
    let preview = &offer.preview;
    let answer = {
        let (app, offer, onchange) = (app.clone(), offer.clone(), onchange.clone());
        let (choices, shown_for) = (choices.setter(), shown_for.setter());
        Callback::from(move |given: Choices| {
            choices.set(given);
            let (file, onchange, shown_for) =
                (offer.file.clone(), onchange.clone(), shown_for.clone());
            let request = FilesRequest::Open { file: file.clone(), evidence: None, choices: given };
            let hear = move |update| {
                if let Update::Done(FilesResponse::Sheet(preview)) = update {
                    onchange.emit(Some(Rc::new(Offer { file: file.clone(), preview: *preview })));
                    shown_for.set(given);
                }
            };
            drop(job.replace(Some(ask(app.latest().subject(), request, hear.into()))));
        })
    };
    use_effect_with((*is_submitted && *choices == *shown_for, offer.clone()), {
        let (onchange, is_submitted) = (onchange.clone(), is_submitted.setter());
        move |(is_due, offer)| match (is_due, &offer.preview.problem) {
            (true, Ok(problem)) => {
                onchange.emit(None);
                show_opened(
                    &app,
                    &offer.file.name,
                    Opened { problem: problem.clone(), remarks: vec![] },
                );
            }
            (true, Err(_)) => is_submitted.set(false),
            (false, _) => {}
        }
    });
    let given = *choices;
    let pick = given.choose.or(preview.questions.choose).map(|current| {
        let onselect = answer.reform(move |choose| Choices { choose: Some(choose), ..given });
        question("Pick", &PICKS, current, onselect)
    });
    let kind = given.kind.or(preview.questions.kind).or(preview.kind.filter(|_| *wants_kind));
    let kind = kind.map(|current| {
        let onselect = answer.reform(move |kind| Choices { kind: Some(kind), ..given });
        let count = if preview.is_within_1 { KINDS.len() } else { 2 };
        question("The numbers are", &KINDS[..count], current, onselect)
    });
    let can_change_kind = kind.is_none() && preview.kind.is_some();
    let onsubmit = move |event: SubmitEvent| {
        event.prevent_default();
        is_submitted.set(true);
    };
    let title = format!("Open {}", offer.file.name.replace(PASTED, "what you pasted"));
    html! {
        <Dialog {title} class="sheet-dialog" onclose={onchange.reform(|()| None)}>
            <form class="stack" {onsubmit}>
                <div class="sheet-reading" role="status">
                    if let Err(cause) = &preview.problem {
                        <p class="sheet-error">{ format!("This cannot be opened: {cause}.") }</p>
                    } else {
                        <p>{ &preview.sentence }</p>
                    }
                </div>
                if pick.is_some() || kind.is_some() {
                    <div class="sheet-questions">{ pick }{ kind }</div>
                }
                <div class="sheet-cells" role="group" aria-label="The cells" tabindex="0">
                    { for preview.excerpts.iter().map(|it| cells(it, preview.excerpts.len() > 1)) }
                </div>
                if !preview.remarks.is_empty() {
                    <ul class="sheet-remarks">
                        { for preview.remarks.iter().map(|remark| html! { <li>{ remark }</li> }) }
                    </ul>
                }
                <div class="row sheet-foot">
                    { legend(preview) }
                    if can_change_kind {
                        <button type="button" class="button quiet" onclick={move |_| wants_kind.set(true)}>
                            { "Costs or gains…" }
                        </button>
                    }
                    <button type="submit" class="button primary" autofocus=true
                        disabled={preview.problem.is_err()}>{ "Open" }</button>
                </div>
            </form>
        </Dialog>
    }
}

/// What a block from the clipboard is called.
pub(super) const PASTED: &str = "Pasted table.tsv";

fn question<T: Copy + PartialEq + 'static>(
    label: &'static str,
    answers: &'static [(T, &'static str)],
    current: T,
    onselect: Callback<T>,
) -> Html {
    let options: Vec<AttrValue> = answers.iter().map(|(_, text)| (*text).into()).collect();
    let current = answers.iter().position(|(answer, _)| *answer == current).unwrap_or_default();
    html! {
        <div class="row">
            <span class="muted" aria-hidden="true">{ label }</span>
            <Segmented {label} {options} {current} onselect={onselect.reform(|at: usize| answers[at].0)} />
        </div>
    }
}

fn class(role: Role) -> &'static str {
    match role {
        Role::Name => "sheet-name",
        Role::Number => "sheet-number",
        Role::Heading => "sheet-heading",
        Role::Unused => "sheet-unused",
        Role::Fault => "sheet-fault",
        Role::Blank => "",
    }
}

fn legend(preview: &Preview) -> Html {
    let rows = || preview.excerpts.iter().flat_map(|excerpt| &excerpt.rows);
    let occurs = |role: Role| rows().any(|(_, cells)| cells.iter().any(|cell| cell.1 == role));
    let key =
        |&(role, text): &(Role, &'static str)| html! { <span class={class(role)}>{ text }</span> };
    html! { <p class="sheet-legend">{ for LEGEND.iter().filter(|it| occurs(it.0)).map(key) }</p> }
}

fn cells(excerpt: &Excerpt, is_named: bool) -> Html {
    let cell = |(text, role): &(String, Role)| html! { <td class={class(*role)}>{ text }</td> };
    let row = |(number, cells): &(u64, Vec<(String, Role)>)| {
        html! { <tr><th scope="row">{ number }</th>{ for cells.iter().map(cell) }</tr> }
    };
    let more =
        [(excerpt.left_out.0, "rows"), (excerpt.left_out.1, "columns")].map(|(count, what)| {
            (count > 0).then(|| format!("More {what}, not shown here: {}. ", count_text(&count)))
        });
    html! {
        <>
            <table>
                if is_named { <caption>{ &excerpt.name }</caption> }
                <thead>
                    <tr>
                        <td />
                        { for excerpt.columns.iter().map(|it| html! { <th scope="col">{ it }</th> }) }
                    </tr>
                </thead>
                <tbody>{ for excerpt.rows.iter().map(row) }</tbody>
            </table>
            if more.iter().any(Option::is_some) { <p class="muted">{ for more.into_iter().flatten() }</p> }
        </>
    }
}
