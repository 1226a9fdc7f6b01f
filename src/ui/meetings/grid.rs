//! A table of boxes to tick or type in, paged when large and crossed with the arrow keys.

use std::rc::Rc;

use gloo::events::{EventListener, EventListenerOptions};
use wasm_bindgen::JsCast;
use web_sys::{ClipboardEvent, Element, HtmlElement, HtmlInputElement};
use yew::prelude::*;

use super::cells::{Cells, Entry};
use super::pager::{page_around, pager};
use crate::formats::csv::read_block;
use crate::meetings::block::Place;
use crate::ui::widgets::{icon, icons, use_id};

const ROWS: usize = 24;
const COLUMNS: usize = 16;

#[component]
pub(super) fn Grid(props: &Cells) -> Html {
    let (table, error_id) = (use_node_ref(), use_id());
    // The text being typed. It is no state, since Enter may come before the next render.
    let draft = use_mut_ref(|| None::<(Place, String)>);
    let redraw = use_force_update();
    let set_draft = {
        let draft = draft.clone();
        Callback::from(move |typed| {
            draft.replace(typed);
            redraw.force_update();
        })
    };
    // Why the last click or paste did nothing.
    let failure = use_state_eq(|| None);
    let active = use_state_eq(|| (0, 0));
    let rows = page_around(active.0, props.rows.len(), ROWS);
    let columns = page_around(active.1, props.columns.len(), COLUMNS);
    let (cells, typos) = (Rc::new(props.clone()), props.typos());

    // The table listens for all its cells, but a paste on a tick box may only reach the document.
    use_effect({
        let (cells, table) = (cells.clone(), table.clone());
        let (set_draft, failure) = (set_draft.clone(), failure.setter());
        let onpaste = move |event: &Event| {
            let Some((place, fields)) = pasted_block(event, &table) else { return };
            event.prevent_default();
            set_draft.emit(None);
            failure.set(cells.paste(place, &fields).err().map(|it| format!("Not pasted: {it}")));
        };
        move || {
            let (page, options) =
                (gloo::utils::document(), EventListenerOptions::enable_prevent_default());
            let listener = EventListener::new_with_options(&page, "paste", options, onpaste);
            move || drop(listener)
        }
    });
    let oninput = {
        let (set_draft, failure) = (set_draft.clone(), failure.setter());
        move |event: InputEvent| {
            if let Some((place, input)) = text_target(&event) {
                set_draft.emit(Some((place, input.value())));
                failure.set(None);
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
        let (cells, draft, set_draft) = (cells.clone(), draft.clone(), set_draft.clone());
        move |event: FocusEvent| {
            let mut unsettled = draft.take().into_iter().chain(cells.typos());
            set_draft.emit(None);
            if let Some((place, text)) = unsettled.find(|it| Some(it.0) == place_of(&event)) {
                cells.enter(place, text);
            }
        }
    };
    let onkeydown = {
        let (cells, table) = (cells.clone(), table.clone());
        let (set_draft, failure) = (set_draft.clone(), failure.setter());
        move |event: KeyboardEvent| match event.key().as_str() {
            "Escape" => {
                set_draft.emit(None);
                failure.set(None);
                place_of(&event).into_iter().for_each(|place| cells.take_back(place));
            }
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
        let (label, cells, failure) = (props.name(place), cells.clone(), failure.setter());
        let click = move |_| failure.set(cells.click(place).err());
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
                let typo = typos.iter().find(|it| it.0 == place).cloned();
                let typed = draft.borrow().clone().filter(|it| it.0 == place);
                let is_invalid = typo.is_some();
                let value = typed.or(typo).map_or(text, |it| it.1);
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
    let refusals = typos.iter().map(|(place, text)| props.refusal(*place, text));
    let errors = refusals.chain((*failure).clone());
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
            <div id={&error_id} class="error" aria-live="polite">
                { for errors.map(|error| html! { <p>{ error }</p> }) }
            </div>
        </div>
    }
}

fn place_of(event: &Event) -> Option<Place> {
    place_around(&event.target_dyn_into()?)
}

fn place_around(control: &Element) -> Option<Place> {
    let place = control.closest("td").ok()??.get_attribute("data-place")?;
    let (row, column) = place.split_once(' ')?;
    Some((row.parse().ok()?, column.parse().ok()?))
}

/// The cell of this table that has the focus, and the fields pasted there if there are several.
fn pasted_block(event: &Event, table: &NodeRef) -> Option<(Place, Vec<Vec<String>>)> {
    let control = gloo::utils::document().active_element()?;
    table.get()?.contains(Some(&control)).then_some(())?;
    let text = event.dyn_ref::<ClipboardEvent>()?.clipboard_data()?.get_data("text/plain").ok()?;
    let fields = read_block(&text);
    (fields.iter().flatten().count() > 1).then_some((place_around(&control)?, fields))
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
