//! Downloads: the problem in any format, and its results.

use std::rc::Rc;
use std::time::Duration;

use yew::prelude::*;

use super::{archives, stored};
use crate::api::files::{FilesRequest, FilesResponse};
use crate::api::{LISTED_IN_ORDER, Rows};
use crate::formats::{Format, Written, json, workbook};
use crate::model::{Problem, tuple_count};
use crate::ui::meetings;
use crate::ui::state::{Action, App, Notice, State, View};
use crate::ui::widgets::{count_text, download, file_name};
use crate::ui::worker::{Update, ask};

/// Of a problem too large to list whole, this many members of the selected set are exported.
const MOST_MEMBERS: usize = 1000;
const RESULTS_TIME: Duration = Duration::from_secs(10);

/// Needs no worker, so that work can be rescued whatever else has failed.
pub(super) fn download_json(problem: &Rc<Problem>) {
    download(
        &file_name(&problem.about.title, ".json"),
        "application/json",
        json::write(problem).as_bytes(),
    );
    stored::note_download(problem);
}

/// Whatever is being worked on: the meeting plan, the lesson being written, or the problem.
pub(super) fn download_shown(state: &State) {
    let lesson = lesson_download(state).filter(|_| state.draft.is_some());
    match (&state.planning, lesson) {
        (Some(planning), _) if state.focus.view == View::Meetings => meetings::download(planning),
        (_, Some(lesson)) => lesson.emit(()),
        _ => download_json(&state.problem),
    }
}

pub(super) fn download_lesson(title: &str, source: &str) {
    download(&file_name(title, "-lesson.json"), "application/json", source.as_bytes());
}

/// The way to download the lesson on show, if there is one.
pub(super) fn lesson_download(state: &State) -> Option<Callback<()>> {
    let (title, source) = state.lesson_file().filter(|_| state.focus.view == View::Editor)?;
    let title = title.to_owned();
    Some(Callback::from(move |()| download_lesson(&title, &source)))
}

/// `suffix` goes between the title and the extension.
pub(super) fn download_as(app: &App, problem: &Rc<Problem>, suffix: &str, format: Format) {
    let name = file_name(&problem.about.title, &format!("{suffix}.{}", format.extension()));
    request_file(app, problem, FilesRequest::Write(format), name);
}

/// Whether the exported results list all that agrees with the pins, rather than the selected set.
fn lists_all(state: &State) -> bool {
    tuple_count(&state.pinned_sizes()) <= LISTED_IN_ORDER
}

/// What the exported results hold.
pub(super) fn results_hint(state: &State) -> String {
    let pinned = if state.pins.is_empty() { "" } else { " that agrees with the pins," };
    match lists_all(state) {
        true => format!("Every assignment{pinned} with its interval and sets"),
        false => {
            let (most, notion) = (count_text(&MOST_MEMBERS), state.focus.notion);
            format!("Each member of {notion}{pinned} up to {most}, with its interval and sets")
        }
    }
}

pub(super) fn download_results(app: &App, for_workbook: bool) {
    let rows = Rows {
        notion: (!lists_all(app)).then_some(app.focus.notion),
        alpha: Some(app.alpha()),
        pins: app.pins.clone(),
        limit: if lists_all(app) { LISTED_IN_ORDER } else { MOST_MEMBERS },
        ..Rows::default()
    };
    let request = FilesRequest::Results { rows, time: RESULTS_TIME, for_workbook };
    let ending = if for_workbook { "-results.xlsx" } else { "-results.csv" };
    request_file(app, &app.problem, request, file_name(&app.problem.about.title, ending));
}

fn request_file(app: &App, problem: &Rc<Problem>, request: FilesRequest, name: String) {
    let (app, preparing) = (app.clone(), AttrValue::from(format!("Preparing {name}…")));
    app.dispatch(Action::Notify(Notice::info(preparing.clone())));
    let finish = move |update: Update<FilesResponse>| {
        let written = match update {
            Update::Done(FilesResponse::Written(written)) => Ok(written),
            Update::Failed(cause) => Err(cause),
            Update::Stopped => return app.dispatch(Action::Dismiss(preparing.clone())),
            _ => return,
        };
        let (app, name, preparing) = (app.clone(), name.clone(), preparing.clone());
        yew::platform::spawn_local(async move {
            let notice = match deliver(&name, written).await {
                Ok(remarks) if remarks.is_empty() => None,
                Ok(remarks) => Some(Notice::warning(format!("{name}: {}", remarks.join(" ")))),
                Err(cause) => Some(Notice::error(format!("{name} was not written: {cause}"))),
            };
            app.dispatch(Action::Dismiss(preparing));
            notice.into_iter().for_each(|notice| app.dispatch(Action::Notify(notice)));
        });
    };
    ask(problem, request, finish.into()).detach();
}

/// Starts the download, and gives the remarks on it.
async fn deliver(name: &str, written: Result<Written, String>) -> Result<Vec<String>, String> {
    let Written { text, remarks } = written?;
    let is_workbook = workbook::is_workbook(&text);
    let bytes = if is_workbook { archives::xlsx(&text).await? } else { text.into_bytes() };
    download(name, "application/octet-stream", &bytes);
    Ok(remarks)
}
