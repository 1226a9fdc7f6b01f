//! Open, Save and Share in the header, and their keys.

use wasm_bindgen::JsCast;
use yew::prelude::*;

use super::stored::{self, Condition, Entry};
use super::{address, autosave, last_sheet, library, listen, preview, save};
use crate::formats::Format;
use crate::model::Problem;
use crate::ui::meetings;
use crate::ui::state::{Action, App, Mode, Notice, Panel, View, use_app};
use crate::ui::widgets::{Menu, MenuItem, pick_file};

const RECENT: usize = 4;

/// Open, Save and Share, in the header of the full page.
#[component]
pub fn FileButtons() -> Html {
    let app = use_app();
    use_effect_with((), {
        let app = app.clone();
        move |()| {
            let listener = listen("keydown", move |event| on_key(&app, event));
            move || drop(listener)
        }
    });
    let is_unstored = autosave::current_key(&app).and_then(|key| stored::held(&key)).is_some();
    html! {
        <>
            <Menu label="Open" class="files-menu"><OpenItems /></Menu>
            <Menu label="Save" class={classes!("files-menu", is_unstored.then_some("files-unstored"))}>
                <SaveItems />
            </Menu>
            <button type="button" class="button quiet" onclick={opener(&app, Panel::Share).reform(|_| ())}>{ "Share" }</button>
        </>
    }
}

fn on_key(app: &App, event: &Event) {
    let Some(key) = event.dyn_ref::<KeyboardEvent>() else { return };
    let is_command = (key.ctrl_key() || key.meta_key()) && !key.alt_key() && !key.shift_key();
    match key.key().as_str() {
        "o" if is_command => pick_file(),
        "s" if is_command => save::download_shown(&app.latest()),
        _ => return,
    }
    event.prevent_default();
}

fn item(label: &str, hint: &str, onclick: Callback<()>) -> Html {
    let hint = (!hint.is_empty()).then(|| AttrValue::from(hint.to_owned()));
    html! { <MenuItem label={label.to_owned()} {hint} onclick={onclick.reform(|_| ())} /> }
}

fn opener(app: &App, panel: Panel) -> Callback<()> {
    app.on(move |()| Action::SetPanel(Some(panel)))
}

fn doing(app: &App, effect: fn(&App)) -> Callback<()> {
    let app = app.clone();
    Callback::from(move |()| effect(&app))
}

fn start_new(app: &App) {
    app.dispatch(Action::Open(Problem::empty(app.problem.semiring.clone())));
    app.dispatch(Action::SetView(View::Editor));
}

#[component]
fn OpenItems() -> Html {
    let app = use_app();
    autosave::flush(&app);
    let mut recent = stored::entries();
    recent.retain(|entry| entry.condition != Condition::Unreadable);
    let recent_item = |entry: &Entry| {
        item(&entry.name, &library::describe(&app, entry), library::opener(&app, &entry.key))
    };
    html! {
        <>
            { item("Open a file…", "A spreadsheet, JSON, wcsp, cfn or uai; or drop or paste it", (|()| pick_file()).into()) }
            if let Some((file, _)) = last_sheet::kept() {
                { item(&format!("Read {} again…", preview::name(&file)), "Correct the roles of its rows and columns", opener(&app, Panel::Sheet)) }
            }
            { item("New problem", "", doing(&app, start_new)) }
            <hr />
            { for recent.iter().take(RECENT).map(recent_item) }
            { item("Library…", "Every problem, plan and lesson that you have opened or changed here", opener(&app, Panel::Library)) }
        </>
    }
}

#[component]
fn SaveItems() -> Html {
    let app = use_app();
    autosave::flush(&app);
    let status = match autosave::current_key(&app) {
        Some(key) if stored::held(&key).is_some() => "Not saved in this browser: download it.",
        Some(key) if stored::text(&key).is_some() => "Saved automatically in this browser.",
        _ => "Changes are saved automatically in this browser.",
    };
    let results = save::results_hint(&app);
    let as_csv = doing(&app, |app| save::download_as(app, &app.problem, "", Format::Csv));
    html! {
        <>
            <p class="menu-heading">{ status }</p>
            if let Some(planning) = app.planning.clone().filter(|_| app.focus.view == View::Meetings) {
                { item("Meeting plan", "To open again in this view", Callback::from(move |()| {
                    meetings::download(&planning);
                })) }
            }
            { save::lesson_download(&app).map(|it| item("Lesson", "Every step, to hand out or to open again", it)) }
            if app.focus.view != View::Editor {
                <hr /><p class="menu-heading">{ format!("In the editor: {}", stored::name_of(&app.problem)) }</p>
            }
            { item("Download as JSON", "The whole problem, to open again", doing(&app, |app| save::download_json(&app.problem))) }
            { item("Download as CSV", "The whole problem, for a spreadsheet", as_csv) }
            if !app.predicting {
                if app.has_report() { { item("Report…", "What to choose and why, on one page to print", opener(&app, Panel::Report)) } }
                { item("Results as Excel", &format!("The report, and {}", results.replacen("Every", "every allowed", 1).replacen("Each", "each", 1)), doing(&app, |app| save::download_results(app, true))) }
                { item("Results as CSV", &results, doing(&app, |app| save::download_results(app, false))) }
            }
            { item("Scenario for toulbar2…", "Costs as a wcsp or cfn file", opener(&app, Panel::Scenario)) }
            <hr />
            { item("Figures and tables…", "SVG, PNG and LaTeX", opener(&app, Panel::Figures)) }
        </>
    }
}

/// In the header of an embedded page: the way to the full one.
#[component]
pub fn FullPageLink() -> Html {
    let open = doing(&use_app(), |app| match address::fragment_of(app) {
        Some(fragment) => {
            let address = address::with_fragment(&fragment, Mode::Full);
            gloo::utils::window()
                .open_with_url_and_target_and_features(&address, "_blank", "noopener")
                .ok();
        }
        None => {
            let download = doing(app, |app| save::download_json(&app.problem));
            let notice = Notice::warning("This problem has grown too large for a link.");
            app.dispatch(Action::Notify(notice.with_action("Download", download)));
        }
    });
    html! {
        <button type="button" class="button quiet" onclick={open.reform(|_| ())}>{ "Open full page" }</button>
    }
}
