//! Opens a file that was picked or dropped. A worker reads it.

use std::cell::RefCell;

use gloo::file::File;
use web_sys::FileList;
use yew::prelude::*;

use crate::api::files::{FilesRequest, FilesResponse};
use crate::formats::{self, Opened};
use crate::model::{Cell, Semiring};
use crate::ui::state::{Action, ActiveLesson, App, Concern, Notice, Panel, View};
use crate::ui::worker::{Job, Update, ask};

const SINGLE_VALUES: &str =
    "The file has single values. Widen them to see what survives uncertainty.";

thread_local! {
    /// The latest reading; starting another withdraws it.
    static READING: RefCell<Option<Job>> = RefCell::default();
}

/// Opens the first of some files.
pub(super) fn open_first(app: &App, files: Option<FileList>) {
    let Some((file, count)) = files.and_then(|files| Some((files.get(0)?, files.length()))) else {
        return;
    };
    if count > 1 {
        app.dispatch(Action::Notify(Notice::info("Only the first file is opened.")));
    }
    yew::platform::spawn_local(read(app.clone(), File::from(file)));
}

async fn read(app: App, file: File) {
    let name = file.name();
    let reading: AttrValue = format!("Reading {name}…").into();
    app.dispatch(Action::Notify(Notice::info(reading.clone())));
    let finish = Callback::from({
        let (app, name) = (app.clone(), name.clone());
        move |update: Update<FilesResponse>| {
            if update.is_last() {
                app.dispatch(Action::Dismiss(reading.clone()));
            }
            match update {
                Update::Done(FilesResponse::Opened(opened)) => show_opened(&app, &name, *opened),
                Update::Done(FilesResponse::Meetings(text)) => {
                    app.dispatch(Action::OfferPlan(Some(text.into())));
                    app.dispatch(Action::SetView(View::Meetings));
                }
                Update::Done(FilesResponse::Lesson(text)) => {
                    app.dispatch(start_lesson(&name, &text))
                }
                Update::Failed(cause) => {
                    let end = if cause.ends_with(['.', '?']) { "" } else { "." };
                    app.dispatch(remark(Notice::error(format!(
                        "{name} was not opened: {cause}{end}"
                    ))));
                }
                _ => {}
            }
        }
    });
    if let Err(error) = formats::check_size(file.size()) {
        return finish.emit(Update::Failed(error.to_string()));
    }
    let Ok(bytes) = gloo::file::futures::read_as_bytes(&file).await else {
        return finish
            .emit(Update::Failed("the browser could not read it; is it a folder?".into()));
    };
    let job = ask(app.latest().subject(), FilesRequest::Open { name, bytes }, finish);
    drop(READING.replace(Some(job)));
}

fn show_opened(app: &App, name: &str, Opened { mut problem, remarks }: Opened) {
    if problem.about.title.is_empty() {
        let name = name.trim_end_matches(".gz");
        problem.about.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned();
    }
    let is_exact = problem.semiring != Semiring::Classical
        && !problem.constraints.is_empty()
        && problem.distinct_cells().all(Cell::is_single);
    if problem.about.source.is_some() && problem.about.notes.is_empty() {
        problem.about.notes = remarks.join(" ");
    }
    app.dispatch(Action::Open(problem));
    app.dispatch(Action::SetView(View::Editor));
    if !remarks.is_empty() {
        app.dispatch(remark(Notice::warning(format!("{name}: {}", remarks.join(" ")))));
    }
    if is_exact {
        let widen = app.on(|()| Action::SetPanel(Some(Panel::Widen)));
        let offer = Notice::info(SINGLE_VALUES).about(Concern::SingleValues);
        app.dispatch(Action::Notify(offer.with_action("Widen…", widen)));
    }
}

/// Shows a notice for as long as the present document is open.
fn remark(notice: Notice) -> Action {
    Action::Notify(notice.about(Concern::Document))
}

/// Starts the lesson in a file, or says what is wrong with it.
pub(super) fn start_lesson(file_name: &str, text: &str) -> Action {
    match ActiveLesson::read(text) {
        Ok(lesson) => Action::StartLesson(lesson),
        Err(error) => Action::Notify(Notice::error(format!("{file_name} was not opened: {error}"))),
    }
}
