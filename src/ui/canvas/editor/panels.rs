//! Tables as they are on show: open in the drawing, or raised over it.

use super::{Editor, Selection};
use crate::model::{Cell, Point};
use crate::ui::canvas::camera::LEGIBLE;
use crate::ui::canvas::geometry::{Rect, cheapest, point};
use crate::ui::canvas::sheet::{Panel, ROOM};

/// The least scale of a raised table, at which its captions are just large enough.
const LEAST_SCALE: f64 = 0.93;

impl Editor {
    /// The selected table or else one in question, if it is drawn over the rest because it is
    /// folded or too small. The table of a rule or a formula is drawn only for its cells, or for
    /// their values in a scenario.
    pub(super) fn raised(&self) -> Option<usize> {
        let asked = self.lights.asked.filter(|_| self.selection == Selection::Nothing);
        let c = self.selection.table().or(asked.map(|asked| asked.constraint))?;
        let constraint = &self.state.problem.constraints[c];
        let is_raised = match &constraint.rule {
            _ if constraint.is_unexpanded() => false,
            Some(rule) if self.selection == Selection::Table(c) => {
                self.state.scenario.is_some() && rule.violated().is_some_and(|it| !it.is_sharp())
            }
            None if constraint.formula.is_some() && self.selection == Selection::Table(c) => {
                self.state.scenario.is_some()
                    && constraint.table.palette().iter().any(Cell::has_terms)
            }
            _ if self.layout.panel(c).is_none() => true,
            _ => asked.is_none() && self.camera.zoom < LEGIBLE,
        };
        is_raised.then_some(c)
    }

    /// A table as it is on show, if it is.
    pub fn panel(&self, c: usize) -> Option<Panel> {
        let problem = &self.state.problem;
        let mut panel = if self.raised() == Some(c) {
            self.raised_panel(c)
        } else {
            self.layout.panel(c)?.clone()
        };
        match self.scrolls.get(&c) {
            Some(&first) => panel.sheet.scroll_to(first),
            None => self.lights.bring_into_view(problem, &mut panel),
        }
        Some(panel)
    }

    fn raised_panel(&self, c: usize) -> Panel {
        let (problem, layout, frame) = (&self.state.problem, &self.layout, self.camera.frame());
        let share = if self.options.is_narrow() { LEAST_SCALE } else { 1.0 };
        let scale = share * self.camera.natural / self.camera.zoom;
        let room = point(frame.size().x / scale, (frame.size().y / scale).min(ROOM.y));
        let sheet = self.options.sheet(problem, c, room);
        let (size, mark) = (sheet.size * scale, layout.links[c].mark);
        let in_frame = |centre: Point| {
            let rect = Rect::around(centre, size);
            Rect::new(rect.min + rect.shift_into(frame), size)
        };
        // Near its mark, where it hides least: above all, of its own variables.
        let in_view = layout.variables.iter().filter(|&&x| frame.meets(layout.nodes[x])).take(100);
        let weight = |x| if problem.constraints[c].scope.contains(x) { 3.0 } else { 1.0 };
        let others = layout.panels.iter().map(|it| (it.rect(), 0.1)).chain([(mark, 10.0)]);
        let things: Vec<_> = in_view.map(|x| (layout.nodes[*x], weight(x))).chain(others).collect();
        let cost = |rect: &Rect| {
            let hidden = things.iter().map(|(it, weight)| it.grown(8.0).overlap(*rect) * weight);
            hidden.sum::<f64>() + (rect.nearest(mark.centre()) - mark.centre()).length() * 4.0
        };
        let step =
            |n: u32| point(frame.size().x * f64::from(n % 13), frame.size().y * f64::from(n / 13));
        let places: Vec<Rect> = match layout.panel(c) {
            Some(open) => vec![in_frame(open.rect().centre())],
            None => (0..169).map(|n| in_frame(frame.min + step(n) * (1.0 / 12.0))).collect(),
        };
        let origin = places[cheapest(places.iter().map(cost)).unwrap_or(0)].min;
        Panel { constraint: c, sheet, origin, scale }
    }
}
