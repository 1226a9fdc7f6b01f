//! A long list of which only the rows in sight exist.

use web_sys::Element;
use yew::prelude::*;

use super::room::use_measure;

/// Rows drawn beyond each edge, so that scrolling shows no gap.
const SPARE_ROWS: usize = 4;

/// What [`WindowedList`] takes.
#[derive(PartialEq, Properties)]
pub struct WindowedListProps {
    /// What it lists, for screen readers.
    pub label: AttrValue,
    /// The number of rows.
    pub count: usize,
    /// Draws a row, which should have a `key` and be exactly `var(--row)` high.
    pub row: Callback<usize, Html>,
    /// A class that sets `--row` and `--rows`, the most rows in sight, if the defaults will not do.
    #[prop_or_default]
    pub class: Classes,
    /// Rows to draw even if fewer are in sight, for screen readers and the browser's search.
    #[prop_or(20)]
    pub least_drawn: usize,
    /// Its ARIA role.
    #[prop_or(AttrValue::Static("group"))]
    pub role: AttrValue,
    /// A row to keep in sight when it changes, and its element's id.
    #[prop_or_default]
    pub active: Option<(usize, AttrValue)>,
    /// Keys pressed while it has the focus.
    #[prop_or_default]
    pub onkeydown: Callback<KeyboardEvent>,
    /// Stands for an order that puts what matters first. A new one scrolls back to the top.
    #[prop_or_default]
    pub order: Option<usize>,
    /// Hears the first row in sight, and how many are.
    #[prop_or_default]
    pub onsight: Callback<(usize, usize)>,
}

fn row_height(list: &Element, count: usize) -> f64 {
    f64::from(list.scroll_height()).max(1.0) / count.max(1) as f64
}

fn rows_in_sight(list: &Element) -> Option<f64> {
    let row = list.first_element_child()?.first_element_child()?;
    Some((f64::from(list.client_height()) / f64::from(row.client_height().max(1))).ceil())
}

/// A scrolling list of rows of one height.
#[component]
pub fn WindowedList(props: &WindowedListProps) -> Html {
    let (node, top, count) = (use_node_ref(), use_state_eq(|| 0), props.count);
    let onscroll = {
        let top = top.setter();
        move |event: Event| {
            let list: Element = event.target_unchecked_into();
            top.set((f64::from(list.scroll_top()) / row_height(&list, count)) as usize);
        }
    };
    use_effect_with(props.active.as_ref().map(|active| active.0), {
        let node = node.clone();
        move |&row| {
            if let Some((row, list)) = row.zip(node.cast::<Element>()) {
                let height = row_height(&list, count);
                let above = (row as f64 * height) as i32;
                let below = above + height.ceil() as i32 - list.client_height();
                list.set_scroll_top(list.scroll_top().max(below).min(above));
            }
        }
    });
    let in_sight = use_measure(&node, rows_in_sight).map_or(0, |rows| rows as usize);
    use_effect_with((props.order, node.clone()), |(order, node)| {
        order.and(node.cast::<Element>()).inspect(|list| list.set_scroll_top(0));
    });
    let onsight = props.onsight.clone();
    use_effect_with((*top, in_sight), move |&(top, rows)| {
        // Once it has been scrolled, a row may show at each edge in part.
        if rows > 0 {
            onsight.emit((top, rows + usize::from(top > 0)));
        }
    });
    let window = props.least_drawn.max(in_sight);
    let top = (*top).min(count.saturating_sub(window));
    let drawn = top.saturating_sub(SPARE_ROWS)..count.min(top + window + SPARE_ROWS);
    let active = props.active.as_ref().filter(|active| drawn.contains(&active.0));
    let style = format!("--count:{count};--first:{}", drawn.start);
    html! {
        <div ref={node} class={classes!("windowed", props.class.clone())} role={&props.role}
            aria-label={&props.label} aria-activedescendant={active.map(|it| it.1.clone())}
            tabindex="0" {onscroll} onkeydown={&props.onkeydown}>
            <div {style}>{ for drawn.map(|index| props.row.emit(index)) }</div>
        </div>
    }
}
