//! What a drag does, from where it starts to where it is released.

use super::hit::Target;
use super::{Editor, Selection};
use crate::model::Point;
use crate::ui::canvas::geometry::{Rect, Segment};
use crate::ui::canvas::layout::Layout;
use crate::ui::canvas::sheet::{ROW, Spot};
use crate::ui::canvas::slider::Slider;

#[derive(Clone, Copy)]
pub(super) enum Drag {
    Pan,
    /// A variable or a table, with the centre that it started from.
    Move(Selection, Point),
    /// A line from a variable.
    Link(usize),
    /// A block of a table's cells, from a tuple.
    Stretch(usize, usize),
    /// The slider in a cell.
    Slide(usize, usize),
    /// A finger on a long table, with the first cell in view when it came down.
    Swipe(usize, Spot),
    /// A table's upright or level scroll bar.
    Thumb(usize, bool),
}

#[derive(Clone, Copy)]
pub(super) struct Gesture {
    pub target: Target,
    pub drag: Drag,
    /// Pixels.
    pub start: Point,
    pub now: Point,
    pub has_moved: bool,
    /// Whether it began right after a tap in the same place.
    pub is_double: bool,
    /// What the dragged variable would be connected to, if released now.
    pub partner: Selection,
}

impl Gesture {
    pub fn new(target: Target, drag: Drag, start: Point, has_moved: bool) -> Gesture {
        let partner = Selection::Nothing;
        Gesture { target, drag, start, now: start, has_moved, is_double: false, partner }
    }
}

impl Editor {
    pub(super) fn drag_for(&self, target: Target, place: Point, is_touch: bool) -> Drag {
        let panel = target.selection().table().and_then(|c| self.panel(c));
        let moving = |item, rect: Rect| {
            self.moving(item, rect.centre()).map_or(Drag::Pan, |_| Drag::Move(item, rect.centre()))
        };
        match (target, panel) {
            (Target::Handle(x), _) => Drag::Link(x),
            (Target::Node(x), _) if self.joining.is_some() => Drag::Link(x),
            _ if self.joining.is_some() => Drag::Pan,
            (Target::Node(x), _) => moving(Selection::Variable(x), self.layout.nodes[x]),
            (Target::Bar(c, is_upright), _) => Drag::Thumb(c, is_upright),
            (Target::Table(c), Some(panel)) => moving(Selection::Table(c), panel.rect()),
            (Target::Cell(c, tuple), Some(panel)) => {
                if self.chosen(c, tuple).is_some() && panel.cell_rect(tuple).contains(place) {
                    Drag::Slide(c, tuple)
                } else if !is_touch {
                    Drag::Stretch(c, tuple)
                } else if panel.sheet.is_windowed() {
                    Drag::Swipe(c, panel.sheet.first)
                } else {
                    Drag::Pan
                }
            }
            _ => Drag::Pan,
        }
    }

    pub(super) fn drag_to(&mut self, pixel: Point) {
        let Some(mut gesture) = self.pointing.gesture else { return };
        let place = self.camera.to_drawing(pixel);
        let panel = gesture.target.selection().table().and_then(|c| self.panel(c));
        let travel = (pixel - gesture.start) * (1.0 / self.camera.zoom);
        match (gesture.drag, panel) {
            (Drag::Move(item, from), _) => {
                let node = self.pointing.carried().and_then(|_| self.node_at(place, 0.0));
                gesture.partner = node.map_or(Selection::Nothing, Selection::Variable);
                // Over another variable it goes back to its place, and a line shows the constraint.
                self.preview(item, if node.is_some() { from } else { from + travel });
            }
            (Drag::Link(x), _) => {
                let found = self.hit(place, true).selection();
                let found = found.table().map_or(found, Selection::Table);
                gesture.partner =
                    if found == Selection::Variable(x) { Selection::Nothing } else { found };
            }
            (Drag::Stretch(table, anchor), Some(panel)) => {
                let cursor = panel.sheet.tuple_at(panel.sheet.spot_near(panel.to_sheet(place)));
                self.select(Selection::Cells { table, cursor, anchor });
            }
            (Drag::Slide(c, tuple), Some(panel)) => {
                let cell = panel.sheet.cell_rect(panel.sheet.spot_of(tuple));
                let Segment(start, end) = Slider::track(cell);
                let share = (panel.to_sheet(place).x - start.x) / (end.x - start.x);
                let slider = Slider::new(self.cell(c, tuple), &self.state.problem.semiring);
                self.choose(c, tuple, slider.value_at(share));
            }
            (Drag::Swipe(c, first), Some(panel)) => {
                let back = travel * (-1.0 / panel.scale);
                let (rows, columns) =
                    ((back.y / ROW).round(), (back.x / panel.sheet.cell_width).round());
                self.scroll(c, panel.sheet.step(first, rows as isize, columns as isize));
            }
            (Drag::Thumb(c, is_upright), Some(panel)) => {
                self.scroll(c, panel.sheet.first_for_thumb(is_upright, panel.to_sheet(place)));
            }
            _ => self.pan(pixel - gesture.now),
        }
        gesture.now = pixel;
        self.pointing.gesture = Some(gesture);
    }

    /// Lays the drawing out as if something had been moved, without an edit yet.
    fn preview(&mut self, item: Selection, to: Point) {
        self.is_fitting = false;
        let (problem, mut centres) = (&self.state.problem, self.layout.centres());
        if let Selection::Variable(x) = item {
            centres[x] = to;
        }
        // Folded tables have no places of their own to follow the move.
        let edit = self.moving(item, to).filter(|_| !self.layout.is_folded);
        let moved = edit.and_then(|edit| problem.edited(edit).ok());
        self.show(Layout::around(moved.as_ref().unwrap_or(problem), &self.options, &centres));
    }

    pub(super) fn end_preview(&mut self) {
        self.show(Layout::new(&self.state.problem, &self.options));
    }

    pub(super) fn release(&mut self, gesture: Gesture, is_touch: bool) {
        self.pointing.gesture = None;
        match (gesture.drag, gesture.partner) {
            (Drag::Link(x) | Drag::Move(Selection::Variable(x), _), Selection::Variable(y)) => {
                self.connect(None, vec![x, y]);
            }
            (Drag::Link(x), Selection::Table(c)) => self.connect(Some(c), vec![x]),
            (Drag::Move(item, from), _) => {
                let to = from + (gesture.now - gesture.start) * (1.0 / self.camera.zoom);
                let edit = self.moving(item, to);
                // The edit starts from where the variable was, so that its tables can follow it.
                self.preview(item, from);
                edit.map(|edit| self.reshape(edit));
                self.select(item);
            }
            // A finger would only call up the keyboard.
            (Drag::Slide(c, tuple), _) if !is_touch => self.select(Selection::cell(c, tuple)),
            _ => {}
        }
    }
}
