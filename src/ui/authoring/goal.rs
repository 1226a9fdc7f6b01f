//! The conditions of a task's goal, each as a sentence of controls.

use yew::prelude::*;

use super::editing::Editing;
use super::wording::verb;
use crate::formats::lesson::{Claim, Condition, Task};
use crate::model::{Assignment, Cell, Problem, ProblemError, assignment_text};
use crate::notions::{Notion, Relation};
use crate::ui::state::{Draft, State, same_shape};
use crate::ui::widgets::{Entry, IconButton, Select, icons, link};

/// The claim to be in a set, at the level on show if it takes one and the step's problem has it.
pub(super) fn membership(notion: Notion, state: &State) -> Claim {
    let step = state.draft.as_ref().and_then(Draft::step);
    let semiring = &step.map_or(&*state.problem, |step| &step.problem).semiring;
    let alpha = Some(state.alpha()).filter(|it| semiring.contains(it)).unwrap_or(semiring.unit());
    Claim::In(notion, notion.takes_alpha().then_some(alpha))
}

pub(super) fn form(editing: &Editing, task: &Task, problem: &Problem) -> Html {
    let line = |(index, condition): (usize, &Condition)| {
        let (icon, label) = match index {
            0 => (icons::PLUS, "Add a condition"),
            _ => (icons::CLOSE, "Remove this condition"),
        };
        let onclick = editing.on(move |it, _| {
            it.change_task(&|task| match index {
                0 => task.goal.push(task.goal[0].clone()),
                _ => drop(task.goal.remove(index)),
            });
        });
        html! {
            <div key={index} class="row author-condition" role="group" aria-label={format!("Condition {}", index + 1)}>
                { Line { editing: editing.clone(), index }.view(condition, problem) }
                <IconButton {icon} {label} {onclick} />
            </div>
        }
    };
    task.goal.iter().enumerate().map(line).collect()
}

#[derive(Clone)]
struct Line {
    editing: Editing,
    index: usize,
}

impl Line {
    fn change(&self, change: &dyn Fn(&mut Condition)) {
        self.editing.change_task(&|task| change(&mut task.goal[self.index]));
    }

    fn view(&self, condition: &Condition, problem: &Problem) -> Html {
        let object = match &condition.claim {
            Claim::In(notion, alpha) => html! {
                <>
                    { self.sets(*notion) }
                    if let Some(alpha) = alpha { <div class="author-number">{ self.level(alpha.pretty(), problem) }</div> }
                </>
            },
            Claim::Dominates(_, t) => self.assignment("Other", t, problem, |condition, other| {
                if let Claim::Dominates(_, t) = &mut condition.claim {
                    *t = other;
                }
            }),
            Claim::Safest => Html::default(),
        };
        let subject = condition.assignment.as_ref().map(|s| {
            let field = self.assignment("Goal", s, problem, |it, s| it.assignment = Some(s));
            html! { <>{ field }{ self.offer_selected(s, problem).unwrap_or_default() }</> }
        });
        html! { <>{ subject }{ self.verbs(condition, problem) }{ object }</> }
    }

    /// Spares the author typing an assignment out.
    fn offer_selected(&self, subject: &[usize], problem: &Problem) -> Option<Html> {
        let (state, line) = (&self.editing.0, self.clone());
        let is_other = |it: &Assignment| it != subject && same_shape(&state.problem, problem);
        let selected = state.focus.selected.clone().filter(is_other)?;
        let take = move |_| line.change(&|it| it.assignment = Some(selected.clone()));
        Some(link("Use selected", Callback::from(take)))
    }

    fn verbs(&self, condition: &Condition, problem: &Problem) -> Html {
        let state = &self.editing.0;
        let last = || problem.variables.iter().map(|it| it.domain.len() - 1).collect();
        let (within, other) = match condition.claim.clone() {
            Claim::Dominates(_, t) => (membership(Notion::Po, state), t),
            Claim::Safest => (membership(Notion::Po, state), last()),
            within => (within, last()),
        };
        let mut claims = vec![(within.clone(), true), (within, false), (Claim::Safest, true)];
        for holds in [true, false] {
            claims.extend(Relation::ALL.map(|it| (Claim::Dominates(it, other.clone()), holds)));
        }
        let options: Vec<AttrValue> = claims.iter().map(|it| verb(&it.0, it.1).into()).collect();
        let current = options.iter().position(|it| *it == verb(&condition.claim, condition.holds));
        let line = self.clone();
        let onselect =
            move |index: usize| line.change(&|it| (it.claim, it.holds) = claims[index].clone());
        html! { <Select class="unlabelled author-verb" label="Claim" {options} current={current.unwrap_or(0)} {onselect} /> }
    }

    fn sets(&self, notion: Notion) -> Html {
        let option = |notion: &Notion| format!("{notion}: {}", notion.gist()).into();
        let (options, line) =
            (Notion::ALL.iter().map(option).collect::<Vec<AttrValue>>(), self.clone());
        let onselect = move |index: usize| {
            line.change(&|it| it.claim = membership(Notion::ALL[index], &line.editing.0));
        };
        html! { <Select class="unlabelled" label="Set" {options} current={notion as usize} {onselect} /> }
    }

    fn level(&self, text: String, problem: &Problem) -> Html {
        let (line, semiring) = (self.clone(), problem.semiring.clone());
        entry(
            "α",
            text,
            Callback::from(move |text: String| {
                let level = semiring.parse(&text).map_err(|it| ProblemError(it.to_string()))?;
                Cell::single(level.clone())
                    .check(&semiring)
                    .map_err(|it| ProblemError(it.to_string()))?;
                line.change(&|condition| {
                    if let Claim::In(_, alpha) = &mut condition.claim {
                        *alpha = Some(level.clone());
                    }
                });
                Ok(())
            }),
        )
    }

    fn assignment(
        &self,
        label: &'static str,
        s: &[usize],
        problem: &Problem,
        set: fn(&mut Condition, Assignment),
    ) -> Html {
        let values = || assignment_text::write(&problem.names_of(s));
        let text = problem.label_of(s).map_or_else(values, str::to_owned);
        let (line, problem) = (self.clone(), problem.clone());
        entry(
            label,
            text,
            Callback::from(move |text: String| {
                let s = assignment_text::parse(&problem, &text)?;
                line.change(&|condition| set(condition, s.clone()));
                Ok(())
            }),
        )
    }
}

fn entry(
    label: &'static str,
    text: String,
    onenter: Callback<String, Result<(), ProblemError>>,
) -> Html {
    html! { <Entry {label} placeholder="" {text} {onenter} /> }
}
