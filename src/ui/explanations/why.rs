//! The Why tab: the verdict on the selected assignment, its reasons and its arithmetic.

use yew::prelude::*;

use super::evidence::{Matter, RelationReasons, Witness, rival_in, use_reasons};
use crate::api::Compare;
use crate::model::Assignment;
use crate::notions::{Relation, agrees};
use crate::ui::results::{membership, use_listing};
use crate::ui::settled::pins_note;
use crate::ui::state::{Action, use_app};
use crate::ui::widgets::{glossed, notion_class, use_switch, value_text, work};
use crate::ui::worker::use_answer;
use crate::wording::Phrases;

/// The Why tab.
#[component]
pub fn WhyTab() -> Html {
    let app = use_app();
    match app.focus.selected.clone() {
        // The verdict names a rival and leads to it, and that is often the answer.
        Some(_) if app.is_choosing() => {
            html! { <p class="prose why">{ "The reasons are shown once the task is done." }</p> }
        }
        Some(assignment) => html! { <Verdict {assignment} /> },
        None => html! { <Invitation /> },
    }
}

#[component]
fn Invitation() -> Html {
    let (app, listing) = (use_app(), use_listing());
    let notion = app.focus.notion;
    let offer = |member: bool, word: &str| {
        let row = listing.rows.iter().find(|row| membership(row, notion) == Some(member));
        // The link would name an answer to a lesson's task.
        let s = row.filter(|_| app.open_task().is_none())?.assignment.clone();
        let name = Phrases(&app.problem).title(&s);
        Some(html! {
            <button type="button" class="link" onclick={app.on(move |_| Action::Select(Some(s.clone())))}>
                { format!("Why is {name} {word} {notion}?") }
            </button>
        })
    };
    html! {
        <div class="stack why">
            <p class="prose">
                { glossed(&format!("Select an assignment, a value for every variable, to see why it is or is not in {notion}.")) }
            </p>
            { offer(true, "in") }
            { offer(false, "not in") }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct VerdictProps {
    assignment: Assignment,
}

#[component]
fn Verdict(VerdictProps { assignment }: &VerdictProps) -> Html {
    let app = use_app();
    let (notion, matter) = (app.focus.notion, Matter::Membership(app.focus.notion));
    let answer = use_reasons(Some((assignment, &matter)), false);
    // The heading must belong to the sentences, which may for a blink be the earlier ones.
    let heading = use_mut_ref(|| (String::new(), notion));
    if let Some(reasons) = answer.current() {
        let name = Phrases(&app.problem).title(assignment);
        let verb = if reasons.member { "is in" } else { "is not in" };
        heading.replace((format!("{name} {verb} "), notion));
    }
    let (heading, notion) = heading.borrow().clone();
    let level = notion.takes_alpha().then(|| format!(" = {}", value_text(&app.alpha())));
    let rival = answer.shown().and_then(|reasons| rival_in(&app.problem, reasons));
    let second = app.focus.compared.iter().chain(&rival).find(|t| *t != assignment).cloned();
    let has_letters = !app.problem.semiring.is_sum();
    let is_rival_astray = rival.as_ref().is_some_and(|t| !agrees(t, &app.pins));
    let rival_link = rival.map(|t| {
        let label = format!("Go to {}", Phrases(&app.problem).title(&t));
        let onclick = app.on(move |_| Action::Select(Some(t.clone())));
        html! { <button type="button" class="button small quiet" {onclick}>{ label }</button> }
    });
    html! {
        <div class="stack why">
            if let Some(reasons) = answer.shown() {
                <div class="why-verdict" aria-busy={answer.busy()}>
                    <h2>
                        { heading }<span class={notion_class(notion)}>{ notion.code() }</span>
                        { " " }<small>{ notion.name_in(&app.problem.semiring) }{ level }</small>
                    </h2>
                    <p class="prose">{ glossed(&reasons.text) }</p>
                    if is_rival_astray { { pins_note(&app, "A rival need not have the pinned values.") } }
                    <dl class="why-bounds">
                        <dt>{ "Worst case" }</dt><dd>{ has_letters.then_some("L = ") }{ &reasons.worst_computation }</dd>
                        <dt>{ "Best case" }</dt><dd>{ has_letters.then_some("U = ") }{ &reasons.best_computation }</dd>
                    </dl>
                    <div class="row">
                        if reasons.scenario.is_some() { <Witness assignment={assignment.clone()} {matter} /> }
                        { rival_link }
                    </div>
                </div>
            }
            { work(&answer, "Looking for a rival") }
            if let Some(second) = second { <Against first={assignment.clone()} {second} /> }
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct AgainstProps {
    first: Assignment,
    second: Assignment,
}

/// The four relations of the selected assignment over another, folded until they are wanted.
#[component]
fn Against(AgainstProps { first, second }: &AgainstProps) -> Html {
    let (app, (is_open, open)) = (use_app(), use_switch());
    let comparison =
        use_answer(is_open.then(|| Compare { first: first.clone(), second: second.clone() }));
    let name = Phrases(&app.problem).title(first);
    let other = Phrases(&app.problem).title(second);
    let relation = |relation: Relation| {
        let verdict = comparison.shown().map(|it| if it.holds(relation) { "Yes." } else { "No." });
        html! {
            <li>
                <h3>{ format!("Does {name} {} dominate {other}? ", relation.adverb()) }{ verdict }</h3>
                <RelationReasons first={first.clone()} second={second.clone()} {relation} />
            </li>
        }
    };
    let ontoggle = open.reform(|event: Event| {
        event.target_unchecked_into::<web_sys::Element>().has_attribute("open")
    });
    html! {
        <details class="why-against" {ontoggle}>
            <summary>{ format!("Does it dominate {other}?") }</summary>
            if is_open { <ul aria-busy={comparison.busy()}>{ for Relation::ALL.map(relation) }</ul> }
        </details>
    }
}
