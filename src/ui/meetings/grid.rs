//! A table of boxes to tick or type in, paged when large and crossed with the arrow keys.

use wasm_bindgen::JsCast;
use web_sys::{Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::pager::{page_around, pager};
use crate::ui::widgets::{icon, icons, use_id};

const ROWS: usize = 24;
const COLUMNS: usize = 16;

/// A row and a column.
pub(super) type Place = (usize, usize);

/// What a cell holds.
pub(super) enum Entry {
    /// Something to read, and what it means.
    Fixed(AttrValue, &'static str),
    Tick(bool),
    /// Text to edit, and its class.
    Text(String, &'static str),
    /// A button that removes the row.
    Remove,
}

#[derive(PartialEq, Properties)]
pub(super) struct Props {
    pub label: AttrValue,
    pub class: Classes,
    pub rows: Vec<AttrValue>,
    pub columns: Vec<AttrValue>,
    pub entry: Callback<Place, Entry>,
    /// Gets the typed text, or none for a click, and says what is wrong with it.
    #[prop_or(Callback::from(|_| Ok(())))]
    pub onedit: Callback<(Place, String), Result<(), String>>,
}

/// Text that is typed but not yet accepted.
#[derive(Clone, PartialEq)]
struct Draft {
    place: Place,
    text: String,
    error: Option<String>,
}

#[component]
pub(super) fn Grid(props: &Props) -> Html {
    let (table, error_id) = (use_node_ref(), use_id());
    let (active, draft) = (use_state_eq(|| (0, 0)), use_state_eq(|| None::<Draft>));
    let rows = page_around(active.0, props.rows.len(), ROWS);
    let columns = page_around(active.1, props.columns.len(), COLUMNS);
    let name = |(row, column): Place| {
        Some(format!("{}, {}", props.rows.get(row)?, props.columns.get(column)?))
    };

    // The table listens for all its cells.
    let commit = {
        let (onedit, draft) = (props.onedit.clone(), draft.setter());
        move |place, text: String| {
            let error = onedit.emit((place, text.clone())).err();
            draft.set(error.is_some().then_some(Draft { place, text, error }));
        }
    };
    let oninput = {
        let draft = draft.setter();
        move |event: InputEvent| {
            if let Some((place, input)) = text_target(&event) {
                draft.set(Some(Draft { place, text: input.value(), error: None }));
            }
        }
    };
    let onfocusin = {
        let active = active.setter();
        move |event: FocusEvent| {
            text_target(&event).iter().for_each(|(_, input)| input.select());
            place_of(&event).into_iter().for_each(|place| active.set(place));
        }
    };
    let onfocusout = {
        let (commit, draft) = (commit.clone(), draft.clone());
        move |event: FocusEvent| {
            if let Some((place, input)) = text_target(&event)
                && draft.as_ref().is_some_and(|draft| draft.place == place)
            {
                commit(place, input.value());
            }
        }
    };
    let onkeydown = {
        let (table, draft) = (table.clone(), draft.setter());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" => draft.set(None),
            _ => drop(step(&event, &table)),
        }
    };
    let mut places = rows.clone().flat_map(|row| columns.clone().map(move |column| (row, column)));
    let is_control = |place: &Place| !matches!(props.entry.emit(*place), Entry::Fixed(..));
    let is_shown = rows.contains(&active.0) && columns.contains(&active.1);
    let tab_stop =
        Some(*active).filter(|it| is_shown && is_control(it)).or_else(|| places.find(is_control));

    let cell = |place: Place| {
        let tabindex = if Some(place) == tab_stop { "0" } else { "-1" };
        let (label, commit) = (name(place), commit.clone());
        let click = move |_| commit(place, String::new());
        let content = match props.entry.emit(place) {
            Entry::Fixed(text, title) => html! { <span {title}>{ text }</span> },
            Entry::Tick(checked) => html! {
                <label>
                    <input type="checkbox" {checked} {tabindex} aria-label={label}
                        onclick={click} />
                </label>
            },
            Entry::Remove => html! {
                <button type="button" {tabindex} aria-label={label} onclick={click}>
                    { icon(icons::CLOSE) }
                </button>
            },
            Entry::Text(text, class) => {
                let draft = draft.as_ref().filter(|draft| draft.place == place);
                let is_invalid = draft.is_some_and(|draft| draft.error.is_some());
                let value = draft.map_or(text, |draft| draft.text.clone());
                html! {
                    <input type="text" {class} {value} {tabindex} aria-label={label}
                        autocomplete="off"
                        spellcheck="false" aria-invalid={is_invalid.to_string()}
                        aria-describedby={is_invalid.then(|| error_id.clone())} />
                }
            }
        };
        html! { <td data-place={format!("{} {}", place.0, place.1)}>{ content }</td> }
    };
    let row = |row: usize| {
        html! {
            <tr>
                <th scope="row">{ &props.rows[row] }</th>
                { for columns.clone().map(|column| cell((row, column))) }
            </tr>
        }
    };
    let setter = active.setter();
    let (turn, at) = (Callback::from(move |place| setter.set(place)), *active);
    let error =
        draft.as_ref().and_then(|it| Some(format!("{}: {}", name(it.place)?, it.error.as_ref()?)));
    html! {
        <div class={classes!("meetings-grid", props.class.clone())}>
            <div class="row">
                { pager("Rows", &props.rows, (at.0, ROWS), turn.reform(move |row| (row, at.1))) }
                { pager("Columns", &props.columns, (at.1, COLUMNS),
                    turn.reform(move |it| (at.0, it))) }
            </div>
            <div class="meetings-scroll" tabindex={tab_stop.is_none().then_some("0")}>
                <table ref={table} aria-label={&props.label} {oninput} {onfocusin} {onfocusout}
                    {onkeydown}>
                    <thead>
                        <tr>
                            <td />
                            { for props.columns[columns.clone()].iter().map(|it| html! {
                                <th scope="col">{ it }</th>
                            }) }
                        </tr>
                    </thead>
                    <tbody>{ for rows.clone().map(row) }</tbody>
                </table>
            </div>
            <p id={&error_id} class="error" aria-live="polite">{ error }</p>
        </div>
    }
}

fn place_of(event: &Event) -> Option<Place> {
    let cell = event.target_dyn_into::<Element>()?.closest("td").ok()??;
    let place = cell.get_attribute("data-place")?;
    let (row, column) = place.split_once(' ')?;
    Some((row.parse().ok()?, column.parse().ok()?))
}

fn text_target(event: &Event) -> Option<(Place, HtmlInputElement)> {
    let input = event.target_dyn_into::<HtmlInputElement>().filter(|it| it.type_() == "text")?;
    Some((place_of(event)?, input))
}

/// Moves the focus to the next control in the direction of an arrow key, or down for Enter.
fn step(event: &KeyboardEvent, table: &NodeRef) -> Option<()> {
    let input = text_target(event).map(|(_, input)| input);
    let length = input.as_ref().map_or(0, |it| it.value().encode_utf16().count() as u32);
    let start = input.as_ref().and_then(|it| it.selection_start().ok()?).unwrap_or(0);
    let end = input.as_ref().and_then(|it| it.selection_end().ok()?).unwrap_or(0);
    let (down, right) = match event.key().as_str() {
        _ if event.shift_key() || event.is_composing() => return None,
        "ArrowUp" => (-1, 0),
        "ArrowDown" => (1, 0),
        "Enter" if input.is_some() => (1, 0),
        "ArrowLeft" if start == 0 => (0, -1),
        "ArrowRight" if end == length => (0, 1),
        _ => return None,
    };
    event.prevent_default();
    let (table, (row, column)) = (table.cast::<Element>()?, place_of(event)?);
    let control = |steps: isize| {
        let (row, column) = (row as isize + steps * down, column as isize + steps * right);
        table.query_selector(&format!("[data-place='{row} {column}'] :is(input, button)")).ok()?
    };
    let next = (1..ROWS as isize).chain([0]).find_map(control)?.dyn_into::<HtmlElement>().ok()?;
    // Leaving a box accepts its text, also at the edge, where the focus comes straight back.
    input.map(|input| input.blur());
    next.focus().ok()
}
