//! The gallery of examples.

mod entries;
mod finder;

use yew::prelude::*;

use crate::formats::json;
use crate::formats::lesson::Show;
use crate::model::{Problem, assignment_text};
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{Dialog, Segmented, use_switch};
use entries::{Entry, GROUPS};
use finder::Finder;

/// Examples, in the header of the full page.
#[component]
pub fn GalleryButton() -> Html {
    let (is_open, open) = use_switch();
    html! {
        <>
            <button type="button" class="button quiet" aria-haspopup="dialog" onclick={open.reform(|_| true)}>
                { "Examples" }
            </button>
            if is_open { <Gallery onclose={open.reform(|()| false)} /> }
        </>
    }
}

#[derive(PartialEq, Properties)]
struct GalleryProps {
    onclose: Callback<()>,
}

#[component]
fn Gallery(GalleryProps { onclose }: &GalleryProps) -> Html {
    let (app, group) = (use_app(), use_state_eq(|| 0));
    let is_predicting = app.predicting;
    let onopen = Callback::from({
        let onclose = onclose.clone();
        move |(problem, show)| {
            onclose.emit(());
            app.dispatch_all([Action::Open(problem), Action::Stage(show)]);
        }
    });
    let options: Vec<AttrValue> =
        GROUPS.iter().map(|group| group.0).chain(["Find me an example"]).map(Into::into).collect();
    let card = |entry: &Entry| {
        let example = read(entry)?;
        let problem = &example.0;
        Some(html! {
            <li>
                <button type="button" onclick={onopen.reform({ let example = example.clone(); move |_| example.clone() })}>
                    <b>{ &problem.about.title }</b>{ " " }
                    <small>{ problem.semiring.name() }</small>{ " " }
                    <span hidden={is_predicting}>{ &problem.about.notes }</span>
                </button>
            </li>
        })
    };
    let content = match GROUPS.get(*group) {
        Some((_, entries)) => {
            html! { <ul class="gallery">{ for entries.iter().filter_map(card) }</ul> }
        }
        None => html! { <Finder onopen={&onopen} /> },
    };
    html! {
        <Dialog title="Examples" class="wide gallery-dialog" {onclose}>
            <Segmented label="Kind of example" {options} current={*group}
                onselect={Callback::from(move |index| group.set(index))} />
            { content }
        </Dialog>
    }
}

/// A problem whose notes say what to look at, and the view that shows it.
type Example = (Problem, Show);

fn read(entry: &Entry) -> Option<Example> {
    let mut problem = json::read(entry.file).ok()?;
    if let Some((title, notes)) = entry.retold {
        (problem.about.title, problem.about.notes) = (title.to_owned(), notes.to_owned());
    }
    let show = Show {
        notion: Some(entry.notion),
        alpha: entry.alpha.parse().ok(),
        select: assignment_text::parse(&problem, entry.select).ok(),
        tab: Some(entry.tab),
        ..Show::default()
    };
    Some((problem, show))
}
