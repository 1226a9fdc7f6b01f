//! The solver's reasons for a verdict, and the button that loads the scenario behind them.

use std::cmp::Ordering;

use yew::prelude::*;

use crate::api::{Explain, ExplainRelation, IfAsked, Reasons};
use crate::formats::json::Embedded;
use crate::model::{Assignment, End, Problem, assignment_text};
use crate::notions::{Notion, Relation};
use crate::ui::state::{Action, App, LoadedScenario, Tab, use_app};
use crate::ui::widgets::{glossed, work};
use crate::ui::worker::{Answer, use_answer};
use crate::wording::Phrases;

/// What is to be explained about an assignment.
#[derive(Clone, PartialEq)]
pub enum Matter {
    /// Whether it is in a set.
    Membership(Notion),
    /// Whether it dominates another.
    Dominance(Relation, Assignment),
}

#[hook]
pub(super) fn use_reasons(
    question: Option<(&Assignment, &Matter)>,
    with_scenario: bool,
) -> Answer<Reasons> {
    let app = use_app();
    let (membership, dominance) = match question.map(|(s, matter)| (s.clone(), matter.clone())) {
        Some((assignment, Matter::Membership(notion))) => {
            let alpha = notion.takes_alpha().then(|| app.alpha());
            (Some(Explain { assignment, notion, alpha, with_scenario }), None)
        }
        Some((first, Matter::Dominance(relation, second))) => {
            (None, Some(ExplainRelation { first, second, relation, with_scenario }))
        }
        None => (None, None),
    };
    let is_dominance = dominance.is_some();
    let (membership, dominance) = (use_answer(membership), use_answer(dominance));
    if is_dominance { dominance } else { membership }
}

/// The rival that some reasons name.
pub(super) fn rival_in(problem: &Problem, reasons: &Reasons) -> Option<Assignment> {
    assignment_text::from_names(problem, reasons.rival.as_ref()?).ok()
}

#[derive(PartialEq, Properties)]
pub struct EvidenceProps {
    pub assignment: Assignment,
    pub matter: Matter,
}

/// The sentences, with the way to their scenario.
#[component]
pub fn Evidence(props: &EvidenceProps) -> Html {
    let answer = use_reasons(Some((&props.assignment, &props.matter)), false);
    html! {
        <>
            if let Some(reasons) = answer.shown() {
                <div class="evidence" aria-busy={answer.busy()}>
                    <p class="prose">{ glossed(&reasons.text) }</p>
                    if reasons.scenario.is_some() {
                        <Witness assignment={props.assignment.clone()} matter={props.matter.clone()} />
                    }
                </div>
            }
            { work(&answer, "Looking for a rival") }
        </>
    }
}

/// What [`RelationReasons`] takes.
#[derive(PartialEq, Properties)]
pub struct RelationProps {
    /// The one that may dominate.
    pub first: Assignment,
    /// The one that may be dominated.
    pub second: Assignment,
    /// In which way.
    pub relation: Relation,
}

/// Why one assignment does or does not dominate another.
#[component]
pub fn RelationReasons(props: &RelationProps) -> Html {
    let matter = Matter::Dominance(props.relation, props.second.clone());
    html! { <Evidence assignment={props.first.clone()} {matter} /> }
}

/// The scenario is as large as the problem, so it is fetched only on request.
#[component]
pub(super) fn Witness(props: &EvidenceProps) -> Html {
    let app = use_app();
    let question = (app.revision, props.assignment.clone(), props.matter.clone());
    let wanted = use_state(|| None);
    let is_wanted = wanted.as_ref() == Some(&question);
    let answer = use_reasons(is_wanted.then_some((&props.assignment, &props.matter)), true);
    use_effect({
        let (reasons, wanted) = (answer.current().cloned(), wanted.setter());
        let s = props.assignment.clone();
        move || {
            if let Some(reasons) = reasons {
                wanted.set(None);
                load(&app, s, &reasons);
            }
        }
    });
    let onclick = move |_| wanted.set(Some(question.clone()));
    html! {
        <>
            <button type="button" class="button small" {onclick}>{ "Show the scenario" }</button>
            { work(&answer, "Building the scenario") }
        </>
    }
}

fn load(app: &App, s: Assignment, reasons: &Reasons) {
    let Some(IfAsked(Some(Embedded(problem)))) = reasons.scenario.clone() else { return };
    let (rival, phrases) = (rival_in(&problem, reasons), Phrases(&problem));
    let (name, value) = (phrases.title(&s), problem.bound(&s, End::Worst));
    let outcome = match &rival {
        None => format!("{name} {}", phrases.worth(&value)),
        Some(t) => {
            let other = phrases.title(t);
            match problem.semiring.compare(&problem.bound(t, End::Worst), &value) {
                Ordering::Greater => format!("{other} beats {name}"),
                Ordering::Equal => format!("{other} ties with {name}"),
                Ordering::Less => format!("{name} beats {other}"),
            }
        }
    };
    let caption = format!("A scenario in which {outcome}");
    app.dispatch(Action::Select(Some(s)));
    app.dispatch(Action::LoadScenario(Some(LoadedScenario { problem, caption, rival })));
    if !app.predicting {
        app.dispatch(Action::SetTab(Tab::Scenario));
        super::scenario::focus_soon();
    }
}
