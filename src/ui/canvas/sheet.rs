//! The rows and columns of one table, and the window on them that is drawn.

use std::ops::Range;

use super::face::Fullness;
use super::geometry::{Rect, point};
use super::text::{self, clipped};
use crate::model::{Cell, Constraint, Point, Problem};

pub(super) const ROW: f64 = 28.0;
pub(super) const PADDING: f64 = 6.0;
/// Font sizes, as in `drawing.css`.
const CELL_FONT: f64 = 15.0;
const LABEL_FONT: f64 = 16.0;
/// Holds `[0.55, 0.95]`, so that ordinary edits move nothing.
const LIST_CELL: f64 = 98.0;
/// Room for the L and U marks, or for a scroll bar.
const GUTTER: f64 = 24.0;
const FOOT: f64 = 24.0;
const MOST_LABEL_COLUMNS: usize = 24;
/// How many texts a column's width is taken from.
const SAMPLE: usize = 500;
/// A longer cell with terms is drawn without its last ones.
const LONGEST_SUM: usize = 48;
/// The largest table that is laid out open.
pub(super) const ROOM: Point = point(660.0, 440.0);

/// A row and a column, or a count of each.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) struct Spot {
    pub row: usize,
    pub column: usize,
}

/// A list has a row per tuple. A grid, for two variables, has a row and a column per value.
#[derive(Clone)]
pub(super) struct Sheet {
    pub is_grid: bool,
    /// Whether its names are cut short.
    pub fullness: Fullness,
    pub count: Spot,
    /// The first cell in the window.
    pub first: Spot,
    /// The size of the window.
    pub shown: Spot,
    /// The width of each column of value names.
    pub labels: Vec<f64>,
    pub cell_width: f64,
    /// The top left corner of the cells.
    pub body: Point,
    pub size: Point,
}

impl Sheet {
    /// A sheet within `room`. With `is_flipped`, a binary table takes its less usual form.
    pub fn new(
        problem: &Problem,
        constraint: &Constraint,
        is_flipped: bool,
        (type_scale, fullness): (f64, Fullness),
        room: Point,
    ) -> Sheet {
        let (scope, tuples) = (&constraint.scope, constraint.table.size());
        let is_grid = scope.len() == 2 && (tuples > 6) != is_flipped;
        let name = |x: usize| {
            text::name_width(&fullness.name(&problem.variables[x].name), LABEL_FONT * type_scale)
                + 2.0
        };
        let values = |x: usize| {
            widest(problem.variables[x].domain.iter().map(|it| fullness.name(it))) * type_scale
        };
        let cells = widest(constraint.table.palette().iter().map(|it| cell_text(it, fullness)))
            * type_scale;
        let (mut labels, cell_width, columns) = if is_grid {
            let corner = name(scope[0]) + name(scope[1]) + 14.0;
            let width = cells.max(values(scope[1])).max(34.0) + 16.0;
            let columns = problem.variables[scope[1]].domain.len();
            (vec![corner.max(values(scope[0])) + 12.0], width.ceil(), columns)
        } else {
            let label = |&x: &usize| name(x).max(values(x)) + 10.0;
            let labels = scope.iter().take(MOST_LABEL_COLUMNS).map(label).collect();
            (labels, LIST_CELL.max(cells + 14.0).ceil(), 1)
        };
        // A table is as wide as its name, within reason.
        let most = if fullness == Fullness::Complete { room.x } else { room.x.min(420.0) };
        let name = text::width(&constraint.name, CELL_FONT).min(most) + 12.0;
        let width = labels.iter().sum::<f64>() + cell_width * columns as f64 + 2.0 * PADDING;
        let shortfall = (name - width).max(0.0) / labels.len() as f64;
        labels.iter_mut().for_each(|label| *label += shortfall);
        let count = Spot { row: tuples / columns, column: columns };
        let head = if constraint.name.is_empty() { ROW } else { 2.0 * ROW };
        let body = point(PADDING + labels.iter().sum::<f64>().ceil(), head);
        let spare = room - body - point(GUTTER, FOOT);
        let shown = Spot {
            row: ((spare.y / ROW) as usize).max(2).min(count.row),
            column: ((spare.x / cell_width) as usize).clamp(1, count.column),
        };
        let margin = match (shown == count, is_grid) {
            (true, true) => point(PADDING, PADDING),
            (true, false) => point(GUTTER, PADDING),
            (false, true) => point(14.0, FOOT + 8.0),
            (false, false) => point(GUTTER + 8.0, FOOT),
        };
        let size = body + point(cell_width * shown.column as f64, ROW * shown.row as f64) + margin;
        Sheet {
            is_grid,
            fullness,
            count,
            first: Spot::default(),
            shown,
            labels,
            cell_width,
            body,
            size,
        }
    }

    pub fn spot_of(&self, tuple: usize) -> Spot {
        Spot { row: tuple / self.count.column, column: tuple % self.count.column }
    }

    pub fn tuple_at(&self, spot: Spot) -> usize {
        spot.row * self.count.column + spot.column
    }

    pub fn is_windowed(&self) -> bool {
        self.shown != self.count
    }

    pub fn rows(&self) -> Range<usize> {
        self.first.row..self.first.row + self.shown.row
    }

    pub fn columns(&self) -> Range<usize> {
        self.first.column..self.first.column + self.shown.column
    }

    /// The cell that many rows and columns from `spot`, or the nearest one that exists.
    pub fn step(&self, spot: Spot, rows: isize, columns: isize) -> Spot {
        Spot {
            row: spot.row.saturating_add_signed(rows).min(self.count.row - 1),
            column: spot.column.saturating_add_signed(columns).min(self.count.column - 1),
        }
    }

    pub fn scroll_to(&mut self, first: Spot) {
        self.first.row = first.row.min(self.count.row - self.shown.row);
        self.first.column = first.column.min(self.count.column - self.shown.column);
    }

    /// Scrolls as little as shows a cell.
    pub fn reveal(&mut self, spot: Spot) {
        let start =
            |first: usize, shown, at: usize| first.clamp((at + 1).saturating_sub(shown), at);
        self.first.row = start(self.first.row, self.shown.row, spot.row);
        self.first.column = start(self.first.column, self.shown.column, spot.column);
    }

    /// All cells in the window.
    pub fn cells_rect(&self) -> Rect {
        let size = point(self.cell_width * self.shown.column as f64, ROW * self.shown.row as f64);
        Rect::new(self.body, size)
    }

    /// Where a cell is, or would be if the window reached it.
    pub fn cell_rect(&self, spot: Spot) -> Rect {
        let across = (spot.column as f64 - self.first.column as f64) * self.cell_width;
        let down = (spot.row as f64 - self.first.row as f64) * ROW;
        Rect::new(self.body + point(across, down), point(self.cell_width, ROW))
    }

    /// The cell at a place, or the nearest one, inside the window or not.
    pub fn spot_near(&self, place: Point) -> Spot {
        let within = place - self.body;
        let (rows, columns) = ((within.y / ROW).floor(), (within.x / self.cell_width).floor());
        self.step(self.first, rows as isize, columns as isize)
    }

    /// The track of the upright or the level scroll bar, if there is anything to scroll.
    pub fn track(&self, is_upright: bool) -> Option<Rect> {
        let cells = self.cells_rect();
        if is_upright {
            let track =
                Rect::new(point(self.size.x - 9.0, cells.min.y), point(5.0, cells.size().y));
            (self.shown.row < self.count.row).then_some(track)
        } else {
            let track =
                Rect::new(point(cells.min.x, cells.max.y + 4.0), point(cells.size().x, 5.0));
            (self.shown.column < self.count.column).then_some(track)
        }
    }

    /// The first cell in view when a scroll bar is held at `place`.
    pub fn first_for_thumb(&self, is_upright: bool, place: Point) -> Spot {
        let (along, size) = (place - self.body, self.cells_rect().size());
        let start =
            |share: f64, count, shown| (share * count as f64 - shown as f64 / 2.0).round() as usize;
        if is_upright {
            Spot { row: start(along.y / size.y, self.count.row, self.shown.row), ..self.first }
        } else {
            Spot {
                column: start(along.x / size.x, self.count.column, self.shown.column),
                ..self.first
            }
        }
    }
}

/// A cell as it is drawn. A long sum loses whole terms, never part of a number or of a name.
pub(super) fn cell_text(cell: &Cell, fullness: Fullness) -> String {
    if !cell.has_terms() {
        return clipped(&cell.to_string().replace('-', "−"), 44);
    }
    let (terms, mut kept) = (cell.terms(), cell.terms().len());
    loop {
        let text = cell.with_terms(terms[..kept].to_vec()).to_string();
        if kept == 1 || fullness == Fullness::Complete || text.chars().count() <= LONGEST_SUM {
            // Names in quotes stay as they are.
            let signs = |(at, part): (usize, &str)| match at % 2 {
                0 => part.replace('-', "−").replace('*', "×"),
                _ => part.to_owned(),
            };
            let text = Vec::from_iter(text.split('"').enumerate().map(signs)).join("\"");
            return if kept < terms.len() { text + " + …" } else { text };
        }
        kept -= 1;
    }
}

fn widest(texts: impl Iterator<Item = String>) -> f64 {
    texts.take(SAMPLE).map(|it| text::width(&it, CELL_FONT)).fold(0.0, f64::max)
}

/// A sheet at its place in the drawing.
#[derive(Clone)]
pub(super) struct Panel {
    pub constraint: usize,
    pub sheet: Sheet,
    pub origin: Point,
    pub scale: f64,
}

impl Panel {
    pub fn rect(&self) -> Rect {
        Rect::new(self.origin, self.sheet.size * self.scale)
    }

    pub fn to_sheet(&self, place: Point) -> Point {
        (place - self.origin) * (1.0 / self.scale)
    }

    /// Where the cell of a tuple is in the drawing.
    pub fn cell_rect(&self, tuple: usize) -> Rect {
        let cell = self.sheet.cell_rect(self.sheet.spot_of(tuple));
        Rect::new(self.origin + cell.min * self.scale, cell.size() * self.scale)
    }
}
