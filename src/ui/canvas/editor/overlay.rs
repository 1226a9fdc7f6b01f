//! The front layer: the selection, the raised table and the line being drawn.

use super::gesture::{Drag, Gesture};
use super::{Editor, Selection};
use crate::ui::canvas::draw::{Pen, handle};
use crate::ui::canvas::face::Face;
use crate::ui::canvas::geometry::{Rect, Segment};
use crate::ui::canvas::layout::Extent;
use crate::ui::canvas::sheet::Panel;

const MOST_TRACED: usize = 100;

impl Editor {
    pub(super) fn overlay(&self) -> Pen {
        let mut pen = Pen::default();
        if let Selection::Variable(x) = self.selection {
            self.selected_variable(&mut pen, x);
        } else if self.selection == Selection::Several {
            let drawn = self.layout.variables.iter().filter(|x| self.group.contains(x));
            drawn
                .take(MOST_TRACED)
                .for_each(|&x| self.outline(&mut pen, "ring", Selection::Variable(x)));
        } else if let Some(c) = self.selection.table().or(self.raised()) {
            self.selected_table(&mut pen, c);
        }
        self.draw_grip(&mut pen);
        if let Some(joining) = self.joining() {
            joining
                .table
                .iter()
                .for_each(|&c| self.outline(&mut pen, "picked", Selection::Table(c)));
            for &x in joining.picked.iter().filter(|x| self.layout.variables.contains(x)) {
                self.outline(&mut pen, "picked", Selection::Variable(x));
            }
        }
        if let Some(gesture) = self.pointing.gesture.filter(|gesture| gesture.has_moved) {
            match gesture.drag {
                Drag::Lasso => pen.rect("range", self.lasso(gesture), 0.0),
                _ => self.pending_link(&mut pen, gesture),
            }
        }
        pen
    }

    fn outline(&self, pen: &mut Pen, class: &'static str, item: Selection) {
        // However far out the zoom, the outline can be seen.
        let gap = 3.5 / self.camera.zoom.min(1.0);
        match (item, item.table().and_then(|c| self.panel(c))) {
            (Selection::Variable(x), _) => {
                let node = self.layout.nodes[x];
                pen.rect(class, node.grown(gap), Face::radius(node) + gap);
            }
            (_, Some(panel)) => pen.rect(class, panel.rect(), 7.0 * panel.scale),
            (Selection::Table(c), None) => {
                let mark = self.layout.links[c].mark;
                let radius = if mark.size().x > 24.0 { 5.0 } else { 12.0 };
                pen.rect(class, mark.grown(gap), radius + gap);
            }
            _ => {}
        }
    }

    /// Draws constraints over the rest of the graph, with their variables.
    fn trace(&self, pen: &mut Pen, constraints: &[usize]) {
        let (problem, layout) = (&self.state.problem, &self.layout);
        let lines: Vec<_> =
            constraints.iter().flat_map(|&c| layout.links[c].lines.clone()).collect();
        pen.lines("traced", &lines);
        let mut variables: Vec<usize> =
            constraints.iter().flat_map(|&c| problem.constraints[c].scope.clone()).collect();
        variables.sort_unstable();
        variables.dedup();
        variables.retain(|x| layout.extent == Extent::Whole || layout.variables.contains(x));
        pen.decoration();
        self.figure().badges(pen, constraints.iter().copied());
        variables.into_iter().for_each(|x| self.figure().node(pen, x));
        pen.end();
    }

    fn selected_variable(&self, pen: &mut Pen, x: usize) {
        if self.layout.is_compact() && self.layout.extent == Extent::Whole {
            let constraints = self.state.problem.constraints.iter().enumerate();
            let own = constraints.filter(|(_, it)| it.scope.contains(&x)).map(|(c, _)| c);
            self.trace(pen, &own.take(MOST_TRACED).collect::<Vec<_>>());
        }
        self.outline(pen, "ring", self.selection);
        if self.state.is_editable() && self.joining().is_none() {
            pen.knob("knob shown", handle(self.layout.nodes[x]));
        }
    }

    fn selected_table(&self, pen: &mut Pen, c: usize) {
        let is_folded = self.layout.panel(c).is_none();
        if is_folded {
            self.trace(pen, &[c]);
        }
        let Some(panel) = self.panel(c) else { return self.outline(pen, "ring", self.selection) };
        if is_folded {
            let mark = self.layout.links[c].mark;
            let end = panel.rect().nearest(mark.centre());
            let tie = Segment(mark.exit_towards(end), end);
            pen.lines("traced pending", &self.layout.way(&self.state.problem, tie));
        }
        if self.raised().is_some() {
            self.figure().table(pen, &panel, true);
        }
        match self.selection.cursor() {
            Some((_, cursor)) => self.selected_cells(pen, &panel, cursor),
            None => self.outline(pen, "ring", self.selection),
        }
    }

    fn selected_cells(&self, pen: &mut Pen, panel: &Panel, cursor: usize) {
        let (sheet, block) = (&panel.sheet, self.block(panel.constraint, &panel.sheet));
        let (window, cursor) = (sheet.cells_rect(), sheet.cell_rect(sheet.spot_of(cursor)));
        pen.frame(panel.origin, panel.scale);
        if block.first != block.last {
            let (first, last) = (sheet.cell_rect(block.first), sheet.cell_rect(block.last));
            pen.rect(
                "range",
                Rect { min: window.nearest(first.min), max: window.nearest(last.max) },
                4.0,
            );
        }
        if window.contains(cursor.centre()) {
            pen.rect("ring", cursor.grown(-1.0), 4.0);
        }
        pen.end();
    }

    fn pending_link(&self, pen: &mut Pen, gesture: Gesture) {
        let x = match (gesture.drag, gesture.partner) {
            (Drag::Link(x), _)
            | (Drag::Move(Selection::Variable(x), _), Selection::Variable(_)) => x,
            _ => return,
        };
        let (node, to) = (self.layout.nodes[x], self.camera.to_drawing(gesture.now));
        let radius = Face::radius(node);
        let core = node.grown(-radius).nearest(to);
        pen.lines("traced pending", &[Segment(core + (to - core).unit() * radius, to)]);
        self.outline(pen, "picked", Selection::Variable(x));
        self.outline(pen, "picked", gesture.partner);
    }
}
