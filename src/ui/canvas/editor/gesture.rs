//! What a drag does, from where it starts to where it is released.

use super::hit::Target;
use super::{Editor, Selection};
use crate::model::{Point, Problem};
use crate::ui::canvas::geometry::{Rect, Segment};
use crate::ui::canvas::layout::{Layout, Places, clear_within};
use crate::ui::canvas::sheet::{Panel, ROW, Spot};
use crate::ui::canvas::slider::Slider;
use crate::ui::state::Action;

#[derive(Clone, Copy)]
pub(super) enum Drag {
    Pan,
    /// A frame around the variables to select.
    Lasso,
    /// Variables, a table or a rule, with the centre that it started from.
    Move(Selection, Point),
    /// A line from a variable.
    Link(usize),
    /// A block of a table's cells, from a tuple.
    Stretch(usize, usize),
    /// The slider in a cell.
    Slide(usize, usize),
    /// The upper or the lower end of an interval, on a track of so many pixels.
    End(bool, f64),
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
        let moving = |item| self.movable(item).map_or(Drag::Pan, |from| Drag::Move(item, from));
        match (target, panel) {
            (Target::Handle(x), _) => Drag::Link(x),
            (Target::Node(x) | Target::Value(x, _), _) => match self.selection {
                _ if self.joining().is_some() => Drag::Link(x),
                // Dragging one of all the variables is meant to arrange or connect it.
                Selection::Several
                    if self.group.contains(&x) && self.group.len() < self.layout.nodes.len() =>
                {
                    moving(Selection::Several)
                }
                _ => moving(Selection::Variable(x)),
            },
            _ if self.joining().is_some() => Drag::Pan,
            (Target::Bar(c, is_upright), _) => Drag::Thumb(c, is_upright),
            (Target::Table(c), _) if !self.is_rule(c) => moving(Selection::Table(c)),
            (Target::Link(c), _)
                if self.is_rule(c) && self.layout.links[c].mark.contains(place) =>
            {
                moving(Selection::Table(c))
            }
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
                self.preview(item, from, if node.is_some() { Point::default() } else { travel });
            }
            (Drag::Lasso, _) => {}
            (Drag::End(is_upper, length), _) => {
                // The focus comes along, for Escape and Undo.
                if self.selection != gesture.target.selection() || !self.has_focus() {
                    self.select(gesture.target.selection());
                }
                self.pull(is_upper, pixel.x - gesture.start.x, length);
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
                let interval = self.cell(c, tuple).leading_interval();
                let value = Slider::new(&interval, &self.state.problem.semiring).value_at(share);
                self.choose(c, tuple, value, &interval);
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
    fn preview(&mut self, item: Selection, from: Point, by: Point) {
        let pinned = self.pointing.pinned.take().unwrap_or_else(|| self.pinned());
        self.show_placed(&self.moved(&pinned, item, from, by));
        self.pointing.pinned = Some(pinned);
    }

    fn show_placed(&mut self, problem: &Problem) {
        self.show(Layout::at(problem, &self.options, self.layout.folding, &Places::given(problem)));
    }

    pub(super) fn end_preview(&mut self) {
        self.pointing.pinned.take().inspect(|pinned| self.show_placed(pinned));
    }

    /// Moves something for good. It stops short of what it would push away.
    pub(super) fn put_down(&mut self, item: Selection, from: Point, by: Point) {
        let (nodes, panels) = (self.layout.nodes.iter().enumerate(), self.layout.panels.iter());
        let nodes = nodes.filter(|it| item != Selection::Variable(it.0)).map(|it| *it.1);
        let tables = panels.filter(|it| item.table().is_some_and(|c| c != it.constraint));
        let others: Vec<Rect> = nodes.chain(tables.map(Panel::rect)).collect();
        let own = match item {
            Selection::Variable(x) => Some(self.layout.nodes[x]),
            _ => item.table().and_then(|c| self.layout.panel(c)).map(Panel::rect),
        };
        let free = |own: Rect| {
            clear_within(self.camera.frame(), Rect::around(from + by, own.size()), &others, 10.0)
                .centre()
        };
        let by = own.map_or(by, |own| free(own) - from);
        self.is_fitting = false;
        self.dispatch(Action::Commit(self.moved(&self.pinned(), item, from, by)));
    }

    /// The part of the drawing that a lasso has covered.
    pub(super) fn lasso(&self, gesture: Gesture) -> Rect {
        let [start, now] =
            [gesture.start, gesture.now].map(|it| Rect::at(self.camera.to_drawing(it)));
        start.union(now)
    }

    pub(super) fn release(&mut self, gesture: Gesture, is_touch: bool) {
        self.pointing.gesture = None;
        self.end_preview();
        self.end_pull(true);
        match (gesture.drag, gesture.partner) {
            (Drag::Link(x) | Drag::Move(Selection::Variable(x), _), Selection::Variable(y)) => {
                self.connect(vec![x, y]);
            }
            (Drag::Link(x), Selection::Table(c)) => self.extend(c, vec![x]),
            (Drag::Move(item, from), _) => {
                self.put_down(item, from, (gesture.now - gesture.start) * (1.0 / self.camera.zoom));
                self.select(item);
            }
            (Drag::Lasso, _) => {
                let (frame, layout) = (self.lasso(gesture), &self.layout);
                let inside = layout.variables.iter().filter(|&&x| frame.meets(layout.nodes[x]));
                self.select_variables(inside.copied().collect());
            }
            // A finger would only call up the keyboard.
            (Drag::Slide(c, tuple), _) if !is_touch => self.select(Selection::cell(c, tuple)),
            _ => {}
        }
    }
}
