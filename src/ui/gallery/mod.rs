//! The gallery of examples.

mod entries;
mod finder;

use std::cell::OnceCell;

use yew::prelude::*;

use crate::formats::json;
use crate::formats::lesson::Show;
use crate::model::{Problem, assignment_text};
use crate::ui::site;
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
    let examples = use_examples(*group);
    let card = |example: &Example| {
        let problem = &example.0;
        html! {
            <li>
                <button type="button" onclick={onopen.reform({ let example = example.clone(); move |_| example.clone() })}>
                    <b>{ &problem.about.title }</b>{ " " }
                    <small>{ problem.semiring.name() }</small>{ " " }
                    <span hidden={is_predicting}>{ &problem.about.notes }</span>
                </button>
            </li>
        }
    };
    let content = match examples {
        _ if *group == GROUPS.len() => html! { <Finder onopen={&onopen} /> },
        None => Html::default(),
        Some(Some(examples)) => {
            html! { <ul class="gallery">{ for examples.iter().map(card) }</ul> }
        }
        Some(None) => {
            html! { <p class="error" role="alert">{ "The examples could not be fetched. " }{ site::ADVICE }</p> }
        }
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

/// A group's examples once the fetching is over, and `Some(None)` if it failed.
#[hook]
fn use_examples(group: usize) -> Option<Option<Vec<Example>>> {
    let (fetched, redraw) = (use_memo(group, |_| OnceCell::new()), use_force_update());
    use_effect_with(group, {
        let fetched = fetched.clone();
        move |&group| {
            let entries = GROUPS.get(group).map_or(&[][..], |it| it.1);
            let files: Vec<_> = entries.iter().map(|it| site::fetch_text(it.file)).collect();
            yew::platform::spawn_local(async move {
                let mut examples = vec![];
                for (entry, file) in entries.iter().zip(files) {
                    examples.extend(file.await.and_then(|text| read(entry, &text)));
                }
                fetched.get_or_init(|| (examples.len() == entries.len()).then_some(examples));
                redraw.force_update();
            });
        }
    });
    fetched.get().cloned()
}

fn read(entry: &Entry, text: &str) -> Option<Example> {
    let mut problem = json::read(text).ok()?;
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
