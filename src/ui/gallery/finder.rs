//! "Find me an example": a small problem that tells two notions apart.

use yew::prelude::*;

use super::Example;
use crate::api::{FindExample, Separation};
use crate::formats::lesson::Show;
use crate::model::{Problem, Semiring};
use crate::notions::{self, Notion};
use crate::ui::widgets::{Select, value_text, work};
use crate::ui::worker::use_answer_about;
use crate::wording::Phrases;

#[derive(PartialEq, Properties)]
pub(super) struct FinderProps {
    pub onopen: Callback<Example>,
}

#[component]
pub(super) fn Finder(props: &FinderProps) -> Html {
    let request = use_state(|| FindExample {
        inside: Notion::Po,
        outside: Notion::Io,
        semiring: Semiring::Fuzzy,
        seed: 1,
    });
    let blank = use_memo((), |()| Problem::empty(Semiring::Fuzzy));
    let answer = use_answer_about(Some((blank, FindExample::clone(&request))));
    let change = |apply: fn(&mut FindExample, usize)| {
        let request = request.clone();
        Callback::from(move |index| {
            let mut changed = FindExample::clone(&request);
            apply(&mut changed, index);
            request.set(changed);
        })
    };
    let notions: Vec<AttrValue> =
        Notion::ALL.iter().map(|it| format!("{it} · {}", it.name()).into()).collect();
    let (outcome, open) = match answer.current().map(|separation| &**separation) {
        None => (None, None),
        Some(Separation::Forbidden(reason)) => (Some(reason.clone()), None),
        Some(Separation::Example(found)) => {
            let example = staged(found, &request);
            (Some(example.0.about.notes.clone()), Some(example))
        }
    };
    let is_forbidden = open.is_none() && outcome.is_some();
    let preview = open.as_ref().map(|example| tables(&example.0));
    let onclick = open.map(|example| props.onopen.reform(move |_| example.clone()));
    html! {
        <div class="stack finder">
            <div class="row">
                <Select label="An assignment in" options={notions.clone()} current={request.inside as usize}
                    onselect={change(|request, index| request.inside = Notion::ALL[index])} />
                <Select label="but not in" options={notions} current={request.outside as usize}
                    onselect={change(|request, index| request.outside = Notion::ALL[index])} />
                <Select label="Semiring" options={Semiring::ALL.map(|it| it.name().into()).to_vec()}
                    current={Semiring::ALL.iter().position(|it| *it == request.semiring).unwrap_or(0)}
                    onselect={change(|request, index| request.semiring = Semiring::ALL[index].clone())} />
            </div>
            <p class="prose" role="status">{ outcome }</p>
            { preview }
            { work(&answer, "Searching") }
            <div class="row" hidden={is_forbidden}>
                <button type="button" class="button primary" {onclick}>
                    { "Open it" }
                </button>
                <button type="button" class="button" onclick={change(|request, _| request.seed += 1).reform(|_| 0)}>
                    { "Another one" }
                </button>
            </div>
        </div>
    }
}

fn staged(found: &notions::Example, &FindExample { inside, outside, .. }: &FindExample) -> Example {
    let name = Phrases(&found.problem).name(&found.assignment, "The assignment");
    let alpha = (inside.takes_alpha() || outside.takes_alpha()).then(|| found.alpha.clone());
    let level = alpha.as_ref().map(|alpha| format!(", for α = {}", value_text(alpha)));
    let mut problem = found.problem.clone();
    problem.about.notes =
        format!("Here {name} is in {inside} but not in {outside}{}.", level.unwrap_or_default());
    let show = Show {
        notion: Some(outside),
        alpha,
        select: Some(found.assignment.clone()),
        ..Show::default()
    };
    (problem, show)
}

fn tables(problem: &Problem) -> Html {
    html! {
        <div class="finder-tables">
            for constraint in &problem.constraints {
                <table class="table">
                    <thead>
                        <tr>
                            <th>{ problem.constraint_title(constraint) }</th>
                            <th>{ problem.semiring.words().heading }</th>
                        </tr>
                    </thead>
                    <tbody>
                        for (tuple, cell) in constraint.table.iter().enumerate() {
                            <tr><td>{ problem.tuple_names(constraint, tuple).join(", ") }</td><td>{ cell.to_string() }</td></tr>
                        }
                    </tbody>
                </table>
            }
        </div>
    }
}
