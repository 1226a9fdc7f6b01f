//! Chooses the fullest drawing that can be read in the room there is.
//!
//! Long tables show fewer rows, then the largest tables fold, then all; then the variables move
//! closer and say less. A graph that is still too large, or too dense, is not drawn whole.

use super::{Extent, Layout, Options, Places, arrange, marks, neighbourhood};
use crate::model::{Constraint, Point, Problem};
use crate::ui::canvas::face::Fullness;
use crate::ui::canvas::geometry::{Rect, point};
use crate::ui::canvas::sheet::{ROOM, Sheet};

/// The most tables that can be laid out open, since placing them is quadratic.
const MOST_OPEN: usize = 60;
/// The window on a long table where room is short.
const SHORT: Point = point(ROOM.x, 230.0);
/// The share of the room that tables can fill, with the graph between them.
const TABLES_SHARE: f64 = 0.62;
/// So few variables are drawn even if they do not fit.
const FEW_VARIABLES: usize = 12;
/// A graph with more lines than both of these is too dense to follow.
const FEW_LINES: usize = 40;
const LINES_EACH: f64 = 2.5;
/// A figure for print folds its largest tables only past this many cells in all.
const MOST_PRINTED: usize = 20_000;

/// How much of the tables and the variables is on show.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) struct Folding {
    /// Tables with more cells than this are folded.
    most_cells: usize,
    /// The size that an open table keeps within.
    window: Point,
    pub fullness: Fullness,
}

impl Default for Folding {
    fn default() -> Folding {
        Folding { most_cells: usize::MAX, window: ROOM, fullness: Fullness::Listed }
    }
}

impl Folding {
    pub(super) fn closed(fullness: Fullness) -> Folding {
        Folding { most_cells: 0, window: ROOM, fullness }
    }

    pub fn can_open(problem: &Problem) -> bool {
        table_sizes(problem).count() <= MOST_OPEN && marks::is_careful(problem)
    }

    /// Whether a constraint's table is open. A rule shows its table only on request.
    pub(super) fn opens(self, constraint: &Constraint) -> bool {
        constraint.text().is_none() && constraint.table.size() <= self.most_cells
    }

    /// The open tables, by constraint.
    pub(super) fn sheets(self, problem: &Problem, options: &Options) -> Vec<(usize, Sheet)> {
        let open = problem.constraints.iter().enumerate().filter(|(_, it)| self.opens(it));
        open.map(|(c, _)| (c, options.sheet(problem, c, self.window))).collect()
    }

    /// Those with open tables that are worth trying, the fullest first.
    fn open(problem: &Problem, options: &Options) -> Vec<Folding> {
        let mut foldings = vec![];
        let mut limit = Some(usize::MAX).filter(|_| Folding::can_open(problem));
        while let Some(most_cells) = limit {
            let mut last_area = f64::INFINITY;
            for window in [ROOM, SHORT] {
                let folding = Folding { most_cells, window, ..Folding::default() };
                let sheets = folding.sheets(problem, options);
                let area: f64 = sheets.iter().map(|(_, it)| it.size.x * it.size.y).sum();
                if area < last_area && area <= TABLES_SHARE * options.room.x * options.room.y {
                    foldings.push(folding);
                }
                last_area = area;
            }
            // Tables of one size fold together, so that like things look alike.
            let largest_under = |most| table_sizes(problem).filter(|&size| size < most).max();
            let largest = table_sizes(problem).filter(|&size| size <= most_cells).max();
            limit = largest.and_then(largest_under);
        }
        foldings
    }
}

fn table_sizes(problem: &Problem) -> impl Iterator<Item = usize> {
    problem.constraints.iter().filter(|it| it.text().is_none()).map(|it| it.table.size())
}

fn is_hairball(problem: &Problem) -> bool {
    let arities = problem.constraints.iter().map(|it| it.scope.len());
    let lines: usize = arities.map(|arity| if arity > 2 { arity } else { arity / 2 }).sum();
    let is_dense = lines > FEW_LINES && lines as f64 > LINES_EACH * problem.variables.len() as f64;
    !problem.variables.is_empty() && (is_dense || !marks::is_careful(problem))
}

impl Layout {
    /// Keeps what the problem places, arranges the rest, and folds as much as it must.
    pub fn new(problem: &Problem, options: &Options) -> Layout {
        if options.is_open == Some(true) && Folding::can_open(problem) {
            return Layout::folded(problem, options, Folding::default());
        }
        if is_hairball(problem) && !options.is_whole {
            return neighbourhood::layout(problem, options);
        }
        let open =
            Folding::open(problem, options).into_iter().filter(|_| options.is_open.is_none());
        let open = open.map(|folding| Layout::folded(problem, options, folding));
        let closed = |fullness| {
            Layout::folded(problem, options, Folding::closed(fullness)).squeezed(problem, options)
        };
        let listed = marks::is_careful(problem).then_some(Fullness::Listed).into_iter().map(closed);
        if let Some(layout) = open.chain(listed).find(|layout| layout.fits(options.room)) {
            return layout;
        }
        let compact = closed(Fullness::Compact);
        let is_kept = options.is_whole || problem.variables.len() <= FEW_VARIABLES;
        if is_kept || compact.fits(options.room) {
            return compact;
        }
        neighbourhood::layout(problem, options)
    }

    /// For print, where there is room for every row and every value.
    pub fn complete(problem: &Problem) -> Layout {
        let options = Options {
            room: point(1400.0, 1100.0),
            fullness: Fullness::Complete,
            ..Options::default()
        };
        let cells_up_to = |most| table_sizes(problem).filter(|&size| size <= most).sum::<usize>();
        let variables = problem.variables.iter().flat_map(|it| it.domain.iter().chain([&it.name]));
        let mut names = variables.chain(problem.constraints.iter().map(|it| &it.name));
        let is_cut = names.any(|name| Fullness::Compact.name(name) != *name);
        let mut folding =
            Folding::closed(if is_cut { Fullness::Complete } else { Fullness::Compact });
        if Folding::can_open(problem) {
            let limits = table_sizes(problem).filter(|&most| cells_up_to(most) <= MOST_PRINTED);
            let (most_cells, window) = (limits.max().unwrap_or(0), point(1e9, 1e9));
            folding = Folding { most_cells, window, fullness: Fullness::Complete };
        }
        Layout::folded(problem, &options, folding)
    }

    /// The whole graph after an edit, folded as before, unless it has grown too large for that.
    pub fn after_edit(&self, problem: &Problem, options: &Options) -> Option<Layout> {
        let is_possible = self.is_compact() || Folding::can_open(problem);
        let is_readable = options.is_whole || marks::is_careful(problem);
        (self.extent == Extent::Whole && is_possible && is_readable)
            .then(|| Layout::folded(problem, options, self.folding))
    }

    fn folded(problem: &Problem, options: &Options, folding: Folding) -> Layout {
        let places = Places::of(arrange::centres(problem, options, folding));
        Layout::at(problem, options, folding, &places)
    }

    /// The same shape in the proportions of the room, if that makes it fit.
    fn squeezed(self, problem: &Problem, options: &Options) -> Layout {
        if self.fits(options.room) || !marks::is_careful(problem) {
            return self;
        }
        let centres = self.places().nodes;
        let sizes: Vec<Point> = self.nodes.iter().map(|node| node.size()).collect();
        let span = centres.iter().map(|&it| Rect::at(it)).reduce(Rect::union).unwrap_or_default();
        let room = options.room - Point::largest(sizes.iter().copied());
        let gap = if self.is_compact() { 14.0 } else { 30.0 };
        // Marks need some of the room too, and how much shows only once they are placed.
        let within = |margin: Point| {
            let share = |room: f64, span: f64| (room / span.max(1.0)).clamp(0.01, 1.3);
            let (room, span) = (room - margin, span.size());
            let (across, down) = (share(room.x, span.x), share(room.y, span.y));
            let closer: Vec<Point> =
                centres.iter().map(|it| point(it.x * across, it.y * down)).collect();
            let places = Places::of(arrange::apart(&closer, &sizes, gap));
            Layout::at(problem, options, self.folding, &places)
        };
        let margins = [(8.0, 8.0), (80.0, 8.0), (8.0, 70.0), (80.0, 70.0), (160.0, 130.0)];
        let fitting =
            margins.into_iter().map(|(x, y)| within(point(x, y))).find(|it| it.fits(options.room));
        fitting.unwrap_or(self)
    }
}
