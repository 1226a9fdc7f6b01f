//! Who constrains whom: a square for each pair of variables that share a constraint.

use std::fmt::Write;
use std::rc::Rc;

use fixedbitset::FixedBitSet;
use yew::prelude::*;

use crate::model::Problem;
use crate::ui::canvas::text::{self, counted, short};
use crate::ui::svg::{Figure, Pen, Picture};

/// With more variables, a square would be under two pixels.
const MOST_VARIABLES: usize = 160;
const SIDE: f64 = 320.0;
const LARGEST_SQUARE: f64 = 20.0;
const TYPE: f64 = 13.0;

#[derive(Properties)]
pub(super) struct MatrixProps {
    pub problem: Rc<Problem>,
    /// Hears the variable whose row was clicked.
    pub onopen: Callback<usize>,
}

impl PartialEq for MatrixProps {
    fn eq(&self, other: &MatrixProps) -> bool {
        Rc::ptr_eq(&self.problem, &other.problem)
    }
}

#[component]
pub(super) fn Matrix(MatrixProps { problem, onopen }: &MatrixProps) -> Html {
    html! {
        if problem.variables.len() <= MOST_VARIABLES {
            <p class="hint">{ "Who constrains whom: a square for each pair that shares a table or a rule." }</p>
            <Picture figure={figure(problem)} onpick={onopen.reform(|(x, _)| x)} />
        }
    }
}

fn neighbours(problem: &Problem) -> Vec<FixedBitSet> {
    let count = problem.variables.len();
    let mut rows = vec![FixedBitSet::with_capacity(count); count];
    for scope in problem.constraints.iter().map(|it| &it.scope) {
        for &x in scope {
            rows[x].extend(scope.iter().copied().filter(|&y| y != x));
        }
    }
    rows
}

fn figure(problem: &Problem) -> Figure {
    let (rows, names) = (neighbours(problem), problem.variables.iter().map(|it| short(&it.name)));
    let square = (SIDE / rows.len() as f64).floor().min(LARGEST_SQUARE);
    let margin = names.clone().map(|name| text::width(&name, TYPE)).fold(0.0, f64::max) + 8.0;
    // Names take turns where there is no room for each.
    let (side, stride) = (square * rows.len() as f64, (16.0 / square).ceil() as usize);
    let inked = if square > 5.0 { square - 1.0 } else { square };
    let mut pen = Pen::default();
    pen.rectangle("canvas-matrix-ground", [margin, margin, side, side], 0.0);
    for (x, (row, name)) in rows.iter().zip(names).enumerate() {
        let (start, mut squares) = (margin + square * x as f64, String::new());
        for y in row.ones() {
            write!(squares, "M{} {start}h{inked}v{inked}h-{inked}z", margin + square * y as f64)
                .ok();
        }
        pen.target("canvas-matrix-row", x);
        pen.title(&format!("{name}: {}", counted(row.count_ones(..), "neighbour")));
        pen.rectangle("", [0.0, start, margin + side, square], 0.0);
        pen.path("", &squares);
        if x % stride == 0 {
            pen.label("canvas-matrix-name", margin - 5.0, start + square / 2.0, &name);
            pen.turned_label("", start + square / 2.0, margin - 5.0, &name);
        }
        pen.end();
    }
    let pairs = rows.iter().map(|row| row.count_ones(..)).sum::<usize>() / 2;
    Figure {
        description: Some(format!("{} of variables share a constraint.", counted(pairs, "pair"))),
        ..Figure::new(
            "Who constrains whom",
            "canvas-matrix",
            (margin + side + 8.0, margin + side + 8.0),
            pen,
        )
    }
}
