//! The card above the canvas that carries a lesson's text.

use std::rc::Rc;

use web_sys::HtmlElement;
use yew::prelude::*;

use super::course;
use super::task::TaskLine;
use crate::ui::state::{Action, ActiveLesson, App, Concern, Mode, Notice, use_app};
use crate::ui::widgets::glossary::gloss;
use crate::ui::widgets::{IconButton, button, icons};

/// The current step of the lesson under way.
#[component]
pub fn LessonStrip() -> Html {
    let (app, card) = (use_app(), use_node_ref());
    let shown =
        app.lesson.as_ref().map(|active| (Rc::as_ptr(&active.lesson).addr(), active.position));
    // Starting a task again opens the problem afresh, and takes away the link that had the focus.
    use_effect_with((shown, app.document.serial, card.clone()), |(.., card)| {
        card.cast::<HtmlElement>().map(|card| card.focus());
    });
    let Some(active) = app.lesson.as_ref().filter(|_| !app.predicting) else {
        return Html::default();
    };
    let (step, position, count) = (active.step(), active.position, active.lesson.steps.len());
    let key = format!("{} {position}", app.document.serial);
    let (leave, mut glossed) = (app.on(|_| Action::LeaveLesson), vec![]);
    html! {
        <section ref={card} class="lesson" aria-label="Lesson" tabindex="-1">
            <div class="lesson-head">
                <h2>{ &active.lesson.title }</h2>
                <span class="hint">{ format!("Step {} of {count}", position + 1) }</span>
                <span class="lesson-buttons push">
                    { turning(&app, active) }
                    if app.draft.is_some() {
                        { button("button small", "Back to editing", leave) }
                    } else {
                        <IconButton icon={icons::CLOSE} label="Leave the lesson" onclick={leave} />
                    }
                </span>
            </div>
            for paragraph in step.text.split("\n\n") { <p class="prose">{ emphasised(paragraph, &mut glossed) }</p> }
            { for step.task.iter().map(|_| html! { <TaskLine key={key.clone()} /> }) }
        </section>
    }
}

/// Text in which `**` opens and closes bold type. A lesson defines its bold words itself, and
/// `glossed` has the others that are marked already.
pub(super) fn emphasised(text: &str, glossed: &mut Vec<&'static str>) -> Html {
    let piece = |(index, piece): (usize, &str)| {
        let marked = gloss(piece, glossed);
        if index % 2 == 1 {
            html! { <b>{ piece }</b> }
        } else {
            marked
        }
    };
    text.split("**").enumerate().map(piece).collect()
}

fn turning(app: &App, active: &Rc<ActiveLesson>) -> Html {
    let position = active.position;
    let go = |to: usize| {
        let (app, active) = (app.clone(), active.clone());
        Callback::from(move |click: MouseEvent| {
            // The second half of a double click would land on the next step's button.
            if click.detail() > 1 {
                return;
            }
            if to < active.lesson.steps.len() {
                app.dispatch(Action::TurnTo(to))
            } else {
                finish(&app, &active)
            }
        })
    };
    let is_open = active.step().task.is_some() && !active.done.contains(&position);
    let onward = match position + 1 == active.lesson.steps.len() {
        _ if is_open => "Skip",
        true => "Finish",
        false => "Next",
    };
    html! {
        <>
            if position > 0 { <button type="button" class="button small quiet" onclick={go(position - 1)}>{ "Previous" }</button> }
            <button type="button" class={classes!("button", "small", if is_open { "quiet" } else { "primary" })}
                onclick={go(position + 1)}>{ onward }</button>
        </>
    }
}

fn finish(app: &App, active: &ActiveLesson) {
    let lesson = &active.lesson;
    let tasks = lesson.steps.iter().filter(|step| step.task.is_some()).count();
    let is_student = app.mode == Mode::Full && app.draft.is_none();
    let text = if active.done.len() == tasks {
        if is_student {
            course::mark_finished(&lesson.title);
        }
        format!("You have finished “{}”.", lesson.title)
    } else {
        format!("That was “{}”, with {} of {tasks} tasks done.", lesson.title, active.done.len())
    };
    // Opening any problem withdraws it, so the ends of several lessons never pile up.
    let mut notice = Notice::info(text).about(Concern::Document);
    if let Some(next) = course::after(&lesson.title).filter(|_| app.draft.is_none()) {
        let app = app.clone();
        notice = notice.with_action("Next lesson", (move |()| next.start(&app)).into());
    }
    app.dispatch_all([Action::LeaveLesson, Action::Notify(notice)]);
}
