//! Where variables, constraints and tables are drawn.

mod arrange;
mod folding;
mod marks;
mod neighbourhood;
mod newcomers;
mod obstacles;
mod route;
mod shapes;
mod stress;
mod tables;

use rustc_hash::FxHashSet;

pub(super) use folding::Folding;
pub(super) use neighbourhood::{Centre, Page};
use obstacles::clear_of;
pub(super) use obstacles::clear_within;

use super::badge::Badge;
use super::face::{Face, Fullness};
use super::geometry::{Rect, Segment, point};
use super::sheet::{Panel, Sheet};
use crate::model::edit::Edit;
use crate::model::{Constraint, Point, Problem};

/// A file may put things anywhere; drawing needs sane numbers.
const WORLD: Rect = Rect { min: point(-1e6, -1e6), max: point(1e6, 1e6) };
/// As in `canvas.css`.
const PROJECTED_TYPE: f64 = 1.2;

/// How the user wants things shown, and the room that there is.
pub(super) struct Options {
    /// Whether tables are open; by default, as many as can be read.
    pub is_open: Option<bool>,
    /// The binary constraints in their less usual form, list or grid.
    pub flipped: FxHashSet<usize>,
    /// Whether to draw a graph that is too dense to read.
    pub is_whole: bool,
    /// What to draw in place of such a graph.
    pub centre: Option<Centre>,
    /// The largest drawing whose text can be read when all of it is in view.
    pub room: Point,
    /// Whether tables have larger type, for a projector.
    pub is_projected: bool,
    /// How much tables say of long names.
    pub fullness: Fullness,
}

impl Default for Options {
    fn default() -> Options {
        let (flipped, room) = (FxHashSet::default(), point(920.0, 700.0));
        Options {
            is_open: None,
            flipped,
            is_whole: false,
            centre: None,
            room,
            is_projected: false,
            fullness: Fullness::Listed,
        }
    }
}

impl Options {
    /// Keeps only what is about the stage.
    pub fn for_another_problem(&self) -> Options {
        Options { room: self.room, is_projected: self.is_projected, ..Options::default() }
    }

    /// The table of a constraint, within `room`.
    pub fn sheet(&self, problem: &Problem, c: usize, room: Point) -> Sheet {
        let type_scale = if self.is_projected { PROJECTED_TYPE } else { 1.0 };
        Sheet::new(
            problem,
            &problem.constraints[c],
            self.flipped.contains(&c),
            (type_scale, self.fullness),
            room,
        )
    }

    /// Whether the stage is too narrow for a figure that runs across it.
    pub fn is_narrow(&self) -> bool {
        self.room.x < 620.0 && self.room.y > 0.6 * self.room.x
    }
}

/// How much of the graph is drawn.
#[derive(Clone, Copy, Default, PartialEq)]
pub(super) enum Extent {
    #[default]
    Whole,
    /// One variable with some of its neighbours.
    Around(Page),
    /// None of it, since it could not be read.
    Nothing,
}

/// The centres that variables and tables have been given.
#[derive(Default)]
pub(super) struct Places {
    nodes: Vec<Point>,
    /// For tables that the problem does not place: by constraint.
    tables: Vec<(usize, Point)>,
}

impl Places {
    /// As a problem says, which places every variable.
    pub fn given(problem: &Problem) -> Places {
        Places::of(problem.variables.iter().map(|it| it.position.unwrap_or_default()).collect())
    }

    fn of(nodes: Vec<Point>) -> Places {
        Places { nodes, tables: vec![] }
    }
}

/// A constraint as it is drawn.
#[derive(Clone)]
pub(super) struct Link {
    pub badge: Badge,
    /// Where the badge is: on its edge, at its hub, or beside its one variable.
    pub mark: Rect,
    /// From each of its variables to the mark, around whatever is in the way.
    pub lines: Vec<Segment>,
}

/// The place of everything.
#[derive(Default)]
pub(super) struct Layout {
    pub folding: Folding,
    pub extent: Extent,
    /// The variables and the constraints that are drawn. The others have empty places.
    pub variables: Vec<usize>,
    pub constraints: Vec<usize>,
    pub nodes: Vec<Rect>,
    pub links: Vec<Link>,
    /// The open tables, in the problem's order, and the lines that tie them to their joints.
    pub panels: Vec<Panel>,
    pub leaders: Vec<Segment>,
    pub bounds: Rect,
}

impl Layout {
    /// The whole graph, folded so far and with its variables at these places.
    pub fn at(problem: &Problem, options: &Options, folding: Folding, places: &Places) -> Layout {
        let node = |(variable, &centre)| {
            let size = Face::of(variable, folding.fullness).size;
            Rect::around(WORLD.nearest(centre).rounded(), size)
        };
        let mut layout = Layout {
            folding,
            variables: (0..problem.variables.len()).collect(),
            constraints: (0..problem.constraints.len()).collect(),
            nodes: problem.variables.iter().zip(&places.nodes).map(node).collect(),
            ..Layout::default()
        };
        let sheets = folding.sheets(problem, options);
        let unplaced = tables::keep_placed(problem, sheets, places, &mut layout);
        marks::place(problem, options.room, &mut layout);
        tables::place(problem, options, unplaced, &mut layout);
        layout.measured()
    }

    /// The same drawing of a problem that has the same structure.
    pub fn again(&self, problem: &Problem, options: &Options) -> Layout {
        match self.extent {
            Extent::Whole => Layout::at(problem, options, self.folding, &self.places()),
            _ => neighbourhood::layout(problem, options),
        }
    }

    fn measured(mut self) -> Layout {
        let links = self.constraints.iter().map(|&c| &self.links[c]);
        let bends = links.clone().flat_map(|link| &link.lines).map(|line| Rect::at(line.1));
        let all = self.variables.iter().map(|&x| self.nodes[x]).chain(bends);
        let all = all.chain(links.map(|link| link.mark)).chain(self.panels.iter().map(Panel::rect));
        self.bounds = all.reduce(Rect::union).unwrap_or_default();
        self
    }

    fn places(&self) -> Places {
        let tables = self.panels.iter().map(|it| (it.constraint, it.rect().centre())).collect();
        Places { nodes: self.nodes.iter().map(|node| node.centre()).collect(), tables }
    }

    /// The problem with its variables and open tables where they are drawn.
    pub fn written_into(&self, problem: &Problem) -> Problem {
        let Places { nodes, tables } = self.places();
        let placed =
            (self.extent == Extent::Whole).then(|| problem.edited(Edit::PlaceVariables(nodes)));
        let mut placed = placed.and_then(Result::ok).unwrap_or_else(|| problem.clone());
        tables.into_iter().for_each(|(c, at)| placed.constraints[c].position = Some(at));
        let mut places = problem
            .variables
            .iter()
            .map(|it| it.position)
            .chain(problem.constraints.iter().map(|it| it.position));
        placed.about.has_passing_positions |= places.all(|it| it.is_none());
        placed
    }

    /// A line that goes round the variables, if they are few enough.
    pub fn way(&self, problem: &Problem, line: Segment) -> Vec<Segment> {
        route::around(line, if marks::is_careful(problem) { &self.nodes } else { &[] })
    }

    /// The table of a constraint, if it is open.
    pub fn panel(&self, c: usize) -> Option<&Panel> {
        self.panels.iter().find(|panel| panel.constraint == c)
    }

    pub fn is_compact(&self) -> bool {
        self.folding.fullness == Fullness::Compact
    }

    pub fn has_folded_tables(&self) -> bool {
        self.constraints.iter().any(|&c| matches!(self.links[c].badge, Badge::Square | Badge::Icon))
    }

    /// How much the node of a variable says. The centre of a neighbourhood has room for more.
    pub fn fullness(&self, x: usize) -> Fullness {
        match self.extent {
            Extent::Around(page) if page.centre.variable == x => Fullness::Listed,
            _ => self.folding.fullness,
        }
    }

    pub fn fits(&self, room: Point) -> bool {
        self.bounds.scale_within(room) >= 1.0
    }
}

/// Whether automatic layout would start from the same facts for both problems.
pub(super) fn same_structure(a: &Problem, b: &Problem) -> bool {
    let constraints = |(a, b): (&Constraint, &Constraint)| {
        (&a.scope, a.position, a.text().is_some()) == (&b.scope, b.position, b.text().is_some())
    };
    a.variables == b.variables
        && a.constraints.len() == b.constraints.len()
        && a.constraints.iter().zip(&b.constraints).all(constraints)
}
