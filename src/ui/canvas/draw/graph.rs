//! Variables as nodes, and constraints as edges and hubs.

use super::{Figure, Pen};
use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment, point};
use crate::ui::canvas::text::{domain_summary, fitted, short};

/// Past these counts on screen, nodes are dots and only a sample of the constraints is drawn.
const MOST_NAMED: usize = 320;
const MOST_CONSTRAINTS: usize = 2500;

/// How much is worth drawing at a zoom.
#[derive(Clone, Copy, PartialEq)]
pub(in crate::ui::canvas) enum Detail {
    Outline,
    Full,
}

impl Detail {
    pub fn at(zoom: f64) -> Detail {
        if zoom < 0.22 { Detail::Outline } else { Detail::Full }
    }
}

/// The centre of the knob from which a node is dragged to another.
pub(in crate::ui::canvas) fn handle(node: Rect) -> Point {
    let inset = node.size().y * 0.12;
    point(node.max.x - inset, node.min.y + inset)
}

fn dot(place: Point) -> Segment {
    Segment(place, place)
}

impl Figure<'_> {
    /// Draws the constraints in `region`, and tells whether some had to be left out.
    pub fn edges(self, pen: &mut Pen, region: Rect, detail: Detail) -> bool {
        let (problem, layout) = (&self.state.problem, self.layout);
        let is_near = |&c: &usize| {
            region.contains(layout.marks[c]) || layout.spokes(problem, c).any(|it| it.meets(region))
        };
        let near: Vec<usize> = (0..layout.marks.len()).filter(is_near).collect();
        let stride = near.len().div_ceil(MOST_CONSTRAINTS).max(1);
        let drawn: Vec<usize> = near.into_iter().step_by(stride).collect();
        let spokes: Vec<_> = drawn.iter().flat_map(|&c| layout.spokes(problem, c)).collect();
        pen.lines(if layout.is_folded { "edge faint" } else { "edge" }, &spokes);
        if !layout.is_folded {
            self.leaders(pen);
        } else if detail == Detail::Full {
            self.marks(pen, &drawn, region);
        }
        stride > 1
    }

    /// Draws the variables in `region`.
    pub fn nodes(self, pen: &mut Pen, region: Rect, detail: Detail) {
        let layout = self.layout;
        let is_visible = |&x: &usize| layout.nodes[x].meets(region);
        let visible: Vec<usize> = (0..layout.nodes.len()).filter(is_visible).collect();
        if detail == Detail::Full && visible.len() <= MOST_NAMED {
            visible.into_iter().for_each(|x| self.node(pen, x));
        } else {
            let dots: Vec<_> = visible.iter().map(|&x| dot(layout.nodes[x].centre())).collect();
            pen.lines("far-node", &dots);
        }
    }

    /// Ties each open table to its edge or hub.
    fn leaders(self, pen: &mut Pen) {
        let constraints = self.state.problem.constraints.iter().zip(&self.layout.marks);
        for ((constraint, &mark), panel) in constraints.zip(&self.layout.panels) {
            if constraint.scope.len() > 1 {
                pen.lines("leader", &[Segment(mark, panel.rect().grown(-4.0).nearest(mark))]);
                let is_hub = constraint.scope.len() > 2;
                let (reach, radius) = if is_hub { (6.0, 2.0) } else { (3.0, 3.0) };
                pen.rect("joint", Rect::at(mark).grown(reach), radius);
            }
        }
    }

    /// A small square for each folded table, lit if it sets L or U.
    fn marks(self, pen: &mut Pen, constraints: &[usize], region: Rect) {
        let problem = &self.state.problem;
        let (mut plain, mut lit, mut cut) = (Vec::new(), Vec::new(), Vec::new());
        for &c in constraints.iter().filter(|&&c| region.contains(self.layout.marks[c])) {
            let constraint = &problem.constraints[c];
            let tuple = self.lights.selected.as_ref().map(|s| problem.tuple_of(constraint, s));
            let sets = |tuple| self.lights.bounds_set_by(constraint.table.get(tuple), problem);
            let group = match tuple {
                Some(tuple) if self.state.is_greyed(c, tuple) => &mut cut,
                Some(tuple) if sets(tuple).contains(&true) => &mut lit,
                _ => &mut plain,
            };
            group.push(dot(self.layout.marks[c]));
        }
        pen.lines("mark", &plain);
        pen.lines("mark cut", &cut);
        pen.lines("mark lit", &lit);
    }

    /// A variable with its name and its domain, or its value in the selected assignment.
    pub fn node(self, pen: &mut Pen, x: usize) {
        let (variable, node) = (&self.state.problem.variables[x], self.layout.nodes[x]);
        let (centre, is_folded) = (node.centre(), self.layout.is_folded);
        let value = self.lights.selected.as_ref().map(|s| &variable.domain[s[x]]);
        pen.group("variable", &format!("Variable {}", variable.name));
        pen.lozenge("node", node);
        let drop = match (value, is_folded) {
            (None, true) => 5.0,
            (Some(_), true) => -2.0,
            (_, false) => -1.0,
        };
        let class = if is_folded { "node-name compact" } else { "node-name" };
        pen.names(class, centre + point(0.0, drop), &[&short(&variable.name)]);
        if let Some(value) = value {
            let room = node.size().x - if is_folded { 10.0 } else { 22.0 };

            let below = centre + point(0.0, if is_folded { 15.0 } else { 19.0 });
            pen.text("node-value", below, &fitted(value, 12.0, room));
        } else if !is_folded {
            pen.text("node-domain", centre + point(0.0, 17.0), &domain_summary(variable));
        }
        if self.has_knobs {
            pen.knob("knob", handle(node));
        }
        pen.end();
    }
}
