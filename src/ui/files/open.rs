//! Opens a file that was picked or dropped. A worker reads it.

use std::cell::RefCell;

use gloo::file::File;
use wasm_bindgen::JsCast;
use web_sys::{FileList, HtmlElement};
use yew::prelude::*;

use super::{Panel, settings, show};
use crate::api::files::{FilesRequest, FilesResponse};
use crate::formats::{self, Opened};
use crate::model::{Cell, Semiring};
use crate::ui::state::{Action, App, Notice, View};
use crate::ui::teach::open_lesson;
use crate::ui::worker::{Job, Update, ask};

pub(super) const PICKER_ID: &str = "files-picker";
pub(super) const SINGLE_VALUES: &str =
    "The file has single values. Widen them to see what survives uncertainty.";

thread_local! {
    /// The latest reading; starting another withdraws it.
    static READING: RefCell<Option<Job>> = RefCell::default();
    /// The texts of notices about files, each with the serial of the document it concerns.
    static REMARKS: RefCell<Vec<(u64, AttrValue)>> = RefCell::default();
}

/// Asks the user for a file, and opens it.
pub fn pick_file() {
    if let Some(picker) = gloo::utils::document().get_element_by_id(PICKER_ID) {
        picker.unchecked_into::<HtmlElement>().click();
    }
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
                    settings::offer("csplib", text);
                    app.dispatch(Action::SetView(View::Meetings));
                }
                Update::Done(FilesResponse::Lesson(text)) => {
                    open_lesson(&app, &name, text.as_bytes())
                }
                Update::Failed(cause) => {
                    let end = if cause.ends_with(['.', '?']) { "" } else { "." };
                    remark(&app, Notice::error(format!("{name} was not opened: {cause}{end}")));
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
    withdraw_remarks(app);
    app.dispatch(Action::SetView(View::Editor));
    let warning =
        (!remarks.is_empty()).then(|| Notice::warning(format!("{name}: {}", remarks.join(" "))));
    let widen = Callback::from(|()| show(Panel::Widen));
    let offer = is_exact.then(|| Notice::info(SINGLE_VALUES).with_action("Widen…", widen));
    warning.into_iter().chain(offer).for_each(|notice| remark(app, notice));
}

/// Shows a notice for as long as the present document is open.
fn remark(app: &App, notice: Notice) {
    REMARKS.with_borrow_mut(|all| all.push((app.latest().document.serial, notice.text.clone())));
    app.dispatch(Action::Notify(notice));
}

/// Dismisses what was said while another document was open.
pub(super) fn withdraw_remarks(app: &App) {
    let serial = app.latest().document.serial;
    let outdated: Vec<_> =
        REMARKS.with_borrow_mut(|all| all.extract_if(.., |it| it.0 != serial).collect());
    outdated.into_iter().for_each(|(_, text)| app.dispatch(Action::Dismiss(text)));
}
