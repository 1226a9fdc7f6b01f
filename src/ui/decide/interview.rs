//! What should I find out next? Asks about one interval after another until the choice is clear.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use super::choice::{named, role};
use super::form::ReplyForm;
use super::regret::regret_text;
use super::setting_field::{Read, SettingField};
use super::trail::{history, trail};
use super::{Deciding, Reply, Topic, link, link_to, regret_of, verdict, work};
use crate::api::advice::{NextQuestion, QuestionReport, RegretReport, Suggestion};
use crate::model::{Cell, Place, Problem, Semiring, Subject, Value, cell_text};
use crate::ui::state::{Action, App, Notice, State, use_app};
use crate::ui::widgets::focus_first;
use crate::ui::worker::{Status, use_answer};
use crate::wording::Phrases;

#[component]
pub(super) fn Interview() -> Html {
    let (app, panel) = (use_app(), use_node_ref());
    // Whoever gives an interval has said all they know, so no cell is asked about twice.
    let standing = app.replies.iter().filter(|reply| reply.stands_in(&app.problem));
    let skipped = standing.map(|it| it.subject.clone()).collect();
    let next = use_answer(Some(NextQuestion { skipped, pins: app.pins.clone() }));
    let least = use_answer(Some(regret_of(&app, None)));

    let is_settled = next.shown().is_some_and(|it| it.necessarily_optimal.is_some());
    let limit = app.deciding.enough.as_ref().filter(|_| !is_settled);
    let enough = least.shown().zip(limit).filter(|(report, limit)| report.is_within(limit));
    let is_over = enough.is_some() || next.shown().is_some_and(|it| it.question.is_none());
    let question = next.current().and_then(|it| it.question.clone()).filter(|_| !is_over);
    use_spotlight(&app, question.as_ref().and_then(|it| it.place));
    use_focus_kept(&panel, is_over, app.replies.len());

    let (text, outcome) = match (enough, next.shown()) {
        (Some((report, limit)), _) => small_enough(&app, report, limit),
        (None, Some(report)) => (wording(report), outcome(&app, report)),
        (None, None) => Default::default(),
    };
    let known = question.as_ref().map(|it| it.cell.clone());
    let semiring = question.as_ref().map(|it| it.values_in(&app.problem));
    let semiring = semiring.unwrap_or_else(|| app.problem.semiring.clone());
    let safest = least.current().filter(|it| it.exact);
    let onreply = question.map(|it| on_reply(&app, it, safest.map(Rc::as_ref))).unwrap_or_default();
    let value = app.deciding.enough.as_ref().map(Value::to_string).unwrap_or_default();
    html! {
        <>
            <div ref={panel} class="decide-answer">
                <div class="decide-answer" aria-busy={next.busy()}>
                    { verdict(text) }
                    { outcome }
                </div>
                if !is_over && app.is_editable() {
                    <ReplyForm {known} {semiring} {onreply} />
                } else if !is_over {
                    <p class="hint">{ "This problem is read-only. Open it in the full page to answer." }</p>
                }
            </div>
            <div class="decide-progress">
                { trail(&app, &least) }
                if app.is_editable() && !is_settled {
                    <SettingField label="Stop at a regret of" {value} read={read_limit as Read} />
                }
            </div>
            { history(&app).unwrap_or_default() }
            if next.status == Status::Done {
                { work(&least, "Looking for the least regret") }
            } else {
                { work(&next, "Choosing a question") }
            }
        </>
    }
}

/// Points at the cell in the tables for as long as it is being asked about.
#[hook]
fn use_spotlight(app: &App, place: Option<Place>) {
    let app = app.clone();
    use_effect_with((place, app.revision), move |&(place, _)| {
        app.dispatch(Action::Spotlight(place));
        move || app.dispatch(Action::Spotlight(None))
    });
}

/// Brings the focus back into `panel` when the control that had it goes away.
#[hook]
fn use_focus_kept(panel: &NodeRef, is_over: bool, replies: usize) {
    let (panel, has_replied) = (panel.clone(), use_mut_ref(|| false));
    use_effect_with((is_over, replies), move |_| {
        *has_replied.borrow_mut() |= replies > 0;
        let active = gloo::utils::document().active_element();
        let is_lost = *has_replied.borrow() && active.is_none_or(|it| it.tag_name() == "BODY");
        if let Some(panel) = panel.cast::<Element>().filter(|_| is_lost) {
            focus_first(&panel, "input, button");
        }
    });
}

fn on_reply(app: &App, question: Suggestion, safest: Option<&RegretReport>) -> Callback<Cell> {
    let (app, regret) = (app.clone(), safest.and_then(|it| it.regret.clone()));
    let advised = safest.and_then(|it| named(&app.problem, it.assignment.as_ref()));
    // An answer outdates the advice, which must not stay selected as if it were the user's choice.
    let is_advice = advised.is_none() || advised == app.focus.selected;
    Callback::from(move |after: Cell| {
        // A second press before the next render would answer a question that is gone.
        if app.latest().revision != app.revision || app.latest().replies != app.replies {
            return;
        }
        let (mut problem, mut replies) = (Problem::clone(&app.problem), app.replies.to_vec());
        let Some(before) = problem.interval_of(&question.subject()) else { return };
        let subject = match question.answer(&mut problem, after) {
            Ok(subject) => subject,
            Err(cause) => {
                return app.dispatch(Action::Notify(Notice::error(format!("Not taken: {cause}."))));
            }
        };
        let after = problem.interval_of(&subject).unwrap_or_else(|| before.clone());
        let name = name_of(&question, &app.problem);
        let reply = Reply { subject, name, before, after, regret: regret.clone() };
        if is_advice && reply.is_answer() {
            app.dispatch(Action::Select(None));
        }
        replies.push(reply);
        app.dispatch(Action::Reply(problem, replies));
    })
}

/// What a question is about, for the list of replies.
fn name_of(question: &Suggestion, problem: &Problem) -> String {
    let pairs = question.scope.iter().zip(&question.values).map(|(x, v)| format!("{x} = {v}"));
    let tuple = pairs.reduce(|all, pair| all + ", " + &pair).unwrap_or("the constant".into());
    match question.subject() {
        Subject::Unknown(name) => name,
        Subject::Factor(_, name) => format!("the factor of {name} in {tuple}"),
        Subject::Cell(place) if problem.cell_at(place).is_some_and(Cell::has_terms) => {
            format!("the fixed part of {tuple}")
        }
        Subject::Cell(_) => tuple,
    }
}

fn small_enough(app: &App, report: &RegretReport, limit: &Value) -> (Html, Html) {
    let limit = regret_text(&app.problem.semiring, limit);
    let text = format!("The regret is within your limit of {limit}. {}", report.text);
    let s = named(&app.problem, report.assignment.as_ref());
    (text.into(), s.map(|s| role(app, "Safe enough", &s, None)).unwrap_or_default())
}

fn wording(report: &QuestionReport) -> Html {
    match &report.question {
        Some(it) => html! { <><b>{ &it.prompt }</b>{ " " }{ &it.reason }</> },
        None => report.text.as_str().into(),
    }
}

/// The contender, if the question does not spell it out. Once there is nothing to ask: the winner,
/// or the ways to go on without one.
fn outcome(app: &App, report: &QuestionReport) -> Html {
    if let Some(s) = named(&app.problem, report.necessarily_optimal.as_ref()) {
        return role(app, "Necessarily optimal", &s, None);
    }
    let contender = named(&app.problem, report.question.as_ref().map(|it| &it.contender));
    if let Some(s) = contender.filter(|s| Phrases(&app.problem).is_abridged(s)) {
        return role(app, "Contender", &s, None);
    }
    let store = app.clone();
    let ask_again = app.on(move |_| {
        let answers = store.replies.iter().filter(|reply| reply.is_answer());
        Action::Reply(Problem::clone(&store.problem), answers.cloned().collect())
    });
    html! {
        if report.question.is_none() {
            <p class="decide-links">
                { link_to(app, Topic::Safest, "See what is safest") }
                if !app.replies.iter().all(Reply::is_answer) {
                    { link("Ask again what I didn’t know", ask_again) }
                }
            </p>
        }
    }
}

fn read_limit(text: &str, state: &State, settings: &mut Deciding) -> Result<(), &'static str> {
    let is_ratio = state.problem.semiring == Semiring::Probabilistic;
    let cell = cell_text::parse(text.trim_start_matches(['×', 'x']), &Semiring::WEIGHTED).ok();
    let limit = cell.filter(Cell::is_single).map(|cell| cell.low().clone());
    settings.enough = limit.filter(|limit| !is_ratio || *limit >= Value::ONE);
    match settings.enough {
        None if is_ratio && !text.is_empty() => Err("Type a ratio of 1 or more, such as 1.1."),
        None if !text.is_empty() => Err("Type one number, such as 0.1."),
        _ => Ok(()),
    }
}
