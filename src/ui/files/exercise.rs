//! Exercises like the problem. A worker draws and words them; see [`MakeExercises`].

use serde::{Deserialize, Serialize};
use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::share::Copyable;
use super::{address, settings};
use crate::api::{Handouts, MakeExercises};
use crate::formats::link;
use crate::notions::Notion;
use crate::ui::state::{Action, App, use_app};
use crate::ui::storage;
use crate::ui::widgets::{Field, NotionChip, button, download, use_switch, work};
use crate::ui::worker::use_answer_about;

/// The sets that are always on show come first, and are chosen at first.
const FIRST_SETS: usize = 5;
const KEPT_FORM: &str = "ivscsp.exercise";

/// What the lecturer has typed. The browser keeps it, so that the same class can be drawn again, but
/// no link does, since it has the students' names.
#[derive(Clone, Serialize, Deserialize)]
struct Form {
    sets: Vec<Notion>,
    roster: String,
    seed: String,
}

impl Form {
    fn kept() -> Option<Form> {
        serde_json::from_str(&storage::lasting()?.get_item(KEPT_FORM).ok()??).ok()
    }
}

/// A callback that changes the form and keeps it.
fn changing<E>(
    form: &UseStateHandle<Form>,
    change: impl Fn(&mut Form, E) + 'static,
) -> Callback<E> {
    let form = form.clone();
    Callback::from(move |event| {
        let mut changed = Form::clone(&form);
        change(&mut changed, event);
        storage::keep(KEPT_FORM, &serde_json::to_string(&changed).unwrap_or_default());
        form.set(changed);
    })
}

#[component]
pub(super) fn ExerciseForm() -> Html {
    let (app, (shows_all, show_all)) = (use_app(), use_switch());
    let mut offered = app.notions();
    offered.truncate(FIRST_SETS);
    let form = use_state(|| {
        let usual = Form { sets: offered.clone(), roster: String::new(), seed: "1".to_owned() };
        Form::kept().unwrap_or(usual)
    });
    let Form { sets: chosen, roster, seed } = &*form;
    for notion in Notion::ALL.iter().filter(|it| shows_all || chosen.contains(it)) {
        offered.extend((!offered.contains(notion)).then_some(notion));
    }
    let request = MakeExercises {
        notions: offered.iter().copied().filter(|it| chosen.contains(it)).collect(),
        seed: seed.clone(),
        roster: roster.clone(),
        page: address::page_address(),
    };
    let answer = use_answer_about(Some((app.problem.clone(), request)));
    let chips = offered.into_iter().map(|notion| {
        let pressed = chosen.contains(&notion);
        let onclick = changing(&form, move |form, _| {
            form.sets.retain(|&it| it != notion);
            form.sets.extend((!pressed).then_some(notion));
        });
        html! { <NotionChip key={notion.code()} {notion} semiring={app.problem.semiring.clone()} {pressed} {onclick} /> }
    });
    let next = seed.trim().parse::<u32>().map_or(1, |it| it.wrapping_add(1));
    let typed = |event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value();
    let (class, remarks) = match answer.shown().map(|it| &**it) {
        Some(Ok(handouts)) => ("", handouts.remarks.as_str()),
        Some(Err(refusal)) => ("callout", refusal.as_str()),
        None => ("", ""),
    };
    html! {
        <div class="stack files-exercise">
            <p class="prose">{ "The same variables and rules with fresh intervals. Which sets are the students to find?" }</p>
            <div class="row" role="group" aria-label="Sets to find">
                { chips.collect::<Html>() }
                <button type="button" class="button quiet muted" onclick={show_all.reform(move |_| !shows_all)}>
                    { if shows_all { "Fewer" } else { "More" } }
                </button>
            </div>
            <label class="field">
                <span class="hint">{ "Class: a number of copies, or one name a line" }</span>
                <textarea rows="3" placeholder="1" spellcheck="false" value={roster.clone()}
                    oninput={changing(&form, move |form, event| form.roster = typed(event))} />
            </label>
            <div class="row">
                <Field label="Seed" class="inline" value={seed.clone()} oninput={changing(&form, |form, seed| form.seed = seed)} />
                <button type="button" class="button" onclick={changing(&form, move |form, _| form.seed = next.to_string())}>
                    { "Draw again" }
                </button>
            </div>
            <div class="stack files-handouts">
                <p {class} role="status">{ remarks }</p>
                if let Some(Ok(handouts)) = answer.current().map(|it| &**it) { { offer(&app, handouts) } }
                { work(&answer, "Drawing") }
            </div>
        </div>
    }
}

fn offer(app: &App, handouts: &Handouts) -> Html {
    let file = |label, name: &'static str, kind: &'static str, text: &String| {
        let text = text.clone();
        button("button", label, Callback::from(move |_| download(name, kind, text.as_bytes())))
    };
    let (app, address) = (app.clone(), handouts.link.clone());
    let open = Callback::from(move |_| {
        if let Some(Ok((problem, settings))) = address.rsplit('#').next().and_then(link::read) {
            let mut actions = vec![Action::SetPanel(None), Action::Open(problem)];
            actions.extend(settings::restore(&settings));
            app.dispatch_all(actions);
        }
    });
    let is_class = !handouts.links.is_empty();
    html! {
        <>
            <Copyable label={if is_class { "First student’s Predict link" } else { "Predict link" }}
                text={handouts.link.clone()} />
            <div class="row">
                { button("button", "Open it here", open) }
                { file("Sheets to print", "exercises.html", "text/html", &handouts.sheets) }
                { file("Answer key", "answer-key.html", "text/html", &handouts.key) }
                if is_class { { file("All links", "exercise-links.csv", "text/csv", &handouts.links) } }
            </div>
        </>
    }
}
