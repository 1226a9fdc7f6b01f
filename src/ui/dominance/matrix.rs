//! A possible relation as a matrix, since it has cycles and so no Hasse diagram.

use super::{Drawn, Item, Pick, TYPE};
use crate::ui::svg::{Pen, text_width};

const MARGIN: f64 = 8.0;

pub(super) fn draw(items: &[Item], matrix: &[Vec<bool>]) -> Drawn {
    let side: f64 = if items.len() <= 9 { 23.0 } else { 16.0 };
    let name_width = items.iter().map(|item| text_width(&item.name, TYPE)).fold(0.0, f64::max);
    let is_upright = name_width + 4.0 <= side;
    let (left, top) = (name_width + MARGIN, if is_upright { 12.0 } else { name_width } + MARGIN);
    let (x, y) =
        (|j: usize| left + side * (j as f64 + 0.5), |i: usize| top + side * (i as f64 + 0.5));
    let square = |i, j, side: f64| [x(j) - side / 2.0, y(i) - side / 2.0, side, side];
    let mut pen = Pen::default();
    for (i, row) in items.iter().enumerate() {
        let weight = if row.class.is_empty() { "" } else { "is-compared" };
        pen.label(&format!("is-end {weight}"), left - 5.0, y(i), &row.name);
        match is_upright {
            true => pen.baseline(weight, x(i), top - 5.0, &row.name),
            false => pen.turned_label(&format!("is-start {weight}"), x(i), top - 5.0, &row.name),
        }
        for (j, column) in items.iter().enumerate() {
            let marked = if column.class.is_empty() { "" } else { row.class };
            let class = if i == j { "diagonal" } else { marked };
            pen.target(&format!("cell {class}"), Pick::Item(i * items.len() + j).number());
            pen.rectangle("shape", square(i, j, side), 0.0);
            if matrix[i][j] && i != j {
                pen.rectangle("dot", square(i, j, 7.0), 3.5);
            }
            pen.end();
        }
    }
    let size = (x(items.len()) - side / 2.0 + 1.0, y(items.len()) - side / 2.0 + 1.0);
    (pen, size, spoken(items, matrix))
}

fn spoken(items: &[Item], matrix: &[Vec<bool>]) -> String {
    let line = |(i, item): (usize, &Item)| {
        let beaten = (0..items.len()).filter(|&j| j != i && matrix[i][j]);
        let names = beaten.map(|j| items[j].name.as_str()).collect::<Vec<_>>().join(", ");
        format!("{} over {}", item.name, if names.is_empty() { "none" } else { &names })
    };
    items.iter().enumerate().map(line).collect::<Vec<_>>().join("; ")
}
