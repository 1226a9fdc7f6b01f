//! Exercises like the problem. A worker draws and words them; see [`MakeExercises`].

use web_sys::HtmlTextAreaElement;
use yew::prelude::*;

use super::panels::setter;
use super::share::Copyable;
use super::{address, settings};
use crate::api::{Handouts, MakeExercises};
use crate::formats::link;
use crate::notions::Notion;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::{Field, NotionChip, button, download, use_switch, work};
use crate::ui::worker::use_answer_about;

/// The sets that are always on show come first, and are chosen at first.
const FIRST_SETS: usize = 5;

#[component]
pub(super) fn ExerciseForm() -> Html {
    let (app, (shows_all, show_all)) = (use_app(), use_switch());
    let (seed, roster) = (use_state(|| "1".to_owned()), use_state(String::new));
    let mut offered = app.notions();
    offered.truncate(FIRST_SETS);
    let chosen = use_state(|| offered.clone());
    for notion in Notion::ALL.iter().filter(|it| shows_all || chosen.contains(it)) {
        offered.extend((!offered.contains(notion)).then_some(notion));
    }
    let request = MakeExercises {
        notions: offered.iter().copied().filter(|it| chosen.contains(it)).collect(),
        seed: (*seed).clone(),
        roster: (*roster).clone(),
        page: address::page_address(),
    };
    let answer = use_answer_about(Some((app.problem.clone(), request)));
    let chips = offered.into_iter().map(|notion| {
        let (chosen, pressed) = (chosen.clone(), chosen.contains(&notion));
        let onclick = move |_| {
            let others = chosen.iter().copied().filter(|&it| it != notion);
            chosen.set(others.chain((!pressed).then_some(notion)).collect());
        };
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
                <textarea rows="3" placeholder="1" spellcheck="false" oninput={setter(&roster).reform(typed)} />
            </label>
            <div class="row">
                <Field label="Seed" class="inline" value={(*seed).clone()} oninput={setter(&seed)} />
                <button type="button" class="button" onclick={setter(&seed).reform(move |_| next.to_string())}>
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
