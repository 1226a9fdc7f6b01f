//! Puts each table near its constraint, never on a node or on another table.

use super::{Layout, WORLD};
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::sheet::{Panel, Sheet};

const CLEARANCE: f64 = 14.0;
const DIRECTIONS: u32 = 16;
/// Costs are in units of distance from the constraint.
const COVERED_LINE: f64 = 260.0;
const CROSSED_BY_LEADER: f64 = 70.0;

struct Obstacles {
    boxes: Vec<Rect>,
    lines: Vec<Segment>,
}

pub(super) fn place(problem: &Problem, sheets: Vec<Sheet>, layout: &mut Layout) {
    let constraints = &problem.constraints[..sheets.len()];
    let lines = (0..sheets.len()).flat_map(|c| layout.spokes(problem, c)).collect();
    let mut obstacles = Obstacles { boxes: layout.nodes.clone(), lines };
    let middle = Point::mean(&layout.centres());
    // Tables of edges go under a chain and those of variables over it; or right and left of a column.
    let is_column = layout.nodes.len() > 1
        && layout.nodes.iter().all(|it| (it.centre().x - middle.x).abs() < 20.0);
    let under = if is_column { point(3.0, 0.0) } else { point(0.0, 1.0) };
    let mut origins = vec![Point::default(); sheets.len()];
    // Tables that the user placed come first, then those with the least freedom.
    for turn in 0..3 {
        for (c, (constraint, sheet)) in constraints.iter().zip(&sheets).enumerate() {
            let mark = layout.marks[c];
            let outwards = (mark - middle) * (1.0 / (mark - middle).length().max(60.0));
            let rect = match (turn, constraint.position, &constraint.scope[..]) {
                (0, Some(centre), _) => Rect::around(WORLD.nearest(centre), sheet.size),
                (1, None, [_, _, ..]) => {
                    obstacles.room(Rect::at(mark), sheet.size, outwards + under * 0.6)
                }
                (2, None, [x]) => {
                    obstacles.room(layout.nodes[*x], sheet.size, outwards * 0.3 - under)
                }
                (2, None, []) => obstacles.room(Rect::at(mark), sheet.size, point(0.0, -1.0)),
                _ => continue,
            };
            origins[c] = rect.min.rounded();
            obstacles.boxes.push(rect);
            obstacles.lines.push(Segment(mark, rect.nearest(mark)));
            // With fewer than two variables there is no edge: the line leads to the table itself.
            match constraint.scope.len() {
                0 => layout.marks[c] = rect.centre(),
                1 => layout.marks[c] = rect.grown(-4.0).nearest(mark),
                _ => {}
            }
        }
    }
    let panel = |(constraint, (sheet, origin))| Panel { constraint, sheet, origin, scale: 1.0 };
    layout.panels = sheets.into_iter().zip(origins).enumerate().map(panel).collect();
}

impl Obstacles {
    /// The cheapest free place beside `anchor`, with a leaning towards one side.
    fn room(&self, anchor: Rect, size: Point, leaning: Point) -> Rect {
        let (from, reach) = (anchor.centre(), (anchor.size() + size) * 0.5);
        let mut best = (f64::INFINITY, anchor);
        let mut gap = 26.0;
        // Ends, since far enough out there is always room.
        while gap < best.0 {
            for direction in (0..DIRECTIONS).map(|n| f64::from(n) / f64::from(DIRECTIONS)) {
                let direction = Point::at_turn(direction);
                let on_square = direction * (1.0 / direction.x.abs().max(direction.y.abs()));
                let offset = point(on_square.x * reach.x, on_square.y * reach.y) + direction * gap;
                let rect = Rect::around(from + offset, size);
                let slant = (direction.x * direction.y).abs() * 30.0;
                let cost = gap + slant + 30.0 * (1.0 - direction.dot(leaning.unit()));
                if cost < best.0 && !self.boxes.iter().any(|it| it.meets(rect.grown(CLEARANCE))) {
                    let cost = cost + self.crossings(from, rect);
                    best = if cost < best.0 { (cost, rect) } else { best };
                }
            }
            gap += 20.0 + gap * 0.1;
        }
        best.1
    }

    fn crossings(&self, from: Point, rect: Rect) -> f64 {
        let leader = Segment(from, rect.nearest(from));
        let covered = self.lines.iter().filter(|line| line.meets(rect.grown(8.0))).count();
        let lines = self.lines.iter().filter(|line| line.crosses(leader)).count();
        let boxes = self.boxes.iter().filter(|it| !it.contains(from) && leader.meets(**it)).count();
        (covered + boxes) as f64 * COVERED_LINE + lines as f64 * CROSSED_BY_LEADER
    }
}
