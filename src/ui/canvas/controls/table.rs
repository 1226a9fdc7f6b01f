//! A problem that is a grid or a list, shown as that: its numbers to edit, and its rules beneath.

use web_sys::{HtmlElement, HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

use crate::model::edit::Edit;
use crate::model::{Cell, Decision, Grid, Place, Problem, ProblemError, Value};
use crate::ui::settled::{Standing, use_values};
use crate::ui::state::{Action, App, Edited, LoadedScenario, use_app};
use crate::ui::widgets::{focus_first, notion_tag};

/// More fields than this make an edit slow.
const MOST_CELLS: usize = 1_600;
/// With fewer rows the graph is as clear, and it can be drawn on.
const FEWEST_ROWS: usize = 4;

/// The problem as a table, if it is one of a size to show.
fn grid_of(problem: &Problem) -> Option<Grid> {
    let values: usize = problem.variables.iter().map(|it| it.domain.len()).sum();
    (values <= MOST_CELLS)
        .then(|| problem.grid())
        .flatten()
        .filter(|it| it.rows.len() >= FEWEST_ROWS && it.rows.len() * it.columns.len() <= MOST_CELLS)
}

/// Whether the table stands in for the graph, and the way to change that.
pub(super) struct Table {
    pub is_shown: bool,
    pub toggle: Callback<MouseEvent>,
}

/// Nothing unless the problem is a table. One opens as that, unless its graph was arranged by hand
/// or a lesson may speak of it; one that is being drawn stays a graph.
#[hook]
pub(super) fn use_table(app: &App) -> Option<Table> {
    let (serial, problem, chosen) = (app.document.serial, &app.problem, use_state(|| None));
    let is_table = *use_memo((serial, app.revision), |_| grid_of(problem).is_some());
    let is_arranged = || {
        !problem.about.has_passing_positions
            && problem.variables.iter().any(|it| it.position.is_some())
    };
    let usual = use_memo(serial, |_| {
        is_table && app.lesson.is_none() && app.draft.is_none() && !is_arranged()
    });
    let is_shown = chosen.filter(|it: &(u64, bool)| it.0 == serial).map_or(*usual, |it| it.1);
    is_table.then(|| Table {
        is_shown,
        toggle: Callback::from(move |_| chosen.set(Some((serial, !is_shown)))),
    })
}

/// Makes an edit, or says why not.
type Editing = Callback<Result<Edit, ProblemError>>;

#[component]
pub(super) fn TableView() -> Html {
    let (app, values, refusal) = (use_app(), use_values(), use_state_eq(|| None::<(u64, String)>));
    let Some(Grid { columns, rows }) = grid_of(&app.problem) else { return Html::default() };
    let edit = Callback::from({
        let (app, refusal) = (app.clone(), refusal.setter());
        move |edit: Result<Edit, ProblemError>| match edit
            .and_then(|it| app.latest().problem.edited_with_effect(it))
        {
            Ok((problem, effect)) => {
                refusal.set(None);
                app.dispatch(Action::Edit(Edited { problem, effect }));
            }
            Err(error) => refusal.set(Some((app.latest().revision, error.0))),
        }
    });
    let variables = 0..app.problem.variables.len();
    let standings = values.as_ref().map(|it| Vec::from_iter(variables.map(|x| it.standings(x))));
    let row = |(at, (name, cells)): (usize, &(String, Vec<_>))| {
        let cell = |(column, &(constraint, tuple)): (usize, &(usize, usize))| {
            let x = app.problem.constraints[constraint].scope[0];
            let standing = standings.as_ref().map(|it| it[x][tuple]);
            let has = |s: Option<&Vec<usize>>| s.is_some_and(|s| s[x] == tuple);
            let (is_selected, is_rival) = (has(app.focus.selected.as_ref()), has(app.rival()));
            let marks = [standing.map(Standing::name), is_selected.then_some("chosen")]
                .into_iter()
                .flatten();
            let label =
                Vec::from_iter([&**name, &columns[column]].into_iter().chain(marks)).join(", ");
            let class = classes!(
                standing.map(Standing::class),
                is_selected.then_some("is-selected"),
                is_rival.then_some("is-rival")
            );
            html! { <td {class}>{ field(&app, Place { constraint, tuple }, (label, [at, column]), &edit) }</td> }
        };
        html! { <tr><th scope="row">{ name }</th>{ for cells.iter().enumerate().map(cell) }</tr> }
    };
    let corner = if app.problem.decision() == Decision::List {
        &app.problem.variables[0].name
    } else {
        &app.problem.about.unit
    };
    let key = [Standing::Settled, Standing::Open, Standing::RuledOut];
    html! {
        <section class="canvas-table" aria-label="The numbers">
            <p class="hint row">
                if let Some(scenario) = &app.scenario {
                    <b>{ &scenario.caption }</b>
                    <button type="button" class="link" onclick={app.on(|_| Action::LoadScenario(None))}>{ "Show intervals" }</button>
                }
                if let Some(values) = &values {
                    { "In" }{ notion_tag(values.among.notion) }
                    { for key.iter().map(|it| html! { <span class={classes!("canvas-swatch", it.class())}>{ it.name() }</span> }) }
                }
                if app.focus.selected.is_some() { <span class="canvas-swatch selected">{ "selected" }</span> }
            </p>
            <p class="error" role="alert">{ refusal.as_ref().filter(|it| it.0 == app.revision).map(|it| format!("Nothing was changed: {}.", it.1)) }</p>
            <table key={app.document.serial}>
                <thead><tr><td>{ corner }</td>{ for columns.iter().map(|it| html! { <th scope="col">{ it }</th> }) }</tr></thead>
                <tbody>{ for rows.iter().enumerate().map(row) }</tbody>
            </table>
            { for (0..app.problem.constraints.len()).filter_map(|c| rule(&app, c, &edit)) }
        </section>
    }
}

/// A cell to type into or, in a scenario, its value there and a slider.
fn field(
    app: &App,
    place: Place,
    (label, [row, column]): (String, [usize; 2]),
    edit: &Editing,
) -> Html {
    let Some(cell) = app.problem.cell_at(place) else { return Html::default() };
    if let Some(scenario) = &app.scenario {
        let own = scenario.problem.cell_at(place).unwrap_or(cell);
        return html! { <>{ scenario.problem.worth_of(own).to_string() }{ slider(app, place, (cell, own), label) }</> };
    }
    let (text, store, edit) = (cell.to_string(), app.clone(), edit.clone());
    let onchange = move |event: Event| {
        let typed = event.target_unchecked_into::<HtmlInputElement>().value();
        edit.emit(
            store
                .latest()
                .problem
                .known_cell(&typed)
                .map(|it| Edit::SetCells(place.constraint, vec![(place.tuple, it)])),
        );
    };
    let onkeydown = {
        let text = text.clone();
        move |event: KeyboardEvent| {
            let input: HtmlInputElement = event.target_unchecked_into();
            let next = match event.key().as_str() {
                "ArrowUp" => row.saturating_sub(1),
                "ArrowDown" | "Enter" => row + 1,
                "Escape" => return input.set_value(&text),
                _ => return,
            };
            input
                .closest("table")
                .ok()
                .flatten()
                .into_iter()
                .for_each(|it| focus_first(&it, &format!("[data-at='{next} {column}']")));
        }
    };
    let onfocus = |event: FocusEvent| event.target_unchecked_into::<HtmlInputElement>().select();
    html! {
        <input type="text" size={(text.chars().count() + 1).to_string()} value={text.clone()} aria-label={label} data-at={format!("{row} {column}")}
            readonly={!app.is_editable()} autocomplete="off" spellcheck="false" {onchange} {onkeydown} {onfocus} />
    }
}

fn slider(app: &App, place: Place, (cell, own): (&Cell, &Cell), label: String) -> Option<Html> {
    let (span, subject) = (cell.leading_interval().hull(), cell.leading_subject(place));
    let [min, max] = [span.low(), span.high()]
        .map(|it| Some(it.to_string()).filter(|_| !it.abs().is_infinite() && !span.is_single()));
    let (min, max, store) = (min?, max?, app.clone());
    let step = Value::decimal(1, span.low().places().max(span.high().places()) + 1).to_string();
    let oninput = move |event: InputEvent| {
        let (state, typed) =
            (store.latest(), event.target_unchecked_into::<HtmlInputElement>().value());
        if let (Some(loaded), Ok(value)) = (&state.scenario, Value::parse_signed(&typed)) {
            let problem =
                state.problem.scenario_moved(&loaded.problem, &[(subject.clone(), value)]);
            store.dispatch(Action::LoadScenario(Some(LoadedScenario::new(
                problem,
                "Your scenario".to_owned(),
            ))));
        }
    };
    Some(
        html! { <input type="range" {min} {max} {step} value={cell.leading_part_of(own).low().to_string()} aria-label={label} {oninput} /> },
    )
}

/// A rule or a formula as a line. Emptied, it goes.
fn rule(app: &App, c: usize, edit: &Editing) -> Option<Html> {
    let constraint = &app.problem.constraints[c];
    let (text, is_rule) = (constraint.text()?.to_owned(), constraint.rule.is_some());
    let onchange = edit.reform(move |event: Event| {
        Ok(match event.target_unchecked_into::<HtmlTextAreaElement>().value() {
            text if text.trim().is_empty() => Edit::DeleteConstraint(c),
            text if is_rule => Edit::SetRule(c, text),
            text => Edit::SetFormula(c, text),
        })
    });
    let onkeydown = |event: KeyboardEvent| {
        if event.key() == "Enter" {
            event.prevent_default();
            let field: HtmlElement = event.target_unchecked_into();
            field.blur().and_then(|()| field.focus()).ok();
        }
    };
    let name = Some(constraint.name.clone())
        .filter(|it| !it.is_empty())
        .unwrap_or_else(|| if is_rule { "Rule" } else { "Formula" }.to_owned());
    let price =
        constraint.rule.as_ref().and_then(|it| it.violated()).map(|it| format!(", or else {it}"));
    let is_broken = app.focus.selected.as_ref().is_some_and(|s| constraint.is_broken_by(s));
    Some(html! {
        <label class="canvas-table-rule">
            <span class="hint">{ name }{ price }if is_broken { <b class="error">{ " · broken by the selection" }</b> }</span>
            <textarea rows={(text.len() / 60 + 1).min(4).to_string()} value={text.clone()} readonly={!app.is_editable()} spellcheck="false" {onchange} {onkeydown} />
        </label>
    })
}
