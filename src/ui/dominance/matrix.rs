//! A possible relation as a matrix, since it has cycles and so no Hasse diagram.

use yew::prelude::*;

use super::{Item, figure, text_width};
use crate::notions::Relation;
use crate::ui::state::{Action, App};

const MARGIN: f64 = 8.0;

pub(super) fn draw(app: &App, items: &[Item], matrix: &[Vec<bool>], relation: Relation) -> Html {
    let side: f64 = if items.len() <= 9 { 23.0 } else { 16.0 };
    let name_width = items.iter().map(|item| text_width(&item.name)).fold(0.0, f64::max);
    let is_upright = name_width + 4.0 <= side;
    let (left, top) = (name_width + MARGIN, if is_upright { 12.0 } else { name_width } + MARGIN);
    let (x, y) =
        (|j: usize| left + side * (j as f64 + 0.5), |i: usize| top + side * (i as f64 + 0.5));
    let names = |(index, item): (usize, &Item)| {
        let (class, turn) =
            if is_upright { ("", "") } else { ("turned", "translate(4) rotate(-90)") };
        html! {
            <g class={classes!("heading", item.class)}>
                <text class="side" x={(left - 5.0).to_string()} y={(y(index) + 4.0).to_string()}>{ &item.name }</text>
                <text {class} transform={format!("translate({} {}) {turn}", x(index), top - 5.0)}>{ &item.name }</text>
            </g>
        }
    };
    let cell = |(i, j): (usize, usize)| {
        let (app, first, second) =
            (app.clone(), items[i].assignment.clone(), items[j].assignment.clone());
        let onclick = move |_| {
            app.dispatch(Action::Select(Some(first.clone())));
            app.dispatch(Action::Compare(Some(second.clone())));
        };
        let marked = items[j].class.and(items[i].class);
        let class = classes!("cell", if i == j { Some("diagonal") } else { marked });
        html! {
            <g {class} {onclick} transform={format!("translate({} {})", x(j), y(i))}>
                <path d={format!("M-{0} -{0}h{side}v{side}h-{side}z", side / 2.0)} />
                if matrix[i][j] && i != j { <circle r="3.5" /> }
            </g>
        }
    };
    let all = 0..items.len();
    let pairs = all.clone().flat_map(|i| all.clone().map(move |j| (i, j)));
    let content = html! { <>{ for items.iter().enumerate().map(names) }{ for pairs.map(cell) }</> };
    let size = (x(items.len()) - side / 2.0 + 1.0, y(items.len()) - side / 2.0 + 1.0);
    figure(relation, spoken(items, matrix), size, content)
}

fn spoken(items: &[Item], matrix: &[Vec<bool>]) -> String {
    let line = |(i, item): (usize, &Item)| {
        let beaten = (0..items.len()).filter(|&j| j != i && matrix[i][j]);
        let names = beaten.map(|j| items[j].name.as_str()).collect::<Vec<_>>().join(", ");
        format!("{} over {}", item.name, if names.is_empty() { "none" } else { &names })
    };
    items.iter().enumerate().map(line).collect::<Vec<_>>().join("; ")
}
