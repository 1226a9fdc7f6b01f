//! Variables by values. A few variables show their values by name. Many show a strip each, and
//! the names of the one that is opened.

use std::fmt::Write;

use yew::prelude::*;

use super::{Standing, Values, choose_value, use_values};
use crate::model::{Variable, assignment_text};
use crate::notions::Pin;
use crate::ui::state::use_app;
use crate::ui::svg::text_width;
use crate::ui::widgets::{Entry, count_text, move_focus, notion_class};

/// If the values' names would need more room than this, in rem, variables are strips.
const MOST_NAMED: f64 = 210.0;
/// With more variables than this, a strip has no words beside it.
const MOST_CAPTIONED: usize = 36;
/// Strips are added this many at a time.
const BATCH: usize = 400;
/// A larger domain shows the values in use first, and takes any other by typing.
const MOST_BUTTONS: usize = 200;
/// The size of type, and the room around a value, in rem.
const TYPE: f64 = 0.8125;
const BOLD_TYPE: f64 = 0.97;
const AROUND_VALUE: f64 = 3.1;

/// What [`Grid`] takes.
#[derive(PartialEq, Properties)]
pub struct GridProps {
    /// Hears the variable whose strip was opened. Keep it between renders.
    #[prop_or_default]
    pub onopen: Option<Callback<usize>>,
}

/// The grid for the selected set, as tall as it needs unless a style sheet limits `.value-grid`.
#[component]
pub fn Grid(props: &GridProps) -> Html {
    let (app, values) = (use_app(), use_values());
    let key = app.document.serial;
    let onchoose = use_callback((), move |(pin, standing), ()| choose_value(&app, pin, standing));
    html! { if let Some(values) = values { <Variables {key} {values} {onchoose} onopen={props.onopen.clone()} /> } }
}

#[derive(PartialEq, Properties)]
struct VariablesProps {
    values: Values,
    onchoose: OnChoose,
    onopen: Option<Callback<usize>>,
}

type OnChoose = Callback<(Pin, Standing)>;

/// Apart from [`Grid`], so that it is drawn again only when the values change.
#[component]
fn Variables(props: &VariablesProps) -> Html {
    let (node, opened, shown) = (use_node_ref(), use_state(|| None), use_state(|| BATCH));
    let variables = &props.values.problem.variables;
    let name =
        variables.iter().take(*shown).map(|it| text_width(&it.name, BOLD_TYPE)).fold(0.0, f64::max);
    let room: f64 = variables.iter().map(|it| name + room_for_values(it)).sum();
    let is_named = room <= MOST_NAMED && props.onopen.is_none();
    let opened_at = opened.filter(|&x| !is_named && x < variables.len());
    let opened_at = opened_at.or((!is_named && variables.len() == 1).then_some(0));
    let onkeydown = {
        let node = node.clone();
        move |event: KeyboardEvent| _ = move_focus(&event, &node, "button")
    };
    let class = match (is_named, variables.len() <= MOST_CAPTIONED) {
        (true, _) => "is-named",
        (false, true) => "is-captioned",
        (false, false) => "is-dense",
    };
    let entry = |x: usize| match is_named {
        true => by_name(&props.values, &props.onchoose, x, x == 0),
        false => {
            let (setter, is_opened) = (opened.setter(), opened_at == Some(x));
            let onopen = props.onopen.clone().unwrap_or_default();
            let onclick = move |_| {
                setter.set((!is_opened).then_some(x));
                onopen.emit(x);
            };
            strip(&props.values, x, is_opened, onclick.into())
        }
    };
    let (hidden, more) = (variables.len().saturating_sub(*shown), shown.clone());
    html! {
        <div class={classes!("value-grid", class, notion_class(props.values.among.notion))}
            style={format!("--name:{name:.2}rem")} aria-busy={props.values.answer.busy()}>
            <div ref={node} class="value-grid-variables" role="toolbar" aria-label="Values in use" {onkeydown}>
                { for (0..variables.len().min(*shown)).map(entry) }
                if is_named && props.values.among.pins.is_empty() {
                    <span class="hint">{ "Click a value to pin it." }</span>
                }
                if hidden > 0 {
                    <button type="button" class="link" onclick={move |_| more.set(*more + BATCH)}>
                        { format!("{} more", count_text(&hidden)) }
                    </button>
                }
            </div>
            if let Some(x) = opened_at { <Opened values={props.values.clone()} onchoose={&props.onchoose} {x} /> }
        </div>
    }
}

/// The width of a variable's values on one line, in rem.
fn room_for_values(variable: &Variable) -> f64 {
    variable.domain.iter().map(|value| text_width(value, TYPE) + AROUND_VALUE).sum()
}

/// A variable and a button for each of its values. The arrow keys reach all but the first.
fn by_name(values: &Values, onchoose: &OnChoose, x: usize, is_first: bool) -> Html {
    let (variable, standings) = (&values.problem.variables[x], values.standings(x));
    let mut shown: Vec<usize> = (0..standings.len()).collect();
    if shown.len() > MOST_BUTTONS {
        let is_aside =
            |&it: &usize| matches!(standings[it], Standing::RuledOut | Standing::PassedOver);
        let (aside, rest): (Vec<_>, Vec<_>) = shown.into_iter().partition(is_aside);
        shown = rest.into_iter().chain(aside).take(MOST_BUTTONS).collect();
    }
    let button = |(place, value): (usize, usize)| {
        let (standing, name) = (standings[value], &variable.domain[value]);
        let action = standing.action();
        let label = format!("{} = {name}: {}", variable.name, standing.name());
        html! {
            <button type="button" class={classes!("value", standing.class())} title={format!("{label}. {action}")}
                aria-label={label} tabindex={if is_first && place == 0 { "0" } else { "-1" }}
                style={format!("--text:{:.2}rem", text_width(name, TYPE))}
                onclick={onchoose.reform(move |_| ((x, value), standing))}>
                <span>{ name }</span>
                if standing == Standing::Undecided { <small>{ "?" }</small> }
            </button>
        }
    };
    html! {
        <div class="value-line" style={format!("--values:{:.2}rem", room_for_values(variable))}>
            <b>{ &variable.name }</b>
            <span>{ for shown.into_iter().enumerate().map(button) }</span>
        </div>
    }
}

/// A variable whose values are bands of colour, painted as one background.
fn strip(values: &Values, x: usize, is_opened: bool, onclick: Callback<MouseEvent>) -> Html {
    let (variable, standings) = (&values.problem.variables[x], values.standings(x));
    let (mut bands, mut passed) = (String::new(), 0);
    for run in standings.chunk_by(|a, b| a == b) {
        passed += run.len();
        let end = 100.0 * passed as f64 / standings.len() as f64;
        write!(bands, ",var(--{}) 0 {end:.1}%", run[0].class()).ok();
    }
    let count = |standing| standings.iter().filter(|&&it| it == standing).count();
    let only = standings.iter().position(|it| matches!(it, Standing::Settled | Standing::Pinned));
    let (caption, words) = match (only, count(Standing::Open), count(Standing::Undecided)) {
        (Some(value), ..) => {
            let name = &variable.domain[value];
            (format!("= {name}"), format!("{} at {name}", standings[value].name()))
        }
        (None, open, 0) => (format!("{open} open"), format!("{open} of {passed} values open")),
        (None, open, undecided) => (
            format!("{undecided} ?"),
            format!("{open} of {passed} values open, {undecided} undecided"),
        ),
    };
    let label = format!("{}: {words}", variable.name);
    html! {
        <button type="button" class={classes!("value-strip", only.map(|_| "is-settled"))} title={label.clone()}
            aria-label={label} aria-expanded={is_opened.to_string()} tabindex={if x == 0 { "0" } else { "-1" }} {onclick}>
            <b>{ &variable.name }</b>
            <i style={format!("--bands:linear-gradient(90deg{bands})")} />
            <small>{ caption }</small>
        </button>
    }
}

#[derive(PartialEq, Properties)]
struct OpenedProps {
    values: Values,
    onchoose: OnChoose,
    x: usize,
}

#[component]
fn Opened(OpenedProps { values, onchoose, x }: &OpenedProps) -> Html {
    let (node, x) = (use_node_ref(), *x);
    let onkeydown = {
        let node = node.clone();
        move |event: KeyboardEvent| _ = move_focus(&event, &node, "button")
    };
    let variable = &values.problem.variables[x];
    let line = by_name(values, onchoose, x, true);
    let (problem, onchoose) = (values.problem.clone(), onchoose.clone());
    let onenter = Callback::from(move |text: String| {
        let value = assignment_text::value_named(&problem, x, text.trim())?;
        onchoose.emit(((x, value), Standing::Open));
        Ok(())
    });
    html! {
        <div class="value-grid-opened">
            <div ref={node} role="toolbar" aria-label={format!("Values of {}", variable.name)} {onkeydown}>
                { line }
            </div>
            if variable.domain.len() > MOST_BUTTONS {
                <Entry label={format!("Pin {} to", variable.name)} text="" {onenter}
                    placeholder={format!("any of its {} values", count_text(&variable.domain.len()))} />
            }
        </div>
    }
}
