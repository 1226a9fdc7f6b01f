//! Where variables, constraints and tables are drawn.

mod arrange;
mod marks;
mod shapes;
mod stress;
mod tables;

use rustc_hash::FxHashSet;

use super::geometry::{Rect, Segment, point};
use super::sheet::{Panel, ROOM, Sheet};
use super::text::{self, domain_summary};
use crate::model::{Point, Problem, Variable};

/// The most tables that can be laid out open, since placing them is quadratic.
const MOST_OPEN: usize = 60;
/// A file may put things anywhere; drawing needs sane numbers.
const WORLD: Rect = Rect { min: point(-1e6, -1e6), max: point(1e6, 1e6) };

/// How the user wants tables shown.
#[derive(Default)]
pub(super) struct Options {
    /// Whether they are open; by default, if they are few and small.
    pub is_open: Option<bool>,
    /// The binary constraints in their less usual form, list or grid.
    pub flipped: FxHashSet<usize>,
    /// Whether the stage is too narrow for a figure that runs across it.
    pub is_narrow: bool,
}

impl Options {
    pub fn can_open(problem: &Problem) -> bool {
        problem.constraints.len() <= MOST_OPEN && problem.variables.len() <= MOST_OPEN
    }

    pub fn folds(&self, problem: &Problem) -> bool {
        let is_small = || {
            let cells = problem.constraints.iter().map(|it| it.table.size().min(60) + 2);
            cells.sum::<usize>() <= 170 && problem.constraints.len() <= 20
        };
        !(Options::can_open(problem) && self.is_open.unwrap_or_else(is_small))
    }

    fn sheets(&self, problem: &Problem) -> Vec<Sheet> {
        let open = if self.folds(problem) { &[] } else { &problem.constraints[..] };
        let sheet = |(c, it)| Sheet::new(problem, it, self.flipped.contains(&c), ROOM);
        open.iter().enumerate().map(sheet).collect()
    }
}

/// The place of everything.
#[derive(Default)]
pub(super) struct Layout {
    /// Whether tables show only as marks, and nodes without their domains.
    pub is_folded: bool,
    pub nodes: Vec<Rect>,
    /// For each constraint, its point: on its edge, at its hub, or beside its one variable.
    pub marks: Vec<Point>,
    /// For each constraint, its table; none when folded.
    pub panels: Vec<Panel>,
    pub bounds: Rect,
}

impl Layout {
    /// Keeps what the problem places, and arranges the rest.
    pub fn new(problem: &Problem, options: &Options) -> Layout {
        Layout::around(problem, options, &arrange::centres(problem, options))
    }

    /// With the variables at these centres.
    pub fn around(problem: &Problem, options: &Options, centres: &[Point]) -> Layout {
        Layout::with_sheets(problem, options.folds(problem), options.sheets(problem), centres)
    }

    fn with_sheets(problem: &Problem, is_folded: bool, sheets: Vec<Sheet>, at: &[Point]) -> Layout {
        let node = |(variable, &centre)| {
            Rect::around(WORLD.nearest(centre).rounded(), node_size(variable, is_folded))
        };
        let nodes = problem.variables.iter().zip(at).map(node).collect();
        let mut layout = Layout { is_folded, nodes, ..Layout::default() };
        layout.marks = marks::place(problem, &layout);
        tables::place(problem, sheets, &mut layout);
        let marks = layout.marks.iter().map(|&mark| Rect::at(mark).grown(8.0));
        let all = layout.nodes.iter().copied().chain(marks);
        let all = all.chain(layout.panels.iter().map(Panel::rect));
        layout.bounds = all.reduce(Rect::union).unwrap_or_default();
        layout
    }

    pub fn centres(&self) -> Vec<Point> {
        self.nodes.iter().map(|node| node.centre()).collect()
    }

    /// The lines of a constraint: one from each of its variables to its mark.
    pub fn spokes(&self, problem: &Problem, c: usize) -> impl Iterator<Item = Segment> {
        let scope = problem.constraints[c].scope.iter();
        scope.map(move |&x| Segment(self.nodes[x].centre(), self.marks[c]))
    }

    /// Room for one more variable: in rows of three, as in a textbook.
    pub fn free_place(&self) -> Point {
        let Some(first) = self.nodes.first().map(|node| node.centre()) else {
            return Point::default();
        };
        let is_free = |place: &Point| {
            let room = Rect::at(*place).grown(60.0);
            let mut taken = self.nodes.iter().copied().chain(self.panels.iter().map(Panel::rect));
            !taken.any(|rect| rect.meets(room))
        };
        let slot = |n: u32| first + point(f64::from(n % 3) * 230.0, f64::from(n / 3) * 260.0);
        let below = point(first.x, self.bounds.max.y + 100.0);
        (1..30).map(slot).find(is_free).unwrap_or(below)
    }
}

/// Whether automatic layout would start from the same facts for both problems.
pub(super) fn same_structure(a: &Problem, b: &Problem) -> bool {
    let facts = |variable: &Variable| (variable.position, variable.domain.len());
    a.variables.iter().map(facts).eq(b.variables.iter().map(facts))
        && a.constraints.iter().map(|it| &it.scope).eq(b.constraints.iter().map(|it| &it.scope))
}

/// A circle, or a lozenge if the text needs one.
fn node_size(variable: &Variable, is_folded: bool) -> Point {
    let name = text::name_width(&variable.name, if is_folded { 17.0 } else { 19.0 });
    if is_folded {
        return point((name + 6.0).max(44.0).ceil(), 44.0);
    }
    let values =
        variable.domain.iter().take(50).map(|value| text::width(&text::short(value), 12.0));
    let below = values.fold(text::width(&domain_summary(variable), 12.0), f64::max);
    point((name.max(below) + 24.0).max(60.0).ceil(), 60.0)
}
