//! A spreadsheet's cells in its preview, with the role of each table, column and row to change.

use yew::prelude::*;

use crate::formats::sheet::{Excerpt, Look, Menu, Order};
use crate::ui::widgets::{Select, count_text};

pub(super) fn select(menu: &Menu, class: &'static str, give: &Callback<Vec<Order>>) -> Html {
    let options: Vec<AttrValue> = menu.options.iter().map(|it| it.label.clone().into()).collect();
    let answers = menu.options.clone();
    let onselect = give.reform(move |at: usize| answers[at].orders.clone());
    html! { <Select key={&*menu.label} label={menu.label.clone()} {class} {options} current={menu.current} {onselect} /> }
}

fn class(look: Look) -> &'static str {
    match look {
        Look::Name => "sheet-name",
        Look::Number => "sheet-number",
        Look::Limit => "sheet-limit",
        Look::Heading => "sheet-heading",
        Look::Unused => "sheet-unused",
        Look::Fault => "sheet-fault",
        Look::Blank => "",
    }
}

pub(super) fn cells(excerpt: &Excerpt, give: &Callback<Vec<Order>>) -> Html {
    let cell = |(text, look): &(String, Look)| html! { <td class={class(*look)}>{ text }</td> };
    let row = |(menu, cells): &(Menu, Vec<(String, Look)>)| {
        html! { <tr><th scope="row">{ select(menu, "sheet-row", give) }</th>{ for cells.iter().map(cell) }</tr> }
    };
    let more =
        [(excerpt.left_out.0, "rows"), (excerpt.left_out.1, "columns")].map(|(count, what)| {
            (count > 0).then(|| format!("More {what}, not shown here: {}. ", count_text(&count)))
        });
    html! {
        <div>
            if let Some(menu) = &excerpt.role { { select(menu, "inline", give) } }
            <table>
                if !excerpt.columns.is_empty() {
                    <thead>
                        <tr><td />{ for excerpt.columns.iter().map(|it| html! { <th scope="col">{ select(it, "unlabelled", give) }</th> }) }</tr>
                    </thead>
                }
                <tbody>{ for excerpt.rows.iter().map(row) }</tbody>
            </table>
            if more.iter().any(Option::is_some) { <p class="muted">{ for more.into_iter().flatten() }</p> }
        </div>
    }
}
