//! What surrounds the views: header, notices, shortcuts, help and appearance.

mod appearance;
mod divider;
mod editor;
mod glossary;
mod handover;
mod header;
mod help;
mod notices;
mod room;
mod sandbox;
mod shortcuts;

use yew::prelude::*;

use super::experiments::ExperimentsView;
use super::export::ExportDialog;
use super::files::{self, FileServices};
use super::lessons;
use super::meetings::MeetingsView;
use super::running_example;
use super::state::{Action, Panel, Store, View, use_app};
use super::storage;
use editor::Editor;
use header::Header;
pub use notices::Notices;

/// The whole page.
#[component]
pub fn Page() -> Html {
    html! { <Store start={|()| start_up()}><Frame /></Store> }
}

fn start_up() -> Vec<Action> {
    let example = running_example();
    let first = example.assignments().next();
    let mut actions = vec![
        Action::NumberFrom(storage::now()),
        Action::Open(example),
        Action::Select(first),
        appearance::stored_theme(),
        lessons::offer_tour(),
    ];
    actions.extend(files::start_up());
    actions
}

#[component]
fn Frame() -> Html {
    let app = use_app();
    appearance::use_appearance();
    handover::use_handover();
    sandbox::use_forms_in_sandbox();
    let view = app.focus.view;
    // These views keep their forms and their running work while the user looks elsewhere.
    let visited = use_mut_ref(Vec::new);
    if !visited.borrow().contains(&view) {
        visited.borrow_mut().push(view);
    }
    let kept = |kept: View, content: Html| {
        let is_visited = visited.borrow().contains(&kept);
        html! { if is_visited { <div class="view" hidden={view != kept}>{ content }</div> } }
    };
    html! {
        <div class="frame">
            <Header />
            <main>
                if view == View::Editor { <Editor /> }
                { kept(View::Meetings, html! { <MeetingsView /> }) }
                { kept(View::Experiments, html! { <ExperimentsView /> }) }
                <glossary::GlossaryNote />
                <FileServices />
                if app.panel == Some(Panel::Figures) { <ExportDialog /> }
            </main>
            <Notices />
        </div>
    }
}

/// Says that the page has failed. After a panic nothing can be rendered, so this uses plain HTML.
pub(super) fn show_crash() {
    let message = "<p class=\"crash\" role=\"alert\">The page has hit a fault. Reload it to go on \
                   from your last saved edit.</p>";
    gloo::utils::body().insert_adjacent_html("beforeend", message).ok();
}
