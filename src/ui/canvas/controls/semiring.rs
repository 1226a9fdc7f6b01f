//! Choosing the semiring and the top. Numbers change meaning only once the user has seen how.

use yew::prelude::*;

use super::handle::filtered;
use super::popups::sentence;
use crate::model::edit::{Conversion, Edit};
use crate::model::{Cell, Problem, Semiring, Value, cell_text};
use crate::ui::canvas::face::Fullness;
use crate::ui::canvas::sheet;
use crate::ui::state::{Action, App, use_app};
use crate::ui::widgets::{Dialog, Field, Menu, MenuItem, glossed};

const EXAMPLES: usize = 3;

fn apply(app: &App, edit: Edit) -> Result<(), String> {
    let problem = app.latest().problem.edited(edit).map_err(|error| error.0)?;
    app.dispatch(Action::Commit(problem));
    Ok(())
}

#[component]
pub(super) fn SemiringControl() -> Html {
    let (app, wanted) = (use_app(), use_state(|| None::<Semiring>));
    let current = &app.problem.semiring;
    let label = current.words().title;
    if !app.is_editable() {
        let top = current.top().map(|top| format!(", {} {top}", current.top_name()));
        return html! { <span class="muted">{ label }{ glossed(" semiring") }{ top }</span> };
    }
    let item = |semiring: Semiring| {
        let (label, hint) = (semiring.words().title, semiring.words().summary);
        let checked = semiring.name() == current.name();
        let (app, wanted) = (app.clone(), wanted.clone());
        let onclick = move |_| match app.problem.has_no_numbers() {
            _ if checked => {}
            true => drop(apply(&app, Edit::SetSemiring(semiring.clone(), Conversion::Keep))),
            false => wanted.set(Some(semiring.clone())),
        };
        html! { <MenuItem {label} {hint} {checked} {onclick} /> }
    };
    // Net costs come with a file; from scratch, gains say the same.
    let offered = Semiring::ALL
        .into_iter()
        .filter(|it| *it != Semiring::NET_COSTS || it.name() == current.name());
    let has_top = *current == Semiring::WEIGHTED || current.top().is_some();
    let menu = html! {
        <div class={classes!("canvas-semiring", has_top.then_some("has-top"))} role="group" aria-label="Semiring">
            <span>{ glossed("Semiring") }</span>
            <Menu {label} class="up">{ for offered.map(item) }</Menu>
        </div>
    };
    let to = (*wanted).clone();
    html! {
        <>
            { menu }
            if has_top { <Top /> }
            if let Some(to) = to { <Switch {to} onclose={move |()| wanted.set(None)} /> }
        </>
    }
}

/// The total from which on everything is forbidden.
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
    let semiring = app.problem.semiring.clone();
    let (label, worse) = (
        if semiring.is_signed() { "Bound" } else { "Top" },
        if semiring.is_cost() { "more" } else { "less" },
    );
    let title = format!(
        "A total {} of this or {worse} counts as {}",
        semiring.words().quantity,
        semiring.bottom().pretty()
    );
    let onchange = move |text: String| {
        let fault = read_top(&text, &semiring).and_then(|top| apply(&app, Edit::SetTop(top))).err();
        draft.set(fault.map(|fault| (revision, text, Some(sentence(&fault)))));
    };
    html! {
        <div class="canvas-top" {title}>
            <span class="hint">{ glossed(label) }</span>
            <Field {label} class="unlabelled" placeholder="none" {value} {error} {oninput} {onchange} />
        </div>
    }
}

fn read_top(text: &str, semiring: &Semiring) -> Result<Option<Value>, String> {
    if matches!(text.trim(), "" | "none") {
        return Ok(None);
    }
    let cell = cell_text::parse(text, semiring).ok().filter(Cell::is_single);
    let wanted =
        if semiring.is_signed() { "the bound is one number" } else { "top is one number above 0" };
    let top = cell.ok_or_else(|| format!("{wanted}, or empty for none"))?.low().clone();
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
        let edit = Edit::SetSemiring(to.clone(), conversion);
        let switched = app.problem.edited(edit.clone());
        let refusal = switched.as_ref().err().map(|error| sentence(&error.0));
        let drawn = |cell: &Cell| sheet::cell_text(cell, Fullness::Listed);
        let example = |&(position, cell): &(usize, &Cell)| {
            let image = switched.as_ref().ok()?.distinct_cells().nth(position)?;
            Some(html! { <span>{ drawn(cell) }{ " → " }{ drawn(image) }</span> })
        };
        let (app, shown) = (app.clone(), examples.iter().filter_map(example).collect::<Html>());
        let onclick = filtered(onclose, move |_| apply(&app, edit.clone()).ok());
        html! {
            <button type="button" class="canvas-choice" autofocus={index == 0} disabled={refusal.is_some()} {onclick}>
                <b>{ name }</b><span>{ refusal.unwrap_or(effect.into()) }</span><small>{ shown }</small>
            </button>
        }
    };
    let dropped_top = from
        .top()
        .filter(|_| !to.is_sum())
        .map(|top| format!(" The {} of {top} no longer applies.", from.top_name()));
    html! {
        <Dialog title={format!("Switch to {}", to.name())} onclose={onclose}>
            <p class="prose">
                { to.words().summary }{ "." }{ dropped_top }{ " What should become of the numbers in the tables?" }
            </p>
            { for app.problem.conversions(to).into_iter().enumerate().map(choice) }
        </Dialog>
    }
}

/// The cells with the smallest and the largest number, and another, each with its position among
/// the distinct cells.
fn examples(problem: &Problem) -> Vec<(usize, &Cell)> {
    let cells = || problem.distinct_cells().enumerate();
    let lowest = cells().min_by_key(|(_, cell)| cell.low());
    let highest = cells().max_by_key(|(_, cell)| cell.high());
    let mut examples: Vec<(usize, &Cell)> = Vec::new();
    for (position, cell) in lowest.into_iter().chain(highest).chain(cells()) {
        if examples.len() < EXAMPLES && examples.iter().all(|(_, shown)| *shown != cell) {
            examples.push((position, cell));
        }
    }
    examples
}
