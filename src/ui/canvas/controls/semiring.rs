//! Choosing the semiring and the top. Numbers change meaning only once the user has seen how.

use yew::prelude::*;

use super::handle::filtered;
use super::popups::sentence;
use crate::model::edit::{Conversion, Edit};
use crate::model::{Cell, Problem, Semiring, Value, cell_text};
use crate::ui::canvas::sheet::cell_text as drawn;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::{Dialog, Field, Menu, MenuItem};

const EXAMPLES: usize = 3;

fn describe(semiring: &Semiring) -> (&'static str, &'static str) {
    match semiring {
        Semiring::Classical => ("Classical", "Allowed (1) or forbidden (0)"),
        Semiring::Fuzzy => ("Fuzzy", "Preferences from 0 to 1; the lowest counts"),
        Semiring::Weighted { .. } => ("Weighted", "Costs from 0 to ∞; they add up"),
        Semiring::Probabilistic => ("Probabilistic", "Probabilities from 0 to 1; they multiply"),
    }
}

fn apply(app: &App, edit: Edit) -> Result<(), String> {
    let problem = app.latest().problem.edited(edit).map_err(|error| error.0)?;
    app.dispatch(Action::Commit(problem));
    Ok(())
}

#[component]
pub(super) fn SemiringControl() -> Html {
    let (app, wanted) = (use_app(), use_state(|| None::<Semiring>));
    let current = &app.problem.semiring;
    let label = describe(current).0;
    if !app.is_editable() {
        let top = current.top().map(|top| format!(", top {top}"));
        return html! { <span class="muted">{ label }{ " semiring" }{ top }</span> };
    }
    let item = |semiring: Semiring| {
        let ((label, hint), checked) = (describe(&semiring), semiring.name() == current.name());
        let (app, wanted) = (app.clone(), wanted.clone());
        let onclick = move |_| match app.problem.constraints.is_empty() {
            _ if checked => {}
            true => drop(apply(&app, Edit::SetSemiring(semiring.clone(), Conversion::Keep))),
            false => wanted.set(Some(semiring.clone())),
        };
        html! { <MenuItem {label} {hint} {checked} {onclick} /> }
    };
    let menu = html! {
        <div class="canvas-semiring" role="group" aria-label="Semiring">
            <span aria-hidden="true">{ "Semiring" }</span>
            <Menu {label} class="up">{ for Semiring::ALL.map(item) }</Menu>
        </div>
    };
    let to = (*wanted).clone();
    html! {
        <>
            { menu }
            if current.is_cost() { <Top /> }
            if let Some(to) = to { <Switch {to} onclose={move |()| wanted.set(None)} /> }
        </>
    }
}

/// The total from which costs count as ∞.
#[component]
fn Top() -> Html {
    let app = use_app();
    // What is typed, and what is wrong with it. It lapses when the problem changes.
    let draft = use_state(|| None::<(u64, String, Option<AttrValue>)>);
    let revision = app.revision;
    let saved = app.problem.semiring.top().map(Value::pretty).unwrap_or_default();
    let (_, value, error) =
        (*draft).clone().filter(|it| it.0 == revision).unwrap_or((0, saved, None));
    let oninput = {
        let draft = draft.setter();
        move |text| draft.set(Some((revision, text, None)))
    };
    let onchange = move |text: String| {
        let fault = read_top(&text).and_then(|top| apply(&app, Edit::SetTop(top))).err();
        draft.set(fault.map(|fault| (revision, text, Some(sentence(&fault)))));
    };
    html! {
        <div class="canvas-top" title="A total cost of this or more counts as ∞">
            <Field label="Top" class="inline" placeholder="none" {value} {error} {oninput} {onchange} />
        </div>
    }
}

fn read_top(text: &str) -> Result<Option<Value>, String> {
    if matches!(text.trim(), "" | "none") {
        return Ok(None);
    }
    let cell = cell_text::parse(text, &Semiring::WEIGHTED).ok().filter(Cell::is_single);
    let top = cell.ok_or("top is one number above 0, or empty for none")?.low().clone();
    Ok(Some(top).filter(|top| !top.is_infinite()))
}

#[derive(PartialEq, Properties)]
struct SwitchProps {
    to: Semiring,
    onclose: Callback<()>,
}

/// Offers each way to carry the numbers over, with what it does to some of this problem's cells.
#[component]
fn Switch(SwitchProps { to, onclose }: &SwitchProps) -> Html {
    let app = use_app();
    let (from, examples) = (&app.problem.semiring, examples(&app.problem));
    let choice = |(index, conversion): (usize, Conversion)| {
        let (name, effect) = conversion.describe(from, to);
        let example = |cell: &&Cell| {
            html! { <span>{ drawn(cell) }{ " → " }{ drawn(&conversion.apply(cell, from, to)) }</span> }
        };
        let shown: Html = examples.iter().map(example).collect();
        let (app, edit) = (app.clone(), Edit::SetSemiring(to.clone(), conversion));
        let onclick = filtered(onclose, move |_| apply(&app, edit.clone()).ok());
        html! {
            <button type="button" class="canvas-choice" autofocus={index == 0} {onclick}>
                <b>{ name }</b><span>{ effect }</span><small>{ shown }</small>
            </button>
        }
    };
    let dropped_top = from.top().map(|top| format!(" The top of {top} no longer applies."));
    html! {
        <Dialog title={format!("Switch to {}", to.name())} onclose={onclose}>
            <p class="prose">
                { describe(to).1 }{ "." }{ dropped_top }{ " What should become of the numbers in the tables?" }
            </p>
            { for app.problem.conversions(to).into_iter().enumerate().map(choice) }
        </Dialog>
    }
}

/// The cells with the smallest and the largest number, and another.
fn examples(problem: &Problem) -> Vec<&Cell> {
    let lowest = problem.distinct_cells().min_by_key(|cell| cell.low());
    let highest = problem.distinct_cells().max_by_key(|cell| cell.high());
    let mut examples = Vec::new();
    for cell in lowest.into_iter().chain(highest).chain(problem.distinct_cells()) {
        if examples.len() < EXAMPLES && !examples.contains(&cell) {
            examples.push(cell);
        }
    }
    examples
}
