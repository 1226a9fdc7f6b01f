//! Opens a file that was picked, dropped or pasted. A worker reads it.

use std::cell::RefCell;

use gloo::file::File as Upload;
use yew::prelude::*;

use super::{archives, autosave, preview};
use crate::api::files::{File, FilesRequest, FilesResponse};
use crate::formats::{self, Opened};
use crate::model::{Cell, Semiring};
use crate::ui::state::{Action, ActiveLesson, App, Concern, Notice, View};
use crate::ui::worker::{Job, Update, ask};

const SINGLE_VALUES: &str =
    "The file has single values. Widen them to see what survives uncertainty.";

thread_local! {
    /// The latest reading; starting another withdraws it.
    static READING: RefCell<Option<Job>> = RefCell::default();
}

/// Opens the first of some files, with the evidence among the others if it is a network.
pub(super) fn open_first(app: &App, mut files: Vec<Upload>) {
    let first = files.iter().position(|file| !formats::is_evidence(&file.name())).unwrap_or(0);
    if first >= files.len() {
        return;
    }
    app.dispatch(Action::SetPanel(None));
    let file = files.remove(first);
    let names = formats::evidence_names(&file.name());
    let is_its_own = |other: &Upload| names.contains(&other.name());
    let is_only = |other: &Upload| !names.is_empty() && formats::is_evidence(&other.name());
    let evidence = files.iter().position(is_its_own).or_else(|| files.iter().position(is_only));
    let evidence = evidence.map(|position| files.remove(position));
    if !files.is_empty() {
        app.dispatch(Action::Notify(Notice::info("Only the first file is opened.")));
    }
    yew::platform::spawn_local(read(app.clone(), file, evidence));
}

async fn load(upload: &Upload) -> Result<File, String> {
    formats::check_size(upload.size()).map_err(|error| error.to_string())?;
    let bytes = gloo::file::futures::read_as_bytes(upload).await;
    let bytes = bytes.map_err(|_| "the browser could not read it; is it a folder?")?;
    Ok(File { name: upload.name(), bytes: archives::unpacked(bytes).await? })
}

async fn read(app: App, upload: Upload, evidence: Option<Upload>) {
    let name = upload.name();
    let reading: AttrValue = format!("Reading {name}…").into();
    app.dispatch(Action::Notify(Notice::info(reading.clone())));
    let evidence = match &evidence {
        Some(evidence) => load(evidence).await.map(Some),
        None => Ok(None),
    };
    let loaded = load(&upload).await;
    let kept = RefCell::new(loaded.clone().ok());
    let finish = Callback::from({
        let (app, name) = (app.clone(), name.clone());
        move |update: Update<FilesResponse>| {
            if update.is_last() {
                app.dispatch(Action::Dismiss(reading.clone()));
            }
            match update {
                Update::Done(FilesResponse::Opened(opened)) => show_opened(&app, &name, *opened),
                Update::Done(FilesResponse::Sheet(reading)) => {
                    preview::offer(&app, kept.take().unwrap_or_default(), *reading);
                }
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
    let request = match (loaded, evidence) {
        (Ok(file), Ok(evidence)) => FilesRequest::Open { file, evidence, orders: vec![] },
        (Err(cause), _) | (_, Err(cause)) => return finish.emit(Update::Failed(cause)),
    };
    let job = ask(app.latest().subject(), request, finish);
    drop(READING.replace(Some(job)));
}

pub(super) fn show_opened(app: &App, name: &str, Opened { mut problem, remarks }: Opened) {
    if problem.about.title.is_empty() {
        let name = formats::uncompressed(name);
        problem.about.title = name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned();
    }
    let is_exact = problem.semiring != Semiring::Classical
        && !problem.constraints.is_empty()
        && problem.distinct_cells().all(Cell::is_single);
    if problem.about.source.is_some() && problem.about.notes.is_empty() {
        problem.about.notes = remarks.join(" ");
    }
    app.dispatch(match autosave::adopt(app, &problem) {
        Some(key) => Action::Reopen(problem, key.into()),
        None => Action::Open(problem),
    });
    app.dispatch(Action::SetView(View::Editor));
    if !remarks.is_empty() {
        app.dispatch(remark(Notice::warning(format!("{name}: {}", remarks.join(" ")))));
    }
    if is_exact {
        let widen = app.on(|()| Action::ShowSpread(true));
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
        Err(error) => remark(Notice::error(format!("{file_name} was not opened: {error}"))),
    }
}
